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
            power = power < Start + LongestCancellation ? power + 1 : throw new OutOfReachException();
        }

        table.Assumptions.Add(this[power]);
        return power;
    }

    public SymbolicSeries Times(SymbolicSeries other) =>
        new(table, Start + other.Start, (_, k) => Convolve(Start, k - other.Start, j => this[j], j => other[k - j]));

    /// <summary>A whole power. Squaring needs no first term, so it assumes nothing.</summary>
    public SymbolicSeries Pow(int power)
    {
        if (power < 0)
        {
            return Power(power, Valuation() * power);
        }

        var half = power > 1 ? Pow(power / 2) : null;
        return half is null ? this
            : power % 2 == 0 ? half.Times(half)
            : half.Times(half).Times(this);
    }

    /// <summary>Any power, with the given valuation, from u f′ = p u′ f.</summary>
    public SymbolicSeries Power(Formula exponent, int valuation)
    {
        int v = Valuation();
        return new(table, valuation, (f, power) =>
            power - valuation is > 0 and var k
                ? Convolve(1, k, j => this[v + j], j => (((exponent + 1) * j) - k) * f[power - j]) / (k * this[v])
                : table.Power(this[v], exponent)
        );
    }

    /// <summary>The f with f(0) = value and f′ = slope · u′, where u is this series. The slope may be f itself.</summary>
    public SymbolicSeries Integral(Formula value, Func<SymbolicSeries, SymbolicSeries> slope) =>
        new(table, 0, (f, k) => k == 0 ? value
            : slope(f) is var g ? Convolve(1, k, j => this[j] * j, j => g[k - j]) / k
            : 0);

    private Formula Convolve(int first, int last, Func<int, Formula> left, Func<int, Formula> right)
    {
        var products = new List<Formula>();
        for (int j = first; j <= last; j++)
        {
            var factor = left(j);
            table.Spend(factor.IsZero ? 0.1 : 8, factor.Scale.Bits);
            products.Add(factor.IsZero ? factor : factor * right(j));
        }

        return Formula.Sum(products);
    }
}
