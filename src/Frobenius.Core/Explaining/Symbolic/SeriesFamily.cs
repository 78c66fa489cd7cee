using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The formal solutions with one exponential part. They are the Frobenius series of what it leaves.</summary>
internal sealed class SeriesFamily
{
    /// <param name="exponential">The exponential part.</param>
    /// <param name="equation">The equation with that divided out.</param>
    /// <param name="corner">The lowest corner of its Newton polygon.</param>
    /// <param name="roots">Finds the exponents.</param>
    public SeriesFamily(
        IReadOnlyList<PowerTerm> exponential,
        EulerOperator equation,
        PolygonPoint corner,
        ComplexRoots roots
    )
    {
        var r = equation.Table.R;
        var (stride, depth) = Lags(equation, corner.Power);
        Step = equation.Step * stride;
        Indicial = equation.Row(corner.Power, r) / corner.Coefficient;

        // In the variable u^Step an exponent r stands for the power r · Step of u.
        var leading = corner.Coefficient * ((Number)Step).Pow(corner.Order);
        Formula Row(int m) => equation.Row(corner.Power + (m * stride), (Formula)r * Step) / leading;
        var form = LocalForm.OfRows(equation.Table, corner.Order, depth, Row);

        var exponents = roots.Of(Indicial.In(r)).ConvertAll(root => root / Step);
        int Repeats(int index) => exponents.Take(index).Count(exponents[index].IsEqualTo);
        var inSteps = exponents.Select(
            (exponent, i) => SymbolicSolution.Of(form, exponent, Repeats(i), half: 0, exponents)
        );
        InSteps = new(form, IsOrdinary: false, [.. inSteps]);
        Solutions =
        [
            .. InSteps.Solutions.Select(series => new FormalSeries(exponential, Step, series, corner.Order, depth)),
        ];
    }

    /// <summary>The longest step from one power of u to the next that the equation allows.</summary>
    public Fraction Step { get; }

    /// <summary>The monic polynomial whose roots are the leading powers of u.</summary>
    public Formula Indicial { get; }

    /// <summary>The equation and the series in the variable u^Step.</summary>
    public SymbolicBasis InSteps { get; }

    public IReadOnlyList<FormalSeries> Solutions { get; }

    /// <summary>The spacing of the powers of τ in an operator, and how many such strides they span.</summary>
    private static (int Stride, int? Depth) Lags(EulerOperator equation, int lowest)
    {
        if (equation.Last is not { } last)
        {
            return (1, null);
        }

        var powers = Enumerable.Range(0, equation.Order + 1).SelectMany(i => equation.Powers(i, last));
        var lags = powers.Select(k => k - lowest).ToList();
        int stride = (int)
            lags.Aggregate(BigInteger.Zero, (divisor, lag) => BigInteger.GreatestCommonDivisor(divisor, lag));
        return stride == 0 ? (equation.Ramification, 0) : (stride, lags.Max() / stride);
    }
}
