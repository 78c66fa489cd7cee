using System.Diagnostics;

namespace Frobenius.Benchmarks;

/// <summary>Times zeros and eigenvalues in a warm process, and prints the figures of docs/spectra.md.</summary>
internal static class SpectraReport
{
    private const string Bessel = "x y'' + y' + x y = 0";
    private const string Line = "y(-inf) = 0, y(inf) = 0";

    /// <summary>The 1,000th zero of J₀ is at 3140.8.</summary>
    private const double PastThousandthZero = 3141;

    /// <summary>The engine is a lot of code, and takes seconds to reach the last tier of the JIT.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);

    public static void Print()
    {
        static OdeSolution NewJ0() => Ode.Parse(Bessel).Solve(0, 0, double.PositiveInfinity)[0];
        static Action Levels(string equation, string conditions, int count) =>
            () => Ode.Eigenvalues(equation, "E", conditions, count);

        Console.WriteLine("| Work | Time |");
        Console.WriteLine("| --- | --: |");
        Row("The first 1,000 zeros of J₀", () => WholeBessel0.Y1Zeros(0, PastThousandthZero));
        Row("The same, with `Ode.Parse`, `Solve` and the first call", () => NewJ0().Zeros(0, PastThousandthZero));
        double ten = Row("10 levels of the quartic oscillator", Levels("-y'' + x^4 y = E y", Line, 10));
        double hundred = Row("100 of them", Levels("-y'' + x^4 y = E y", Line, 100));
        Row("Its ground state as a function", () => Ode.Eigenfunction("-y'' + x^4 y = E y", "E", Line, 0));
        Row("10 levels of hydrogen", Levels("-y''/2 - y/x = E y", "y(0) = 0, y(inf) = 0", 10));
        Row("The 3 levels of a well in 1/cosh²x", Levels("-y'' - 35/4 y/cosh(x)^2 = E y", Line, 10));
        Console.WriteLine($"A hundred levels cost {hundred / ten:F0} times as much as ten.");
    }

    /// <summary>The fastest run counts, since other work on a machine only adds to the time.</summary>
    private static double Row(string name, Action work)
    {
        double fastest = double.PositiveInfinity;
        var whole = Stopwatch.StartNew();
        for (int runs = 0; runs < 5 || whole.Elapsed < Patience; runs++)
        {
            var one = Stopwatch.StartNew();
            work();
            fastest = Math.Min(fastest, one.Elapsed.TotalMilliseconds);
        }

        Markdown.PrintRow(name, fastest < 10 ? $"{fastest:F2} ms" : $"{fastest:F0} ms");
        return fastest;
    }
}
