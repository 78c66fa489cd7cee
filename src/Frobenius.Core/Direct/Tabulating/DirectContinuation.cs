using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Running;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Tabulating;

/// <summary>
/// Covers a finite interval with elements of one function, by the fast path: the series at its anchor, Taylor steps, and
/// the series at a singular end.
/// </summary>
internal sealed class DirectContinuation
{
    /// <summary>A series leaves out 12 bits less than an element may lack. The steps are kept short by their ends.</summary>
    private static readonly Effort Effort = Effort.Full with
    {
        Tolerance = Doubles.PowerOfTwo(-StepElement.GoodBits - 12),
        Growth = 12,
    };

    /// <summary>
    /// Pieces are fitted more quickly to steps than to a Frobenius form, so the steps start this many binades within its
    /// radius. A solution that falls behind another cannot afford that.
    /// </summary>
    private const int EarlyStart = 5;

    private readonly FastPath path;
    private readonly FastSolution solution;
    private readonly int derivative;
    private readonly TapeValues<Pair> values;
    private readonly Route<Pair> route;
    private readonly SeriesElements seriesElements;
    private readonly List<FunctionElement> elements = [];

    private DirectContinuation(FastPath path, TapeValues<Pair> values, int function)
    {
        (this.path, this.values) = (path, values);
        (solution, derivative) = (path.Solutions[function / 2], function % 2);
        route = new(values);
        seriesElements = new(values, route.Series);
    }

    private Interval Interval => path.Domain.Written!;

    /// <summary>The elements, or null if pairs of doubles are not enough for them.</summary>
    public static List<FunctionElement>? Of(FastPath path, TapeValues<Pair> values, int function)
    {
        var continuation = new DirectContinuation(path, values, function);
        bool Covers(int side) => continuation.Cover(side, EarlyStart) || continuation.Cover(side, binadesEarly: 0);
        bool isCarried = continuation.derivative < continuation.solution.Operator.Order;
        return isCarried && Covers(-1) && Covers(1) ? continuation.elements : null;
    }

    /// <summary>Adds the elements for the part of the interval that lies on one side of the anchor, or else none.</summary>
    private bool Cover(int side, int binadesEarly)
    {
        int before = elements.Count;
        bool isCovered = AddElements(side, binadesEarly);
        elements.RemoveRange(before, isCovered ? 0 : elements.Count - before);
        return isCovered;
    }

    private bool AddElements(int side, int binadesEarly)
    {
        double anchor = route.Singular.Place(solution.Anchor);
        double near = side > 0 ? Math.Max(anchor, Interval.From) : Math.Min(anchor, Interval.To);
        double far = side > 0 ? Interval.To : Interval.From;
        if (!(side * (far - near) > 0))
        {
            return true;
        }

        route.Series.Tolerance = Effort.Tolerance;
        if (!route.Singular.Locate(path, anchor, Doubles.Next(far, -side)))
        {
            return false;
        }

        // Where both ends have a series, each takes at most half of the way.
        var end = solution.Operator.Ends.FirstOrDefault(point =>
            point.Side == -side && route.Singular.Place(point) == far
        );
        double share = end is null ? 2 : 0.5;
        double limit = share * Math.Abs(far - near);
        double? start = near == anchor ? LeaveAnchor(side, limit, binadesEarly) : near;
        var last = end is null ? null : Neighbourhood(end, limit, binadesEarly: 0);
        if (start is not { } first || (end is not null && last is null))
        {
            return false;
        }

        double target = last?.Node.ToDouble() ?? far;
        bool isCovered = last is null && side * (first - far) >= 0;
        if (isCovered)
        {
            return true;
        }

        return March(first, target, origin: Doubles.IsFinite(anchor) ? anchor : 0)
            && (last is null || AddSeries(last, route.Connection.Weights(end!, route.March)));
    }

    /// <summary>Adds the series at the anchor, and returns where it ends.</summary>
    private double? LeaveAnchor(int side, double limit, int binadesEarly)
    {
        var start = side > 0 ? solution.Right : solution.Left;
        if (start is null || !route.Start.Resolve(start) || route.Start.IsZero)
        {
            return null;
        }

        return Neighbourhood(start.Point, limit, binadesEarly) is { } place && AddSeries(place, route.Start.Terms)
            ? place.Node.ToDouble()
            : null;
    }

    private DirectNeighbourhood? Neighbourhood(LocalPoint point, double limit, int binadesEarly)
    {
        double x = route.Singular.Place(point);
        return seriesElements.Log2Radius(point, limit) is { } log2Radius
            ? new(
                point,
                x,
                log2Radius,
                point.Solutions[0].IsAnalytic ? 0 : binadesEarly,
                new(solution.Operator, values, route.Singular, x)
            )
            : null;
    }

    private bool AddSeries(Neighbourhood place, IEnumerable<WeightedSolution<Pair>> terms)
    {
        if (seriesElements.Of(place, terms) is not { } element)
        {
            return false;
        }

        elements.Add(derivative == 0 ? element : element.Derivative());
        return true;
    }

    private bool March(double first, double target, double origin)
    {
        var equation = new RoughEquation(solution.Operator, values, route.Singular, origin);
        if (route.Follow(path, solution, first, solution.Operator.Order, Effort) != Progress.Arrived)
        {
            return false;
        }

        var march = route.March;
        march.Start(solution.Operator, first, route.Derivatives, Math.Abs(first - origin) + Math.Abs(target - first));
        while (march.X != target)
        {
            if (
                elements.Count > 2 * DirectTables.MostSteps
                || StepElement.Take(march, target, derivative, Effort, equation) is not { } element
            )
            {
                return false;
            }

            elements.Add(element);
        }

        return true;
    }
}
