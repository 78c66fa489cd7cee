using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>
/// (re + i · im) · 2^exponent, with a ball for each part. It has any range, and knows when a part is exactly zero, so it
/// serves all that lies outside the innermost loops.
/// </summary>
internal readonly struct Quantity<T>
    where T : struct, IMidpoint<T>
{
    /// <summary>The larger part is kept between the reciprocal of this and this.</summary>
    private const double Largest = 1e9;

    private readonly Ball<T> re;
    private readonly Ball<T> im;
    private readonly int exponent;

    private Quantity(Ball<T> re, Ball<T> im, int exponent)
    {
        this.re = re;
        this.im = im;
        this.exponent = exponent;
    }

    public static Quantity<T> Unknown => new(Ball<T>.Unknown, default, 0);

    public static Quantity<T> ImaginaryUnit => new(default, Ball<T>.Exactly(1), 0);

    public bool IsZero => re.IsZero && im.IsZero;

    public bool IsReal => im.IsZero;

    public bool IsKnown => re.Bound + im.Bound <= double.MaxValue;

    public bool IsCertainlyNonzero => re.Sign is 1 or -1 || im.Sign is 1 or -1;

    public Quantity<T> Re => Of(re, default, exponent);

    public Quantity<T> Im => Of(im, default, exponent);

    /// <summary>The <see cref="Ball{T}.Sign"/> of the real part.</summary>
    public int? Sign => re.Sign;

    /// <summary>The double that is nearest to the real part.</summary>
    public double Rounded => Doubles.Scale(re.Mid.Rounded, exponent);

    /// <summary>A bound on the modulus, if that is in the range of a double.</summary>
    public double Bound => Doubles.Scale(re.Bound + im.Bound, exponent);

    /// <summary>The m with 2^m ≤ <see cref="Bound"/> &lt; 2^(m + 1).</summary>
    public int Magnitude => IsZero ? Doubles.ZeroMagnitude : exponent + Doubles.Exponent(re.Bound + im.Bound);

    /// <summary>The radius as a share of the size.</summary>
    public double RelativeError => IsZero ? 0 : (re.Radius + im.Radius) / (re.Size + im.Size);

    /// <summary>The radius as a number.</summary>
    public Quantity<T> Error => IsKnown ? Of(Ball<T>.Exactly(re.Radius + im.Radius), default, exponent) : Unknown;

    /// <summary>Whether it is a whole number, or null if the balls cannot tell.</summary>
    public bool? IsWhole
    {
        get
        {
            double nearest = Math.Round(Rounded);
            if (!Doubles.IsFinite(nearest))
            {
                return null;
            }

            var rest = this - nearest;
            return rest.IsZero ? true
                : rest.IsCertainlyNonzero && Math.Abs(nearest) < 1e15 ? false
                : null;
        }
    }

    /// <summary>A finite double.</summary>
    public static implicit operator Quantity<T>(double x) => Of(Ball<T>.Exactly(x));

    public static Quantity<T> operator -(in Quantity<T> a) => new(-a.re, -a.im, a.exponent);

    public static Quantity<T> operator +(in Quantity<T> a, in Quantity<T> b) =>
        a.exponent == b.exponent && a.IsReal && b.IsReal ? Of(a.re + b.re, a.exponent) : Sum(a, b);

    public static Quantity<T> operator -(in Quantity<T> a, in Quantity<T> b) =>
        a.exponent == b.exponent && a.IsReal && b.IsReal ? Of(a.re - b.re, a.exponent) : Sum(a, -b);

    public static Quantity<T> operator *(in Quantity<T> a, in Quantity<T> b) =>
        a.IsReal && b.IsReal ? Of(a.re * b.re, a.exponent + b.exponent) : ComplexProduct(a, b);

    public static Quantity<T> operator /(in Quantity<T> a, in Quantity<T> b) =>
        a.IsReal && b.IsReal ? Of(a.re / b.re, a.exponent - b.exponent) : ComplexQuotient(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quantity<T> Of(Ball<T> real, int exponent = 0) =>
        real.Bound is > 1 / Largest and < Largest ? new(real, default, exponent) : Of(real, default, exponent);

    public static Quantity<T> Of(Ball<T> re, Ball<T> im, int exponent = 0)
    {
        double bound = re.Bound + im.Bound;
        if (bound == 0)
        {
            return default;
        }

        if (!(bound <= double.MaxValue))
        {
            return Unknown;
        }

        int shift = bound is > 1 / Largest and < Largest ? 0 : Doubles.Exponent(bound);
        return new(re.Scaled(-shift), im.Scaled(-shift), exponent + shift);
    }

    /// <summary>A fraction with this many good bits, or with all for 0. Then it is exact here if it is a double.</summary>
    public static Quantity<T> OfFraction(Fraction x, int goodBits)
    {
        int bits = goodBits == 0 ? default(T).Bits : Math.Min(goodBits, default(T).Bits);
        var quotient = BigFloat.Quotient(x.Numerator, x.Denominator, 2 * bits);
        double nearest = quotient.ToDouble();
        bool isDouble = goodBits == 0 && Doubles.IsFinite(nearest) && (BigFloat.Of(nearest) - quotient).IsZero;
        return isDouble || x.IsZero ? nearest : Near(quotient, bits);
    }

    /// <summary>A number with this many good bits.</summary>
    public static Quantity<T> Near(BigFloat x, int goodBits) =>
        Of(new(default(T).Nearest(x.Scaled(-x.Magnitude)), Doubles.PowerOfTwo(-goodBits)), x.Magnitude);

    /// <summary>The real part in units of 2^power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ball<T> RealIn(int power) => re.Scaled(exponent - power);

    public Ball<T> ImaginaryIn(int power) => im.Scaled(exponent - power);

    /// <summary>z · 2^power.</summary>
    public Quantity<T> Scaled(int power) => IsZero ? this : new(re, im, exponent + power);

    private static Quantity<T> Sum(in Quantity<T> a, in Quantity<T> b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        int common = Math.Max(a.exponent, b.exponent);
        return Of(Add(a.RealIn(common), b.RealIn(common)), Add(a.ImaginaryIn(common), b.ImaginaryIn(common)), common);
    }

    private static Quantity<T> ComplexProduct(in Quantity<T> a, in Quantity<T> b) =>
        Of(
            Add(Multiply(a.re, b.re), -Multiply(a.im, b.im)),
            Add(Multiply(a.re, b.im), Multiply(a.im, b.re)),
            a.exponent + b.exponent
        );

    private static Quantity<T> ComplexQuotient(in Quantity<T> a, in Quantity<T> b)
    {
        var inverseNorm = Ball<T>.Exactly(1) / Add(Multiply(b.re, b.re), Multiply(b.im, b.im));
        return a * Of(Multiply(b.re, inverseNorm), -Multiply(b.im, inverseNorm), -b.exponent);
    }

    // Most parts of most complex constants are zero.
    private static Ball<T> Add(in Ball<T> a, in Ball<T> b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : a + b;

    private static Ball<T> Multiply(in Ball<T> a, in Ball<T> b) =>
        a.Bound * b.Bound == 0 && (a.IsZero || b.IsZero) ? default : a * b;
}
