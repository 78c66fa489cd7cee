using Frobenius.Core.Direct.Running;
using Frobenius.Core.Mathematics.Balls;
using MathNet.Numerics;
using Call = System.Func<double[], double>;

namespace Frobenius.Benchmarks;

/// <summary>Times the static methods of families, with other parameters on every call.</summary>
internal static class CallsReport
{
    private const int TimedCalls = 2000;

    /// <summary>The calls that are counted by how they are served.</summary>
    private const int CountedCalls = 100_000;

    private static readonly TimeSpan Length = TimeSpan.FromSeconds(6);

    public static void Print()
    {
        Markdown.PrintRow("Function", "Arguments", "One call", "Arb", "MathNet", "With more digits", "By the engine");
        Markdown.PrintRow("---", "---", "--:", "--:", "--:", "--:", "--:");
        Call besselJ = v => WholeBessel.J(v[0], v[1]);
        Call besselK = v => ModifiedBesselFamily.K(v[0], v[1]);
        (Call Arb, Call MathNet) ofJ = (v => Arb.BesselJ(v[0], v[1]), v => SpecialFunctions.BesselJ(v[0], v[1]));
        (Call Arb, Call MathNet) ofK = (v => Arb.BesselK(v[0], v[1]), v => SpecialFunctions.BesselK(v[0], v[1]));
        var (order, upper, lower, halfLine) = ((0, 10), (-5, 5), (0.1, 5), (0, 50));

        PrintRow("J", besselJ, ofJ, isWhole: false, order, halfLine);
        PrintRow("J, whole orders", besselJ, ofJ, isWhole: true, order, halfLine);
        PrintRow("J, defined at infinity", v => BesselFromInfinity.J(v[0], v[1]), ofJ, isWhole: false, order, halfLine);
        PrintRow("K", besselK, ofK, isWhole: false, order, halfLine);
        PrintRow("K, whole orders", besselK, ofK, isWhole: true, order, halfLine);
        PrintRow(
            "₁F₁",
            v => KummerFamily.M(v[0], v[1], v[2]),
            (v => Arb.Kummer(v[0], v[1], v[2]), null),
            isWhole: false,
            upper,
            lower,
            (-30, 30)
        );
        PrintRow(
            "U",
            v => TricomiFamily.U(v[0], v[1], v[2]),
            (v => Arb.Tricomi(v[0], v[1], v[2]), null),
            isWhole: false,
            upper,
            lower,
            halfLine
        );
        PrintRow(
            "₂F₁",
            v => GaussFamily.F(v[0], v[1], v[2], v[3]),
            (v => Arb.Gauss(v[0], v[1], v[2], v[3]), null),
            isWhole: false,
            upper,
            upper,
            lower,
            (-2, 1)
        );
    }

    private static void PrintRow(
        string name,
        Call own,
        (Call Arb, Call? MathNet) rivals,
        bool isWhole,
        params (double From, double To)[] ranges
    )
    {
        var random = new Random(1);
        double[] Draw()
        {
            double[] v = Array.ConvertAll(ranges, range =>
                range.From + ((range.To - range.From) * random.NextDouble())
            );
            v[0] = isWhole ? Math.Round(v[0]) : v[0];
            return v;
        }

        int BitsOf(double[] v)
        {
            _ = own(v);
            return DirectCall.OfThisThread.Bits;
        }

        double[][] calls = [.. Enumerable.Range(0, CountedCalls).Select(_ => Draw())];
        var bits = calls.Select(BitsOf).ToList();
        string Share(Func<int, bool> counts) => $"{100.0 * bits.Count(counts) / CountedCalls:0.###}%";

        double[][] timed = calls[..TimedCalls];
        Action? Loop(Call? call) => call is null ? null : () => Array.ForEach(timed, v => call(v));
        double[] times = Race.Microseconds(
            Length,
            Loop(own),
            Loop(Arb.IsInstalled ? rivals.Arb : null),
            Loop(rivals.MathNet)
        );
        string Rival(double time) => double.IsNaN(time) ? "" : $"{time / TimedCalls:G3} µs ({time / times[0]:G2}×)";
        Markdown.PrintRow(
            name,
            string.Join("; ", ranges.Select(range => $"{range.From} to {range.To}")),
            $"{times[0] / TimedCalls:F1} µs",
            Rival(times[1]),
            Rival(times[2]),
            Share(used => used > default(Pair).Bits),
            Share(used => used == 0)
        );
    }
}
