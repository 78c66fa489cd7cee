using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>The roots of a real polynomial. Those of its rational factors of degree 1 and 2 are exact.</summary>
internal static class Roots
{
    public static List<(Number Root, int Multiplicity)> Of(Polynomial polynomial, int precision, WorkBudget budget)
    {
        var roots = new List<(Number Root, int Multiplicity)>();
        foreach (var (factor, multiplicity) in polynomial.SquareFreeFactors(budget))
        {
            roots.AddRange(Simple(factor, precision, budget).Select(root => (root, multiplicity)));
        }

        return roots;
    }

    /// <summary>The same for complex coefficients. The roots of p are among those of the real polynomial p · p̄.</summary>
    public static List<(Number Root, int Multiplicity)> OfComplex(
        Polynomial polynomial,
        int precision,
        WorkBudget budget
    )
    {
        var monic = polynomial.Monic();
        if (monic.Degree == 1)
        {
            return [(-monic[0], 1)];
        }

        if (monic.Coefficients.All(c => c.IsReal))
        {
            return Of(monic, precision, budget);
        }

        var conjugate = new Polynomial(monic.Coefficients.Select(c => c.Conjugate));
        var norm = new Polynomial(monic.Times(conjugate, budget).Coefficients.Select(c => c.Re));
        var candidates = Of(norm, precision, budget)
            .Select(root => (root.Root, monic.Shifted(root.Root, budget).Valuation));
        return [.. candidates.Where(root => root.Valuation > 0)];
    }

    /// <summary>The roots of a monic polynomial that has no multiple ones.</summary>
    public static List<Number> Simple(Polynomial polynomial, int precision, WorkBudget budget)
    {
        if (polynomial.Degree <= 1)
        {
            return polynomial.Degree == 1 ? [-polynomial[0]] : [];
        }

        if (polynomial[0].IsZero)
        {
            var withoutZero = new Polynomial(polynomial.Coefficients.Skip(1));
            return [0, .. Simple(withoutZero, precision, budget)];
        }

        if (!polynomial.IsRational)
        {
            return [.. Approximate(polynomial, precision, budget).Select(z => Number.Of(z, precision))];
        }

        return polynomial.Degree == 2 ? OfQuadratic(polynomial, precision) : OfRational(polynomial, precision, budget);
    }

    private static List<Number> OfQuadratic(Polynomial monic, int precision)
    {
        var middle = monic[1] / -2;
        var offset = Number.SquareRoot(((middle * middle) - monic[0]).RationalPart, precision);
        return [middle - offset, middle + offset];
    }

    private static List<Number> OfRational(Polynomial monic, int precision, WorkBudget budget)
    {
        // The further bits serve to recognise the coefficients of a rational factor.
        int bits = precision + (2 * (monic.Bits + Integers.BitLength(monic.Denominator)));
        var approximations = Approximate(monic, bits, budget);
        var factors = new RationalFactors(monic, precision, budget);
        var exact = new List<Number>();
        var others = new List<BigComplex>();
        foreach (var z in approximations)
        {
            if (factors.WithRoot(z) is { } linear)
            {
                exact.Add(-linear[0]);
            }
            else
            {
                others.Add(z);
            }
        }

        // Trying every pair is affordable up to the degree of an indicial polynomial.
        if (monic.Degree <= Limits.Order)
        {
            foreach (var quadratic in factors.RemovePairs(others))
            {
                exact.AddRange(Simple(quadratic, precision, budget));
            }
        }

        return [.. exact, .. others.Select(z => Number.Of(z, precision))];
    }

    private static List<BigComplex> Approximate(Polynomial polynomial, int bits, WorkBudget budget)
    {
        var roots = new List<BigComplex>();
        foreach (var z in Aberth.Roots(polynomial, bits, budget))
        {
            roots.Add(z);
            if (!z.Im.IsZero)
            {
                roots.Add(z.Conjugate);
            }
        }

        return roots;
    }
}
