using Frobenius.Cli.Terminals;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Cli.Input;

/// <summary>The points of a table that the user lists, in their order. They may be infinite.</summary>
internal sealed class ListedPoints : IRows
{
    public const string Option = "--points";

    private readonly List<(string Text, double X)> points;

    public ListedPoints(Problem problem, string list) =>
        points = [
            .. list.Split(',', StringSplitOptions.TrimEntries)
                .Select(text => (text, problem.Read(Option, text)!.Value)),
        ];

    public int Count => points.Count;

    public double this[int k] => points[k].X;

    /// <summary>The problem on the least interval that has the points, its own ends, and the expansion point.</summary>
    public Problem Spanning(Problem problem)
    {
        double at = Start(problem.Request.At);
        double lowest = points.Select(point => point.X).Append(at).Min();
        double highest = points.Select(point => point.X).Append(at).Max();
        if (lowest == highest)
        {
            return problem;
        }

        // The expansion point is the end that is not given.
        string? TextOf(double x) => x == at ? null : EndFor(x);
        var text = problem.Text with
        {
            From = problem.Text.From ?? TextOf(lowest),
            To = problem.Text.To ?? TextOf(highest),
        };
        return new(text, problem.Cancellation);
    }

    /// <summary>Refuses a point that lies outside an interval.</summary>
    public void RequireWithin((Constant From, Constant To) interval)
    {
        var (from, to) = (interval.From.Value, interval.To.Value);
        if (points.Find(point => point.X < from || point.X > to) is { Text: { } outside })
        {
            string message =
                $"This point lies outside the interval from {Decimals.Shortest(from)} to {Decimals.Shortest(to)}. "
                + "Widen the interval, or leave --from and --to out.";
            throw new Refusal(Fault.BadOption, message, new Excerpt(Option, outside));
        }
    }

    /// <summary>
    /// The two infinities are one expansion point, from which the points are reached on their own side.
    /// </summary>
    private double Start(double at)
    {
        bool areBeyondZero = points.All(point => point.X * Math.Sign(at) < 0);
        return double.IsInfinity(at) && areBeyondZero ? -at : at;
    }

    private string EndFor(double x)
    {
        if (Math.Abs(x) > Interval.Largest)
        {
            return x < 0 ? "-inf" : "inf";
        }

        return points.Find(point => point.X == x).Text;
    }
}
