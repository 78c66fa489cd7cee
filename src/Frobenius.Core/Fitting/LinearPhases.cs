using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Finds the digits with which a phase k · x is reduced.</summary>
internal static class LinearPhases
{
    /// <summary>2π is kept with this many bits, which serve every k up to 2^100.</summary>
    private const int KeptBits = 1400;

    private const int GuardBits = 8;

    private static readonly Lazy<BigFloat> KeptTurn = new(() => BigMath.Pi(KeptBits).Scaled(1));

    /// <summary>A phase in 1/τ as k₁ · |x| + k₂ · x² + the rest. The first two can be reduced exactly.</summary>
    public static (Number Linear, Number Quadratic, Polynomial Others) Split(Polynomial phase, EndVariable variable)
    {
        // At infinity the power τ^−q is |x| itself, and τ^−2q is x².
        int q = variable.Ramification;
        var linear = variable.Point.IsInfinite ? phase[q] : 0;
        var quadratic = variable.Point.IsInfinite && IsModerate(phase[2 * q]) ? phase[2 * q] : 0;
        var rest = phase - ThetaOperator.TimesPower(new(linear), q) - ThetaOperator.TimesPower(new(quadratic), 2 * q);
        return (linear, quadratic, rest);
    }

    /// <summary>The phase k · s^power for a Horner form, where that power is any double.</summary>
    public static TurnRate InTurns(Number rate, int power)
    {
        const int WordBits = TurnRate.WordBits;
        var (_, exponent, digits) = Of(rate, double.MaxValue);
        int bits = digits.Length * LinearPhase.DigitBits;
        var words = new long[TurnRate.LeadingWords + (bits / WordBits) + 2];
        for (int i = 0; i < bits; i++)
        {
            long bit =
                (digits[i / LinearPhase.DigitBits] >> (LinearPhase.DigitBits - 1 - (i % LinearPhase.DigitBits))) & 1;
            words[TurnRate.LeadingWords + (i / WordBits)] |= bit << (WordBits - 1 - (i % WordBits));
        }

        return new(power, rate.Sign, exponent + (TurnRate.LeadingWords * WordBits), words);
    }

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

    /// <summary>Whether a factor of x² is within 2^±200, so that x² neither overflows nor underflows where it matters.</summary>
    private static bool IsModerate(Number factor) => !factor.IsZero && Math.Abs(factor.Estimate.Magnitude) <= 200;
}
