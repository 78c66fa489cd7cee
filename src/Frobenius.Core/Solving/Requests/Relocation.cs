using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Requests;

/// <summary>
/// Finds an ordinary point for an <c>At</c> where the method fails, and keeps what it can of a written interval.
/// </summary>
internal static class Relocation
{
    /// <summary>How many whole numbers are tried beyond the first.</summary>
    private const int Tries = 8;

    /// <summary>The new At, then the ends that must move with it. There are none if no point is found.</summary>
    public static Remedy[] Remedies(Equation equation, double at, Interval? written)
    {
        bool IsOrdinary(double x) => x != at && !equation.Classify(new(Fraction.Simplest(x))).IsSingular;

        if (written is null)
        {
            var points = WholeNumbers(double.IsInfinity(at) ? 0 : at, direction: 1).Where(IsOrdinary).Take(1);
            return [.. points.SelectMany(x => Edits([(Argument.At, x)]))];
        }

        var part = LongerFinitePart(written);
        int side = part.From >= at || double.IsInfinity(at) ? 1 : -1;
        double near = side > 0 ? part.From : part.To;
        var inside = WholeNumbers(near, side).Where(x => x >= part.From && x <= part.To);
        foreach (double x in inside.Append((part.From + part.To) / 2))
        {
            if (IsOrdinary(x))
            {
                var moved = part with { At = x };
                return Edits(Changes(written, near == at ? moved.Before(at) : moved));
            }
        }

        return [];
    }

    private static IEnumerable<double> WholeNumbers(double start, int direction) =>
        Enumerable.Range(0, Tries + 1).Select(step => direction * (Math.Ceiling(direction * start) + step));

    /// <summary>The longer side of the old At. An infinite end moves to ten times the size of the other.</summary>
    private static Interval LongerFinitePart(Interval written)
    {
        var (at, from, to) = written;
        if (from < at && at < to)
        {
            return to - at >= at - from ? new(at, at, to) : new(at, from, at);
        }

        double far = 10 * new[] { from, to }.Where(Doubles.IsFinite).Select(Math.Abs).Append(1).Max();
        return new(at, Math.Max(from, -far), Math.Min(to, far));
    }

    private static IEnumerable<(Argument Option, double Value)> Changes(Interval written, Interval moved)
    {
        yield return (Argument.At, moved.At);
        if (moved.From != written.From)
        {
            yield return (Argument.From, moved.From);
        }

        if (moved.To != written.To)
        {
            yield return (Argument.To, moved.To);
        }
    }

    /// <summary>The edits share one title, so the editor applies them together.</summary>
    private static Remedy[] Edits(IEnumerable<(Argument Option, double Value)> changes)
    {
        var edits = changes.Select(change => (change.Option, Text: Decimals.Shortest(change.Value))).ToList();
        string settings = string.Join(", with ", edits.Select(edit => $"{edit.Option} = {edit.Text}"));
        string title = "Expand at the ordinary point " + settings;
        return [.. edits.Select(edit => new Remedy(title, new(edit.Option), edit.Text))];
    }
}
