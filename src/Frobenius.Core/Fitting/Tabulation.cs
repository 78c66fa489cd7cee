using Frobenius.Core.Faults;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// The tables that are fitted so far, and all that it takes to fit more. Functions are numbered in pairs: function 2i
/// is solution i, and function 2i + 1 its derivative.
/// </summary>
internal sealed record Tabulation
{
    /// <summary>Exponents above this size are to blame if the tables are full.</summary>
    private const int LargeExponent = 128;

    /// <param name="series">The solutions.</param>
    /// <param name="continuation">The paths over the interval.</param>
    /// <param name="tolerance">The bound on the error, as a share of the local scale.</param>
    public Tabulation(LocalSolutions series, AnalyticContinuation continuation, double tolerance)
    {
        Series = series;
        Continuation = continuation;
        Tolerance = tolerance;
        Segments = Segmentation.Of(continuation);
        Tables = new PieceTable?[2 * series.Solutions.Count];
    }

    public LocalSolutions Series { get; }

    public Interval Interval => Continuation.Interval;

    /// <summary>For each function its table, or null if that has not been fitted.</summary>
    public IReadOnlyList<PieceTable?> Tables { get; private init; }

    private AnalyticContinuation Continuation { get; init; }

    private IReadOnlyList<Segment> Segments { get; init; }

    private double Tolerance { get; }

    /// <summary>The solution that was continued last, kept for its other table.</summary>
    private (int Index, ContinuedSolution Solution)? Last { get; init; }

    /// <summary>The doubles that the limit on tables leaves.</summary>
    private int Room => (Limits.TableBytes / sizeof(double)) - Tables.Sum(table => table?.Rows.Length ?? 0);

    /// <summary>The table of a function that has been fitted.</summary>
    public PieceTable this[int function] => Tables[function]!;

    /// <inheritdoc cref="Fit(IEnumerable{int})"/>
    public static Outcome<Tabulation> Of(LocalSolutions series, AnalyticContinuation paths, Wanted wanted) =>
        new Tabulation(series, paths, series.Request.CheckedTolerance).Fit(wanted.Functions(series, paths));

    /// <summary>
    /// These tables and those of the functions, or else <see cref="Blocked"/>, <see cref="StoppedAt"/> or
    /// <see cref="LimitReached"/>.
    /// </summary>
    public Outcome<Tabulation> Fit(IEnumerable<int> functions)
    {
        Outcome<Tabulation> result = this;
        foreach (int function in functions)
        {
            result = result.Then(soFar => Outcome.WithinLimits(() => soFar.Fit(function)));
        }

        return result;
    }

    public Tabulation With(int function, PieceTable table)
    {
        PieceTable?[] tables = [.. Tables];
        tables[function] = table;
        return this with { Tables = tables };
    }

    /// <summary>Each flat point that the fit meets is added to the paths, and the fit starts again.</summary>
    private Outcome<Tabulation> Fit(int function)
    {
        var current = this;
        while (true)
        {
            var fitted = current.FitOnce(function);
            if (fitted.Shortfall is not FlatPoint flat)
            {
                return fitted.Shortfall is TablesFull ? current.WhyTablesAreFull() : fitted;
            }

            var paths = current.Continuation.WithExtraPoint(flat.X);
            if (paths.FellShort)
            {
                return paths.Shortfall;
            }

            current = current with { Continuation = paths.Value, Segments = Segmentation.Of(paths.Value), Last = null };
        }
    }

    private Outcome<Tabulation> FitOnce(int function)
    {
        int index = function / 2;
        var continued = Last?.Index == index ? Last.Value.Solution : Continuation.Continue(Series.Solutions[index].At);
        if (continued.FellShort)
        {
            return continued.Shortfall;
        }

        var elements = function % 2 == 0 ? continued.Value.Values : continued.Value.Derivatives;
        var reference = new ReferenceFunction(elements, Series.Basis.Exact.Point, Series.Order);
        var table = TableFitter.Fit(reference, Continuation, Segments, Tolerance, Room / PieceTable.PlainStride);
        if (table.Value?.Rows.Length > Room)
        {
            table = new TablesFull();
        }

        if (table.Shortfall is TablesFull or StoppedAt && Series.Equation.Budget.IsLifted)
        {
            table = TableLayout.WithoutPieces(new ReferenceZone(reference, Tolerance));
        }

        return table.Then<Tabulation>(fitted => With(function, fitted) with { Last = (index, continued.Value) });
    }

    /// <summary>Next to an expansion point, tʳ needs about as many rows as |r| steps do.</summary>
    private Shortfall WhyTablesAreFull()
    {
        if (Continuation.ExponentSizes < Continuation.StepCount)
        {
            var longest = Continuation.Paths.Select(path => path.Steps.ToList()).OrderBy(steps => steps.Count).Last();
            return Continuation.Estimate.TablesFull(longest);
        }

        // Where the exponents belong to At, no shorter interval around it would help.
        var site = Series.Basis.Exact.Size > LargeExponent ? new Site(Argument.At) : default;
        const string Message =
            "The exponents at a singular point are so large that the tables would exceed 16 MB, the limit. "
            + "Use smaller constants, or a narrow interval away from that point.";
        return new LimitReached(Limits.Exceeded(Message, site));
    }
}
