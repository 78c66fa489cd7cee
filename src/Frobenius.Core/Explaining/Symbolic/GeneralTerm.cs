using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The coefficient number j of a hypergeometric series: Constant · Ratio^j · Π Top / Π Bottom.</summary>
internal sealed record GeneralTerm(
    Formula Constant,
    Formula Ratio,
    IReadOnlyList<RisingFactorial> Top,
    IReadOnlyList<RisingFactorial> Bottom
)
{
    /// <summary>The general term of a solution, or null if it fails to give the first terms.</summary>
    public static GeneralTerm? Of(Hypergeometric series, SymbolicSolution solution)
    {
        // The j! of the series is (1)ⱼ.
        List<Formula> upper = [.. series.Upper];
        List<Formula> lower = [1, .. series.Lower];
        Hypergeometric.Cancel(upper, lower);
        var top = Merged(upper);
        var bottom = Merged(lower);
        Formula Quotient(int j) => ProductAt(top, j) / ProductAt(bottom, j);

        var constant = 1 / Quotient(0);
        var ratio = series.Scale * GaussFactor(bottom) / GaussFactor(top);
        bool matches = series.Matches(solution, j => constant * ratio.Pow(j) * Quotient(j));
        return matches ? new(constant, ratio, top, bottom) : null;
    }

    private static Formula ProductAt(List<RisingFactorial> factors, int j) =>
        Formula.Product(factors.Select(factor => factor.ValueAt(j)));

    /// <summary>Π d^d, by whose j-th power <see cref="Merged"/> has made the factors larger.</summary>
    private static Formula GaussFactor(List<RisingFactorial> factors) =>
        Formula.Product(factors.Select(factor => ((Formula)factor.Multiple).Pow(factor.Multiple)));

    /// <summary>
    /// By Gauss's formula (a)ⱼ (a + 1/d)ⱼ … (a + (d − 1)/d)ⱼ is (da)_(dj) / d^(dj). It is used where that gives a
    /// factorial. The starts that are merged are removed from the list.
    /// </summary>
    private static List<RisingFactorial> Merged(List<Formula> starts)
    {
        var merged = new List<RisingFactorial>();
        for (int d = starts.Count; d > 1; d--)
        {
            bool BeginsFactorial(Formula a) => (a * d).AsInteger > 0 && Progression(starts, a, d).Count == d;
            while (starts.Find(BeginsFactorial) is { } first)
            {
                merged.Add(new(first * d, d));
                foreach (var start in Progression(starts, first, d))
                {
                    starts.Remove(start);
                }
            }
        }

        return [.. merged, .. starts.Select(start => new RisingFactorial(start, 1))];
    }

    /// <summary>Those of a, a + 1/d, … a + (d − 1)/d that are among the starts.</summary>
    private static List<Formula> Progression(List<Formula> starts, Formula a, int d)
    {
        var found = new List<Formula>();
        for (int i = 0; i < d; i++)
        {
            var wanted = a + new Fraction(i, d);
            if (starts.Find(wanted.IsEqualTo) is { } start)
            {
                found.Add(start);
            }
        }

        return found;
    }
}
