using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>From a station by Taylor steps to the next station, or to the end of the route.</summary>
internal sealed record Leg(Station Start, IReadOnlyList<Step> Steps, Station? End);

/// <summary>The way along the real axis from the expansion point to a destination. It depends on the equation alone.</summary>
internal sealed class Route
{
    /// <summary>A node must fit in two doubles, so no step is shorter than 2^-96 of its origin.</summary>
    private const int Resolution = 96;

    private readonly Equation equation;
    private readonly Forecast forecast;
    private readonly int direction;
    private readonly List<Leg> legs = [];
    private int steps;

    /// <param name="origin">The basis at the expansion point.</param>
    /// <param name="side">The side on which the route leaves it.</param>
    /// <param name="destination">Where it ends.</param>
    /// <param name="stops">Further ordinary points at which to change to the local basis, if they lie on the way.</param>
    /// <param name="forecast">Refuses a route that is too long.</param>
    /// <param name="overshoot">Whether to add a step from an ordinary destination, whose series gives the derivatives there.</param>
    /// <exception cref="BlockedException">A singular point is in the way.</exception>
    public Route(
        NumericBasis origin,
        int side,
        Point destination,
        IEnumerable<Number> stops,
        Forecast forecast,
        bool overshoot = false
    )
    {
        (equation, this.forecast) = (origin.Exact.Equation, forecast);
        direction = origin.Exact.Point.IsInfinite ? -side : side;
        var basis = origin;
        foreach (var stop in Stops(origin.Exact.Point, destination, stops))
        {
            var next = new NumericBasis(new(equation, stop));
            var start = new Station(basis, side, Room(basis.Exact.Point, stop));
            var end = new Station(next, stop.IsInfinite ? direction : -direction, Room(stop, basis.Exact.Point));
            legs.Add(new(start, Walk(start, end.Node, end), end));
            (basis, side) = (next, direction);
        }

        if (legs.Count == 0 || !(destination.IsInfinite || basis.Exact.Point.Location.IsEqualTo(destination.Location)))
        {
            var (here, target) = (
                basis.Exact.Point,
                destination.Location.Round(equation.Precision.Bits).Estimate.Re.Round(0)
            );
            int room = Room(here, destination);
            var start = new Station(
                basis,
                side,
                overshoot || here.IsInfinite
                    ? room
                    : Math.Max(room + 3, Doubles.UlpExponent(here.Location.ToDouble()) + 6)
            );
            var path = Walk(start, target, null);
            legs.Add(
                new(
                    start,
                    overshoot ? [.. path, new(equation, target, target + new BigFloat(direction, room), room)] : path,
                    null
                )
            );
        }
    }

    public IReadOnlyList<Leg> Legs => legs;

    public IEnumerable<Step> Steps => legs.SelectMany(leg => leg.Steps);

    /// <summary>log₂ of the largest reach at one point that keeps to its half of the way to another.</summary>
    private static int Room(Point point, Point other) =>
        point.IsInfinite ? -Math.Max(other.Location.Estimate.Magnitude, 0) - 2
        : other.IsInfinite ? 0
        : (other.Location - point.Location).Estimate.Magnitude - 2;

    private List<Point> Stops(Point start, Point destination, IEnumerable<Number> ordinary)
    {
        int Beyond(Number x) => destination.IsInfinite ? -1 : direction * (x - destination.Location).Sign;
        var stops = ordinary
            .Where(x => Beyond(x) <= 0 && (start.IsInfinite || (x - start.Location).Sign == direction))
            .ToList();
        double limit = destination.IsInfinite ? direction * double.PositiveInfinity : destination.Location.ToDouble();
        bool LookAhead(BigFloat from, BigFloat to)
        {
            Step StepAt(BigFloat x) => new(equation, x, to, double.PositiveInfinity);
            forecast.Check(StepAt(from), to, StepAt, equation.Budget);
            return true;
        }

        foreach (
            var waypoint in equation
                .Waypoints(start, direction, limit, LookAhead)
                .TakeWhile(waypoint => Beyond(waypoint.Point.Location) <= 0)
        )
        {
            stops.Add(
                waypoint.IsSingular
                && (Beyond(waypoint.Point.Location) < 0 || waypoint.IrregularCoefficient is not null)
                    ? throw new BlockedException(waypoint)
                    : waypoint.Point.Location
            );
        }

        stops.Sort((a, b) => direction * (a - b).Sign);
        return
        [
            .. stops.Where((x, i) => i == 0 || !x.IsEqualTo(stops[i - 1])).Select(x => new Point(x)),
            .. destination.IsInfinite ? [destination] : Array.Empty<Point>(),
        ];
    }

    private List<Step> Walk(Station start, BigFloat target, Station? end)
    {
        Step StepAt(BigFloat x)
        {
            // Next to a station a solution may vanish to a high order, which a long step would blur.
            double limit = start.Point.IsInfinite ? x.Log2 - 1 : start.Distance(x, 32).Log2;
            return new(
                equation,
                x,
                target,
                end is { Point.IsInfinite: false, Basis.Exact.IsOrdinary: true }
                    ? Math.Min(limit, end.Distance(x, 32).Log2 - 3)
                    : limit
            );
        }

        var path = new List<Step>();
        for (var x = start.Node; (target - x).Sign == direction; x = path[^1].End)
        {
            path.Add(StepAt(x));
            if (++steps > Limits.Steps)
            {
                throw forecast.TooManySteps(path);
            }

            if (path.Count == Forecast.LongWalk)
            {
                forecast.Check(path[0], target, StepAt, equation.Budget);
            }

            if (path[^1].Log2Safe < x.Log2 - Resolution)
            {
                throw new TooFarException(
                    Fault.Inaccurate,
                    $"next to {Decimals.Shortest(x.ToDouble())} the solutions change faster than doubles can follow",
                    x.ToDouble()
                );
            }
        }

        return path;
    }
}

/// <summary>A route meets a singular point before its end, or ends at one that is not regular.</summary>
internal sealed class BlockedException(ClassifiedPoint obstacle) : Exception
{
    public ClassifiedPoint Obstacle { get; } = obstacle;
}

/// <summary>The solutions can be served only as far as about <paramref name="reach"/>.</summary>
internal sealed class TooFarException(Fault fault, string reason, double reach) : Exception(reason)
{
    public Fault Fault { get; } = fault;

    public double Reach { get; } = reach;
}
