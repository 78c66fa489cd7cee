using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Cli.Input;

/// <summary>
/// The points from + k · step up to the end. Each is worked out precisely and rounded once, so 3 · 0.1 is 0.3.
/// </summary>
internal sealed class Grid
{
    public const string Option = "--step";

    private const int DefaultSteps = 100;
    private const int MostSteps = 100_000_000;

    /// <summary>A step that was typed to 15 digits still reaches the end.</summary>
    private const double Slack = 1e-14;

    private readonly (Constant From, Constant To) ends;
    private readonly Number step;
    private readonly bool reachesEnd;

    public Grid(Problem problem, (Constant From, Constant To) ends, string? text)
    {
        this.ends = ends;
        var given = problem.Read(Option, text);
        var width = ends.To.Precise - ends.From.Precise;
        step = given?.Precise ?? width / DefaultSteps;
        if (step.IsZero || step.Sign < 0)
        {
            throw new Refusal(Fault.BadOption, $"{Option} must be a finite number above 0.", new(Option, text!));
        }

        double steps = (width / step).ToDouble();
        if (steps > MostSteps)
        {
            const string Message = "The table would have more than 100 million rows. Use a longer step.";
            throw new Refusal(Fault.LimitExceeded, Message, new(Option, text!));
        }

        reachesEnd = steps >= 0.5 && Math.Abs(steps - Math.Round(steps)) <= Slack * steps;
        Count = 1 + (int)(reachesEnd ? Math.Round(steps) : steps);
    }

    public int Count { get; }

    public double this[int k] =>
        reachesEnd && k == Count - 1 ? ends.To.Value : Constant.Of(ends.From.Precise + (k * step)).Value;
}
