using System.Collections.Immutable;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Order;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace Frobenius.Benchmarks;

/// <summary>
/// Other work on a machine slows it for seconds at a time. So each case runs in rounds far apart, and its fastest
/// counts.
/// </summary>
internal sealed class Rounds : DefaultOrderer
{
    private const int Count = 3;

    /// <summary>Runs the jobs of one round after those of another. A job's id starts with the round.</summary>
    public static ManualConfig Of(Func<int, IEnumerable<Job>> jobs) =>
        ManualConfig
            .Create(DefaultConfig.Instance)
            .WithBuildTimeout(TimeSpan.FromMinutes(10))
            .WithOrderer(new Rounds())
            .AddJob([.. Enumerable.Range(1, Count).SelectMany(jobs)]);

    public static double FastestNanoseconds(IEnumerable<BenchmarkReport> rounds) =>
        rounds.Min(round => round.ResultStatistics!.Min);

    public override IEnumerable<BenchmarkCase> GetExecutionOrder(
        ImmutableArray<BenchmarkCase> benchmarkCases,
        IEnumerable<BenchmarkLogicalGroupRule>? order = null
    ) => benchmarkCases.OrderBy(benchmark => benchmark.Job.Id, StringComparer.Ordinal);
}
