using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>
/// Recognises rational factors of a monic rational polynomial from approximations of their roots. By Gauss's lemma, a
/// monic rational factor has coefficients whose denominators divide the polynomial's.
/// </summary>
internal sealed class RationalFactors(Polynomial polynomial, int precision, WorkBudget budget)
{
    private readonly BigInteger denominator = polynomial.Denominator;

    /// <summary>The factor x − z, if it is rational.</summary>
    public Polynomial? WithRoot(BigComplex z) => Recognise(-z);

    /// <summary>
    /// Takes the pairs that belong to rational quadratics out of a list of roots, and returns those factors.
    /// </summary>
    public List<Polynomial> RemovePairs(List<BigComplex> roots)
    {
        var quadratics = new List<Polynomial>();
        for (int i = roots.Count - 1; i > 0; i--)
        {
            if (FindPartner(roots, i) is (int partner, Polynomial quadratic))
            {
                quadratics.Add(quadratic);
                roots.RemoveAt(i);
                roots.RemoveAt(partner);

                // The roots that are still to be tried have moved down by one place.
                i--;
            }
        }

        return quadratics;
    }

    /// <summary>The first root before the i-th that makes a rational quadratic with it.</summary>
    private (int Index, Polynomial Quadratic)? FindPartner(List<BigComplex> roots, int i)
    {
        for (int j = 0; j < i; j++)
        {
            if (Recognise(roots[j] * roots[i], -(roots[j] + roots[i])) is { } quadratic)
            {
                return (j, quadratic);
            }
        }

        return null;
    }

    /// <summary>The monic factor whose lower coefficients are close to these, if there is one.</summary>
    private Polynomial? Recognise(params BigComplex[] approximations)
    {
        var coefficients = new List<Number>();
        foreach (var approximation in approximations)
        {
            var scaled = approximation * new BigFloat(denominator);
            var numerator = scaled.Re.NearestInteger();
            var error = scaled - new BigFloat(numerator);
            if (error.Magnitude > -precision / 2)
            {
                return null;
            }

            coefficients.Add(new Fraction(numerator, denominator));
        }

        var factor = new Polynomial([.. coefficients, 1]);
        return polynomial.Divide(factor, budget).Remainder.IsZero ? factor : null;
    }
}
