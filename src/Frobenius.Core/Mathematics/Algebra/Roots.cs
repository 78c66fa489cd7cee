using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>The roots of a real polynomial. Those of its rational factors of degree 1 and 2 are exact.</summary>
internal static class Roots
{
    public static List<(Number Root, int Multiplicity)> Of(Polynomial polynomial, int precision, WorkBudget budget) =>
        [
            .. polynomial
                .SquareFreeFactors(budget)
                .SelectMany(part => Simple(part.Factor, precision, budget).Select(root => (root, part.Multiplicity))),
        ];

    /// <summary>The roots of a monic polynomial that has no multiple ones.</summary>
    public static List<Number> Simple(Polynomial polynomial, int precision, WorkBudget budget)
    {
        if (polynomial.Degree <= 1)
        {
            return polynomial.Degree == 1 ? [-polynomial[0]] : [];
        }

        if (polynomial[0].IsZero)
        {
            return [0, .. Simple(new(polynomial.Coefficients.Skip(1)), precision, budget)];
        }

        if (polynomial.Degree == 2 && polynomial.IsRational)
        {
            var middle = polynomial[1] / -2;
            var offset = Number.SquareRoot(((middle * middle) - polynomial[0]).RationalPart, precision);
            return [middle - offset, middle + offset];
        }

        int bits =
            precision
            + (polynomial.IsRational ? 2 * (polynomial.Bits + Integers.BitLength(polynomial.Denominator)) : 0);
        var roots = Aberth
            .Roots(polynomial, bits, budget)
            .SelectMany(z => z.Im.IsZero ? [z] : new[] { z, z.Conjugate })
            .ToList();
        var exact = polynomial.IsRational ? RemoveExact(polynomial, roots, precision, budget) : [];
        return [.. exact, .. roots.Select(z => Number.Of(z, precision))];
    }

    /// <summary>By Gauss's lemma, a monic rational factor has coefficients whose denominators divide the polynomial's.</summary>
    private static List<Number> RemoveExact(
        Polynomial polynomial,
        List<BigComplex> roots,
        int precision,
        WorkBudget budget
    )
    {
        var denominator = polynomial.Denominator;
        var exact = new List<Number>();
        bool Take(params BigComplex[] coefficients)
        {
            var scaled = coefficients.Select(c => c * new BigFloat(denominator)).ToArray();
            if (scaled.Any(c => (c - new BigFloat(c.Re.NearestInteger())).Magnitude > -precision / 2))
            {
                return false;
            }

            var factor = new Polynomial([
                .. scaled.Select(c => (Number)new Fraction(c.Re.NearestInteger(), denominator)),
                1,
            ]);
            bool divides = polynomial.Divide(factor, budget).Remainder.IsZero;
            exact.AddRange(divides ? Simple(factor, precision, budget) : []);
            return divides;
        }

        roots.RemoveAll(z => Take(-z));
        for (int i = roots.Count - 1; i > 0 && polynomial.Degree <= Limits.Order; i--)
        {
            int partner = roots.FindIndex(0, i, z => Take(z * roots[i], -(z + roots[i])));
            if (partner >= 0)
            {
                roots.RemoveAt(i--);
                roots.RemoveAt(partner);
            }
        }

        return exact;
    }
}
