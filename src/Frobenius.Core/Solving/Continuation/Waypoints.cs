using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The points of a path at which Taylor steps give way to a local basis, and the kind of its end.</summary>
/// <param name="Inner">Ordinary points before the end, in the order in which they are met.</param>
/// <param name="End">The end.</param>
internal sealed record Waypoints(IReadOnlyList<Point> Inner, IntervalEnd End)
{
    /// <summary>The places where a coefficient only looks singular, and the extra points that lie on the way.</summary>
    public static Outcome<Waypoints> Of(PathRequest request)
    {
        if (!request.Destination.IsInfinite)
        {
            double limit = request.Destination.Location.ToDouble();
            return SpecialPoints(request, limit).Then(special => Arrange(request, special));
        }

        return SingularEnd(request, request.Equation.Classify(Point.Infinity))
            .Then(end =>
                SpecialPoints(request, SearchLimit(request, end)).Then(special => Arrange(request, special, end))
            );
    }

    /// <summary>For an end where Taylor steps will not do. It may fall short with <see cref="NoFormalSolutions"/>.</summary>
    private static Outcome<IntervalEnd> SingularEnd(PathRequest request, ClassifiedPoint end)
    {
        if (end.Kind != PointKind.IrregularSingular)
        {
            return new FrobeniusEnd(end.Point);
        }

        int side = end.Point.IsInfinite ? request.Direction : -request.Direction;
        return FormalBasis.At(request.Equation, end.Point, side).Then<IntervalEnd>(basis => new IrregularEnd(basis));
    }

    /// <summary>Towards an irregular infinity, nothing is left to find where the coefficients are their expansions.</summary>
    private static double SearchLimit(PathRequest request, IntervalEnd end)
    {
        const int RoughBits = 8;
        if (end is not IrregularEnd { Basis: var basis } || request.Equation is RationalEquation)
        {
            return request.Direction * double.PositiveInfinity;
        }

        return basis.Variable.XAt(Math.Min(0, basis.Log2Limit(RoughBits)));
    }

    /// <summary>What the equation lists on the way, the destination included.</summary>
    private static Outcome<List<ClassifiedPoint>> SpecialPoints(PathRequest request, double limit)
    {
        var equation = request.Equation;
        StoppedAt? tooLong = null;
        bool MayGoOn(BigFloat from, BigFloat to)
        {
            TaylorStep StepAt(BigFloat x) => new(equation, x, to, double.PositiveInfinity);
            tooLong = request.Estimate.Check(StepAt(from), to, StepAt, equation.Budget);
            return tooLong is null;
        }

        var special = equation
            .Waypoints(request.Start, request.Direction, limit, MayGoOn)
            .TakeWhile(point => !request.IsPastDestination(point.Point.Location))
            .ToList();
        return tooLong is null ? special : tooLong;
    }

    private static Outcome<Waypoints> Arrange(
        PathRequest request,
        List<ClassifiedPoint> special,
        IntervalEnd? infinity = null
    )
    {
        var singular = special.Find(point => point.IsSingular);
        if (singular is not null && !request.IsDestination(singular.Point.Location))
        {
            return new Blocked(singular);
        }

        var points = InOrder(request, special);
        var inner = points.FindAll(point => !request.IsDestination(point.Location));
        if (infinity is not null)
        {
            return new Waypoints(inner, infinity);
        }

        if (singular is not null)
        {
            // A single value is a limit there only through a connection.
            bool isRefused = request.StepsBeyond && singular.Kind == PointKind.IrregularSingular;
            return isRefused
                ? new Blocked(singular)
                : SingularEnd(request, singular).Then<Waypoints>(end => new Waypoints(inner, end));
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
