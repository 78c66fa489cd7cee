using Frobenius.Core.Faults;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Fits equal pieces over the whole interval. The anchor is so far to the left that one binade holds the interval, and
/// the look-up shrinks to an addition and a shift.
/// </summary>
internal sealed class UniformFitter(ReferenceFunction function, PieceFitter pieces, Interval interval)
{
    /// <summary>The segment, or null if it takes more pieces than the given number.</summary>
    public FittedSegment? Fit(int mostPieces)
    {
        var (_, from, to) = interval;

        // An expansion point inside the interval must be the end of a piece.
        var inside = function.Series.Select(series => series.Centre.X).Where(x => x > from && x < to);
        double origin = inside.Append(from).First();
        int binade = Doubles.Exponent(Math.Max(origin - from, to - origin)) + 3;
        double length = Doubles.PowerOfTwo(binade);
        var segment = new Segment(origin - (1.5 * length), 1, from, to);
        if (!Doubles.IsFinite(length) || origin - segment.Anchor != 1.5 * length)
        {
            return null;
        }

        Shortfall? TooMany(double low, double high) =>
            (high - low) * mostPieces > (to - from) / 4 ? null : new TablesFull();

        double slack = Doubles.PowerOfTwo(Doubles.UlpExponent(length) + 1);
        var series = function.Series.ToList();
        var tiling = new Tiling(segment, segment.Near, segment.Far, (low, high) => FitPiece(low, high, series, slack));
        return tiling.Fit(binade, mostPieces, TooMany).Value is { } region
            ? new(segment, [region], binade, binade)
            : null;
    }

    /// <summary>
    /// A piece may start at an expansion point, but not hold one. Rounded distances let it reach across by the slack,
    /// where the same series holds.
    /// </summary>
    private Piece? FitPiece(double low, double high, List<FrobeniusElement> series, double slack)
    {
        var touched = series.FindAll(element => element.Centre.X >= low && element.Centre.X <= high);
        if (touched.Count == 0)
        {
            return pieces.Fit(low, high);
        }

        double point = touched[0].Centre.X;
        if (touched.Any(element => element.Centre.X != point) || Math.Min(point - low, high - point) > slack)
        {
            return null;
        }

        return pieces.FitFrom(touched[0], high - point > point - low ? high : low);
    }
}
