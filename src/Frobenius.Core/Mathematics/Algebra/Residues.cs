using System.Numerics;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Rational polynomials modulo a prime, where Euclid's algorithm runs on machine words.</summary>
internal static class Residues
{
    /// <summary>2³¹ − 1, so that a product of two residues fits a long.</summary>
    private const long Prime = int.MaxValue;

    /// <summary>The work of one operation on residues.</summary>
    private const double WordCost = 1.0 / 8;

    /// <summary>
    /// Whether the two are proved to have no common factor. One would remain a common factor modulo the prime.
    /// </summary>
    public static bool AreCoprime(Polynomial first, Polynomial second, WorkBudget budget)
    {
        if (Of(first) is not { } a || Of(second) is not { } b)
        {
            return false;
        }

        budget.Spend(WordCost * a.Count * b.Count);
        while (b.Count > 1)
        {
            Reduce(a, b);
            (a, b) = (b, a);
        }

        return b.Count == 1;
    }

    /// <summary>The coefficients, or null where the prime divides a denominator or the leading coefficient.</summary>
    private static List<long>? Of(Polynomial polynomial)
    {
        var residues = new List<long>();
        foreach (var coefficient in polynomial.Coefficients)
        {
            long denominator = (long)(coefficient.RationalPart.Denominator % Prime);
            if (denominator == 0)
            {
                return null;
            }

            long numerator = (long)(coefficient.RationalPart.Numerator % Prime);
            residues.Add(numerator * Inverse(denominator) % Prime);
        }

        return residues[^1] == 0 ? null : residues;
    }

    /// <summary>Replaces a by its remainder on division by b, without leading zeros.</summary>
    private static void Reduce(List<long> a, List<long> b)
    {
        long inverse = Inverse(b[^1]);
        while (a.Count >= b.Count || a is [.., 0])
        {
            long quotient = a[^1] * inverse % Prime;
            for (int k = 1; k < b.Count && quotient != 0; k++)
            {
                a[^(k + 1)] = (a[^(k + 1)] - (quotient * b[^(k + 1)])) % Prime;
            }

            a.RemoveAt(a.Count - 1);
        }
    }

    /// <summary>By Fermat's little theorem.</summary>
    private static long Inverse(long residue) => residue == 1 ? 1 : (long)BigInteger.ModPow(residue, Prime - 2, Prime);
}
