using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>
/// A truncated Laurent series. Its first term is not zero; with no terms, all that is known of it vanishes.
/// </summary>
internal sealed class Laurent
{
    private readonly Number[] terms;

    public Laurent(int valuation, IEnumerable<Number> coefficients)
    {
        Number[] all = [.. coefficients];
        terms = [.. all.SkipWhile(c => c.IsZero)];
        Valuation = valuation + all.Length - terms.Length;
    }

    /// <summary>The power of the first term.</summary>
    public int Valuation { get; }

    /// <summary>The first power that is not known.</summary>
    public int Order => Valuation + terms.Length;

    public IReadOnlyList<Number> Terms => terms;

    public Number this[int power] => power < Valuation ? default : terms[power - Valuation];

    public static Laurent operator -(Laurent a) => new(a.Valuation, a.terms.Select(c => -c));

    public static Laurent operator +(Laurent a, Laurent b)
    {
        int valuation = Math.Min(a.Valuation, b.Valuation);
        int order = Math.Min(a.Order, b.Order);
        return new(valuation, Enumerable.Range(valuation, order - valuation).Select(k => a[k] + b[k]));
    }

    public Laurent Times(Laurent other, WorkBudget budget)
    {
        var product = new Number[Math.Min(terms.Length, other.terms.Length)];
        for (int k = 0; k < product.Length; k++)
        {
            product[k] = Convolution.Sum(terms, other.terms, k, first: 0, budget);
        }

        return new(Valuation + other.Valuation, product);
    }

    public Laurent Over(Laurent divisor, WorkBudget budget)
    {
        var quotient = new Number[Math.Min(terms.Length, divisor.terms.Length)];
        var inverse = 1 / divisor.terms[0];
        for (int k = 0; k < quotient.Length; k++)
        {
            quotient[k] = (terms[k] - Convolution.Sum(divisor.terms, quotient, k, first: 1, budget)) * inverse;
        }

        return new(Valuation - divisor.Valuation, quotient);
    }

    /// <summary>A power with the given first term, from u f′ = p u′ f.</summary>
    public Laurent Power(Number exponent, int valuation, Number first, WorkBudget budget)
    {
        // k u₀ fₖ = Σ ((p + 1) j − k) uⱼ fₖ₋ⱼ over j ≥ 1.
        Number[] weighted = [.. terms.Select((c, j) => c * j * (exponent + 1))];
        var inverse = 1 / terms[0];
        var power = new Number[terms.Length];
        power[0] = first;
        for (int k = 1; k < power.Length; k++)
        {
            var weightedSum = Convolution.Sum(weighted, power, k, first: 1, budget);
            var plainSum = Convolution.Sum(terms, power, k, first: 1, budget);
            power[k] = ((weightedSum / k) - plainSum) * inverse;
        }

        return new(valuation, power);
    }

    /// <summary>The f with f(0) = value and f′ = f u′, where u is this series without a pole: exp of u.</summary>
    public Laurent Exponential(Number value, WorkBudget budget)
    {
        var weighted = TermsTimesPowers();
        var f = new Number[Order];
        f[0] = value;
        for (int k = 1; k < Order; k++)
        {
            f[k] = Convolution.Sum(weighted, f, k, first: 1, budget) / k;
        }

        return new(0, f);
    }

    /// <summary>sin or cos of this series without a pole, from that function's value and slope at the centre.</summary>
    public Laurent Trigonometric(Number value, Number slope, WorkBudget budget) =>
        SolveCoupledPair(value, slope, sign: -1, budget);

    /// <summary>The same for sinh or cosh.</summary>
    public Laurent Hyperbolic(Number value, Number slope, WorkBudget budget) =>
        SolveCoupledPair(value, slope, sign: 1, budget);

    /// <summary>The f with f(0) = value and f′ = slope · u′, where u is this series. Neither has a pole.</summary>
    public Laurent Integral(Number value, Laurent slope, WorkBudget budget)
    {
        var derivative = new Laurent(Valuation - 1, terms.Select((c, j) => c * (Valuation + j)));
        var integrand = derivative.Times(slope, budget);
        var integrated = Enumerable.Range(0, Math.Max(0, integrand.Order)).Select(k => integrand[k] / (k + 1));
        return new(0, [value, .. integrated]);
    }

    /// <summary>The f with f′ = g u′ and g′ = sign · f u′, where f(0) is the value and g(0) the slope.</summary>
    private Laurent SolveCoupledPair(Number value, Number slope, int sign, WorkBudget budget)
    {
        var weighted = TermsTimesPowers();
        var f = new Number[Order];
        var g = new Number[Order];
        f[0] = value;
        g[0] = slope;
        for (int k = 1; k < Order; k++)
        {
            f[k] = Convolution.Sum(weighted, g, k, first: 1, budget) / k;
            g[k] = Convolution.Sum(weighted, f, k, first: 1, budget) / (sign * k);
        }

        return new(0, f);
    }

    /// <summary>j uⱼ from j = 0 on: the coefficients of t u′.</summary>
    private Number[] TermsTimesPowers() => [.. Enumerable.Range(0, Order).Select(j => this[j] * j)];
}
