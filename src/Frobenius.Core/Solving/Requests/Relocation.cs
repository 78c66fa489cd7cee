using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Requests;

/// <summary>Finds an ordinary point for an <c>At</c> where the method fails, and keeps what it can of a written interval.</summary>
internal static class Relocation
{
    /// <summary>How many whole numbers are tried.</summary>
    private const int Tries = 8;

    /// <summary>The new At, then the ends that must move with it. There are none if no point is found.</summary>
    public static Remedy[] Remedies(Equation equation, double at, Interval? written)
    {
        var part = written is null ? null : LongerFinitePart(written);
        int side = part is null || part.From >= at || double.IsInfinity(at) ? 1 : -1;
        double near =
            part is not null ? (side > 0 ? part.From : part.To)
            : double.IsInfinity(at) ? 0
            : at;
        var candidates = Enumerable.Range(0, Tries + 1).Select(step => side * (Math.Ceiling(side * near) + step));
        foreach (
            double x in part is null
                ? candidates
                : candidates.Where(x => x >= part.From && x <= part.To).Append((part.From + part.To) / 2)
        )
        {
            if (x != at && !equation.Classify(new(Fraction.Simplest(x))).IsSingular)
            {
                var moved =
                    part is null ? null
                    : near == at ? (part with { At = x }).Before(at)
                    : part;
                (Argument Argument, double? Old, double? New)[] options =
                [
                    (Argument.At, at, x),
                    (Argument.From, written?.From, moved?.From),
                    (Argument.To, written?.To, moved?.To),
                ];
                var changed = options
                    .Where(option => option.New != option.Old)
                    .Select(option => (option.Argument, Value: Decimals.Shortest(option.New!.Value)))
                    .ToList();
                string title =
                    "Expand at the ordinary point "
                    + string.Join(", with ", changed.Select(option => $"{option.Argument} = {option.Value}"));
                return [.. changed.Select(option => new Remedy(title, new(option.Argument), option.Value))];
            }
        }

        return [];
    }

    /// <summary>The longer side of the old At. An infinite end moves to ten times the size of the other.</summary>
    private static Interval LongerFinitePart(Interval written)
    {
        var (at, from, to) = written;
        double far = 10 * new[] { from, to }.Where(Doubles.IsFinite).Select(Math.Abs).Append(1).Max();
        return from < at && at < to
            ? (to - at >= at - from ? written with { From = at } : written with { To = at })
            : new(at, Math.Max(from, -far), Math.Min(to, far));
    }
}
