using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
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

    /// <summary>For the sake of its zeros or its speed, by no more than this many.</summary>
    private const int LongestOptionalDelay = 3;

    /// <param name="series">The solutions.</param>
    /// <param name="continuations">The paths over the interval: those without the right side, and then any with it.</param>
    /// <param name="tolerance">The bound on the error, as a share of the local scale.</param>
    public Tabulation(LocalSolutions series, IEnumerable<AnalyticContinuation> continuations, double tolerance)
    {
        Series = series;
        Layouts = [.. continuations.Select(continuation => new Layout(continuation))];
        Bound = new(tolerance, IsRelative: false);
        Tables = new PieceTable?[2 * series.Solutions.Count];
    }

    public LocalSolutions Series { get; }

    public Interval Interval => Layouts[0].Continuation.Interval;

    /// <summary>For each function its table, or null if that has not been fitted.</summary>
    public IReadOnlyList<PieceTable?> Tables { get; private init; }

    private IReadOnlyList<Layout> Layouts { get; init; }

    private ErrorBound Bound { get; init; }

    /// <summary>Whether functions are served from their elements, which is quicker for a single value.</summary>
    private bool SkipsPieces { get; init; }

    /// <summary>The solution that was continued last, kept for its other table.</summary>
    private (int Index, ContinuedSolution Solution)? Last { get; init; }

    /// <summary>The doubles that the limit on tables leaves.</summary>
    private int Room => (Limits.TableBytes / sizeof(double)) - Tables.Sum(table => table?.Rows.Length ?? 0);

    /// <summary>The table of a function that has been fitted.</summary>
    public PieceTable this[int function] => Tables[function]!;

    /// <inheritdoc cref="Fit(IEnumerable{int})"/>
    public static Outcome<Tabulation> Of(LocalSolutions series, AnalyticContinuation[] paths, Wanted wanted) =>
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

    /// <summary>The same tables, of which each that is fitted from now on has a bound relative to its values.</summary>
    public Tabulation WithRelativeBound() => this with { Bound = Bound with { IsRelative = true } };

    /// <summary>The same tables, of which each that is fitted from now on has a <see cref="ReferenceZone"/> for its pieces.</summary>
    public Tabulation WithoutPieces() => this with { SkipsPieces = true };

    /// <summary>The same tables and interval, with the equation read at another precision for those still to be fitted.</summary>
    public Outcome<Tabulation> AtPrecision(WorkingPrecision precision)
    {
        var series = Series.AtPrecision(precision);
        return series
            .ContinueOver(Interval)
            .Then<Tabulation>(paths => new Tabulation(series, paths, Bound.Tolerance)
            {
                Tables = Tables,
                Bound = Bound,
            });
    }

    public Tabulation With(int function, PieceTable? table)
    {
        PieceTable?[] tables = [.. Tables];
        tables[function] = table;
        return this with { Tables = tables };
    }

    /// <summary>
    /// For a flat point, or a tail that starts too soon, the paths are changed and the fit starts again. For a zero
    /// the solution is continued again, more precisely.
    /// </summary>
    private Outcome<Tabulation> Fit(int function)
    {
        int which = Series.Solutions[function / 2].IsForced ? 1 : 0;
        var current = this;
        int preciseBits = 0;
        while (true)
        {
            var layout = current.Layouts[which];
            var fitted = current.FitOnce(function, layout, preciseBits);
            if (fitted.Shortfall is NeedsPreciseValues needed)
            {
                (current, preciseBits) = (current with { Last = null }, needed.Bits);
                continue;
            }

            if (fitted.Shortfall is not (FlatPoint or TailCancels))
            {
                return fitted.Shortfall is TablesFull ? WhyTablesAreFull(layout.Continuation) : fitted;
            }

            var paths = PathsAvoiding(fitted.Shortfall, layout.Continuation);
            if (paths.FellShort)
            {
                return paths.Shortfall;
            }

            current = current with
            {
                Layouts = [.. current.Layouts.Select((old, i) => i == which ? new(paths.Value) : old)],
                Last = null,
            };
        }
    }

    private static Outcome<AnalyticContinuation> PathsAvoiding(
        Shortfall shortfall,
        AnalyticContinuation continuation
    ) =>
        shortfall switch
        {
            FlatPoint flat => continuation.WithExtraPoint(flat.X),
            TailCancels tail when continuation.TailDelay >= LongestTailDelay => new StoppedAt(
                tail.X,
                Fault.Inaccurate,
                "the terms of a solution cancel too much on the way to its end"
            ),
            _ => continuation.WithLaterTails(),
        };

    private Outcome<Tabulation> FitOnce(int function, Layout layout, int preciseBits)
    {
        int index = function / 2;
        var weights = Series.Solutions[index];
        var continued =
            Last?.Index == index
                ? Last.Value.Solution
                : layout.Continuation.Continue(weights.At, weights.Vanishing, preciseBits);
        if (continued.FellShort)
        {
            return continued.Shortfall;
        }

        var known = function % 2 == 0 ? continued.Value.Value : continued.Value.Derivative;
        var reference = new ReferenceFunction(known, layout.Continuation);
        var table = Tails
            .Fit(known.Tails, Interval, reference, Bound.IsRelative)
            .Then(tails => Table(reference, tails, layout));
        return table.Then<Tabulation>(fitted => With(function, fitted) with { Last = (index, continued.Value) });
    }

    private Outcome<PieceTable> Table(ReferenceFunction reference, Tails tails, Layout layout)
    {
        if (Bound.IsRelative && tails.EarlyStart is { } start && layout.Continuation.TailDelay < LongestOptionalDelay)
        {
            return new TailCancels(start);
        }

        var middle = tails.Middle;
        PieceTable FromElements() => TableLayout.WithoutPieces(new ReferenceZone(reference, Bound.Tolerance));
        var table = SkipsPieces
            ? FromElements()
            : TableFitter.Fit(
                reference,
                layout.Continuation,
                middle,
                layout.Segments,
                Bound,
                Room / PieceTable.PlainStride
            );
        if (table.Value?.Rows.Length > Room)
        {
            table = new TablesFull();
        }

        if (table.Shortfall is TablesFull or StoppedAt && Series.Equation.Budget.IsLifted)
        {
            table = FromElements();
        }

        // NaN fails every range test, and so sends each x to the tails.
        var (from, to) = middle.IsEmpty ? (double.NaN, double.NaN) : (middle.From, middle.To);
        return table.Then<PieceTable>(pieces =>
            pieces with
            {
                From = from,
                To = to,
                Tails = [.. tails.Zones],
                Forms = [.. pieces.Forms, .. tails.Forms],
                Relative = pieces.Relative is null ? null : tails.WithoutLateZeros,
            }
        );
    }

    /// <summary>Next to an expansion point, tʳ needs about as many rows as |r| steps do.</summary>
    private Shortfall WhyTablesAreFull(AnalyticContinuation continuation)
    {
        if (continuation.ExponentSizes < continuation.StepCount)
        {
            var longest = continuation.Paths.Select(path => path.Steps.ToList()).OrderBy(steps => steps.Count).Last();
            return continuation.Estimate.TablesFull(longest);
        }

        // Where the exponents belong to At, no shorter interval around it would help.
        var site = Series.Basis.Exact.Size > LargeExponent ? new Site(Argument.At) : default;
        const string Message =
            "The exponents at a singular point are so large that the tables would exceed 16 MB, the limit. "
            + "Use smaller constants, or a narrow interval away from that point.";
        return new LimitReached(Limits.Exceeded(Message, site));
    }

    /// <summary>Paths, and the segments that go with them.</summary>
    private sealed class Layout(AnalyticContinuation continuation)
    {
        public AnalyticContinuation Continuation { get; } = continuation;

        public IReadOnlyList<Segment> Segments { get; } = Segmentation.Of(continuation);
    }
}
