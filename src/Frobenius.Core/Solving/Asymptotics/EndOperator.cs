using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>An equation on one side of a point as a <see cref="ThetaOperator"/>, to as many terms as are asked for.</summary>
internal sealed class EndOperator(Equation equation, EndVariable variable)
{
    /// <summary>Series with up to this many terms in s are exact.</summary>
    private const int ExactTerms = 32;

    /// <summary>A divisor that has shown no term after this many is taken to have none.</summary>
    private const int LongestCancellation = 256;

    private ThetaOperator? longest;
    private int length;

    public Equation Equation => equation;

    public EndVariable Variable => variable;

    /// <summary>Where the coefficients are what their expansions say.</summary>
    public ExpansionRange Range { get; private set; } = new();

    /// <summary>Whether y = 1 solves the expanded equation, but not the equation itself.</summary>
    public bool HidesTermInY { get; private set; }

    /// <summary>The operator with more terms than it had last time.</summary>
    public ThetaOperator Longer()
    {
        do
        {
            length = length == 0 ? (8 + equation.Monic.Max(p => p.Sparsity)) * variable.Ramification : 2 * length;
            longest = equation is RationalEquation rational ? OfPolynomials(rational) : OfGerms();
        } while (longest is null && length < LongestCancellation * variable.Ramification);

        return longest ?? throw new NoExpansionException("divides by what is smaller than any power");
    }

    /// <summary>The operator with the most terms so far.</summary>
    public ThetaOperator Current => longest ?? Longer();

    private ThetaOperator OfPolynomials(RationalEquation rational)
    {
        var coefficients = rational.Polynomials.Select(c => variable.Of(c, equation.Budget)).ToList();
        var leading = coefficients[^1].Terms;
        Range.KeepFromZero([.. leading.Coefficients.Skip(leading.Valuation)]);
        return InTheta(coefficients, known: null);
    }

    private ThetaOperator? OfGerms()
    {
        bool exact = length <= ExactTerms * variable.Ramification;
        var expander = new GermExpander(variable, length, exact, equation.Precision.Bits, equation.Budget);
        var series = equation.Monic.Append(Expression.Of(1)).Select(expander.Series).OfType<Laurent>().ToList();
        if (series.Count <= equation.Order)
        {
            return null;
        }

        if (series.Any(p => p.Terms.Any(c => !c.IsReal)))
        {
            throw new NoExpansionException("is not real");
        }

        Range = expander.Range;
        HidesTermInY = series[0].Terms.Count == 0 && !equation.Monic[0].IsZero;
        var coefficients = series.ConvertAll(p => (p.Valuation, new Polynomial(p.Terms)));
        return InTheta(coefficients, known: series.Select((p, i) => p.Order + PowerOfTau(i)).Min());
    }

    /// <summary>Dⁱ is t^−i times a polynomial in θ, where t is x − point, or x at infinity.</summary>
    public int PowerOfTau(int i) => i * variable.Ramification * (variable.Point.IsInfinite ? 1 : -1);

    /// <summary>tⁱ Dⁱ = ϑ(ϑ − 1)…(ϑ − i + 1), where ϑ = t d/dt is θ/q, or −θ/q at infinity.</summary>
    private ThetaOperator InTheta(List<(int Valuation, Polynomial Terms)> coefficients, int? known)
    {
        int lowest = coefficients.Select((c, i) => c.Valuation + PowerOfTau(i)).Min();
        var factor = new Fraction(variable.Point.IsInfinite ? -1 : 1, variable.Ramification);
        var a = coefficients.ConvertAll(_ => new Polynomial());
        var fallingFactorial = Polynomial.One;
        for (int i = 0; i < coefficients.Count; i++)
        {
            var (valuation, terms) = coefficients[i];
            int sign = i % 2 == 0 ? 1 : variable.Side;
            var c = ThetaOperator.TimesPower(terms * sign, valuation + PowerOfTau(i) - lowest);
            for (int j = 0; j <= i; j++)
            {
                a[j] += c * fallingFactorial[j];
            }

            fallingFactorial = fallingFactorial.Times(new Polynomial(-i, factor), equation.Budget);
        }

        return new(a, known - lowest ?? ThetaOperator.Whole);
    }
}
