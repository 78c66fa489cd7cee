using System.Runtime.Intrinsics;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace Frobenius.Benchmarks;

/// <summary>Runs <see cref="Evaluation"/>, and prints the table of docs/performance.md.</summary>
internal static class SpeedReport
{
    private const string Narrow = "AVX2";

    public static void Print()
    {
        var job = Job
            .Default.WithIterationTime(TimeInterval.FromMilliseconds(40))
            .WithWarmupCount(6)
            .WithIterationCount(6)
            .WithEvaluateOverhead(false);
        var narrow = job.WithEnvironmentVariable("DOTNET_EnableAVX512", "0");
        var config = Rounds
            .Of(round =>
                Vector512.IsHardwareAccelerated
                    ? [job.WithId($"{round}"), narrow.WithId($"{round} {Narrow}")]
                    : [job.WithId($"{round}")]
            )
            .AddFilter(
                new SimpleFilter(benchmark =>
                    !IsNarrow(benchmark) || Case(benchmark).EndsWith(": span", StringComparison.Ordinal)
                )
            );
        var reports = BenchmarkRunner.Run<Evaluation>(config).Reports;
        var times = reports
            .GroupBy(report => Case(report.BenchmarkCase) + (IsNarrow(report.BenchmarkCase) ? " " + Narrow : ""))
            .ToDictionary(rounds => rounds.Key, rounds => rounds.Min(report => report.ResultStatistics!.Min));
        Console.WriteLine(
            "| Function | Table | Scalar | Span | Span, AVX2 | glibc | MathNet | GSL |\n| --- | --: | --: | --: | --: | --: | --: | --: |"
        );
        foreach (var subject in Subjects.All)
        {
            string Time(string contender) =>
                times.TryGetValue($"{subject.Name}: {contender}", out double time)
                    ? time.ToString(time < 10 ? "F2" : "F0", null)
                    : "";
            string Rival(string name) =>
                times.TryGetValue($"{subject.Name}: {name}", out double time)
                    ? $"{Time(name)} ({time / times[subject.Name + ": scalar"]:F1}×)"
                    : "";
            var table = subject.Table;
            Console.WriteLine(
                $"| {subject.Name} on [{table.From}, {table.To}] | {((8 * table.Pieces.Rows.Length) + (4 * table.Pieces.Directory.Length)) / 1024.0:F1} KB | "
                    + $"{Time("scalar")} | {Time("span")} | {Time("span " + Narrow)} | {Rival("glibc")} | {Rival("MathNet")} | {Rival("GSL")} |"
            );
        }

        long allocated = reports
            .Where(report => Case(report.BenchmarkCase).Split(": ")[1] is "scalar" or "span")
            .Sum(report => report.GcStats.GetTotalAllocatedBytes(true) ?? 0);
        Console.WriteLine(
            $"\nThe bare kernel takes {times["J0: " + Evaluation.Floor]:F2} ns. The evaluators allocated {allocated} bytes."
        );
    }

    private static string Case(BenchmarkCase benchmark) => (string)benchmark.Parameters[nameof(Evaluation.Case)];

    private static bool IsNarrow(BenchmarkCase benchmark) =>
        benchmark.Job.Id.EndsWith(Narrow, StringComparison.Ordinal);
}
