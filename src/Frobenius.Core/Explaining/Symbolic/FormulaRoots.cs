using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The roots of a polynomial in one symbol whose coefficients are formulas.</summary>
internal static class FormulaRoots
{
    /// <summary>
    /// Each root as often as it counts. Null stands for a root of a factor of degree 3 or more with symbols in it.
    /// </summary>
    public static List<Formula?> Of(Formula polynomial, Symbol symbol)
    {
        var roots = new List<Formula?>();
        foreach (var (factor, multiplicity) in polynomial.Factored().Factors)
        {
            if (multiplicity > 0 && factor.Degree(symbol) > 0)
            {
                var found = OfFactor(Formula.Of(factor).In(symbol), symbol.Table);
                roots.AddRange(found.SelectMany(root => Enumerable.Repeat(root, multiplicity)));
            }
        }

        return roots;
    }

    /// <summary>The roots of a polynomial with numbers for coefficients, real or not.</summary>
    public static List<Number> Of(Polynomial polynomial, SymbolTable table) =>
        table.Numerically(budget => NumericRoots(polynomial, table.Precision.Bits, budget));

    /// <summary>The roots of c[0] + c[1] x + c[2] x² + ….</summary>
    private static Formula?[] OfFactor(Formula[] c, SymbolTable table)
    {
        int degree = c.Length - 1;
        if (degree == 1)
        {
            return [-c[0] / c[1]];
        }

        if (degree == 2)
        {
            var middle = -c[1] / (2 * c[2]);
            var offset = table.SquareRoot(middle.Pow(2) - (c[0] / c[2]));
            return [middle + offset, middle - offset];
        }

        if (c.Any(coefficient => coefficient.HasParameter))
        {
            return new Formula?[degree];
        }

        var numeric = new Polynomial(c.Select(coefficient => table.Value(coefficient)));
        return [.. Of(numeric, table).Select(root => (Formula)root)];
    }

    private static List<Number> NumericRoots(Polynomial polynomial, int precision, WorkBudget budget)
    {
        var simplified = new Polynomial(polynomial.Coefficients.Select(FormulaValues.Simplified));
        var roots = new List<Number>();
        foreach (var (factor, multiplicity) in simplified.SquareFreeFactors(budget))
        {
            foreach (var root in SimpleRoots(factor, precision, budget))
            {
                roots.AddRange(Enumerable.Repeat(FormulaValues.Simplified(root), multiplicity));
            }
        }

        return roots;
    }

    /// <summary>The roots of a polynomial that has no repeated ones.</summary>
    private static IEnumerable<Number> SimpleRoots(Polynomial polynomial, int precision, WorkBudget budget)
    {
        if (polynomial.Degree == 1 || polynomial.Coefficients.All(c => c.IsReal))
        {
            return Roots.Simple(polynomial, precision, budget);
        }

        // The product with the conjugate polynomial is real, and half of its roots are the right ones.
        var conjugate = new Polynomial(polynomial.Coefficients.Select(c => c.Conjugate));
        var real = new Polynomial(polynomial.Times(conjugate, budget).Coefficients.Select(c => c.Re));
        var candidates = Roots.Of(real, precision, budget).Select(root => root.Root);
        int Residual(Number root) => polynomial.Shifted(root, budget, 1)[0].Estimate.Magnitude;
        return candidates.OrderBy(Residual).Take(polynomial.Degree);
    }
}
