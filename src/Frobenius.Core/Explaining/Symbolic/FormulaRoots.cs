using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The roots of a polynomial in one symbol whose coefficients are formulas.</summary>
internal static class FormulaRoots
{
    /// <summary>Each root as often as it counts. Null stands for a root of a factor of degree 3 or more with symbols in it.</summary>
    public static List<Formula?> Of(Formula polynomial, Symbol symbol) =>
        [
            .. from factor in polynomial.Factored().Factors
            where factor.Power > 0 && factor.Base.Degree(symbol) > 0
            from root in Of(Formula.Of(factor.Base).In(symbol), symbol.Table)
            from _ in Enumerable.Range(0, factor.Power)
            select root,
        ];

    /// <summary>The roots of a polynomial with numbers for coefficients, real or not.</summary>
    public static List<Number> Of(Polynomial polynomial, SymbolTable table) =>
        table.Numerically(budget =>
        {
            var roots = new List<Number>();
            foreach (
                var (factor, multiplicity) in new Polynomial(
                    polynomial.Coefficients.Select(Calculus.Simplified)
                ).SquareFreeFactors(budget)
            )
            {
                // The product with the conjugate polynomial is real, and half of its roots are the right ones.
                var found =
                    factor.Degree == 1 || factor.Coefficients.All(c => c.IsReal)
                        ? Roots.Simple(factor, table.Precision.Bits, budget)
                        : Roots
                            .Of(
                                new(
                                    factor
                                        .Times(new(factor.Coefficients.Select(c => c.Conjugate)), budget)
                                        .Coefficients.Select(c => c.Re)
                                ),
                                table.Precision.Bits,
                                budget
                            )
                            .Select(root => root.Root)
                            .OrderBy(root => factor.Shifted(root, budget, 1)[0].Estimate.Magnitude)
                            .Take(factor.Degree);
                roots.AddRange(found.SelectMany(root => Enumerable.Repeat(Calculus.Simplified(root), multiplicity)));
            }

            return roots;
        });

    private static IEnumerable<Formula?> Of(Formula[] c, SymbolTable table)
    {
        if (c.Length == 3)
        {
            var middle = -c[1] / (2 * c[2]);
            var offset = table.SquareRoot(middle.Pow(2) - (c[0] / c[2]));
            return [middle + offset, middle - offset];
        }

        return c.Length == 2 ? [-c[0] / c[1]]
            : c.Any(coefficient => coefficient.HasParameter) ? new Formula?[c.Length - 1]
            : Of(new Polynomial(c.Select(coefficient => table.Value(coefficient))), table)
                .Select(root => (Formula?)root);
    }
}
