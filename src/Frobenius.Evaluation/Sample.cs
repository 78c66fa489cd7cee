using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>
/// The number Value · 2^Exponent, which may lie far outside the range of a double. Size · 2^Exponent is the sum of the
/// moduli of the terms that it came from, to which its error is proportional.
/// </summary>
internal readonly record struct Sample(DoubleDouble Value, double Size, int Exponent)
{
    /// <summary>The error of a sample as a share of its size: 2^-80.</summary>
    public const double Uncertainty = 8.271806125530277e-25;

    public static Sample Zero { get; } = new(0, 0, Doubles.ZeroMagnitude);

    /// <summary>log₂ of the value, rounded down.</summary>
    public int Magnitude => Value.High == 0 ? Doubles.ZeroMagnitude : Exponent + Doubles.Exponent(Value.High);

    public static Sample operator +(Sample a, Sample b)
    {
        int exponent = Math.Max(a.Exponent, b.Exponent);
        return new(a.In(exponent) + b.In(exponent), a.SizeIn(exponent) + b.SizeIn(exponent), exponent);
    }

    public Sample Times(DoubleDouble factor) => new(Value * factor, Size * Math.Abs(factor.High), Exponent);

    /// <summary>The value in units of 2^exponent.</summary>
    public DoubleDouble In(int exponent) => Value.Scaled(Exponent - exponent);

    public double SizeIn(int exponent) => Doubles.Scale(Size, Exponent - exponent);

    /// <summary>Σ coefficients[k] u^k · 2^exponent, in Horner form.</summary>
    [MethodImpl(Jit.Hot)]
    public static Sample Horner(DoubleDouble[] coefficients, DoubleDouble u, int exponent)
    {
        // Plain doubles will do while the terms so far are below 2^-33 of the first.
        int small = Doubles.Exponent(coefficients[0].High) - 33;
        int log2Distance = Doubles.Exponent(u.High) + 1;
        double distance = Math.Abs(u.High);
        double tail = 0;
        double size = 0;
        int k = coefficients.Length - 1;
        for (; k > 0; k--)
        {
            double nextSize = (size * distance) + Math.Abs(coefficients[k].High);
            if (Doubles.Exponent(nextSize) + (k * log2Distance) >= small)
            {
                break;
            }

            tail = (tail * u.High) + coefficients[k].High;
            size = nextSize;
        }

        DoubleDouble sum = tail;
        for (; k >= 0; k--)
        {
            sum = DoubleDouble.MultiplyAdd(sum, u, coefficients[k]);
            size = (size * distance) + Math.Abs(coefficients[k].High);
        }

        return new(sum.Normalized(), size, exponent);
    }
}
