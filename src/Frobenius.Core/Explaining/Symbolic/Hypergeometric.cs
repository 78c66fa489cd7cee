using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A series whose recurrence has two terms: tʳ · pFq(Upper; Lower; Scale · t^Step).</summary>
internal sealed record Hypergeometric(
    int Step,
    Formula Scale,
    IReadOnlyList<Formula> Upper,
    IReadOnlyList<Formula> Lower
)
{
    /// <summary>A closed form must give this many terms of the series.</summary>
    private const int CheckedTerms = 6;

    /// <summary>The form of a solution, or null if it has none.</summary>
    public static Hypergeometric? Of(SymbolicBasis basis, SymbolicSolution solution)
    {
        if (basis.Step is not { } step || basis.HighestLogPower(solution) > 0)
        {
            return null;
        }

        var form = basis.Form;
        var roots = FormulaRoots.Of(form[step], form.Table.R);
        if (roots.Contains(null))
        {
            return null;
        }

        // With k = step · (j + 1), the ratio −Q_step(r + k − step)/Q₀(r + k) has one factor in j for each root.
        var r = solution.Exponent;
        var others = basis.Solutions.Where(other => !ReferenceEquals(other, solution));
        var upper = roots.Select(root => (r - root!) / step).ToList();
        var lower = others.Select(other => ((r - other.Exponent) / step) + 1).ToList();
        var leadingCoefficient = form[step].In(form.Table.R)[^1];
        var scale = -leadingCoefficient * ((Formula)step).Pow(upper.Count - form.Order);
        if (lower.Any(b => b.AsInteger <= 0))
        {
            return null;
        }

        Cancel(upper, lower);
        var series = new Hypergeometric(step, scale.Factored(), Sorted(upper), Sorted(lower));
        return series.Matches(solution, series.Coefficient) ? series : null;
    }

    /// <summary>Removes what two lists have in common.</summary>
    public static void Cancel(List<Formula> upper, List<Formula> lower)
    {
        foreach (var a in upper.ToList())
        {
            if (lower.Find(a.IsEqualTo) is { } b)
            {
                upper.Remove(a);
                lower.Remove(b);
            }
        }
    }

    /// <summary>Whether a formula for the coefficient of t^(Step · j) gives the first terms of a solution.</summary>
    public bool Matches(SymbolicSolution solution, Func<int, Formula> coefficient)
    {
        for (int j = 0; j < CheckedTerms; j++)
        {
            var expected = solution.Coefficient(Step * j, 0);
            var actual = coefficient(j);

            // In a quotient the factors cancel, where a difference would multiply them out.
            bool isEqual = expected.IsZero ? actual.IsZero : (actual / expected).IsEqualTo(1);
            if (!isEqual)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Formulas first, the short ones before the long, and then numbers in ascending order.</summary>
    private static List<Formula> Sorted(List<Formula> values) =>
        values
            .OrderBy(value => value.AsNumber?.ToDouble() ?? double.MinValue)
            .ThenBy(value => value.Size)
            .ThenBy(value => value.Symbols.FirstOrDefault()?.Id)
            .ToList();

    /// <summary>Scale^j / j! · Π (a)ⱼ / Π (b)ⱼ.</summary>
    private Formula Coefficient(int j)
    {
        var term = Scale.Pow(j) / (Number)Integers.Factorial(j);
        foreach (var a in Upper)
        {
            term *= RisingFactorial.Of(a, j);
        }

        foreach (var b in Lower)
        {
            term /= RisingFactorial.Of(b, j);
        }

        return term;
    }
}
