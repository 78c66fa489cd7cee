using System.Diagnostics;

namespace Frobenius.Functions.Benchmarks;

/// <summary>Nanoseconds for one call of each library's function, at the same random arguments.</summary>
internal sealed class Timing
{
    public const string Scalar = "Scalar";
    public const string Span = "Span";

    /// <summary>Other work on a machine slows it for seconds at a time, so the fastest of many spaced rounds counts.</summary>
    private const int Rounds = 16;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(5);

    private readonly Dictionary<string, Loop> loops = [];
    private readonly double[] arguments;
    private readonly double[] y;

    /// <param name="function">The method of <see cref="Special"/>.</param>
    /// <param name="ranges">One for each argument.</param>
    public Timing(string function, params Range[] ranges)
    {
        // For one argument: too many for a branch predictor to learn, and few enough for the second-level cache.
        y = new double[ranges.Length == 1 ? 1 << 15 : 1 << 9];
        var random = new Random(1);
        arguments = [.. y.SelectMany(_ => ranges.Select(range => range.Draw(random)))];
        (Function, Ranges) = (function, ranges);

        // A loop is compiled once, so the table is loaded before, as it is when the JIT reaches its last tier.
        Loops.Scalar(function)(arguments, y);
        loops[Scalar] = Loops.Scalar(function);
        if (ranges.Length == 1)
        {
            loops[Span] = Loops.Span(function);
        }

        foreach (string rival in Loops.Rivals)
        {
            if (Loops.OfRival(rival, function) is { } loop && Serves(loop))
            {
                loops[rival] = loop;
            }
        }
    }

    public string Function { get; }

    public IReadOnlyList<Range> Ranges { get; }

    public Dictionary<string, double> Nanoseconds { get; } = [];

    /// <summary>The time of the fastest rival, or null if none has the function here.</summary>
    public double? OfBestRival =>
        Nanoseconds.Where(time => Loops.Rivals.Contains(time.Key)).Min(time => (double?)time.Value);

    public static void Run(IReadOnlyList<Timing> all)
    {
        for (int round = 0; round < Rounds; round++)
        {
            foreach (var timing in all)
            {
                timing.RunRound();
            }

            // The JIT optimises what has been called often, once it has had a pause.
            Thread.Sleep(300);
        }
    }

    private bool Serves(Loop loop)
    {
        loop(arguments, y);
        return y.Count(double.IsFinite) > 0.9 * y.Length;
    }

    private void RunRound()
    {
        foreach (var (name, loop) in loops)
        {
            long first = Stopwatch.GetTimestamp();
            while (Stopwatch.GetElapsedTime(first) < Turn)
            {
                long start = Stopwatch.GetTimestamp();
                loop(arguments, y);
                double time = Stopwatch.GetElapsedTime(start).TotalNanoseconds / y.Length;
                Nanoseconds[name] = Math.Min(time, Nanoseconds.GetValueOrDefault(name, double.PositiveInfinity));
            }
        }
    }
}
