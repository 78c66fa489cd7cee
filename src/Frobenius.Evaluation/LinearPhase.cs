namespace Frobenius.Evaluation;

/// <summary>
/// A phase k · x, reduced exactly for any double x by the method of Payne and Hanek: of the digits of k/2π, only those
/// few are multiplied by x that give neither whole turns nor less than the last bit.
/// </summary>
/// <param name="Rate">k.</param>
/// <param name="Exponent">|k|/2π is 2^Exponent · Σ Digits[j] · 2^(−24 (j + 1)).</param>
/// <param name="Digits">The digits, as far as the largest x needs them.</param>
internal sealed record LinearPhase(DoubleDouble Rate, int Exponent, int[] Digits)
{
    public const int DigitBits = 24;

    /// <summary>So many digits, from the first that does not give whole turns, leave an error below 2^-110.</summary>
    public const int DigitsInUse = 8;

    /// <summary>Below this many radians, 2^20, a product in pairs of doubles errs by less than 2^-83.</summary>
    private const double Small = 1 << 20;

    /// <summary>A mantissa is cut into halves of at most 27 bits, whose products with a digit are exact.</summary>
    private const int HalfBits = 27;

    /// <summary>The index of the first digit that matters for an x with this exponent.</summary>
    public static int FirstDigit(int exponentOfTurns, int exponentOfX) =>
        Math.Max(0, (exponentOfTurns + exponentOfX - 52) / DigitBits);

    /// <summary>k · x less some whole turns, for x &gt; 0.</summary>
    public DoubleDouble At(double x)
    {
        int exponent = Doubles.Exponent(x);
        if (Math.Abs(Rate.High * x) < Small)
        {
            return Rate.Scaled(exponent) * Doubles.Scale(x, -exponent);
        }

        long mantissa = (long)Doubles.Scale(x, 52 - exponent);
        double low = mantissa & ((1L << HalfBits) - 1);
        double high = mantissa - low;
        int first = FirstDigit(Exponent, exponent);
        DoubleDouble turns = 0;
        for (int j = first; j < first + DigitsInUse; j++)
        {
            double digit = Doubles.Scale(Digits[j], Exponent + exponent - 52 - (DigitBits * (j + 1)));
            turns += DoubleDouble.Sum(Fraction(high * digit), Fraction(low * digit));
        }

        return DoubleDoubleMath.Turn * turns * Math.Sign(Rate.High);
    }

    private static double Fraction(double turns) => turns - Math.Round(turns);
}
