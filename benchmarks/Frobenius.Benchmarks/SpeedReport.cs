using System.Runtime.Intrinsics;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace Frobenius.Benchmarks;

/// <summary>Runs <see cref="SpeedBenchmark"/>, and prints the table of docs/performance.md.</summary>
internal static class SpeedReport
{
    /// <summary>It ends the id of a job that runs with AVX-512 turned off, and the name of its time.</summary>
    private const string Avx2 = " AVX2";

    /// <summary>Times the functions whose names contain any of the words, or all if there is none.</summary>
    public static void Print(string[] words)
    {
        bool IsChosen(string name) =>
            words.Length == 0 || words.Any(word => name.Contains(word, StringComparison.Ordinal));
        var chosen = new SimpleFilter(benchmark =>
            CaseOf(benchmark) == SpeedBenchmark.BareKernelCase
            || IsChosen(SpeedBenchmark.Split(CaseOf(benchmark)).Function)
        );
        var reports = BenchmarkRunner.Run<SpeedBenchmark>(Configuration().AddFilter(chosen)).Reports;
        var roundsOfCases = reports.GroupBy(report => NameOfTime(report.BenchmarkCase));
        var times = roundsOfCases.ToDictionary(rounds => rounds.Key, Rounds.FastestNanoseconds);

        Console.WriteLine("| Function | Table | Scalar | Span | Span, AVX2 | glibc | MathNet | GSL |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: | --: |");
        foreach (var function in MeasuredFunctions.All.Where(function => IsChosen(function.Name)))
        {
            PrintRow(function, times);
        }

        double floor = times[SpeedBenchmark.BareKernelCase];
        long allocated = reports.Where(IsOfFrobenius).Sum(report => report.GcStats.GetTotalAllocatedBytes(true) ?? 0);
        Console.WriteLine();
        Console.WriteLine($"The bare kernel takes {floor:F2} ns. The evaluators allocated {allocated} bytes.");
    }

    /// <summary>Only the span overloads use vectors, so only they run again with AVX2.</summary>
    private static ManualConfig Configuration()
    {
        var filter = new SimpleFilter(benchmark => !IsAvx2(benchmark) || ContenderOf(benchmark) == Contender.Span);
        return Rounds.Of(Jobs).AddFilter(filter);
    }

    private static IEnumerable<Job> Jobs(int round)
    {
        // By default the JIT waits for a quiet spell before each tier, which can outlast the warm-up.
        var job = Job
            .Default.WithIterationTime(TimeInterval.FromMilliseconds(40))
            .WithWarmupCount(6)
            .WithIterationCount(6)
            .WithEvaluateOverhead(false)
            .WithEnvironmentVariable("DOTNET_TC_CallCountingDelayMs", "1");
        yield return job.WithId($"{round}");
        if (Vector512.IsHardwareAccelerated)
        {
            yield return job.WithEnvironmentVariable("DOTNET_EnableAVX512", "0").WithId($"{round}{Avx2}");
        }
    }

    private static void PrintRow(MeasuredFunction function, Dictionary<string, double> times)
    {
        double? Time(string contender) =>
            times.TryGetValue(SpeedBenchmark.CaseName(function.Name, contender), out double time) ? time : null;

        var table = function.Spread is null ? function.Table : null;
        int? bytes = (sizeof(double) * table?.Pieces.Rows.Length) + (sizeof(int) * table?.Pieces.Directory.Length);
        double? scalar = Time(Contender.Scalar);
        Markdown.PrintRow(
            table is null ? function.Name : $"{function.Name} on [{table.From}, {table.To}]",
            bytes is null ? "" : $"{bytes / 1024.0:F1} KB",
            TimeCell(scalar),
            TimeCell(Time(Contender.Span)),
            TimeCell(Time(Contender.Span + Avx2)),
            RivalCell(Time(Contender.Glibc), scalar),
            RivalCell(Time(Contender.MathNet), scalar),
            RivalCell(Time(Contender.Gsl), scalar)
        );
    }

    private static string TimeCell(double? time) =>
        time switch
        {
            null => "",
            < 10 => $"{time:F2}",
            _ => $"{time:F0}",
        };

    private static string RivalCell(double? time, double? scalar) =>
        time is null ? "" : $"{TimeCell(time)} ({time / scalar:F1}×)";

    private static string NameOfTime(BenchmarkCase benchmark) =>
        IsAvx2(benchmark) ? CaseOf(benchmark) + Avx2 : CaseOf(benchmark);

    private static string CaseOf(BenchmarkCase benchmark) => (string)benchmark.Parameters[nameof(SpeedBenchmark.Case)];

    private static string ContenderOf(BenchmarkCase benchmark) => SpeedBenchmark.Split(CaseOf(benchmark)).Contender;

    private static bool IsOfFrobenius(BenchmarkReport report) =>
        ContenderOf(report.BenchmarkCase) is Contender.Scalar or Contender.Span;

    private static bool IsAvx2(BenchmarkCase benchmark) => benchmark.Job.Id.EndsWith(Avx2, StringComparison.Ordinal);
}
