using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// The way along the real axis from the expansion point to a destination. It depends on the equation alone, so all the
/// solutions share it.
/// </summary>
internal sealed class ContinuationPath
{
    private readonly PathRequest request;

    private ContinuationPath(PathRequest request, IReadOnlyList<PathSection> sections)
    {
        this.request = request;
        Sections = sections;
    }

    public IReadOnlyList<PathSection> Sections { get; }

    public IEnumerable<TaylorStep> Steps => Sections.SelectMany(section => section.Steps);

    public Equation Equation => request.Equation;

    public bool TakesLeaps => Sections.Any(section => section.TakesLeaps);

    public AsymptoticEnd? Tail => Sections[^1].Tail;

    /// <summary>The interval that gets tables. It is empty for a path that serves single values.</summary>
    public (double From, double To) Tabulated => (request.Estimate.From, request.Estimate.To);

    /// <summary>The basis at the last expansion point so far.</summary>
    private NumericBasis LastBasis => Sections.Count == 0 ? request.Basis : Sections[^1].End!.Basis;

    /// <summary>The side on which the path leaves that point.</summary>
    private int LeavingSide => Sections.Count == 0 ? request.Side : request.Direction;

    /// <summary>The path, or else <see cref="Blocked"/>, <see cref="NoFormalSolutions"/> or <see cref="StoppedAt"/>.</summary>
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
            IrregularEnd end => Through(inner, request).Then(path => path.ToIrregularEnd(end.Basis)),
            var end => throw new NotSupportedException($"No path leads to an end of the kind {end.GetType().Name}."),
        };
    }

    /// <summary>The path for an integration in multiprecision, which hands over to a tail further out.</summary>
    public Outcome<ContinuationPath> For(int precision, Agreement agreement, bool resolvesZeros)
    {
        if (Tail?.For(precision, agreement, resolvesZeros) is not { } tail)
        {
            return this;
        }

        var before = new ContinuationPath(
            request with
            {
                IsForMultiprecision = true,
            },
            [.. Sections.Take(Sections.Count - 1)]
        );
        return before.With(new(Sections[^1].Start, tail.Node, null) { Tail = tail });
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

    private Outcome<ContinuationPath> ToExpansionPoint(Point point)
    {
        var here = LastBasis.Exact.Point;
        var basis = ForcedBasis.At(Equation, point);
        int arrivingSide = point.IsInfinite ? request.Direction : -request.Direction;
        if (basis is ForcedBasis forced && forced.On(arrivingSide).Shortfall is { } noSeries)
        {
            return noSeries;
        }

        var start = new ExpansionPoint(LastBasis, LeavingSide, Log2Room(here, point));
        var end = new ExpansionPoint(basis, arrivingSide, Log2Room(point, here));
        return With(new(start, end.Node, end));
    }

    private Outcome<ContinuationPath> ToIrregularEnd(FormalBasis basis)
    {
        var here = LastBasis.Exact.Point;
        var start = new ExpansionPoint(LastBasis, LeavingSide, Log2Room(here, basis.Variable.Point));
        var tail = AsymptoticEnd.Of(basis, start.Node, request.TailDelay);
        if (double.IsInfinity(tail.Log2Tau))
        {
            return new StoppedAt(basis.Variable.X, Fault.Inaccurate, "the formal solutions at its end give no digits");
        }

        return With(new(start, tail.Node, null) { Tail = tail });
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
        TaylorStep StepBeyond() => new(Equation, target, target + new BigFloat(request.Direction, room), room);
        return With(new(start, target, null) { StepBeyond = request.StepsBeyond ? StepBeyond() : null });
    }

    /// <summary>The path with one more section, whose steps are found here.</summary>
    private Outcome<ContinuationPath> With(PathSection section)
    {
        int allowed = Limits.Steps - Sections.Sum(earlier => earlier.Steps.Count);
        var stepped = SectionSteps.Find(section, request, allowed);
        return stepped.Then<ContinuationPath>(found => new ContinuationPath(request, [.. Sections, found]));
    }
}
