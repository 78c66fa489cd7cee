using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace Frobenius.Benchmarks;

/// <summary>Runs <see cref="ParametersBenchmark"/>, and prints the figures of docs/performance.md.</summary>
internal static class ParametersReport
{
    private const double NanosecondsPerMillisecond = 1e6;

    public static void Print()
    {
        // The engine is a lot of code, and takes seconds to reach the last tier of the JIT.
        var job = Job
            .Default.WithIterationTime(TimeInterval.FromMilliseconds(50))
            .WithWarmupCount(160)
            .WithIterationCount(60)
            .WithEvaluateOverhead(false);
        var reports = BenchmarkRunner.Run<ParametersBenchmark>(Rounds.Of(round => [job.WithId($"{round}")])).Reports;

        Console.WriteLine(
            "| Orders | MathNet's `BesselJ` | A new order | On the half-line | In calls of MathNet | A later call | Against MathNet |"
        );
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: |");
        foreach (var range in reports.GroupBy(LargestOrder))
        {
            PrintRow(range.Key, range);
        }
    }

    private static void PrintRow(int largestOrder, IEnumerable<BenchmarkReport> reports)
    {
        var byMethod = reports.ToLookup(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name);
        double newOrder = Rounds.FastestNanoseconds(byMethod[nameof(ParametersBenchmark.NewOrder)]);
        double onHalfLine = Rounds.FastestNanoseconds(byMethod[nameof(ParametersBenchmark.NewOrderOnHalfLine)]);
        double laterCall = Rounds.FastestNanoseconds(byMethod[nameof(ParametersBenchmark.LaterCall)]);
        double rival = Rounds.FastestNanoseconds(byMethod[nameof(ParametersBenchmark.MathNet)]);
        Markdown.PrintRow(
            $"0 to {largestOrder}",
            $"{rival:F0} ns",
            $"{newOrder / NanosecondsPerMillisecond:F2} ms",
            $"{onHalfLine / NanosecondsPerMillisecond:F2} ms",
            $"{newOrder / rival:F0}",
            $"{laterCall:F1} ns",
            $"{rival / laterCall:F0}×"
        );
    }

    private static int LargestOrder(BenchmarkReport report) =>
        (int)report.BenchmarkCase.Parameters[nameof(ParametersBenchmark.LargestOrder)];
}
