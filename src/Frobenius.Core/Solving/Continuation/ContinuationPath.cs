using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>From an expansion point by Taylor steps to the next one, or to an ordinary end.</summary>
internal sealed record PathSection(ExpansionPoint Start, IReadOnlyList<TaylorStep> Steps, ExpansionPoint? End);

/// <summary>
/// The way along the real axis from the expansion point to a destination. It depends on the equation alone, so all the
/// solutions share it.
/// </summary>
internal sealed class ContinuationPath
{
    /// <summary>A node must fit in two doubles, so no step is shorter than 2^-96 of its origin.</summary>
    private const int Resolution = 96;

    private readonly PathRequest request;

    private ContinuationPath(PathRequest request, IReadOnlyList<PathSection> sections)
    {
        this.request = request;
        Sections = sections;
    }

    public IReadOnlyList<PathSection> Sections { get; }

    public IEnumerable<TaylorStep> Steps => Sections.SelectMany(section => section.Steps);

    public Equation Equation => request.Equation;

    /// <summary>The basis at the last expansion point so far.</summary>
    private NumericBasis LastBasis => Sections.Count == 0 ? request.Basis : Sections[^1].End!.Basis;

    /// <summary>The side on which the path leaves that point.</summary>
    private int LeavingSide => Sections.Count == 0 ? request.Side : request.Direction;

    /// <summary>The path, or else <see cref="Blocked"/> or <see cref="StoppedAt"/>.</summary>
    public static Outcome<ContinuationPath> Of(PathRequest request)
    {
        var found = Waypoints.Of(request);
        if (found.FellShort)
        {
            return found.Shortfall;
        }

        var inner = found.Value.Inner;
        return found.Value.End switch
        {
            OrdinaryEnd end => Through(inner, request).Then(path => path.ToOrdinaryEnd(end.Point)),
            FrobeniusEnd end => Through(inner, request).Then(path => path.ToExpansionPoint(end.Point)),
            IrregularEnd end => new Blocked(end.Point),
            var end => throw new NotSupportedException($"No path leads to an end of the kind {end.GetType().Name}."),
        };
    }

    private static Outcome<ContinuationPath> Through(IReadOnlyList<Point> waypoints, PathRequest request)
    {
        Outcome<ContinuationPath> path = new ContinuationPath(request, []);
        foreach (var waypoint in waypoints)
        {
            path = path.Then(soFar => soFar.ToExpansionPoint(waypoint));
        }

        return path;
    }

    /// <summary>log₂ of the largest radius at one point that keeps to its half of the way to another.</summary>
    private static int Log2Room(Point point, Point other)
    {
        if (point.IsInfinite)
        {
            return -Math.Max(other.Location.Estimate.Magnitude, 0) - 2;
        }

        return other.IsInfinite ? 0 : (other.Location - point.Location).Estimate.Magnitude - 2;
    }

    /// <summary>log₂ of the longest step from x. A long one would blur a zero of high order at either point.</summary>
    private static double Log2LongestStep(BigFloat x, ExpansionPoint start, ExpansionPoint? end)
    {
        double fromStart = start.Point.IsInfinite ? x.Log2 - 1 : start.Distance(x, 32).Log2;
        bool endsAtWaypoint = end is { Point.IsInfinite: false, Basis.Exact.IsOrdinary: true };
        return endsAtWaypoint ? Math.Min(fromStart, end!.Distance(x, 32).Log2 - 3) : fromStart;
    }

    private Outcome<ContinuationPath> ToExpansionPoint(Point point)
    {
        var here = LastBasis.Exact.Point;
        var basis = new NumericBasis(new FrobeniusBasis(Equation, point));
        int arrivingSide = point.IsInfinite ? request.Direction : -request.Direction;
        var start = new ExpansionPoint(LastBasis, LeavingSide, Log2Room(here, point));
        var end = new ExpansionPoint(basis, arrivingSide, Log2Room(point, here));
        return StepsBetween(start, end.Node, end).Then<ContinuationPath>(steps => With(new(start, steps, end)));
    }

    private Outcome<ContinuationPath> ToOrdinaryEnd(Point destination)
    {
        var here = LastBasis.Exact.Point;
        var target = destination.Location.Round(Equation.Precision.Bits).Estimate.Re.Round(0);
        int room = Log2Room(here, destination);

        // For a table the series may pass the end, and must cover some doubles however near that is.
        bool mayPassEnd = !request.StepsBeyond && !here.IsInfinite;
        int log2Limit = mayPassEnd ? Math.Max(room + 3, Doubles.UlpExponent(here.Location.ToDouble()) + 6) : room;
        var start = new ExpansionPoint(LastBasis, LeavingSide, log2Limit);
        var steps = StepsBetween(start, target, null);
        if (steps.FellShort)
        {
            return steps.Shortfall;
        }

        if (request.StepsBeyond)
        {
            steps.Value.Add(new(Equation, target, target + new BigFloat(request.Direction, room), room));
        }

        return With(new(start, steps.Value, null));
    }

    private ContinuationPath With(PathSection section) => new(request, [.. Sections, section]);

    private Outcome<List<TaylorStep>> StepsBetween(ExpansionPoint start, BigFloat target, ExpansionPoint? end)
    {
        TaylorStep StepAt(BigFloat x) => new(Equation, x, target, Log2LongestStep(x, start, end));

        int allowed = Limits.Steps - Sections.Sum(section => section.Steps.Count);
        var steps = new List<TaylorStep>();
        for (var x = start.Node; (target - x).Sign == request.Direction; x = steps[^1].End)
        {
            steps.Add(StepAt(x));
            if (steps.Count > allowed)
            {
                return request.Estimate.TooManySteps(steps);
            }

            bool turnsLong = steps.Count == CostEstimate.LongPath;
            if (turnsLong && request.Estimate.Check(steps[0], target, StepAt, Equation.Budget) is { } tooLong)
            {
                return tooLong;
            }

            if (steps[^1].Log2SafeLength < x.Log2 - Resolution)
            {
                string place = Decimals.Shortest(x.ToDouble());
                string reason = $"next to {place} the solutions change faster than doubles can follow";
                return new StoppedAt(x.ToDouble(), Fault.Inaccurate, reason);
            }
        }

        return steps;
    }
}
