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

    /// <summary>z is at least s + 2³.</summary>
    private const int LeastLog2Shift = 3;

    /// <summary>Covers the rounding of a term of the series, which has only the bits that reach the sum.</summary>
    private const int TermGuardBits = 8;

    private static readonly StirlingConstants Kept = Constants(KeptBits);

    /// <summary>Γ(s) for s ≥ 1, at the precision of s.</summary>
    public static BigFloat Of(BigFloat s)
    {
        int bits = s.Precision + GuardBits + s.Magnitude - 1;
        var (coefficients, rootOfTwoPi) = bits <= KeptBits ? Kept : Constants(bits);

        // With z next to a power of two, its logarithm is quick.
        int log2Shift = SufficientLog2Shift(coefficients, bits);
        var z = s.Round(bits);
        var product = new BigFloat(1, 0, bits);
        int shift = s.Magnitude > log2Shift ? 0 : 1 << log2Shift;
        for (int k = 0; k < shift; k += 2)
        {
            product *= z * (z + 1);
            z += 2;
        }

        var half = new BigFloat(1, -1);
        var exponent = ((z - half) * BigMath.Log(z)) - z + StirlingSeries(coefficients, z, log2Shift, bits);
        var gammaOfZ = BigMath.Exp(exponent) * rootOfTwoPi.Round(bits);
        return (gammaOfZ / product).Round(s.Precision);
    }

    /// <summary>Γ(s) for Re s ≥ 1. The series is at least as good at z as at Re z.</summary>
    public static BigComplex Of(BigComplex s, int precision)
    {
        if (s.Im.IsZero)
        {
            return Of(s.Re);
        }

        int bits = precision + GuardBits + s.Magnitude;
        var (coefficients, rootOfTwoPi) = bits <= KeptBits ? Kept : Constants(bits);
        int log2Shift = SufficientLog2Shift(coefficients, bits);
        var one = new BigFloat(1, 0, bits);
        var z = s.Round(bits);
        BigComplex product = one;
        while (z.Re.Magnitude <= log2Shift)
        {
            product *= z;
            z += one;
        }

        var inverseSquare = one / (z * z);
        BigComplex series = default;
        for (int k = TermsNeeded(coefficients, log2Shift, bits) - 1; k >= 0; k--)
        {
            series = (series * inverseSquare) + coefficients[k].Round(bits);
        }

        var logarithm = new BigComplex(BigMath.Log(z.Norm).Scaled(-1), BigMath.Atan2(z.Im, z.Re));
        var exponent = ((z - new BigFloat(1, -1)) * logarithm) - z + (series / z);
        return (BigMath.Exp(exponent, bits) * rootOfTwoPi.Round(bits) / product).Round(precision);
    }

    /// <summary>A z from which on the series gives this many bits, at most 1024, and the coefficients that it needs there.</summary>
    public static (int Shift, BigFloat[] Coefficients) Stirling(int bits)
    {
        int log2Shift = SufficientLog2Shift(Kept.Coefficients, bits);
        return (1 << log2Shift, [.. Kept.Coefficients.Take(TermsNeeded(Kept.Coefficients, log2Shift, bits))]);
    }

    /// <summary>log₂ of a z from which on the series gives this many bits.</summary>
    private static int SufficientLog2Shift(BigFloat[] coefficients, int bits)
    {
        int log2Shift = LeastLog2Shift;
        while (TermsNeeded(coefficients, log2Shift, bits) == 0)
        {
            log2Shift++;
        }

        return log2Shift;
    }

    /// <summary>The error is below the first term left out. The result is 0 if no term is small enough.</summary>
    private static int TermsNeeded(BigFloat[] coefficients, int log2Z, int bits)
    {
        for (int k = 0; k < coefficients.Length; k++)
        {
            if (coefficients[k].Magnitude - (((2 * k) + 1) * log2Z) < -bits)
            {
                return k;
            }
        }

        return 0;
    }

    /// <summary>Σ coefficients[k] / z^(2k + 1), by Horner's rule. A later term needs fewer bits.</summary>
    private static BigFloat StirlingSeries(BigFloat[] coefficients, BigFloat z, int log2Z, int bits)
    {
        var inverseSquare = 1 / (z * z);
        BigFloat sum = default;
        for (int k = TermsNeeded(coefficients, log2Z, bits) - 1; k >= 0; k--)
        {
            int termBits = bits + coefficients[k].Magnitude - (2 * k * log2Z) + TermGuardBits;
            sum = (sum.Round(termBits) * inverseSquare.Round(termBits)) + coefficients[k].Round(termBits);
        }

        return sum / z;
    }

    /// <summary>With the tangent numbers Tₖ, the k-th coefficient is ±Tₖ / ((2k − 1) 4ᵏ (4ᵏ − 1)).</summary>
    private static StirlingConstants Constants(int bits)
    {
        var tangent = TangentNumbers(bits / BitsPerTerm);
        var coefficients = new BigFloat[tangent.Length];
        for (int k = 1; k <= coefficients.Length; k++)
        {
            var numerator = k % 2 == 1 ? tangent[k - 1] : -tangent[k - 1];
            var denominator = ((2 * k) - 1) * ((BigInteger.One << (2 * k)) - 1);
            coefficients[k - 1] = BigFloat.Quotient(numerator, denominator, bits).Scaled(-2 * k);
        }

        return new(coefficients, BigMath.Sqrt(BigMath.Pi(bits).Scaled(1)));
    }

    /// <summary>T₁, T₂, … = 1, 2, 16, 272, …, by a recurrence in whole numbers that starts from factorials.</summary>
    private static BigInteger[] TangentNumbers(int count)
    {
        var tangent = new BigInteger[count];
        tangent[0] = 1;
        for (int j = 1; j < count; j++)
        {
            tangent[j] = j * tangent[j - 1];
        }

        for (int k = 1; k < count; k++)
        {
            for (int j = k; j < count; j++)
            {
                tangent[j] = ((j - k) * tangent[j - 1]) + ((j - k + 2) * tangent[j]);
            }
        }

        return tangent;
    }

    private sealed record StirlingConstants(BigFloat[] Coefficients, BigFloat RootOfTwoPi);
}
