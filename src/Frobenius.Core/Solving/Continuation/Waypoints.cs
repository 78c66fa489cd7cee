using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The points of a path at which Taylor steps give way to a local basis, and the kind of its end.</summary>
/// <param name="Inner">Ordinary points before the end, in the order in which they are met.</param>
/// <param name="End">The end.</param>
internal sealed record Waypoints(IReadOnlyList<Point> Inner, IntervalEnd End)
{
    /// <summary>The places where a coefficient only looks singular, and the extra points that lie on the way.</summary>
    public static Outcome<Waypoints> Of(PathRequest request) =>
        SpecialPoints(request).Then(special => Arrange(request, special));

    /// <summary>What the equation lists on the way, the destination included.</summary>
    private static Outcome<List<ClassifiedPoint>> SpecialPoints(PathRequest request)
    {
        var equation = request.Equation;
        StoppedAt? tooLong = null;
        bool MayGoOn(BigFloat from, BigFloat to)
        {
            TaylorStep StepAt(BigFloat x) => new(equation, x, to, double.PositiveInfinity);
            tooLong = request.Estimate.Check(StepAt(from), to, StepAt, equation.Budget);
            return tooLong is null;
        }

        double limit = request.Destination.IsInfinite
            ? request.Direction * double.PositiveInfinity
            : request.Destination.Location.ToDouble();
        var special = equation
            .Waypoints(request.Start, request.Direction, limit, MayGoOn)
            .TakeWhile(point => !request.IsPastDestination(point.Point.Location))
            .ToList();
        return tooLong is null ? special : tooLong;
    }

    private static Outcome<Waypoints> Arrange(PathRequest request, List<ClassifiedPoint> special)
    {
        var singular = special.Find(point => point.IsSingular);
        if (singular is not null && !request.IsDestination(singular.Point.Location))
        {
            return new Blocked(singular);
        }

        var points = InOrder(request, special);
        var inner = points.FindAll(point => !request.IsDestination(point.Location));
        if (request.Destination.IsInfinite)
        {
            return new Waypoints(inner, IntervalEnd.WithLocalBasis(request.Equation.Classify(Point.Infinity)));
        }

        if (singular is not null)
        {
            return new Waypoints(inner, IntervalEnd.WithLocalBasis(singular));
        }

        bool endsAtWaypoint = inner.Count < points.Count;
        return new Waypoints(
            inner,
            endsAtWaypoint ? new FrobeniusEnd(points[^1]) : new OrdinaryEnd(request.Destination)
        );
    }

    /// <summary>The points that the equation lists and those of the request, each once.</summary>
    private static List<Point> InOrder(PathRequest request, List<ClassifiedPoint> special)
    {
        var places = request.ExtraPoints.Where(request.IsOnTheWay).ToList();
        places.AddRange(special.Select(point => point.Point.Location));
        places.Sort((a, b) => request.Direction * (a - b).Sign);
        var distinct = places.Where((x, i) => i == 0 || !x.IsEqualTo(places[i - 1]));
        return [.. distinct.Select(x => new Point(x))];
    }
}
