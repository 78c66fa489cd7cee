using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace Frobenius.Benchmarks;

/// <summary>Runs <see cref="Families"/>, and prints the figures of docs/performance.md.</summary>
internal static class ParametersReport
{
    public static void Print()
    {
        // The engine is a lot of code, and takes seconds to reach the last tier of the JIT.
        var job = Job
            .Default.WithIterationTime(TimeInterval.FromMilliseconds(50))
            .WithWarmupCount(160)
            .WithIterationCount(60)
            .WithEvaluateOverhead(false);
        var reports = BenchmarkRunner.Run<Families>(Rounds.Of(round => [job.WithId($"{round}")])).Reports;
        Console.WriteLine(
            "| Orders | MathNet's `BesselJ` | A new order | In calls of MathNet | A later call | Against MathNet |\n| --- | --: | --: | --: | --: | --: |"
        );
        foreach (var range in reports.GroupBy(report => report.BenchmarkCase.Parameters[nameof(Families.LargestOrder)]))
        {
            double Time(string method) =>
                range
                    .Where(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method)
                    .Min(report => report.ResultStatistics!.Min);
            var (fresh, later, rival) = (
                Time(nameof(Families.NewOrder)),
                Time(nameof(Families.LaterCall)),
                Time(nameof(Families.MathNet))
            );
            Console.WriteLine(
                $"| 0 to {range.Key} | {rival:F0} ns | {fresh / 1e6:F2} ms | {fresh / rival:F0} | {later:F1} ns | {rival / later:F0}× |"
            );
        }
    }
}
