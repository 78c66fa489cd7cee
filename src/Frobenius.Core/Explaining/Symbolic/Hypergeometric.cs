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
        var (form, r) = (basis.Form, solution.Exponent);
        if (
            basis.Step is not { } step
            || basis.HighestLogPower(solution) > 0
            || FormulaRoots.Of(form[step], form.Table.R) is var roots && roots.Contains(null)
        )
        {
            return null;
        }

        // With k = step · (j + 1), the ratio −Q_step(r + k − step)/Q₀(r + k) has one factor in j for each root.
        var upper = roots.Select(root => (r - root!) / step).ToList();
        var lower = basis
            .Solutions.Where(other => !ReferenceEquals(other, solution))
            .Select(other => ((r - other.Exponent) / step) + 1)
            .ToList();
        var scale = -form[step].In(form.Table.R)[^1] * ((Formula)step).Pow(upper.Count - form.Order);
        if (lower.Any(b => b.AsInteger <= 0))
        {
            return null;
        }

        Cancel(upper, lower);
        var series = new Hypergeometric(step, scale.Factored(), Sorted(upper), Sorted(lower));
        return series.Matches(solution, series.Coefficient) ? series : null;
    }

    /// <summary>(start)_count = start (start + 1) … (start + count − 1).</summary>
    public static Formula Rising(Formula start, int count) =>
        Enumerable.Range(0, count).Aggregate((Formula)1, (product, i) => product * (start + i));

    /// <summary>Removes what two lists have in common.</summary>
    public static void Cancel(List<Formula> upper, List<Formula> lower) =>
        upper.RemoveAll(a => lower.Find(a.IsEqualTo) is { } same && lower.Remove(same));

    /// <summary>Whether a formula for the coefficient of t^(Step · j) gives the first terms of a solution.</summary>
    public bool Matches(SymbolicSolution solution, Func<int, Formula> coefficient) =>
        Enumerable
            .Range(0, CheckedTerms)
            .All(j =>
                solution.Coefficient(Step * j, 0) is var expected
                && (expected.IsZero ? coefficient(j).IsZero : (coefficient(j) / expected).IsEqualTo(1))
            );

    private static List<Formula> Sorted(List<Formula> values) =>
        [
            .. values
                .OrderBy(value => value.AsNumber?.ToDouble() ?? double.MinValue)
                .ThenBy(value => value.Size)
                .ThenBy(value => value.Symbols.FirstOrDefault()?.Id),
        ];

    private Formula Coefficient(int j) =>
        Lower.Aggregate(
            Upper.Aggregate(Scale.Pow(j) / (Number)Integers.Factorial(j), (term, a) => term * Rising(a, j)),
            (term, b) => term / Rising(b, j)
        );
}
