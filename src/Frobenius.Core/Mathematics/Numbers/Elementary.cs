using System.Numerics;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>Principal values of functions of a <see cref="Number"/>. A value that is zero comes out as zero.</summary>
internal static class Elementary
{
    /// <summary>log₂ of the largest argument of exp, sin and cos.</summary>
    private const int Log2LargestArgument = 24;

    /// <summary>The numerator and the denominator of a fraction this short each fit an int.</summary>
    private const int ShortFractionBits = 30;

    public static Number Pi(int precision) => Number.Of(BigMath.Pi(precision), precision);

    public static Number EulerGamma(int precision) => Number.Of(BigMath.EulerGamma(precision), precision);

    public static Number Apply(Primitive function, Number z, int precision)
    {
        if (z.IsZero && function != Primitive.Ln)
        {
            return function is Primitive.Exp or Primitive.Cos or Primitive.Cosh ? 1 : 0;
        }

        return function switch
        {
            Primitive.Exp => Exp(z, precision),
            Primitive.Ln => Ln(z, precision),
            Primitive.Sin => Sin(z, precision),
            Primitive.Cos => Cos(z, precision),
            Primitive.Sinh => Sinh(z, precision),
            Primitive.Cosh => Cosh(z, precision),
            Primitive.Atan => Atan(z, precision),
            Primitive.Asin => Asin(z, precision),
            Primitive.Asinh => Asinh(z, precision),
            _ => z,
        };
    }

    /// <summary>z^power, exact where a root of a fraction allows. A base of zero needs a positive power.</summary>
    public static Number Power(Number z, Number power, int precision)
    {
        if (power.AsInteger() is { } whole && BigInteger.Abs(whole) <= int.MaxValue)
        {
            return z.Pow((int)whole);
        }

        if (z.IsZero || z.IsEqualTo(1))
        {
            return z;
        }

        if (z.IsRational && power.IsRational && power.RationalPart is { Bits: <= ShortFractionBits } fraction)
        {
            if (fraction.Denominator == 2)
            {
                return Number.SquareRoot(z.RationalPart, precision).Pow((int)fraction.Numerator);
            }

            if (z.Sign > 0 && z.RationalPart.Root((int)fraction.Denominator) is { } root)
            {
                return ((Number)root).Pow((int)fraction.Numerator);
            }
        }

        return Exp(power * Ln(z, precision), precision);
    }

    /// <summary>Γ(x) for an x that is no pole. Near 0 it goes by Γ(x + 1) = x Γ(x) from [1, 2).</summary>
    public static Number Gamma(Number x, int precision)
    {
        const int LongestShift = 256;
        int shift = (int)x.Round(precision).Estimate.Re.Floor() - 1;
        var reduced = x - shift;
        if (shift > LongestShift)
        {
            return Number.Of(GammaFunction.Of(x.Round(precision).Estimate, precision), precision);
        }

        if (shift < -LongestShift)
        {
            // Euler's reflection formula.
            var sine = Sin(Pi(precision) * reduced, precision) * (shift % 2 == 0 ? 1 : -1);
            return Pi(precision) / (sine * Gamma(1 - x, precision));
        }

        var value = Number.Of(GammaFunction.Of(reduced.Round(precision).Estimate, precision), precision);
        for (int k = 0; k < shift; k++)
        {
            value *= reduced + k;
        }

        for (int k = shift; k < 0; k++)
        {
            value /= reduced + k;
        }

        return value;
    }

    public static Number ImaginaryUnit(int precision) => Number.SquareRoot(-1, precision);

    private static Number Exp(Number z, int precision)
    {
        if (z.IsZero)
        {
            return 1;
        }

        var argument = z.Round(precision).Estimate;
        if (argument.Magnitude > Log2LargestArgument)
        {
            throw Limits.Exceeded(
                "The argument of an exponential or trigonometric function exceeds 16 million. "
                    + "Shorten the interval, or use smaller constants."
            );
        }

        // The sine of a small angle lies that many bits below its cosine.
        var angle = argument.Im;
        int extraBits = angle.IsZero ? 0 : Math.Max(0, Math.Min(precision, -angle.Magnitude));
        var value = BigMath.Exp(argument, precision + extraBits);

        // A part that vanishes, as in exp(iπ), leaves noise in proportion to the angle.
        int noise = value.Magnitude + angle.Magnitude - (precision / 2);
        var re = value.Re.Magnitude < noise ? default : value.Re;
        var im = value.Im.Magnitude < noise ? default : value.Im;
        return Number.Of(new BigComplex(re, im), precision);
    }

    /// <summary>ln z = ½ ln |z|² + i arg z.</summary>
    private static Number Ln(Number z, int precision)
    {
        if (z.IsZero)
        {
            throw new DivideByZeroException();
        }

        var value = z.Round(precision).Estimate;
        var norm = value.Norm;
        bool isOnUnitCircle = Number.Of(norm, precision).IsEqualTo(1);
        var lnModulus = isOnUnitCircle ? default : BigMath.Log(norm).Scaled(-1);
        var angle = BigMath.Atan2(value.Im, value.Re);
        return Number.Of(new BigComplex(lnModulus, angle), precision);
    }

    private static Number Sin(Number z, int precision)
    {
        var i = ImaginaryUnit(precision);
        return z.IsReal ? Exp(i * z, precision).Im : -i * Sinh(i * z, precision);
    }

    private static Number Cos(Number z, int precision)
    {
        var i = ImaginaryUnit(precision);
        return z.IsReal ? Exp(i * z, precision).Re : Cosh(i * z, precision);
    }

    private static Number Sinh(Number z, int precision) => (Exp(z, precision) - Exp(-z, precision)) / 2;

    private static Number Cosh(Number z, int precision) => (Exp(z, precision) + Exp(-z, precision)) / 2;

    private static Number Atan(Number z, int precision)
    {
        var i = ImaginaryUnit(precision);
        if (z.IsReal)
        {
            return Ln(1 + (i * z), precision).Im;
        }

        return i * (Ln(1 - (i * z), precision) - Ln(1 + (i * z), precision)) / 2;
    }

    private static Number Asin(Number z, int precision)
    {
        var i = ImaginaryUnit(precision);
        return -i * Asinh(i * z, precision);
    }

    /// <summary>ln(z + √(1 + z²)). In the left half-plane that sum would cancel, so the symmetry serves.</summary>
    private static Number Asinh(Number z, int precision)
    {
        if (z.Sign < 0)
        {
            return -Asinh(-z, precision);
        }

        var root = Power(1 + (z * z), new Fraction(1, 2), precision);
        return Ln(z + root, precision);
    }
}
