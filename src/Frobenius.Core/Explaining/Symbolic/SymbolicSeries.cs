using System.Runtime.CompilerServices;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A Laurent series whose coefficients are formulas, found as they are asked for.</summary>
/// <param name="table">Pays for the terms.</param>
/// <param name="start">No power below this one occurs.</param>
/// <param name="term">Finds a coefficient. It may ask the series for the earlier ones.</param>
internal sealed class SymbolicSeries(SymbolTable table, int start, Func<SymbolicSeries, int, Formula> term)
{
    /// <summary>The search for the first term gives up after this many zeros.</summary>
    private const int LongestCancellation = 64;

    private const double ZeroCost = 0.1;
    private const double ProductCost = 8;

    private readonly List<Formula> terms = [];

    public int Start { get; } = start;

    public Formula this[int power]
    {
        get
        {
            while (Start + terms.Count <= power)
            {
                RuntimeHelpers.EnsureSufficientExecutionStack();
                table.Spend(1);
                terms.Add(term(this, Start + terms.Count));
            }

            return power < Start ? 0 : terms[power - Start];
        }
    }

    /// <summary>The power of the first term, whose coefficient is then assumed not to vanish.</summary>
    public int Valuation()
    {
        int power = Start;
        while (this[power].IsZero)
        {
            if (power >= Start + LongestCancellation)
            {
                throw new OutOfReachException();
            }

            power++;
        }

        table.Assumptions.Add(this[power]);
        return power;
    }

    public SymbolicSeries Times(SymbolicSeries other) =>
        new(table, Start + other.Start, (_, k) => Convolve(Start, k - other.Start, j => this[j], j => other[k - j]));

    /// <summary>A whole power other than 0. Squaring needs no first term, so it assumes nothing.</summary>
    public SymbolicSeries Pow(int power)
    {
        if (power < 0)
        {
            return Power(power, Valuation() * power);
        }

        if (power <= 1)
        {
            return this;
        }

        var half = Pow(power / 2);
        var square = half.Times(half);
        return power % 2 == 0 ? square : square.Times(this);
    }

    /// <summary>Any power f = uᵖ, with the given valuation, from u f′ = p u′ f.</summary>
    public SymbolicSeries Power(Formula exponent, int valuation)
    {
        int v = Valuation();
        return new(table, valuation, Coefficient);

        // Counted from the first terms, k u₀ fₖ = Σ ((p + 1) j − k) uⱼ fₖ₋ⱼ over j = 1 … k.
        Formula Coefficient(SymbolicSeries f, int power)
        {
            int k = power - valuation;
            if (k <= 0)
            {
                return table.Power(this[v], exponent);
            }

            var sum = Convolve(1, k, j => this[v + j], j => (((exponent + 1) * j) - k) * f[power - j]);
            return sum / (k * this[v]);
        }
    }

    /// <summary>
    /// The f with f(0) = value and f′ = slope · u′, where u is this series. The slope may be f itself.
    /// </summary>
    public SymbolicSeries Integral(Formula value, Func<SymbolicSeries, SymbolicSeries> slope)
    {
        return new(table, 0, Coefficient);

        // With g for the slope, k fₖ = Σ j uⱼ gₖ₋ⱼ over j = 1 … k.
        Formula Coefficient(SymbolicSeries f, int k)
        {
            if (k == 0)
            {
                return value;
            }

            var g = slope(f);
            return Convolve(1, k, j => this[j] * j, j => g[k - j]) / k;
        }
    }

    /// <summary>
    /// Σ left(j) · right(j) over j = first … last. Where the left is zero the right is not asked for.
    /// </summary>
    private Formula Convolve(int first, int last, Func<int, Formula> left, Func<int, Formula> right)
    {
        var products = new List<Formula>();
        for (int j = first; j <= last; j++)
        {
            var factor = left(j);
            table.Spend(factor.IsZero ? ZeroCost : ProductCost, factor.Scale.Bits);
            if (!factor.IsZero)
            {
                products.Add(factor * right(j));
            }
        }

        return Formula.Sum(products);
    }
}
