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

    /// <summary>The bits in the mantissa of a double, with the leading one that is not stored.</summary>
    private const int DoubleBits = 53;

    /// <summary>The smallest positive double is 2 to this power.</summary>
    private const int DoubleMinExponent = -1074;

    /// <summary>The <see cref="Magnitude"/> of the largest double.</summary>
    private const int DoubleMaxMagnitude = 1024;

    // The value is mantissa · 2^exponent, and length is the number of bits in the mantissa.
    private readonly BigInteger mantissa;
    private readonly int exponent;
    private readonly int length;

    [MethodImpl(Jit.Hot)]
    public BigFloat(BigInteger mantissa, int exponent = 0, int precision = 0)
    {
        length = Integers.BitLength(mantissa);
        if (precision > 0 && length > precision)
        {
            // A shift rounds down, and the cut is to be towards zero.
            int excess = length - precision;
            mantissa = mantissa.Sign < 0 ? -(-mantissa >> excess) : mantissa >> excess;
            exponent += excess;
            length = precision;
        }

        this.mantissa = mantissa;
        this.exponent = length == 0 ? 0 : exponent;
        Precision = precision;
    }

    private BigFloat(BigInteger mantissa, int exponent, int length, int precision)
    {
        this.mantissa = mantissa;
        this.exponent = exponent;
        this.length = length;
        Precision = precision;
    }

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
        // A term that lies wholly below the last bit of the other is dropped.
        int precision = Math.Max(a.Precision, b.Precision);
        if (b.IsZero || (precision > 0 && b.Magnitude < a.Magnitude - precision - 2))
        {
            return a.Round(precision);
        }

        if (a.IsZero || (precision > 0 && a.Magnitude < b.Magnitude - precision - 2))
        {
            return b.Round(precision);
        }

        if (a.exponent > b.exponent)
        {
            return new((a.mantissa << (a.exponent - b.exponent)) + b.mantissa, b.exponent, precision);
        }

        return new(a.mantissa + (b.mantissa << (b.exponent - a.exponent)), a.exponent, precision);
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
        const long LeadingBit = 1L << (DoubleBits - 1);
        long bits = BitConverter.DoubleToInt64Bits(x);
        int biasedExponent = (int)(bits >> (DoubleBits - 1)) & 0x7FF;
        long mantissa = bits & (LeadingBit - 1);
        int exponent = DoubleMinExponent;
        bool isNormal = biasedExponent > 0;
        if (isNormal)
        {
            mantissa |= LeadingBit;
            exponent += biasedExponent - 1;
        }

        while (mantissa != 0 && (mantissa & 1) == 0)
        {
            mantissa >>= 1;
            exponent++;
        }

        return new(bits < 0 ? -mantissa : mantissa, exponent);
    }

    /// <summary>A quotient whose last bit is set if it is inexact, so that it can safely be rounded again.</summary>
    public static BigFloat Quotient(BigInteger numerator, BigInteger denominator, int precision)
    {
        if (denominator.IsPowerOfTwo && Integers.BitLength(numerator) <= precision)
        {
            return new(numerator, 1 - Integers.BitLength(denominator), precision);
        }

        int shift = precision - 1 + Integers.BitLength(denominator) - Integers.BitLength(numerator);
        var top = BigInteger.Abs(numerator) << Math.Max(shift, 0);
        var bottom = denominator << Math.Max(-shift, 0);
        var quotient = BigInteger.DivRem(top, bottom, out var remainder);
        if (!remainder.IsZero)
        {
            quotient |= 1;
        }

        return new(numerator.Sign * quotient, -shift, precision);
    }

    /// <summary>
    /// Σ a · b in fixed point, below a largest product of the given magnitude. It spares the rounding of each step.
    /// </summary>
    public static BigFloat SumOfProducts(List<(BigFloat A, BigFloat B)> pairs, int magnitude, int precision)
    {
        const int GuardBits = 8;
        int unit = magnitude - precision - GuardBits;
        BigInteger sum = 0;
        foreach (var (a, b) in pairs)
        {
            if (a.Magnitude + b.Magnitude > unit)
            {
                sum += (a.mantissa * b.mantissa) >> (unit - a.exponent - b.exponent);
            }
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
    public BigFloat Round(int precision)
    {
        if (precision == 0 || length <= precision)
        {
            return new(mantissa, exponent, length, precision);
        }

        return new(mantissa, exponent, precision);
    }

    public BigFloat Scaled(int power) => IsZero ? this : new(mantissa, exponent + power, length, Precision);

    public BigInteger Floor() => exponent >= 0 ? mantissa << exponent : mantissa >> -exponent;

    public BigInteger NearestInteger() => (Scaled(1).Floor() + 1) >> 1;

    /// <summary>The next exact multiple of 2^power in a direction, or the number itself if it is one.</summary>
    public BigFloat ToMultiple(int power, int direction)
    {
        // Rounding up is rounding down in a mirror.
        var mirrored = Scaled(-power) * -direction;
        return new(-direction * mirrored.Floor(), power);
    }

    public Fraction ToFraction() =>
        exponent >= 0 ? mantissa << exponent : new Fraction(mantissa, BigInteger.One << -exponent);

    /// <summary>The nearest double, ties to even.</summary>
    public double ToDouble()
    {
        if (Magnitude < DoubleMinExponent)
        {
            return 0;
        }

        if (Magnitude > DoubleMaxMagnitude)
        {
            return Sign * double.PositiveInfinity;
        }

        int ulpExponent = Math.Max(Magnitude - DoubleBits, DoubleMinExponent);
        int droppedBits = ulpExponent - exponent;
        var size = BigInteger.Abs(mantissa);
        if (droppedBits <= 0)
        {
            return Sign * Doubles.Scale((long)size, exponent);
        }

        var halfUlps = size >> (droppedBits - 1);
        long ulps = (long)halfUlps >> 1;
        if (!halfUlps.IsEven)
        {
            bool isTie = halfUlps << (droppedBits - 1) == size;
            if (!isTie || (ulps & 1) == 1)
            {
                ulps++;
            }
        }

        return Sign * Doubles.Scale(ulps, ulpExponent);
    }

    /// <summary>The leading 106 bits.</summary>
    public DoubleDouble ToDoubleDouble()
    {
        const int PairBits = 2 * DoubleBits;
        const long LowMask = (1L << DoubleBits) - 1;
        if (length <= DoubleBits)
        {
            return Doubles.Scale((long)mantissa, exponent);
        }

        var size = BigInteger.Abs(mantissa);
        var leading = length > PairBits ? size >> (length - PairBits) : size << (PairBits - length);
        double high = Sign * Doubles.Scale((long)(leading >> DoubleBits), Magnitude - DoubleBits);
        double low = Sign * Doubles.Scale((long)(leading & LowMask), Magnitude - PairBits);
        return DoubleDouble.Sum(high, low);
    }
}
