using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Tabulating;

/// <summary>One side of a point that is a double, in a table from the fast path.</summary>
internal sealed class DirectNeighbourhood : Neighbourhood
{
    private readonly LocalLength length;

    public DirectNeighbourhood(LocalPoint point, double x, int log2Radius, int binadesEarly, RoughEquation aboutPoint)
        : base(new(new(BigFloat.Of(x).ToFraction()), point.Side, Ramification: 1))
    {
        Log2Radius = log2Radius;
        Node = BigFloat.Of(x + (point.Side * Doubles.PowerOfTwo(log2Radius - binadesEarly)));
        IsAnalytic = point.Solutions[0].IsAnalytic;
        length = aboutPoint.RelativeLength(point.Side);
    }

    public override bool IsAnalytic { get; }

    public override double RelativeLength(double s) => Math.Min(1, length.At(s));
}
