using Frobenius.Core.Faults;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Fits the table of one function: with graded pieces, or with equal ones if hardly more are needed.</summary>
internal static class TableFitter
{
    /// <summary>A larger table waits on memory, so a shorter look-up is not worth a second fit.</summary>
    private const int MostUniformRows = 4096;

    /// <param name="function">The function.</param>
    /// <param name="continuation">The paths that it is known on.</param>
    /// <param name="segments">The segments of the interval.</param>
    /// <param name="tolerance">The bound on the error, as a share of the local scale.</param>
    /// <param name="mostRows">The rows that the limit on tables leaves.</param>
    public static Outcome<PieceTable> Fit(
        ReferenceFunction function,
        AnalyticContinuation continuation,
        IReadOnlyList<Segment> segments,
        double tolerance,
        int mostRows
    )
    {
        var pieces = new PieceFitter(function, tolerance, continuation.Equation.Budget);
        var fitter = new SegmentFitter(function, pieces, continuation);
        var graded = new List<FittedSegment>();

        // Row 0 holds no piece.
        int rows = 1;
        foreach (var segment in segments.SelectMany(segment => OutOfRange.Cut(segment, function)))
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
            return TableLayout.Of(graded);
        }

        int worthwhile = Math.Min(mostRows - 1, (rows * 3 / 2) + 8);
        var uniform = new UniformFitter(function, pieces, continuation.Interval).Fit(worthwhile);
        return TableLayout.Of(uniform is null ? graded : [uniform]);
    }
}
