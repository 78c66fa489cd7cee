namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A solution P(t) Σ a[k, j] t^k lnʲ|t| with formulas for its exponent and coefficients.</summary>
/// <param name="Exponent">r.</param>
/// <param name="LogPower">The power of the logarithm in the leading term.</param>
/// <param name="Half">1 and −1 for the two of a complex pair, otherwise 0.</param>
/// <param name="Resonances">Each k above 0 at which r + k is an exponent, ascending.</param>
/// <param name="Coefficient">a[k, j].</param>
/// <param name="Degree">For a limit, the last k with a term, if the series terminates there or before.</param>
internal sealed record SymbolicSolution(
    Formula Exponent,
    int LogPower,
    int Half,
    IReadOnlyList<int> Resonances,
    Func<int, int, Formula> Coefficient,
    Func<int, int?> Degree
)
{
    public int LastResonance => Resonances.Count == 0 ? 0 : Resonances[^1];

    /// <summary>The solution with a given leading term, for general values of the parameters.</summary>
    public static SymbolicSolution Of(
        LocalForm form,
        Formula exponent,
        int logPower,
        int half,
        IReadOnlyList<Formula> exponents
    )
    {
        var recurrence = new SymbolicRecurrence(form, exponent, logPower, exponents);
        var stepsToExponents = exponents.Select(other => (other - exponent).AsInteger ?? 0);
        int[] resonances = [.. stepsToExponents.Where(k => k > 0).Distinct().OrderBy(k => k)];
        int? Degree(int limit) => FindDegree(form, exponent, recurrence, limit);
        return new(exponent, logPower, half, resonances, recurrence.Coefficient, Degree);
    }

    private static int? FindDegree(LocalForm form, Formula exponent, SymbolicRecurrence recurrence, int limit)
    {
        if (form.Depth is not { } depth)
        {
            return null;
        }

        bool IsZeroColumn(int k) => Enumerable.Range(0, form.Order).All(j => recurrence.Coefficient(k, j).IsZero);
        foreach (int k in PossibleDegrees(form, depth, exponent).Where(k => k >= 0 && k <= limit).OrderBy(k => k))
        {
            if (Enumerable.Range(k + 1, depth).All(IsZeroColumn))
            {
                return k;
            }
        }

        return null;
    }

    /// <summary>A last term t^(r + k) has nothing to cancel what the last Q makes of it, so Q(r + k) = 0.</summary>
    private static List<int> PossibleDegrees(LocalForm form, int depth, Formula exponent)
    {
        var degrees = new List<int>();
        foreach (var root in FormulaRoots.Of(form[depth], form.Table.R))
        {
            if (root is not null && (root - exponent).AsInteger is { } k)
            {
                degrees.Add(k);
            }
            else if (root is null && depth == 0)
            {
                // The solutions of an Euler equation have one term, whether or not their exponents have formulas.
                degrees.Add(0);
            }
        }

        return degrees;
    }
}
