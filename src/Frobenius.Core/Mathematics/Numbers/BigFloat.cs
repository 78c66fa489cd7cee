using System.Numerics;
using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// A binary floating-point number of any precision. A result is cut to the larger precision of its operands.
/// Precision 0 marks an exact number: sums and products of those are exact too.
/// </summary>
internal readonly struct BigFloat : IReal<BigFloat>
{
    /// <summary>The <see cref="Magnitude"/> of zero: below any other, and safe to add to.</summary>
    public const int ZeroMagnitude = Doubles.ZeroMagnitude;

    private readonly BigInteger mantissa;
    private readonly int exponent;
    private readonly int length;

    [MethodImpl(Jit.Hot)]
    public BigFloat(BigInteger mantissa, int exponent = 0, int precision = 0)
    {
        length = Integers.BitLength(mantissa);
        if (precision > 0 && length > precision)
        {
            mantissa = mantissa.Sign < 0 ? -(-mantissa >> (length - precision)) : mantissa >> (length - precision);
            exponent += length - precision;
            length = precision;
        }

        (this.mantissa, this.exponent, Precision) = (mantissa, length == 0 ? 0 : exponent, precision);
    }

    private BigFloat(BigInteger mantissa, int exponent, int length, int precision) =>
        (this.mantissa, this.exponent, this.length, Precision) = (mantissa, exponent, length, precision);

    public int Precision { get; }

    public int Length => length;

    public bool IsZero => length == 0;

    public int Sign => mantissa.Sign;

    public int Magnitude => IsZero ? ZeroMagnitude : exponent + length;

    public double Log2 =>
        IsZero ? double.NegativeInfinity : exponent + (BigInteger.Log(BigInteger.Abs(mantissa)) * Doubles.Log2OfE);

    public static implicit operator BigFloat(int integer) => new(integer);

    public static BigFloat operator -(BigFloat a) => new(-a.mantissa, a.exponent, a.length, a.Precision);

    [MethodImpl(Jit.Hot)]
    public static BigFloat operator +(BigFloat a, BigFloat b)
    {
        int precision = Math.Max(a.Precision, b.Precision);
        if (b.IsZero || (precision > 0 && b.Magnitude < a.Magnitude - precision - 2))
        {
            return a.Round(precision);
        }

        if (a.IsZero || (precision > 0 && a.Magnitude < b.Magnitude - precision - 2))
        {
            return b.Round(precision);
        }

        return a.exponent > b.exponent
            ? new((a.mantissa << (a.exponent - b.exponent)) + b.mantissa, b.exponent, precision)
            : new(a.mantissa + (b.mantissa << (b.exponent - a.exponent)), a.exponent, precision);
    }

    public static BigFloat operator -(BigFloat a, BigFloat b) => a + -b;

    [MethodImpl(Jit.Hot)]
    public static BigFloat operator *(BigFloat a, BigFloat b) =>
        new(a.mantissa * b.mantissa, a.exponent + b.exponent, Math.Max(a.Precision, b.Precision));

    [MethodImpl(Jit.Hot)]
    public static BigFloat operator /(BigFloat a, BigFloat b)
    {
        int precision = Math.Max(a.Precision, b.Precision);
        if (precision == 0 && !a.IsZero)
        {
            throw new InvalidOperationException("A quotient needs a precision.");
        }

        int shift = Math.Max(0, precision + b.length - a.length);
        return new((a.mantissa << shift) / b.mantissa, a.exponent - shift - b.exponent, precision);
    }

    /// <summary>The exact value of a finite double.</summary>
    public static BigFloat Of(double x)
    {
        long bits = BitConverter.DoubleToInt64Bits(x);
        int biased = (int)(bits >> 52) & 0x7FF;
        long mantissa = (bits & ((1L << 52) - 1)) | (biased > 0 ? 1L << 52 : 0);
        int exponent = Math.Max(biased, 1) - 1075;
        for (; mantissa != 0 && (mantissa & 1) == 0; mantissa >>= 1)
        {
            exponent++;
        }

        return new(bits < 0 ? -mantissa : mantissa, exponent);
    }

    /// <summary>A quotient whose last bit is set if it is inexact, so that rounding it again gives the right result.</summary>
    public static BigFloat Quotient(BigInteger numerator, BigInteger denominator, int precision)
    {
        if (denominator.IsPowerOfTwo && Integers.BitLength(numerator) <= precision)
        {
            return new(numerator, 1 - Integers.BitLength(denominator), precision);
        }

        int shift = precision - 1 + Integers.BitLength(denominator) - Integers.BitLength(numerator);
        var top = BigInteger.Abs(numerator) << Math.Max(shift, 0);
        var quotient = BigInteger.DivRem(top, denominator << Math.Max(-shift, 0), out var remainder);
        return new(numerator.Sign * (remainder.IsZero ? quotient : quotient | 1), -shift, precision);
    }

    /// <summary>Σ a · b in fixed point, below a largest product of the given magnitude. It spares the rounding of each step.</summary>
    public static BigFloat SumOfProducts(List<(BigFloat A, BigFloat B)> pairs, int magnitude, int precision)
    {
        int unit = magnitude - precision - 8;
        BigInteger sum = 0;
        foreach (var (a, b) in pairs)
        {
            sum += a.Magnitude + b.Magnitude > unit ? (a.mantissa * b.mantissa) >> (unit - a.exponent - b.exponent) : 0;
        }

        return new(sum, unit, precision);
    }

    BigFloat IReal<BigFloat>.Of(BigFloat value, int precision) => value.Round(precision);

    BigFloat IReal<BigFloat>.Of(int integer) => integer;

    public BigFloat Log() => BigMath.Log(this);

    public BigComplex Exp(BigFloat angle, int precision) => BigMath.Exp(new(this, angle), precision);

    public PairFloat ToPair() => Real.Of<PairFloat>(this, PairFloat.Wide);

    public BigFloat Plus(BigFloat other) => this + other;

    public BigFloat Times(BigFloat other) => this * other;

    public BigFloat Over(BigFloat other) => this / other;

    public BigFloat Negated() => -this;

    public BigFloat Abs() => Sign < 0 ? -this : this;

    /// <summary>The number with another precision. With 0, its present value becomes exact.</summary>
    public BigFloat Round(int precision) =>
        precision == 0 || length <= precision
            ? new(mantissa, exponent, length, precision)
            : new(mantissa, exponent, precision);

    public BigFloat Scaled(int power) => IsZero ? this : new(mantissa, exponent + power, length, Precision);

    public BigInteger Floor() => exponent >= 0 ? mantissa << exponent : mantissa >> -exponent;

    public BigInteger NearestInteger() => (Scaled(1).Floor() + 1) >> 1;

    /// <summary>The next exact multiple of 2^power in a direction, or the number itself if it is one.</summary>
    public BigFloat ToMultiple(int power, int direction) =>
        new(-direction * (Scaled(-power) * -direction).Floor(), power);

    public Fraction ToFraction() =>
        exponent >= 0 ? mantissa << exponent : new Fraction(mantissa, BigInteger.One << -exponent);

    /// <summary>The nearest double, ties to even.</summary>
    public double ToDouble()
    {
        if (Magnitude < -1074 || Magnitude > 1024)
        {
            return Magnitude < 0 ? 0 : Sign * double.PositiveInfinity;
        }

        int last = Math.Max(Magnitude - 53, -1074);
        int dropped = last - exponent;
        var size = BigInteger.Abs(mantissa);
        if (dropped <= 0)
        {
            return Sign * Doubles.Scale((long)size, exponent);
        }

        var halves = size >> (dropped - 1);
        long kept = (long)halves;
        bool up = (kept & 1) == 1 && ((kept & 2) == 2 || halves << (dropped - 1) != size);
        return Sign * Doubles.Scale((kept >> 1) + (up ? 1 : 0), last);
    }

    /// <summary>The leading 106 bits.</summary>
    public DoubleDouble ToDoubleDouble()
    {
        const long Mask = (1L << 53) - 1;
        if (length <= 53)
        {
            return Doubles.Scale((long)mantissa, exponent);
        }

        var size = BigInteger.Abs(mantissa);
        var top = length > 106 ? size >> (length - 106) : size << (106 - length);
        return DoubleDouble.Sum(
            Sign * Doubles.Scale((long)(top >> 53), Magnitude - 53),
            Sign * Doubles.Scale((long)(top & Mask), Magnitude - 106)
        );
    }
}
