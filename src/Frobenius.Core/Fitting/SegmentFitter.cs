using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Chooses the regions of each segment for one function. It works inwards, with equal pieces for one binade at a time,
/// until a single piece or a zone serves what is left.
/// </summary>
/// <param name="function">The function.</param>
/// <param name="pieces">Fits single pieces.</param>
/// <param name="continuation">The paths that the function is known on, if a flat point can be added to them.</param>
/// <param name="interval">What the tails leave of the interval.</param>
internal sealed class SegmentFitter(
    ReferenceFunction function,
    PieceFitter pieces,
    AnalyticContinuation? continuation,
    Interval interval
)
{
    /// <summary>
    /// A zone is slower than pieces, so it takes at most 2^-9 of the interval, and 2^-4 of the radius of its series.
    /// </summary>
    private const int ZoneShare = 9;

    /// <summary>
    /// Up to a tail, the pieces reach far beyond the first feature of a function, where most calls are. So at build time, when
    /// more rows cost the program no time, a zone takes only 2^-12 of them. Its series is then shorter too.
    /// </summary>
    private const int ZoneShareBeforeTail = 12;

    private const int ZoneMargin = 4;

    /// <summary>Pieces go on for up to this many binades, if the zone then has a Horner form.</summary>
    private const int ExtraBinades = 8;

    /// <summary>Towards infinity the pieces go on for this many binades beyond where the series could take over.
    /// </summary>
    private const int TabulatedBinades = 16;

    /// <summary>log₂ of the smallest and the largest distance that pieces serve.</summary>
    private const int LowestPower = -1000;

    private const int HighestPower = 1020;

    /// <summary>A piece that fails at this share of the smooth length may hold a flat point.</summary>
    private const double SuspiciousShare = 1.0 / (1 << 8);

    /// <summary>Below this share, halving will not help.</summary>
    private const double SmallestShare = 1.0 / (1 << 24);

    private int Log2WidestZone
    {
        get
        {
            double length = Math.Min(interval.To - interval.From, double.MaxValue);
            bool hasTail =
                continuation is { Interval: var whole } && (whole.From < interval.From || whole.To > interval.To);
            return Doubles.Exponent(length) - (hasTail && pieces.IsRelative ? ZoneShareBeforeTail : ZoneShare);
        }
    }

    /// <summary>
    /// The regions, or else <see cref="TablesFull"/>, <see cref="FlatPoint"/>, <see cref="NeedsPreciseValues"/> or <see cref="StoppedAt"/>.
    /// </summary>
    public Outcome<FittedSegment> Fit(Segment segment, int mostPieces)
    {
        var outside = OuterZone(segment);
        if (outside.FellShort)
        {
            return outside.Shortfall;
        }

        var (regions, outermost) = outside.Value;
        for (int binade = outermost; ; binade--)
        {
            if (Innermost(segment, binade) is { } innermost)
            {
                return new FittedSegment(segment, [.. regions, .. innermost], binade, outermost);
            }

            var tiled = Tile(segment, binade, mostPieces);
            if (tiled.FellShort)
            {
                return tiled.Shortfall;
            }

            regions.Add(tiled.Value);
            mostPieces -= tiled.Value.Pieces.Count;
        }
    }

    private static StoppedAt Inaccurate(double x) =>
        new(
            x,
            Fault.Inaccurate,
            $"no polynomial or series keeps the error bound next to {Decimals.Shortest(x)}, "
                + "where a solution cancels or changes too sharply"
        );

    /// <summary>The zone at infinity, if the segment reaches far enough to need one.</summary>
    private Outcome<Outside> OuterZone(Segment segment)
    {
        int farthest = Doubles.Exponent(segment.Far);
        var withoutZone = new Outside([], Math.Max(farthest, LowestPower - 1));
        double infinity = segment.Side * double.PositiveInfinity;
        if (function.Series.FirstOrDefault(element => element.Centre.X == infinity) is not { } series)
        {
            return withoutZone;
        }

        int first = Math.Max(-series.Centre.Log2Radius + TabulatedBinades, Doubles.Exponent(segment.Anchor) + 2);
        for (int power = first; power < farthest; power++)
        {
            if (power > HighestPower)
            {
                return Inaccurate(infinity);
            }

            if (Zone(series, -power, segment) is { } zone)
            {
                return new Outside([zone], power);
            }
        }

        return withoutZone;
    }

    /// <summary>
    /// What serves a binade and all below it: one piece, one zone, or nothing if the segment does not come so near.
    /// The result is null if more is needed.
    /// </summary>
    private Region[]? Innermost(Segment segment, int binade)
    {
        double radius = Doubles.PowerOfTwo(binade + 1);
        if (segment.Near >= radius)
        {
            return [];
        }

        var (low, high) = segment.Between(0, radius);
        var series = function.Series.FirstOrDefault(element =>
            element.Centre.X == segment.Anchor && element.Centre.Side == segment.Side
        );
        double outerEnd = segment.Side > 0 ? high : low;
        var piece = series is null || segment.Near > 0 ? pieces.Fit(low, high) : pieces.FitFrom(series, outerEnd);
        if (piece is not null)
        {
            return [PieceRegion.Single(binade, piece)];
        }

        return series is not null && InnerZone(series, binade + 1, segment) is { } zone ? [zone] : null;
    }

    private ZoneRegion? InnerZone(FrobeniusElement series, int log2Radius, Segment segment)
    {
        int affordable = Math.Max(Log2WidestZone, series.Centre.Log2Nearest + 1);
        int widest = Math.Min(series.Centre.Log2Radius - ZoneMargin, affordable);
        return log2Radius <= widest ? Zone(series, log2Radius, segment) : null;
    }

    /// <summary>The zone, or null if it fails its check, or if a smaller one is better: without a zero, or with a form.</summary>
    private ZoneRegion? Zone(FrobeniusElement series, int log2Radius, Segment segment)
    {
        if (ZoneFitter.Fit(series, log2Radius, function.AtPoint(series)) is not { } zone)
        {
            return null;
        }

        bool mayShrink = log2Radius - ExtraBinades > Math.Max(series.Centre.Log2Nearest, LowestPower);
        var form = ZoneFitter.Form(series, log2Radius, segment);
        if (form is null && mayShrink && ZoneFitter.Form(series, log2Radius - ExtraBinades, segment) is not null)
        {
            return null;
        }

        var fitter = ZoneFitter.FormFitter(series);
        bool isRelative = pieces.IsRelative && fitter.KeepsItsSign(log2Radius);
        bool hasLastZero =
            pieces.IsRelative && !isRelative && mayShrink && series.Terms.All(term => term.Exponent.IsReal);
        return hasLastZero ? null : new(zone) { Form = form, IsRelative = isRelative };
    }

    private Outcome<PieceRegion> Tile(Segment segment, int binade, int mostPieces)
    {
        if (binade < Math.Max(LowestPower, Doubles.UlpExponent(segment.Anchor) - 2))
        {
            return Inaccurate(segment.Anchor);
        }

        double radius = Doubles.PowerOfTwo(binade + 1);
        double near = Math.Max(segment.Near, radius / 2);
        double far = Math.Min(segment.Far, Doubles.Next(radius, -1));
        return new Tiling(segment, near, far, pieces.Fit).Fit(binade, mostPieces, WhyHalvingFails);
    }

    /// <summary>Null unless the piece is far shorter than the equation explains.</summary>
    private Shortfall? WhyHalvingFails(double low, double high)
    {
        if (pieces.NeededBits > function.PreciseBits)
        {
            return new NeedsPreciseValues(pieces.NeededBits);
        }

        double width = high - low;
        double smooth = function.SmoothLengthAt(low + (width / 2));
        if (width < smooth * SuspiciousShare && FlatPointNear(low, 2 * function.ElementWidthAt(low)) is { } flat)
        {
            return flat;
        }

        return width > 0 && width >= smooth * SmallestShare ? null : Inaccurate(low);
    }

    /// <summary>Where y′ … y⁽ⁿ⁾ all vanish, the equation says that p₀ y = g. So the zeros of p₀ and of g are tried.</summary>
    private FlatPoint? FlatPointNear(double x, double reach)
    {
        if (continuation?.Equation is not { } equation)
        {
            return null;
        }

        var guess = BigFloat.Of(x).ToFraction();
        Expression[] functions =
            equation is ForcedEquation ? [equation.NormalForm.RightSide, equation.Monic[0]] : [equation.Monic[0]];
        var zeros = functions
            .Select(f => ExpressionZeros.Refine(f, guess, reach, equation.Precision.Bits, equation.Budget))
            .OfType<Number>();
        var unused = zeros.Where(zero => !continuation.HasExtraPoint(zero) && !equation.Classify(new(zero)).IsSingular);
        return unused.Select(zero => new FlatPoint(zero)).FirstOrDefault();
    }

    /// <summary>The regions beyond the pieces, and the last binade that is left for those.</summary>
    private sealed record Outside(List<Region> Regions, int OutermostBinade);
}
