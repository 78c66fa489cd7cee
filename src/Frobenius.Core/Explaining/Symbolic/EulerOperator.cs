using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// The operator Σ Bᵢ uⁱ (d/du)ⁱ in the variable of an <see cref="Approach"/>. The Bᵢ are series in the small quantity
/// τ = u^Step.
/// </summary>
/// <param name="Table">The symbols.</param>
/// <param name="Step">±1/q.</param>
/// <param name="B">B₀ … Bₙ.</param>
/// <param name="Last">No Bᵢ has a higher power of τ. Null if they never end.</param>
internal sealed record EulerOperator(SymbolTable Table, Fraction Step, IReadOnlyList<SymbolicSeries> B, int? Last)
{
    public int Order => B.Count - 1;

    /// <summary>The q of the step.</summary>
    public int Ramification => (int)Step.Denominator;

    /// <summary>The first power of τ in Bₙ. The Newton polygon does not rise above it.</summary>
    public int Top => B[Order].Valuation();

    /// <summary>The powers of τ with a term in Bᵢ, up to a limit.</summary>
    public IEnumerable<int> Powers(int i, int limit) =>
        Enumerable.Range(B[i].Start, Math.Max(0, limit - B[i].Start + 1)).Where(k => !B[i][k].IsZero);

    /// <summary>What the terms with one power of τ make of u^exponent: Σ Bᵢ[k] r (r − 1)…(r − i + 1).</summary>
    public Formula Row(int k, Formula exponent)
    {
        var terms = new List<Formula>();
        Formula falling = 1;
        for (int i = 0; i <= Order; i++)
        {
            terms.Add(B[i][k] * falling);
            falling *= exponent - i;
        }

        return Formula.Sum(terms);
    }

    /// <summary>The operator for w in y = exp(E) w, where u E′ = z τ^−m.</summary>
    public EulerOperator Substituted(Formula z, int m)
    {
        var g = DerivativesOfExponential(z, m);

        // By Leibniz's rule, uⁱ y⁽ⁱ⁾ = exp(E) Σ C(i, j) g[i − j] uʲ w⁽ʲ⁾.
        IEnumerable<Formula> Terms(int j, int k) =>
            from i in Enumerable.Range(j, Order - j + 1)
            from l in Enumerable.Range(0, i - j + 1)
            select B[i][k + (l * m)] * g[i - j][l] * Binomial(i, j);

        int Start(int j) => Enumerable.Range(j, Order - j + 1).Min(i => B[i].Start - ((i - j) * m));
        SymbolicSeries Coefficient(int j) => new(Table, Start(j), (_, k) => Formula.Sum(Terms(j, k)));

        return this with
        {
            B = [.. Enumerable.Range(0, Order + 1).Select(Coefficient)],
        };
    }

    private static Number Binomial(int n, int k) =>
        Integers.Factorial(n) / (Integers.Factorial(k) * Integers.Factorial(n - k));

    /// <summary>g[n][l] is the coefficient of τ^(−l m) in uⁿ exp(E)⁽ⁿ⁾ / exp(E).</summary>
    private List<Formula[]> DerivativesOfExponential(Formula z, int m)
    {
        List<Formula[]> g =
        [
            [1],
        ];
        for (int n = 0; n < Order; n++)
        {
            // g[n + 1] = (u d/du − n + z τ^−m) g[n].
            var previous = g[n];
            var next = new Formula[n + 2];
            for (int l = 0; l < next.Length; l++)
            {
                var differentiated = l <= n ? previous[l] * ((-l * m * Step) - n) : 0;
                next[l] = l == 0 ? differentiated : differentiated + (z * previous[l - 1]);
            }

            g.Add(next);
        }

        return g;
    }
}
