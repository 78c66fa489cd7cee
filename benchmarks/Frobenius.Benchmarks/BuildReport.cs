using System.Diagnostics;
using Frobenius.Tests.Support;
using Microsoft.CodeAnalysis;

namespace Frobenius.Benchmarks;

/// <summary>Measures what the generator costs, and prints the figures of docs/performance.md.</summary>
internal static class BuildReport
{
    /// <summary>The fastest round counts, as the one least disturbed by other work on the machine.</summary>
    private const int Repeats = 3;

    public static void Print()
    {
        PrintWarmGenerator();
        PrintGrowthWithInterval();
        PrintSingleCases();
        PrintColdBuilds();
    }

    private static void PrintWarmGenerator()
    {
        var cases = ConformanceCase.All.Where(entry => entry.Key.Split('/')[0] is not ("hard" or "ordinary" or "line"));

        // The first pass warms the JIT up.
        List<double> Pass() =>
            [.. cases.Select(entry => RunGenerator(Compilation(entry.Value.Attributes)).Milliseconds)];
        var times = cases.Zip(Pass().Zip(Pass(), Math.Min), (entry, least) => (Name: entry.Key, Milliseconds: least));
        var sorted = times.OrderBy(time => time.Milliseconds).ToList();
        var median = sorted[sorted.Count / 2];
        var worst = sorted[^1];
        Console.WriteLine(
            $"Warm generator, {sorted.Count} conformance cases: median {median.Milliseconds:F0} ms, "
                + $"worst {worst.Milliseconds:F0} ms ({worst.Name})."
        );
    }

    private static void PrintGrowthWithInterval()
    {
        var shorter = LeastCost("""[Ode("x y'' + y' + x y = 0", To = 200)]""");
        var longer = LeastCost("""[Ode("x y'' + y' + x y = 0", To = 2000)]""");
        Console.WriteLine(
            "Bessel's equation up to 2000 against 200: "
                + $"{longer.Milliseconds / shorter.Milliseconds:F1} times the time, "
                + $"{longer.Bytes / shorter.Bytes:F1} times the memory, "
                + $"{longer.TableLines / shorter.TableLines:F1} times the tables."
        );
    }

    private static void PrintSingleCases()
    {
        string[] ids =
        [
            "line/j0_y0",
            "line/i0_k0",
            "line/airy",
            "ordinary/long_polynomial",
            "ordinary/large_order",
            "ordinary/wide_gap_that_is_no_integer",
            "ordinary/far_from_the_point",
        ];
        foreach (string id in ids)
        {
            Console.WriteLine(
                $"Warm generator, {id}: {LeastCost(ConformanceCase.All[id].Attributes).Milliseconds:F0} ms."
            );
        }
    }

    private static void PrintColdBuilds()
    {
        const string NoEquation = "class Empty { }";
        string tenEquations = Repository.Read("benchmarks/Frobenius.Benchmarks/Equations.cs");
        using var build = new ColdBuild();

        // The first build fills the package folder.
        build.Seconds(NoEquation);
        double none = double.PositiveInfinity;
        double ten = double.PositiveInfinity;
        for (int round = 0; round < Repeats; round++)
        {
            none = Math.Min(none, build.Seconds(NoEquation));
            ten = Math.Min(ten, build.Seconds(tenEquations));
        }

        Console.WriteLine(
            $"Cold build: {none:F1} s with no equation, {ten:F1} s with ten, which is {ten / none:F2} times as long."
        );
    }

    /// <summary>The best of several runs of the generator on a type with these attributes.</summary>
    private static Cost LeastCost(string attributes)
    {
        var compilation = Compilation(attributes);
        var runs = Enumerable.Range(0, Repeats).Select(_ => RunGenerator(compilation)).ToList();
        return new(runs.Min(run => run.Milliseconds), runs.Min(run => run.Bytes), runs[0].TableLines);
    }

    private static Compilation Compilation(string attributes) =>
        GeneratorHost.Compilation(attributes + " sealed partial class Subject { }");

    /// <summary>One run of a new driver, from the attribute to the source text.</summary>
    private static Cost RunGenerator(Compilation compilation)
    {
        long start = Stopwatch.GetTimestamp();
        long allocatedBefore = GC.GetTotalAllocatedBytes();
        var result = GeneratorHost.Driver(compilation).RunGenerators(compilation).GetRunResult().Results[0];
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        long bytes = GC.GetTotalAllocatedBytes() - allocatedBefore;
        return new(milliseconds, bytes, result.GeneratedSources[^1].SourceText.Lines.Count);
    }

    private sealed record Cost(double Milliseconds, double Bytes, double TableLines);
}
