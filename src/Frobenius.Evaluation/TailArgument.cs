namespace Frobenius.Evaluation;

/// <summary>Where a tail is evaluated: u = Mantissa · 2^Exponent, which is τ in units of its largest value.</summary>
/// <param name="Mantissa">Near 1.</param>
/// <param name="Exponent">Its power of two.</param>
/// <param name="LogTau">ln τ.</param>
/// <param name="Size">|x|.</param>
internal readonly record struct TailArgument(DoubleDouble Mantissa, int Exponent, DoubleDouble LogTau, double Size)
{
    /// <summary>log₂ of a value of an exponential part beyond which only its sign matters.</summary>
    private const int Log2Largest = 60;

    /// <summary>u^power. It may underflow.</summary>
    public DoubleDouble Power(int power) => DoubleDoubleMath.WholePower(Mantissa, power).Scaled(power * Exponent);

    /// <summary>Σ coefficients[m − 1] / u^m, and the sum of the moduli of its terms. Both stay finite.</summary>
    public (DoubleDouble Value, double Size) Pole(DoubleDouble[] coefficients)
    {
        if (coefficients.Length == 0)
        {
            return (0, 0);
        }

        var u = Mantissa.Scaled(Exponent);
        DoubleDouble sum = 0;
        double size = 0;
        foreach (var coefficient in coefficients)
        {
            sum = (sum * u) + coefficient;
            size = (size * u.High) + Math.Abs(coefficient.High);
        }

        var factor = DoubleDoubleMath.WholePower(Mantissa, -coefficients.Length);
        int scale = Math.Min(-coefficients.Length * Exponent, Log2Largest - Doubles.Exponent(size * factor.High));
        return ((sum * factor).Scaled(scale), Doubles.Scale(size * factor.High, scale));
    }
}
