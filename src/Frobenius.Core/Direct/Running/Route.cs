using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

internal enum Progress
{
    /// <summary>The derivatives have been written. Their balls may be too wide.</summary>
    Arrived,

    /// <summary>More digits may help.</summary>
    Lost,

    /// <summary>Only the full engine can tell.</summary>
    Unserved,
}

/// <summary>Takes a solution from its anchor to x: by its own series, then Taylor steps, then the basis at an end.</summary>
internal sealed class Route<T>
    where T : struct, IMidpoint<T>
{
    private readonly TapeValues<T> values;
    private readonly PointLimit<T> limit;
    private readonly Ends<T> ends;

    public Route(TapeValues<T> values)
    {
        this.values = values;
        limit = new(values);
        Singular = new(values);
        Series = new(values);
        Start = new(values, Series);
        Connection = new(Series);
        March = new(values, Singular);
        ends = new(values, Singular, Series, March);
    }

    /// <summary>y, y′, … at x.</summary>
    public Quantity<T>[] Derivatives { get; } = new Quantity<T>[Room.Derivatives];

    public SingularPoints<T> Singular { get; }

    public LocalSeries<T> Series { get; }

    public StartingSeries<T> Start { get; }

    public TaylorMarch<T> March { get; }

    public EndConnection<T> Connection { get; }

    /// <summary>
    /// Finds at least the first <paramref name="count"/> derivatives, which is at most one more than the order. The values must
    /// meet the requirements of the path.
    /// </summary>
    public Progress Follow(FastPath path, FastSolution solution, double x, int count, Effort effort)
    {
        var point = solution.Anchor;
        double anchor = Singular.Place(point);
        bool isAtAnchor = x == anchor;
        var side =
            point.Centre is null || isAtAnchor ? solution.Right ?? solution.Left
            : x > anchor ? solution.Right
            : solution.Left;
        var end = isAtAnchor ? null : ends.At(path.Domain, solution.Operator, x, anchor);
        double before = end is null ? x : Doubles.Next(x, x > anchor ? -1 : 1);
        bool isServed = end is not null || isAtAnchor || Doubles.IsFinite(x);
        if (side is null || !isServed || !Singular.Locate(path, anchor, before))
        {
            return Progress.Unserved;
        }

        Series.Tolerance = effort.Tolerance;
        if (!Start.Resolve(side))
        {
            return Progress.Lost;
        }

        if (isAtAnchor)
        {
            return AtAnchor(solution, x, count);
        }

        if (Start.IsZero)
        {
            Array.Clear(Derivatives, 0, count);
            return Progress.Arrived;
        }

        double first =
            effort.IsThorough && Doubles.IsFinite(x) && Start.IsClosedFormAt(x) ? x : Start.NearestWithinReach(x);
        if (first == x)
        {
            Series.Evaluate(side.Point, Start.Terms, x, count, Derivatives);
            return Progress.Arrived;
        }

        if (!Doubles.IsFinite(first) || first == anchor)
        {
            return Progress.Unserved;
        }

        Series.Evaluate(side.Point, Start.Terms, first, solution.Operator.Order, Derivatives);
        if (!Derivatives[0].IsKnown || Derivatives[0].Magnitude > LeadingFactor<T>.Log2Vast)
        {
            return Progress.Lost;
        }

        March.Start(solution.Operator, first, Derivatives, Math.Abs(first - (point.Centre is null ? 0 : anchor)));
        return end is null ? Continue(solution, x, count, effort) : ContinueTo(end, solution, count, effort);
    }

    /// <summary>The limits from the sides that are served, which must agree.</summary>
    private Progress AtAnchor(FastSolution solution, double x, int count)
    {
        bool isExact = solution.Anchor.Centre is not { } centre || (x - values[centre]).IsZero;
        if (!isExact || !WriteLimits(solution.Anchor, Start.Terms, count))
        {
            return Progress.Unserved;
        }

        if (solution is { Left: { } left, Right: not null })
        {
            bool isResolved = Start.Resolve(left);
            for (int j = 0; j < Math.Min(count, 2); j++)
            {
                var difference = (isResolved ? limit.Of(left.Point, Start.Terms, j) : null) - Derivatives[j];
                bool agree = difference is { IsKnown: true, IsCertainlyNonzero: false };
                Derivatives[j] = agree ? Derivatives[j] : Quantity<T>.Unknown;
            }
        }

        return Progress.Arrived;
    }

    /// <summary>The limits at an end, from the weights of the solutions there.</summary>
    private Progress ContinueTo(LocalPoint end, FastSolution solution, int count, Effort effort)
    {
        var approach = StepInto(ends.NearestWithinReach(end, March.X), effort);
        if (approach != Progress.Arrived)
        {
            return approach;
        }

        var terms =
            solution.MultipleOf is var (home, multiple)
            && ReferenceEquals(home, end)
            && !Series.MeetsAnExponent(multiple)
                ? Connection.Weight(end, multiple, March)
                : Connection.Weights(end, March);
        return WriteLimits(end, terms, count) ? Progress.Arrived : Progress.Unserved;
    }

    /// <summary>Whether the limit of y is plain to see. The derivatives are unknown where theirs are not.</summary>
    private bool WriteLimits(LocalPoint point, ArraySegment<WeightedSolution<T>> terms, int count)
    {
        for (int j = 0; j < count; j++)
        {
            Derivatives[j] = (j < 2 ? limit.Of(point, terms, j) : null) ?? Quantity<T>.Unknown;
        }

        return limit.Of(point, terms, derivative: 0) is not null;
    }

    private Progress Continue(FastSolution solution, double x, int count, Effort effort)
    {
        if (solution.MultipleOf is var (home, multiple) && ends.IsMultipleAt(home, multiple, x))
        {
            var approach = StepInto(
                Series.NearestWithinReach(home, multiple, March.X, LocalSeries<T>.UsualLimit),
                effort
            );
            if (approach == Progress.Arrived)
            {
                Series.Evaluate(home, Connection.Weight(home, multiple, March), x, count, Derivatives);
            }

            return approach;
        }

        var progress = StepTo(x, effort.Patience, effort);
        if (progress == Progress.Unserved && ends.ThatReaches(solution.Operator, x) is { } end)
        {
            var approach = StepInto(ends.NearestWithinReach(end, March.X), effort);
            if (approach == Progress.Arrived)
            {
                Series.Evaluate(end, Connection.Weights(end, March), x, count, Derivatives);
            }

            return approach;
        }

        progress = progress == Progress.Unserved ? StepTo(x, effort.MostSteps, effort) : progress;
        for (int j = 0; j < count && progress == Progress.Arrived; j++)
        {
            Derivatives[j] = j < solution.Operator.Order ? March[j] : Highest(solution.Operator, x);
        }

        return progress;
    }

    private Progress StepInto(double edge, Effort effort) =>
        Doubles.IsFinite(edge) ? StepTo(edge, effort.MostSteps, effort) : Progress.Unserved;

    private Progress StepTo(double target, int mostSteps, Effort effort)
    {
        for (int steps = 0; March.X != target; steps++)
        {
            if (steps == mostSteps)
            {
                return Progress.Unserved;
            }

            if (!March.Step(target, effort))
            {
                return Progress.Lost;
            }
        }

        return Progress.Arrived;
    }

    /// <summary>y⁽ⁿ⁾, from the equation.</summary>
    private Quantity<T> Highest(Operator equation, double x)
    {
        Quantity<T> sum = default;
        for (int j = 0; j < equation.Order; j++)
        {
            sum -= values.Polynomial(equation.Coefficients[j], x) * Derivatives[j];
        }

        return sum / values.Polynomial(equation.Coefficients[equation.Order], x);
    }
}
