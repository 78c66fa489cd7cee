using Frobenius.Core.Faults;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Fits the table of one function: with graded pieces, or with equal ones if hardly more are needed.</summary>
internal static class TableFitter
{
    /// <summary>A larger table waits on memory, so a shorter look-up is not worth a second fit.</summary>
    private const int MostUniformRows = 4096;

    /// <summary>So many rows take 96 KB.</summary>
    private const int SmallTableRows = 1024;

    /// <param name="function">The function.</param>
    /// <param name="continuation">The paths that it is known on, or null if it comes from the fast path of a family.</param>
    /// <param name="interval">What the tails leave of the interval.</param>
    /// <param name="segments">The segments of the whole interval.</param>
    /// <param name="bound">The bound on the error.</param>
    /// <param name="mostRows">The rows that the limit on tables leaves.</param>
    public static Outcome<PieceTable> Fit(
        ReferenceFunction function,
        AnalyticContinuation? continuation,
        Interval interval,
        IReadOnlyList<Segment> segments,
        ErrorBound bound,
        int mostRows
    )
    {
        (double, double)? relative = bound.IsRelative ? (interval.From, interval.To) : null;
        if (interval.IsEmpty)
        {
            return TableLayout.WithoutPieces() with { Relative = relative };
        }

        var pieces = new PieceFitter(function, bound, continuation?.Equation.Budget ?? new());
        var fitter = new SegmentFitter(function, pieces, continuation, interval);
        var graded = new List<FittedSegment>();

        // Row 0 holds no piece.
        int rows = 1;
        var within = segments.Select(segment => segment.Within(interval.From, interval.To)).OfType<Segment>();
        foreach (var segment in within.SelectMany(segment => OutOfRange.Cut(segment, function)))
        {
            var fitted = fitter.Fit(segment, mostRows - rows);
            if (fitted.FellShort)
            {
                return fitted.Shortfall;
            }

            graded.Add(fitted.Value);
            rows += fitted.Value.PieceCount;
        }

        bool hasOnlyPieces = graded.All(segment => segment.Regions.All(region => region is PieceRegion));
        if (!hasOnlyPieces || rows > MostUniformRows)
        {
            bool areZonesRelative = graded
                .SelectMany(segment => segment.Regions)
                .OfType<ZoneRegion>()
                .All(zone => zone.IsRelative);
            return TableLayout.Of(graded) with { Relative = areZonesRelative ? relative : null };
        }

        // At build time the second fit is free to the program, so a small table may grow more for the shorter look-up.
        int small = bound.IsRelative ? Math.Min(SmallTableRows, 5 * rows) : 0;
        int worthwhile = Math.Min(mostRows - 1, Math.Max(small, (rows * 3 / 2) + 8));
        var uniform = new UniformFitter(function, pieces, interval).Fit(worthwhile);
        return TableLayout.Of(uniform is null ? graded : [uniform]) with { Relative = relative };
    }
}
