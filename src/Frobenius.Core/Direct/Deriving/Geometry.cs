using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>What is known of the interval of a family before the values are.</summary>
internal sealed class Geometry
{
    private readonly SymbolTable table;

    public Geometry(SymbolicProblem problem, Request request)
    {
        table = problem.Table;
        Written = request.CheckOptions();
        At = problem.LocationOf(problem.PointAt(request.At));
        var widest = Written ?? Interval.Unobstructed(request.At);
        Sides = [.. widest.Reaches.Select(reach => reach.Side)];
        RoundedAt = At is null ? Sides[0] * double.PositiveInfinity : request.At;
        (From, To) = (Math.Min(widest.From, RoundedAt), Math.Max(widest.To, RoundedAt));
    }

    /// <summary>Null for infinity.</summary>
    public Formula? At { get; }

    /// <summary>An infinity has the sign of the side that the interval comes from.</summary>
    public double RoundedAt { get; }

    /// <summary>Null for the default interval.</summary>
    public Interval? Written { get; }

    /// <summary>The sides of At that may be served, from left to right.</summary>
    public IReadOnlyList<int> Sides { get; }

    /// <summary>The ends of all that a path from At may cover.</summary>
    private double From { get; }

    private double To { get; }

    /// <summary>A limit is taken from the side of At, and at At from the right if the interval has that side.</summary>
    /// <exception cref="OutOfReachException">The side depends on the values, or the condition names the other one.</exception>
    public Approach ApproachTo((Formula? Centre, int Side) point)
    {
        if (point.Centre is null)
        {
            return new(null, point.Side);
        }

        double place = Place(point.Centre) ?? throw new OutOfReachException();
        int side = DerivedEquation.AreSame(point.Centre, At) ? Sides[^1] : Math.Sign(RoundedAt - place);
        return side != 0 && point.Side != -side ? new(point.Centre, side) : throw new OutOfReachException();
    }

    /// <summary>The ends that paths lead towards: the infinities of the interval, and some points from each side that it has.</summary>
    public IEnumerable<Approach> Ends(IEnumerable<Formula> points)
    {
        var infinities = new[] { From, To }.Where(double.IsInfinity).Select(end => new Approach(null, Math.Sign(end)));
        var finite =
            from point in points
            let place = Place(point)
            from side in new[] { -1, 1 }
            where side > 0 ? place >= From && place < To : place > From && place <= To
            select new Approach(point, side);
        return infinities.Concat(finite);
    }

    /// <summary>Whether a point is inside the written interval for all values.</summary>
    public bool Crosses(Formula point) => Written is not null && Place(point) > From && Place(point) < To;

    /// <summary>Null unless the point is a real constant.</summary>
    private double? Place(Formula point) =>
        point.IsConstant && table.Value(point) is { IsReal: true } x ? x.ToDouble() : null;
}
