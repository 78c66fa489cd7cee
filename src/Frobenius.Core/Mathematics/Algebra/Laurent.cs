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

    public static Laurent operator +(Laurent a, Laurent b)
    {
        int low = Math.Min(a.Valuation, b.Valuation);
        return new(low, Enumerable.Range(low, Math.Min(a.Order, b.Order) - low).Select(k => a[k] + b[k]));
    }

    public Laurent Times(Laurent other, WorkBudget budget) =>
        new(
            Valuation + other.Valuation,
            Enumerable
                .Range(0, Math.Min(terms.Length, other.terms.Length))
                .Select(k => Convolve(terms, other.terms, k, 0, budget))
        );

    public Laurent Over(Laurent divisor, WorkBudget budget)
    {
        var quotient = new Number[Math.Min(terms.Length, divisor.terms.Length)];
        var inverse = 1 / divisor.terms[0];
        for (int k = 0; k < quotient.Length; k++)
        {
            quotient[k] = (terms[k] - Convolve(divisor.terms, quotient, k, 1, budget)) * inverse;
        }

        return new(Valuation - divisor.Valuation, quotient);
    }

    /// <summary>A power with the given first term, from u f′ = p u′ f.</summary>
    public Laurent Power(Number exponent, int valuation, Number first, WorkBudget budget)
    {
        Number[] power = new Number[terms.Length],
            weighted = [.. terms.Select((c, j) => c * j * (exponent + 1))];
        var inverse = 1 / terms[0];
        power[0] = first;
        for (int k = 1; k < power.Length; k++)
        {
            power[k] = ((Convolve(weighted, power, k, 1, budget) / k) - Convolve(terms, power, k, 1, budget)) * inverse;
        }

        return new(valuation, power);
    }

    /// <summary>
    /// The f with f′ = g u′ and g′ = sign · f u′, where u is this series without a pole: sin, cos, sinh or cosh of u.
    /// With sign 0, g is f itself and the result is an exponential.
    /// </summary>
    public Laurent Oscillation(Number value, Number slope, int sign, WorkBudget budget)
    {
        Number[] weighted = [.. Enumerable.Range(0, Order).Select(j => this[j] * j)],
            f = new Number[Order],
            g = sign == 0 ? f : new Number[Order];
        (f[0], g[0]) = (value, slope);
        for (int k = 1; k < Order; k++)
        {
            f[k] = Convolve(weighted, g, k, 1, budget) / k;
            g[k] = sign == 0 ? f[k] : Convolve(weighted, f, k, 1, budget) / (sign * k);
        }

        return new(0, f);
    }

    /// <summary>The f with f(0) = value and f′ = slope · u′, where u is this series. Neither has a pole.</summary>
    public Laurent Integral(Number value, Laurent slope, WorkBudget budget)
    {
        var derivative = new Laurent(Valuation - 1, terms.Select((c, j) => c * (Valuation + j))).Times(slope, budget);
        return new(
            0,
            [value, .. Enumerable.Range(0, Math.Max(0, derivative.Order)).Select(k => derivative[k] / (k + 1))]
        );
    }

    /// <summary>Σ a[j] b[k − j] over j ≥ first.</summary>
    private static Number Convolve(Number[] a, Number[] b, int k, int first, WorkBudget budget)
    {
        var (sum, products) = Number.Convolve(a, b, k, first);
        budget.Spend((k / 16.0) + ((sum.IsExact ? 12 : 1) * products), sum.Bits, sum.Bits);
        return sum;
    }
}
