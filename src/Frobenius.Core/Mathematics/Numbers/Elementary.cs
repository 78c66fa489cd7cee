using System.Numerics;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>The functions to which all others are reduced.</summary>
internal enum Primitive
{
    Identity,
    Exp,
    Ln,
    Sin,
    Cos,
    Sinh,
    Cosh,
    Atan,
    Asin,
    Asinh,
}

/// <summary>Principal values of the functions of a <see cref="Number"/>. A value that is zero comes out as zero.</summary>
internal static class Elementary
{
    /// <summary>log₂ of the largest argument of exp, sin and cos.</summary>
    private const int LargestArgument = 24;

    public static Number Pi(int precision) => Number.Of(BigMath.Pi(precision), precision);

    public static Number EulerGamma(int precision) => Number.Of(BigMath.EulerGamma(precision), precision);

    public static Number Apply(Primitive function, Number z, int precision)
    {
        if (z.IsZero && function != Primitive.Ln)
        {
            return function is Primitive.Exp or Primitive.Cos or Primitive.Cosh ? 1 : 0;
        }

        var i = Number.SquareRoot(-1, precision);
        return function switch
        {
            Primitive.Exp => Exp(z, precision),
            Primitive.Ln => Ln(z, precision),
            Primitive.Sin => z.IsReal ? Exp(i * z, precision).Im : -i * Apply(Primitive.Sinh, i * z, precision),
            Primitive.Cos => z.IsReal ? Exp(i * z, precision).Re : Apply(Primitive.Cosh, i * z, precision),
            Primitive.Sinh => (Exp(z, precision) - Exp(-z, precision)) / 2,
            Primitive.Cosh => (Exp(z, precision) + Exp(-z, precision)) / 2,
            Primitive.Atan => z.IsReal
                ? Ln(1 + (i * z), precision).Im
                : i * (Ln(1 - (i * z), precision) - Ln(1 + (i * z), precision)) / 2,
            Primitive.Asin => -i * Apply(Primitive.Asinh, i * z, precision),
            Primitive.Asinh => z.Sign < 0
                ? -Apply(function, -z, precision)
                : Ln(z + Power(1 + (z * z), new Fraction(1, 2), precision), precision),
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

        if (z.IsRational && power.IsRational && power.RationalPart is { Bits: < 31 } fraction)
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

    /// <summary>Γ(x) for a real x that is no integer, by Γ(x + 1) = x Γ(x) from the interval [1, 2).</summary>
    public static Number Gamma(Number x, int precision)
    {
        int shift = (int)x.Round(precision).Estimate.Re.Floor() - 1;
        var reduced = x - shift;
        var value = Number.Of(GammaFunction.Of(reduced.Round(precision).Estimate.Re), precision);
        for (int k = Math.Min(shift, 0); k < Math.Max(shift, 0); k++)
        {
            value = shift > 0 ? value * (reduced + k) : value / (reduced + k);
        }

        return value;
    }

    private static Number Exp(Number z, int precision)
    {
        var argument = z.Round(precision).Estimate;
        if (argument.Magnitude > LargestArgument)
        {
            throw Limits.Exceeded(
                "The argument of an exponential or trigonometric function exceeds 16 million. Shorten the interval, or use smaller constants."
            );
        }

        // A part that vanishes, as in exp(iπ), leaves noise in proportion to the angle.
        var value = BigMath.Exp(
            argument,
            precision + Math.Max(0, argument.Im.IsZero ? 0 : Math.Min(precision, -argument.Im.Magnitude))
        );
        int noise = value.Magnitude + argument.Im.Magnitude - (precision / 2);
        return z.IsZero
            ? 1
            : Number.Of(
                new(value.Re.Magnitude < noise ? default : value.Re, value.Im.Magnitude < noise ? default : value.Im),
                precision
            );
    }

    private static Number Ln(Number z, int precision)
    {
        var value = z.IsZero ? throw new DivideByZeroException() : z.Round(precision).Estimate;
        var norm = Number.Of(value.Norm, precision);
        return Number.Of(
            new(norm.IsEqualTo(1) ? default : BigMath.Log(value.Norm).Scaled(-1), BigMath.Atan2(value.Im, value.Re)),
            precision
        );
    }
}
