using System.Diagnostics;

namespace Frobenius.Benchmarks;

/// <summary>
/// Times pieces of work that take milliseconds, in turns. The engine takes seconds to reach the last tier of the JIT, and
/// other work on a machine slows it for seconds at a time, so the fastest turn of each counts.
/// </summary>
internal static class Race
{
    /// <summary>The microseconds of each piece of work. One that is null gets NaN.</summary>
    public static double[] Microseconds(TimeSpan length, params Action?[] work)
    {
        double[] fastest = Array.ConvertAll(work, one => one is null ? double.NaN : double.PositiveInfinity);
        for (var race = Stopwatch.StartNew(); race.Elapsed < length; )
        {
            for (int i = 0; i < work.Length; i++)
            {
                long start = Stopwatch.GetTimestamp();
                work[i]?.Invoke();
                fastest[i] = Math.Min(fastest[i], Stopwatch.GetElapsedTime(start).TotalMicroseconds);
            }
        }

        return fastest;
    }
}
