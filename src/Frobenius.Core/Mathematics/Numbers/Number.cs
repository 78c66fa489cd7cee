using System.Numerics;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// A constant of an equation or of its series. It is exact while it has the form a + b√d with rational a and b, and a
/// complex approximation otherwise. An approximate sum that cancels more than half of its bits is zero, so the first
/// half of the bits carries the value and the second half tells rounding noise from a true difference.
/// </summary>
internal readonly struct Number : IField<Number>
{
    private const int EstimateBits = 64;

    private readonly Fraction rational;
    private readonly Surd? surd;
    private readonly Approximation? approximation;

    private Number(Fraction rational, Surd? surd)
    {
        this.rational = rational;
        this.surd = surd is { Factor.IsZero: false } ? surd : null;
    }

    private Number(Approximation approximation) => this.approximation = approximation;

    public bool IsExact => approximation is null;

    public bool IsRational => IsExact && surd is null;

    public bool IsZero => IsRational && rational.IsZero;

    public bool IsReal => approximation?.Value.Im.IsZero ?? (surd is null || surd.Radicand.Sign > 0);

    /// <summary>The a of a + b√d.</summary>
    public Fraction RationalPart => rational;

    /// <summary>The b and d of a + b√d.</summary>
    public (Fraction Factor, BigInteger Radicand) SurdPart => surd is null ? default : (surd.Factor, surd.Radicand);

    /// <summary>The length of the representation, which decides what arithmetic costs.</summary>
    public int Bits => approximation?.Precision ?? Math.Max(rational.Bits, surd?.Factor.Bits ?? 0);

    /// <summary>The bits that it takes to write an exact number down, or to reach another from 1.</summary>
    public int Extent => IsExact ? Bits : Math.Abs(Estimate.Magnitude);

    /// <summary>A value good to double precision and beyond, for sizes and signs.</summary>
    public BigComplex Estimate => approximation?.Value ?? Approximate(EstimateBits);

    /// <summary>The sign of the real part.</summary>
    public int Sign => IsRational ? rational.Sign : Estimate.Re.Sign;

    public Number Re
    {
        get
        {
            if (IsReal)
            {
                return this;
            }

            return approximation is null ? rational : Of(approximation.Value.Re, Precision);
        }
    }

    public Number Im
    {
        get
        {
            if (IsReal)
            {
                return 0;
            }

            if (approximation is not null)
            {
                return Of(approximation.Value.Im, Precision);
            }

            return surd!.Factor * SquareRoot(-surd.Radicand, Precision);
        }
    }

    public Number Conjugate
    {
        get
        {
            if (IsReal)
            {
                return this;
            }

            return approximation is null ? (2 * Re) - this : Of(approximation.Value.Conjugate, Precision);
        }
    }

    /// <summary>The precision of the approximation that this number is or would turn into.</summary>
    private int Precision => approximation?.Precision ?? surd?.Precision ?? int.MaxValue;

    public static implicit operator Number(Fraction value) => new(value, null);

    public static implicit operator Number(BigInteger value) => new(value, null);

    public static implicit operator Number(int value) => new(value, null);

    public static Number operator -(Number a)
    {
        if (a.approximation is { } inexact)
        {
            return new(inexact with { Value = -inexact.Value });
        }

        return new(-a.rational, a.surd?.With(-a.surd.Factor));
    }

    public static Number operator +(Number a, Number b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        if (ShareField(a, b))
        {
            var surd = a.surd ?? b.surd;
            return new(a.rational + b.rational, surd?.With(a.SurdPart.Factor + b.SurdPart.Factor));
        }

        int precision = Math.Min(a.Precision, b.Precision);
        return Of(Approximation.Sum(a.Value(precision), b.Value(precision), precision), precision);
    }

    public static Number operator -(Number a, Number b) => a + -b;

    public static Number operator *(Number a, Number b)
    {
        if (a.IsZero || b.IsZero)
        {
            return default;
        }

        if (ShareField(a, b))
        {
            return ExactProduct(a, b);
        }

        int precision = Math.Min(a.Precision, b.Precision);
        return Of(Approximation.Product(a.Value(precision), b.Value(precision), precision), precision);
    }

    public static Number operator /(Number a, Number b) => a * b.Reciprocal();

    /// <summary>An approximate number.</summary>
    public static Number Of(BigComplex value, int precision) =>
        value.IsZero ? default : new(new Approximation(value.Round(precision), precision));

    /// <summary>The exact principal square root. The precision applies if it later meets another irrational.</summary>
    public static Number SquareRoot(Fraction square, int precision)
    {
        // √(p/q) = √(pq)/q.
        var (outside, inside) = Integers.SplitSquareRoot(BigInteger.Abs(square.Numerator) * square.Denominator);
        var factor = new Fraction(outside, square.Denominator);
        if (inside.IsOne && square.Sign >= 0)
        {
            return factor;
        }

        return new(0, new Surd(factor, square.Sign * inside, precision));
    }

    public Number Plus(Number other) => this + other;

    public Number Times(Number other) => this * other;

    public Number Over(Number other) => this / other;

    public Number Negated() => -this;

    public bool IsEqualTo(Number other) => (this - other).IsZero;

    public Number Pow(int power) =>
        power switch
        {
            < 0 => 1 / Pow(-power),
            0 => 1,
            1 => this,
            _ => (this * this).Pow(power / 2) * Pow(power % 2),
        };

    /// <summary>The integer that this number equals, if any.</summary>
    public BigInteger? AsInteger()
    {
        if (IsExact)
        {
            return surd is null && rational.IsInteger ? rational.Numerator : null;
        }

        var nearest = Estimate.Re.NearestInteger();
        return IsEqualTo(nearest) ? nearest : null;
    }

    /// <summary>The value with this many good bits.</summary>
    /// <exception cref="PrecisionException">The number is not known that well.</exception>
    public BigComplex Approximate(int precision)
    {
        if (!IsExact && 2 * precision > Precision)
        {
            throw new PrecisionException(precision, 0);
        }

        return Value(precision);
    }

    /// <summary>The number as an approximation of the given precision, whatever it is now.</summary>
    public Number Round(int precision) => Of(Value(precision), precision);

    public double ToDouble() => Estimate.Re.ToDouble();

    /// <summary>The real part in two doubles.</summary>
    public DoubleDouble ToDoubleDouble() => Round(2 * EstimateBits).Estimate.Re.ToDoubleDouble();

    public Complex ToComplex() => new(ToDouble(), Estimate.Im.ToDouble());

    /// <summary>Whether both lie in one field ℚ(√d), so that their sum and product are exact.</summary>
    private static bool ShareField(Number a, Number b) =>
        a.IsExact && b.IsExact && (a.surd is null || b.surd is null || a.surd.Radicand == b.surd.Radicand);

    /// <summary>(a + p√d)(b + q√d) = ab + pqd + (aq + pb)√d.</summary>
    private static Number ExactProduct(Number a, Number b)
    {
        var surd = a.surd ?? b.surd;
        if (surd is null)
        {
            return a.rational * b.rational;
        }

        var p = a.SurdPart.Factor;
        var q = b.SurdPart.Factor;
        var rational = (a.rational * b.rational) + (p * q * surd.Radicand);
        var factor = (a.rational * q) + (p * b.rational);
        return new(rational, surd.With(factor));
    }

    private Number Reciprocal()
    {
        if (approximation is not null)
        {
            return Of((BigFloat)1 / approximation.Value, Precision);
        }

        if (surd is null)
        {
            return 1 / rational;
        }

        var norm = surd.NormWith(rational);
        return new(rational / norm, surd.With(-surd.Factor / norm));
    }

    private BigComplex Value(int precision)
    {
        if (approximation is not null)
        {
            return approximation.Value.Round(precision);
        }

        return surd is null ? rational.Approximate(precision) : surd.ValueWith(rational, precision);
    }
}
