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
        var job = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(200)).WithWarmupCount(20).WithIterationCount(10).WithEvaluateOverhead(false);
        var times = BenchmarkRunner.Run<Families>(Rounds.Of(round => [job.WithId($"{round}")])).Reports
            .GroupBy(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name)
            .ToDictionary(rounds => rounds.Key, rounds => rounds.Min(report => report.ResultStatistics!.Min));
        var (fresh, later, rival) = (times[nameof(Families.NewOrder)], times[nameof(Families.LaterCall)], times[nameof(Families.MathNet)]);
        Console.WriteLine($"MathNet's BesselJ takes {rival:F0} ns.");
        Console.WriteLine($"A new order, built and evaluated at {Families.Count} points: {fresh / 1e6:F2} ms, or {fresh / rival:F0} calls of MathNet.");
        Console.WriteLine($"A call after that: {later:F2} ns, or {rival / later:F0} times as fast.");
    }
}
