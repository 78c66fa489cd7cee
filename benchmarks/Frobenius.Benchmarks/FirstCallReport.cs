using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Frobenius.Benchmarks;

/// <summary>Starts this program again and again, to time how long a first value takes in a new process.</summary>
internal static class FirstCallReport
{
    /// <summary>The argument with which the program runs one case, whose index follows.</summary>
    public const string ChildCommand = "first-value";

    private const int Rounds = 15;

    private static readonly string[] Cases =
    [
        "An empty program",
        "A build-time type, from its pieces",
        "The same, in its tail",
        "A family",
        "`Ode.Parse`",
        "A static method of a family",
    ];

    public static void Print()
    {
        var rounds = Enumerable.Range(0, Rounds).Select(_ => Cases.Select((_, i) => Milliseconds(i)).ToList()).ToList();
        double[] fastest = [.. Cases.Select((_, i) => rounds.Min(round => round[i]))];
        Console.WriteLine("| First value of J0 on the half-line | Whole process | More than an empty program |");
        Console.WriteLine("| --- | --: | --: |");
        for (int i = 0; i < Cases.Length; i++)
        {
            Markdown.PrintRow(Cases[i], $"{fastest[i]:F0} ms", i == 0 ? "" : $"{fastest[i] - fastest[0]:F0} ms");
        }
    }

    /// <summary>The exit code of one case. Each is a method of its own, so that the others load nothing.</summary>
    public static int Run(string index)
    {
        double value = index switch
        {
            "1" => OfType(2.5),
            "2" => OfType(250),
            "3" => OfFamily(2.5),
            "4" => OfText(2.5),
            "5" => OfCall(2.5),
            _ => 0,
        };
        return Math.Abs(value) < 1 ? 0 : 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double OfType(double x) => WholeBessel0.Y1(x);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double OfFamily(double x) => new WholeBessel(0).J(x);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double OfText(double x) =>
        Ode.Parse("x y'' + y' + x y = 0").Solve(0, 0, double.PositiveInfinity)[0].Evaluate(x);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double OfCall(double x) => WholeBessel.J(0, x);

    private static double Milliseconds(int index)
    {
        var clock = Stopwatch.StartNew();
        using var child = Process.Start(Environment.ProcessPath!, [ChildCommand, $"{index}"]);
        child.WaitForExit();
        return child.ExitCode == 0
            ? clock.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"{Cases[index]} failed.");
    }
}
