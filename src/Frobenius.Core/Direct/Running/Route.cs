using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>How hard one attempt at a call tries.</summary>
/// <param name="Tolerance">The share of a sum that a series may leave out.</param>
/// <param name="Patience">The Taylor steps after which the basis at an end is tried.</param>
/// <param name="MostSteps">The steps after which it gives up.</param>
/// <param name="IsThorough">Whether it looks for a series that ends, and settles for the local scale next to a zero.</param>
internal sealed record Effort(double Tolerance, int Patience, int MostSteps, bool IsThorough);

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

    public Route(TapeValues<T> values)
    {
        this.values = values;
        Singular = new(values);
        Series = new(values);
        Start = new(values, Series);
        Connection = new(Series);
        March = new(values, Singular);
    }

    /// <summary>y, y′, … at x.</summary>
    public Quantity<T>[] Derivatives { get; } = new Quantity<T>[Room.Derivatives];

    public SingularPoints<T> Singular { get; }

    public LocalSeries<T> Series { get; }

    public StartingSeries<T> Start { get; }

    public TaylorMarch<T> March { get; }

    public EndConnection<T> Connection { get; }

    /// <summary>Finds at least the first <paramref name="count"/> derivatives, which is at most one more than the order.</summary>
    public Progress Follow(FastPath path, FastSolution solution, double x, int count, Effort effort)
    {
        var point = solution.Anchor;
        double anchor = Singular.Place(point);
        bool isAtAnchor = x == anchor;
        var side =
            point.Centre is null || isAtAnchor ? solution.Right ?? solution.Left
            : x > anchor ? solution.Right
            : solution.Left;
        if (side is null || !values.Meet(path.Requirements) || !Singular.Locate(path, anchor, x))
        {
            return Progress.Unserved;
        }

        Series.Tolerance = effort.Tolerance;
        if (!Start.Resolve(side))
        {
            return Progress.Lost;
        }

        if (isAtAnchor || Start.IsZero)
        {
            return AtAnchor(solution, x, count);
        }

        bool isOnItsSide = point.Centre is not null || point.Side * x > 0;
        double first = effort.IsThorough && isOnItsSide && Start.Terminates ? x : Start.NearestWithinReach(x);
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
        if (!Derivatives[0].IsKnown)
        {
            return Progress.Lost;
        }

        March.Start(solution.Operator, first, Derivatives, Math.Abs(first - (point.Centre is null ? 0 : anchor)));
        return Continue(solution, x, count, effort);
    }

    /// <summary>The limits from the sides that are served, which must agree.</summary>
    private Progress AtAnchor(FastSolution solution, double x, int count)
    {
        bool isExact = Start.IsZero || (x - values[solution.Anchor.Centre!.Value]).IsZero;
        for (int j = 0; j < count; j++)
        {
            Derivatives[j] = isExact && j < 2 ? Start.Limit(j) : Quantity<T>.Unknown;
        }

        if (solution is { Left: { } left, Right: not null } && !Start.IsZero)
        {
            bool isResolved = Start.Resolve(left);
            for (int j = 0; j < Math.Min(count, 2); j++)
            {
                var difference = isResolved ? Start.Limit(j) - Derivatives[j] : Quantity<T>.Unknown;
                Derivatives[j] =
                    difference.IsKnown && !difference.IsCertainlyNonzero ? Derivatives[j] : Quantity<T>.Unknown;
            }
        }

        return Progress.Arrived;
    }

    private Progress Continue(FastSolution solution, double x, int count, Effort effort)
    {
        if (solution.MultipleOf is var (home, multiple) && IsMultipleAt(home, multiple, x))
        {
            var approach = StepInto(
                Series.NearestWithinReach(home, multiple, March.X, LocalSeries<T>.UsualPeak),
                effort
            );
            if (approach == Progress.Arrived)
            {
                Series.Evaluate(home, Connection.Weight(home, multiple, March), x, count, Derivatives);
            }

            return approach;
        }

        var progress = StepTo(x, effort.Patience, effort);
        if (progress == Progress.Unserved && EndThatReaches(solution.Operator, x) is { } end)
        {
            var approach = StepInto(NearestWithinReach(end, March.X), effort);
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

    /// <summary>The multiple changes its form for values that bring in a logarithm.</summary>
    private bool IsMultipleAt(LocalPoint end, LocalSolution solution, double x) =>
        Faces(end, x)
        && values.Meet(end.Requirements)
        && !Series.MeetsAnExponent(solution)
        && Series.NearestWithinReach(end, solution, x, LocalSeries<T>.UsualPeak) == x;

    private LocalPoint? EndThatReaches(Operator equation, double x)
    {
        foreach (var end in equation.Ends)
        {
            if (
                Faces(end, x)
                && IsManyStepsAway(end, x)
                && values.Meet(end.Requirements)
                && NearestWithinReach(end, x) == x
            )
            {
                return end;
            }
        }

        return null;
    }

    /// <summary>Whether the steps that are left would cost more than a connection. Towards a point they shrink.</summary>
    private bool IsManyStepsAway(LocalPoint end, double x)
    {
        const int Many = 8;
        return end.Centre is { } centre
            ? Math.Abs(x - values[centre].Rounded) * (1 << Many) < March.StepLength
            : Math.Abs(x - March.X) > Many * March.StepLength;
    }

    /// <summary>Whether the march leads towards an end, and x lies before it.</summary>
    private bool Faces(LocalPoint end, double x)
    {
        int direction = x > March.X ? 1 : -1;
        return end.Centre is { } centre
            ? end.Side == -direction && end.Side * (x - values[centre].Rounded) > 0
            : end.Side == direction && end.Side * x > 0;
    }

    private double NearestWithinReach(LocalPoint end, double x)
    {
        // Solutions that grow alike cancel in a connection, and next to a point a few more steps avoid that.
        const double LowPeak = 4;
        double peak = end.Centre is null ? LocalSeries<T>.UsualPeak : LowPeak;
        foreach (var solution in end.Solutions)
        {
            x = double.IsNaN(x) ? x : Series.NearestWithinReach(end, solution, x, peak);
        }

        return x;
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

            if (!March.Step(target, effort.Tolerance))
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
