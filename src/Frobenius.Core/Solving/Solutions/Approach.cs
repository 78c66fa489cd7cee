using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>One side of a point. As s falls to 0, x is point + Side · s, or Side / s at infinity.</summary>
internal sealed record Approach(Point Point, int Side)
{
    /// <summary>x in terms of s.</summary>
    public AsymptoticSeries Variable =>
        Point.IsInfinite
            ? AsymptoticSeries.Of(Side, Gauge.OfPower(-1))
            : new([(Gauge.One, Point.Location), (Gauge.OfPower(1), Side)]);

    public bool IsAt(Point point) => point.IsInfinite == Point.IsInfinite && point.Location.IsEqualTo(Point.Location);

    public bool IsSameAs(Approach other) => Side == other.Side && IsAt(other.Point);

    /// <summary>Σ factors[d] · y⁽ᵈ⁾, where the derivatives are in x.</summary>
    public AsymptoticSeries Apply(IReadOnlyList<Number> factors, AsymptoticSeries y)
    {
        // d/dx is Side · θ/s, or −Side · s θ at infinity.
        var multiplier = Point.IsInfinite
            ? AsymptoticSeries.Of(-Side, Gauge.OfPower(1))
            : AsymptoticSeries.Of(Side, Gauge.OfPower(-1));
        var sum = y * factors[0];
        foreach (var factor in factors.Skip(1))
        {
            y = y.Theta() * multiplier;
            sum += y * factor;
        }

        return sum;
    }
}
