using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Finds the digits with which a phase k · x is reduced.</summary>
internal static class LinearPhases
{
    /// <summary>2π is kept with this many bits, which serve every k up to 2^100.</summary>
    private const int KeptBits = 1400;

    private const int GuardBits = 8;

    private static readonly Lazy<BigFloat> KeptTurn = new(() => BigMath.Pi(KeptBits).Scaled(1));

    public static LinearPhase Of(Number rate, double largestX)
    {
        // |k|/2π is below |k|/4.
        int exponent = rate.Estimate.Magnitude - 2;
        int count = LinearPhase.FirstDigit(exponent, Doubles.Exponent(largestX)) + LinearPhase.DigitsInUse;
        int bits = (count * LinearPhase.DigitBits) + GuardBits;
        var turn = bits <= KeptBits ? KeptTurn.Value.Round(bits) : BigMath.Pi(bits).Scaled(1);
        var k = rate.Approximate(bits).Re;

        var all = (k.Abs() / turn).Scaled((count * LinearPhase.DigitBits) - exponent).Floor();
        var digits = new int[count];
        for (int j = count - 1; j >= 0; j--)
        {
            digits[j] = (int)(all & ((1 << LinearPhase.DigitBits) - 1));
            all >>= LinearPhase.DigitBits;
        }

        return new(k.ToDoubleDouble(), exponent, digits);
    }
}
