using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The points of a path at which Taylor steps give way to a local basis, and the kind of its end.</summary>
/// <param name="Inner">Those before the end, in the order in which they are met: ordinary ones, and those that are crossed.</param>
/// <param name="End">The end.</param>
internal sealed record Waypoints(IReadOnlyList<Point> Inner, IntervalEnd End)
{
    /// <summary>The places where a coefficient only looks singular, and the extra points that lie on the way.</summary>
    public static Outcome<Waypoints> Of(PathRequest request)
    {
        if (request.Basis is ForcedBasis forced && forced.On(request.Side).Shortfall is { } noSeries)
        {
            return noSeries;
        }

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
        bool isRegular = end.Kind != PointKind.IrregularSingular;
        if (isRegular && !end.RightSideLacksSeries)
        {
            return new FrobeniusEnd(end.Point);
        }

        int side = end.Point.IsInfinite ? request.Direction : -request.Direction;
        return FormalBasis
            .At(request.Equation, end.Point, side)
            .Then<IntervalEnd>(basis =>
                isRegular && basis.Particular!.IsPowerLike
                    ? new FrobeniusEnd(end.Point) { Formal = basis }
                    : new IrregularEnd(basis)
            );
    }

    /// <summary>Towards an infinity without Laurent series, nothing is left to find where the equation is its expansions.</summary>
    private static double SearchLimit(PathRequest request, IntervalEnd end)
    {
        const int RoughBits = 8;
        var basis = (end as IrregularEnd)?.Basis ?? (end as FrobeniusEnd)?.Formal;
        if (basis is null || request.Equation is RationalEquation)
        {
            return request.Direction * double.PositiveInfinity;
        }

        return basis.Variable.XAt(Math.Min(0, basis.Log2Limit(RoughBits)));
    }

    /// <summary>What the equation lists on the way, the destination included, or else <see cref="Blocked"/> or <see cref="StoppedAt"/>.</summary>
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

        var start = (request.Basis as ForcedBasis)?.SearchStart(request.Side) ?? request.Start;
        var special = new List<ClassifiedPoint>();
        foreach (var point in equation.Waypoints(start, request.Direction, limit, MayGoOn))
        {
            var x = point.Point.Location;
            if (request.IsPastDestination(x))
            {
                break;
            }

            special.Add(point);
            if (point.IsSingular && request.IsDestination(x))
            {
                break;
            }

            if (point.IsSingular && !Crossing.IsPossible(equation, point))
            {
                return new Blocked(point);
            }
        }

        return tooLong is null ? special : tooLong;
    }

    private static Outcome<Waypoints> Arrange(
        PathRequest request,
        List<ClassifiedPoint> special,
        IntervalEnd? infinity = null
    )
    {
        var singular = special.Find(point => point.IsSingular && request.IsDestination(point.Point.Location));

        var points = InOrder(request, special);
        var inner = points.FindAll(point => !request.IsDestination(point.Location));
        if (infinity is not null)
        {
            return new Waypoints(inner, infinity);
        }

        if (singular is not null)
        {
            // A single value is a limit there only through a connection.
            bool isRefused =
                request.StepsBeyond
                && (
                    singular.Kind == PointKind.IrregularSingular || singular.RightSidePole == ClassifiedPoint.Essential
                );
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
