using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Cli.Input;

/// <summary>
/// The points from + k · step up to the end. Each is worked out precisely and rounded once, so 3 · 0.1 is 0.3. Towards
/// an infinite end they stop at the edge of a <see cref="Window"/>, and the end itself is one more point.
/// </summary>
internal sealed class Grid : IRows
{
    public const string Option = "--step";

    private const int DefaultSteps = 100;
    private const int MostSteps = 100_000_000;

    /// <summary>A step that was typed to 15 digits still reaches the end.</summary>
    private const double Slack = 1e-14;

    private readonly (Constant From, Constant To) ends;
    private readonly Number step;
    private readonly bool reachesEnd;

    /// <summary>1 if −∞ is a point, and otherwise 0.</summary>
    private readonly int first;

    private readonly int finiteCount;

    public Grid(Problem problem, (Constant From, Constant To) interval, string? text)
    {
        var given = problem.Read(Option, text)?.Precise;
        if (given is { Sign: <= 0 })
        {
            throw new Refusal(Fault.BadOption, $"{Option} must be a finite number above 0.", new(Option, text!));
        }

        ends = Window.Of(interval, problem.At, reach: given * DefaultSteps);
        if (!ends.From.IsFinite || !ends.To.IsFinite)
        {
            const string Message =
                "A hundred such steps go beyond the range of a double. Use a shorter step, or --points.";
            throw new Refusal(Fault.BadOption, Message, new(Option, text!));
        }

        var width = ends.To.Precise - ends.From.Precise;
        step = given ?? width / DefaultSteps;

        double steps = (width / step).ToDouble();
        if (steps > MostSteps)
        {
            const string Message = "The table would have more than 100 million rows. Use a longer step.";
            throw new Refusal(Fault.LimitExceeded, Message, new(Option, text!));
        }

        reachesEnd = steps >= 0.5 && Math.Abs(steps - Math.Round(steps)) <= Slack * steps;
        finiteCount = 1 + (int)(reachesEnd ? Math.Round(steps) : steps);
        first = interval.From.IsFinite ? 0 : 1;
        Count = first + finiteCount + (interval.To.IsFinite ? 0 : 1);
    }

    public int Count { get; }

    public double this[int k] =>
        (k - first) switch
        {
            < 0 => double.NegativeInfinity,
            var steps when steps == finiteCount => double.PositiveInfinity,
            var steps when reachesEnd && steps == finiteCount - 1 => ends.To.Value,
            var steps => Constant.Of(ends.From.Precise + (steps * step)).Value,
        };
}
