using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>One side of a point on a route, where the solution is a combination of the local basis.</summary>
internal sealed class Station
{
    private readonly LocalLength length;

    /// <param name="basis">The basis at the point.</param>
    /// <param name="side">The sign of t.</param>
    /// <param name="limit">log₂ of the largest reach that leaves room for the next station.</param>
    public Station(NumericBasis basis, int side, int limit)
    {
        (Basis, Side, Reach) = (basis, side, basis.Reach(limit));
        var location = Point.Location.Round(basis.Exact.Equation.Precision.Bits + Math.Abs(Reach)).Estimate.Re;
        Node = Point.IsInfinite
            ? new(side, -Reach)
            : (location + new BigFloat(side, Reach)).ToMultiple(Reach - 4, -side);
        length = new([
            .. basis
                .Sketch.Form.Coefficients(1)
                .Select(a =>
                    a.Coefficients.Select(
                            (c, m) => c.Estimate.Re.Scaled(m * Reach).ToDouble() * (m % 2 == 0 ? 1 : side)
                        )
                        .ToArray()
                ),
        ]);
    }

    public NumericBasis Basis { get; }

    public Point Point => Basis.Exact.Point;

    public int Side { get; }

    /// <summary>The series serve for s up to 2 to this power.</summary>
    public int Reach { get; }

    /// <summary>The exact x at which the series and the Taylor steps meet.</summary>
    public BigFloat Node { get; }

    /// <summary>The double next to the point, or the infinity on this side.</summary>
    public double X => Point.IsInfinite ? Side * double.PositiveInfinity : Point.Location.ToDouble();

    /// <summary>log₂ of the smallest s that a double other than <see cref="X"/> can have.</summary>
    public int Nearest =>
        Point.IsInfinite ? -1024
        : X == 0 ? Doubles.MinExponent
        : Doubles.UlpExponent(X) - 2;

    /// <summary>The s of an x.</summary>
    public BigFloat Distance(BigFloat x, int precision) =>
        (
            Point.IsInfinite
                ? 1 / x.Round(precision)
                : ((Number)x.ToFraction() - Point.Location).Approximate(precision).Re
        ) * Side;

    /// <summary>The local length at s, as a share of the distance to the point, or of |x| at infinity.</summary>
    public double RelativeLength(double s) => Math.Min(1, length.At(Doubles.Scale(s, -Reach)));
}
