using System.Diagnostics;

namespace Frobenius.Benchmarks;

/// <summary>The time for one point, of one function and one way to compute it.</summary>
/// <param name="function">The name of the function.</param>
/// <param name="contender">The way.</param>
/// <param name="x">The points.</param>
internal sealed class SpeedCase(string function, Contender contender, double[] x)
{
    /// <summary>Too many for a branch predictor to learn, and few enough to stay in the second-level cache.</summary>
    public const int Points = 1 << 15;

    /// <summary>Other work on a machine slows it for seconds at a time, so the fastest of many short rounds counts.</summary>
    private const int Rounds = 40;

    /// <summary>After each of the first rounds there is a pause, in which the JIT moves on to its next tier.</summary>
    private const int WarmingRounds = 10;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(8);
    private static readonly double[] Results = new double[Points];

    public string Function { get; } = function;

    public string Contender { get; } = contender.Name;

    public double Nanoseconds { get; private set; } = double.PositiveInfinity;

    /// <summary>What the last round allocated.</summary>
    public long Bytes { get; private set; }

    public static void Run(IReadOnlyList<SpeedCase> cases)
    {
        for (int round = 0; round < Rounds; round++)
        {
            foreach (var one in cases)
            {
                one.RunRound();
            }

            Thread.Sleep(round < WarmingRounds ? 250 : 0);
        }
    }

    private void RunRound()
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        long first = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(first) < Turn)
        {
            long start = Stopwatch.GetTimestamp();
            contender.Loop(x, Results);
            Nanoseconds = Math.Min(Nanoseconds, Stopwatch.GetElapsedTime(start).TotalNanoseconds / x.Length);
        }

        Bytes = GC.GetAllocatedBytesForCurrentThread() - allocated;
    }
}
