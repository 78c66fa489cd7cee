using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>One side of a point on a path, where a solution is a combination of the local Frobenius basis.</summary>
internal sealed class ExpansionPoint : Neighbourhood
{
    private readonly LocalLength length;

    /// <summary>The particular solution, if the equation is forced.</summary>
    private readonly ParticularSeries? particular;

    /// <param name="basis">The basis at the point.</param>
    /// <param name="side">The sign of t.</param>
    /// <param name="log2Limit">log₂ of the largest radius that leaves room for the next point.</param>
    public ExpansionPoint(NumericBasis basis, int side, int log2Limit)
        : base(new(basis.Exact.Point, side, Ramification: 1))
    {
        Basis = basis;
        particular = (basis as ForcedBasis)?.On(side).Value;
        Log2Radius = basis.Reach(particular?.Reach(log2Limit) ?? log2Limit);
        Node = NodeWithin(Log2Radius);
        length = new([.. basis.Rough.Form.Coefficients(1).Select(InUnitsOfRadius)]);
    }

    public NumericBasis Basis { get; }

    public override bool IsAnalytic => Basis.IsAnalytic;

    /// <summary>A power sʳ changes by its own size within s/|r|, and the series beside it take another share of that.</summary>
    private double LengthOfRightSide => particular is null ? 1 : 1 / (1 + particular.Size);

    public override double RelativeLength(double s) =>
        Math.Min(LengthOfRightSide, length.At(Doubles.Scale(s, -Log2Radius)));

    /// <summary>The particular solution within the radius, or null if the equation is not forced.</summary>
    public Expansion<T>? Particular<T>(int precision)
        where T : struct, IReal<T> => particular?.Sum<T>(precision, Log2Radius);

    /// <summary>A short binary number whose s is just below 2^log2S, or equal to it.</summary>
    public BigFloat NodeWithin(double log2S) => Variable.NodeWithin(log2S, Basis.Exact.Equation.Precision);

    /// <summary>A polynomial in t as one in s / radius.</summary>
    private double[] InUnitsOfRadius(Polynomial polynomial)
    {
        var coefficients = new double[polynomial.Degree + 1];
        for (int m = 0; m < coefficients.Length; m++)
        {
            int sign = m % 2 == 0 ? 1 : Side;
            coefficients[m] = polynomial[m].Estimate.Re.Scaled(m * Log2Radius).ToDouble() * sign;
        }

        return coefficients;
    }
}
