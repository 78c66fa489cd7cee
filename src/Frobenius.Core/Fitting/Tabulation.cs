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

    /// <summary>A tail is moved out by no more than about this many binades.</summary>
    private const int LongestTailDelay = 31;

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

    /// <summary>For a flat point, or a tail that starts too soon, the paths are changed and the fit starts again.</summary>
    private Outcome<Tabulation> Fit(int function)
    {
        var current = this;
        while (true)
        {
            var fitted = current.FitOnce(function);
            if (fitted.Shortfall is not (FlatPoint or TailCancels))
            {
                return fitted.Shortfall is TablesFull ? current.WhyTablesAreFull() : fitted;
            }

            var paths = current.PathsAvoiding(fitted.Shortfall);
            if (paths.FellShort)
            {
                return paths.Shortfall;
            }

            current = current with { Continuation = paths.Value, Segments = Segmentation.Of(paths.Value), Last = null };
        }
    }

    private Outcome<AnalyticContinuation> PathsAvoiding(Shortfall shortfall) =>
        shortfall switch
        {
            FlatPoint flat => Continuation.WithExtraPoint(flat.X),
            TailCancels tail when Continuation.TailDelay >= LongestTailDelay => new StoppedAt(
                tail.X,
                Fault.Inaccurate,
                "the terms of a solution cancel too much on the way to its end"
            ),
            _ => Continuation.WithLaterTails(),
        };

    private Outcome<Tabulation> FitOnce(int function)
    {
        int index = function / 2;
        var weights = Series.Solutions[index];
        var continued =
            Last?.Index == index ? Last.Value.Solution : Continuation.Continue(weights.At, weights.Vanishing);
        if (continued.FellShort)
        {
            return continued.Shortfall;
        }

        var known = function % 2 == 0 ? continued.Value.Value : continued.Value.Derivative;
        var table = Tails.Fit(known.Tails, Interval).Then(tails => Table(known.Elements, tails));
        return table.Then<Tabulation>(fitted => With(function, fitted) with { Last = (index, continued.Value) });
    }

    private Outcome<PieceTable> Table(IReadOnlyList<FunctionElement> elements, Tails tails)
    {
        var middle = tails.Middle;
        var reference = new ReferenceFunction(elements, Series.Basis.Exact.Point, Series.Order);
        var table = TableFitter.Fit(
            reference,
            Continuation,
            middle,
            Segments,
            Tolerance,
            Room / PieceTable.PlainStride
        );
        if (table.Value?.Rows.Length > Room)
        {
            table = new TablesFull();
        }

        if (table.Shortfall is TablesFull or StoppedAt && Series.Equation.Budget.IsLifted)
        {
            table = TableLayout.WithoutPieces(new ReferenceZone(reference, Tolerance));
        }

        // NaN fails every range test, and so sends each x to the tails.
        var (from, to) = middle.IsEmpty ? (double.NaN, double.NaN) : (middle.From, middle.To);
        return table.Then<PieceTable>(pieces => pieces with { From = from, To = to, Tails = [.. tails.Zones] });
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
