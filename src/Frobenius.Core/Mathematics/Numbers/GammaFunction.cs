using System.Numerics;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// Γ(s) = Γ(z) / (s (s + 1) … (z − 1)), with Stirling's series at a large z:
/// ln Γ(z) = (z − 1/2) ln z − z + ln √(2π) + Σ B₂ₖ / (2k (2k − 1) z^(2k − 1)).
/// </summary>
internal static class GammaFunction
{
    /// <summary>Covers the size of ln Γ(z), and the rounding errors of the product.</summary>
    private const int GuardBits = 32;

    /// <summary>The constants for this many bits are kept, since a family needs Γ again for each value.</summary>
    private const int KeptBits = 1024;

    /// <summary>With a term for every 14 bits, the series and the product cost about the same.</summary>
    private const int BitsPerTerm = 14;

    private static readonly (BigFloat[] Coefficients, BigFloat Factor) Kept = Constants(KeptBits);

    /// <summary>Γ(s) for 1 ≤ s ≤ 2, at the precision of s.</summary>
    public static BigFloat Of(BigFloat s)
    {
        int bits = s.Precision + GuardBits;
        var (coefficients, factor) = bits <= KeptBits ? Kept : Constants(bits);

        // The error is below the first term left out. With z next to a power of two, its logarithm is quick.
        int log2Shift = 3;
        int Needed() =>
            Enumerable
                .Range(0, coefficients.Length)
                .FirstOrDefault(k => coefficients[k].Magnitude - (((2 * k) + 1) * log2Shift) < -bits);
        while (Needed() == 0)
        {
            log2Shift++;
        }

        BigFloat z = s.Round(bits),
            product = new(1, 0, bits),
            sum = default;
        for (int k = 0; k < 1 << log2Shift; k += 2, z += 2)
        {
            product *= z * (z + 1);
        }

        // A later term needs fewer bits.
        var inverseSquare = 1 / (z * z);
        for (int k = Needed() - 1; k >= 0; k--)
        {
            int own = bits + coefficients[k].Magnitude - (2 * k * log2Shift) + 8;
            sum = (sum.Round(own) * inverseSquare.Round(own)) + coefficients[k].Round(own);
        }

        return (
            BigMath.Exp(((z - new BigFloat(1, -1)) * BigMath.Log(z)) - z + (sum / z)) * factor.Round(bits) / product
        ).Round(s.Precision);
    }

    /// <summary>The coefficients, from the tangent numbers Tₖ as ±Tₖ / ((2k − 1) 4ᵏ (4ᵏ − 1)), and √(2π).</summary>
    private static (BigFloat[] Coefficients, BigFloat Factor) Constants(int bits)
    {
        var tangent = new BigInteger[bits / BitsPerTerm];
        for (int j = 0; j < tangent.Length; j++)
        {
            tangent[j] = j == 0 ? 1 : j * tangent[j - 1];
        }

        for (int k = 1; k < tangent.Length; k++)
        {
            for (int j = k; j < tangent.Length; j++)
            {
                tangent[j] = ((j - k) * tangent[j - 1]) + ((j - k + 2) * tangent[j]);
            }
        }

        BigFloat Coefficient(BigInteger t, int j) =>
            BigFloat
                .Quotient(j % 2 == 0 ? t : -t, ((2 * j) + 1) * ((BigInteger.One << ((2 * j) + 2)) - 1), bits)
                .Scaled(-(2 * j) - 2);
        return ([.. tangent.Select(Coefficient)], BigMath.Sqrt(BigMath.Pi(bits).Scaled(1)));
    }
}
