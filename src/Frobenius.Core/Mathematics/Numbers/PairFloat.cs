using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// A pair of doubles with an exponent of its own: the range of a <see cref="BigFloat"/> at a small part of its cost.
/// It has two precisions, <see cref="Wide"/> and <see cref="Narrow"/>; the narrow one computes with the first
/// double alone.
/// </summary>
internal readonly struct PairFloat : IReal<PairFloat>
{
    public const int Wide = 104;
    public const int Narrow = 53;

    /// <summary>The exponent moves in steps of 2^8, so that the terms of a sum mostly share it.</summary>
    private const int Log2Stride = 8;

    /// <summary>The first double stays within 2^±300, so no product overflows or loses its second double.</summary>
    private const int Range = 300;

    private readonly double high;
    private readonly double low;
    private readonly int exponent;
    private readonly int precision;

    private PairFloat(double high, double low, int exponent, int precision)
    {
        this.high = high;
        this.low = low;
        this.exponent = exponent;
        this.precision = precision;
    }

    public int Precision => precision;

    public int Length => 0;

    public bool IsZero => high == 0;

    public int Sign => Math.Sign(high);

    public int Magnitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => high == 0 ? BigFloat.ZeroMagnitude : exponent + Binade(high) + 1;
    }

    public double Log2 => exponent + Doubles.Log2(Math.Abs(high));

    private DoubleDouble Pair => new(high, low);

    /// <summary>The number value · 2^power.</summary>
    public static PairFloat From(DoubleDouble value, int power, int precision)
    {
        if (value.High == 0)
        {
            return new(0, 0, 0, precision);
        }

        // The multiple of the stride that is nearest to the true exponent.
        const int HalfStride = 1 << (Log2Stride - 1);
        int strides = (Doubles.Exponent(value.High) + power + HalfStride) >> Log2Stride;
        int exponent = strides << Log2Stride;
        var pair = value.Scaled(power - exponent);
        return new(pair.High, precision == Narrow ? 0 : pair.Low, exponent, precision);
    }

    public PairFloat Of(BigFloat value, int precision)
    {
        var mantissa = value.Scaled(-value.Magnitude).ToDoubleDouble();
        return From(mantissa, value.Magnitude, WideOrNarrow(precision));
    }

    public PairFloat Of(int integer) => new(integer, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PairFloat Plus(PairFloat other)
    {
        if (exponent != other.exponent)
        {
            return PlusAligned(this, other);
        }

        int wider = Math.Max(precision, other.precision);
        DoubleDouble sum = wider == Narrow ? high + other.high : Pair + other.Pair;
        return KeptInRange(sum, exponent, wider);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PairFloat Times(PairFloat other)
    {
        int wider = Math.Max(precision, other.precision);
        DoubleDouble product = wider == Narrow ? high * other.high : Pair * other.Pair;
        return KeptInRange(product, exponent + other.exponent, wider);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PairFloat Over(PairFloat other)
    {
        if (other.IsZero)
        {
            throw new DivideByZeroException();
        }

        int wider = Math.Max(precision, other.precision);
        DoubleDouble quotient = wider == Narrow ? high / other.high : Pair / other.Pair;
        return KeptInRange(quotient, exponent - other.exponent, wider);
    }

    public PairFloat Negated() => new(-high, -low, exponent, precision);

    public PairFloat Round(int precision)
    {
        int available = WideOrNarrow(precision);
        return new(high, available == Narrow ? 0 : low, exponent, available);
    }

    public PairFloat Scaled(int power) => From(Pair, exponent + power, precision);

    /// <summary>One step of Newton's method takes the quick logarithm to full precision.</summary>
    public PairFloat Log()
    {
        int binade = Binade(high);
        var mantissa = Pair.Scaled(-binade);
        var rough = DoubleDoubleMath.Log(mantissa, 0);
        var inverse = DoubleDoubleMath.Exp(-rough, out int power, full: true);
        var correction = (mantissa * inverse).Scaled(power) - 1;
        var logOfScale = DoubleDoubleMath.Log(1, binade + exponent);
        return From(rough + correction + logOfScale, 0, precision);
    }

    public Complex<PairFloat> Exp(PairFloat angle, int precision)
    {
        var mantissa = DoubleDoubleMath.Exp(ToDoubleDouble(), out int power, full: true);
        var modulus = From(mantissa, power, WideOrNarrow(precision));
        if (angle.IsZero)
        {
            return modulus;
        }

        var (sin, cos) = DoubleDoubleMath.SinCos(angle.ToDoubleDouble());
        var re = modulus.Times(From(cos, 0, modulus.precision));
        var im = modulus.Times(From(sin, 0, modulus.precision));
        return new(re, im);
    }

    public PairFloat ToPair() => this;

    /// <summary>The number over 2^unit.</summary>
    public DoubleDouble ToDoubleDouble(int unit = 0) => Pair.Scaled(exponent - unit);

    public double ToDouble() => Doubles.Scale(high, exponent);

    private static int WideOrNarrow(int precision) => precision < Wide ? Narrow : Wide;

    /// <summary>⌊log₂|x|⌋ of a normal double, from its exponent field.</summary>
    private static int Binade(double normal) => ((int)(BitConverter.DoubleToInt64Bits(normal) >> 52) & 0x7FF) - 1023;

    /// <summary>value · 2^exponent, with a new exponent only if the value has left the <see cref="Range"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PairFloat KeptInRange(DoubleDouble value, int exponent, int precision)
    {
        // One unsigned comparison tests both ends of the range.
        if ((uint)(Binade(value.High) + Range) < 2 * Range || value.High == 0)
        {
            return new(value.High, value.Low, exponent, precision);
        }

        return From(value, exponent, precision);
    }

    private static PairFloat PlusAligned(PairFloat a, PairFloat b)
    {
        var (large, small) = a.Magnitude >= b.Magnitude ? (a, b) : (b, a);
        var sum = large.Pair + small.ToDoubleDouble(large.exponent);
        return From(sum, large.exponent, Math.Max(a.precision, b.precision));
    }
}
