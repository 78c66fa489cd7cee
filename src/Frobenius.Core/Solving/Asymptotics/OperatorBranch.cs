using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>The operator with some terms of an exponential part divided out.</summary>
internal sealed class OperatorBranch(EndOperator source, IReadOnlyList<(Number Z, int M)> shifts)
{
    private ThetaOperator? known;

    private Equation Equation => source.Equation;

    /// <summary>The operator for y / exp ∫ z τ^−m dτ/τ.</summary>
    public OperatorBranch Shifted(Number z, int m) =>
        new(source, [.. shifts, (z, m)]) { known = known?.Shifted(z, m, Equation.Budget) };

    /// <summary>The operator, with enough terms for a purpose.</summary>
    public ThetaOperator With(Func<ThetaOperator, bool> isEnough)
    {
        for (bool isFresh = false; known is null || !isEnough(known); isFresh = true)
        {
            var start = isFresh ? source.Longer() : source.Current;
            known = shifts.Aggregate(start, (op, shift) => op.Shifted(shift.Z, shift.M, Equation.Budget));
        }

        return known;
    }

    /// <summary>The operator as Σ τ^m Q_m(θ).</summary>
    /// <param name="conjugate">Whether to give that of the conjugate exponential part.</param>
    /// <param name="gapsOfRightSide">The longest run of zeros that a right side can add to a series.</param>
    public ThetaForm Form(bool conjugate = false, int gapsOfRightSide = 0)
    {
        var first = With(op => op.HasPolygon);
        Polynomial Row(int m)
        {
            var row = With(op => op.Known > m).Row(m);
            return conjugate ? row.Conjugate() : row;
        }

        // Without a last Q, the gaps in a series are no longer than those that the equation itself has.
        int gaps = source.Variable.Ramification * (8 + Equation.Order + (2 * Equation.Monic.Max(p => p.Sparsity)));
        return new(source.Variable.Point, first.IndicialDegree, Row)
        {
            Depth = first.Depth,
            Window = Math.Max(first.Depth ?? gaps, 1) + gapsOfRightSide,
        };
    }
}
