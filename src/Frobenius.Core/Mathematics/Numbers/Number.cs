using System.Numerics;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// A constant of an equation or of its series. It is exact while it has the form a + b√d with rational a and b, and a
/// complex approximation otherwise. An approximate sum that cancels more than half of its bits is zero, so the first
/// half of the bits carries the value and the second half tells rounding noise from a true difference.
/// </summary>
internal readonly struct Number : IField<Number>
{
    private readonly Fraction rational;
    private readonly Surd? surd;
    private readonly Approximation? approximation;

    private Number(Fraction rational, Surd? surd) =>
        (this.rational, this.surd) = (rational, surd is { Factor.IsZero: false } ? surd : null);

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

    /// <summary>The bits that it takes to write the number down if it is exact, or to reach it from 1 if it is not.</summary>
    public int Extent => IsExact ? Bits : Math.Abs(Estimate.Magnitude);

    /// <summary>A value good to double precision and beyond, for sizes and signs.</summary>
    public BigComplex Estimate => approximation?.Value ?? Approximate(64);

    /// <summary>The sign of the real part.</summary>
    public int Sign => IsRational ? rational.Sign : Estimate.Re.Sign;

    public Number Re =>
        IsReal ? this
        : approximation is { } near ? Of(near.Value.Re, near.Precision)
        : rational;

    public Number Im =>
        IsReal ? 0
        : approximation is { } near ? Of(near.Value.Im, near.Precision)
        : surd!.Factor * SquareRoot(-surd.Radicand, surd.Precision);

    public Number Conjugate =>
        IsReal ? this
        : approximation is { } near ? Of(near.Value.Conjugate, near.Precision)
        : (2 * Re) - this;

    /// <summary>The precision of the approximation that this number is or would turn into.</summary>
    private int Precision => approximation?.Precision ?? surd?.Precision ?? int.MaxValue;

    public static implicit operator Number(Fraction value) => new(value, null);

    public static implicit operator Number(BigInteger value) => new(value, null);

    public static implicit operator Number(int value) => new(value, null);

    public static Number operator -(Number a) =>
        a.approximation is { } near
            ? new(near with { Value = -near.Value })
            : new(-a.rational, a.surd?.With(-a.surd.Factor));

    public static Number operator +(Number a, Number b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        if (ShareField(a, b))
        {
            return new(a.rational + b.rational, (a.surd ?? b.surd)?.With(a.SurdPart.Factor + b.SurdPart.Factor));
        }

        var (x, y, precision) = Approximations(a, b);
        return Of(new BigComplex(Cancel(x.Re, y.Re, precision), Cancel(x.Im, y.Im, precision)), precision);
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
            var (p, q) = (a.SurdPart.Factor, b.SurdPart.Factor);
            return (a.surd ?? b.surd) is { } root
                ? new(
                    (a.rational * b.rational) + (p * q * root.Radicand),
                    root.With((a.rational * q) + (p * b.rational))
                )
                : new(a.rational * b.rational, null);
        }

        var (x, y, precision) = Approximations(a, b);
        return x.Im.IsZero || y.Im.IsZero
            ? Of(x * y, precision)
            : Of(
                new BigComplex(
                    Cancel(x.Re * y.Re, -(x.Im * y.Im), precision),
                    Cancel(x.Re * y.Im, x.Im * y.Re, precision)
                ),
                precision
            );
    }

    public static Number operator /(Number a, Number b)
    {
        if (b.approximation is { } near)
        {
            return a * Of((BigFloat)1 / near.Value, near.Precision);
        }

        if (b.surd is not { } root)
        {
            return a * (1 / b.rational);
        }

        var norm = (b.rational * b.rational) - (root.Factor * root.Factor * root.Radicand);
        return a * new Number(b.rational / norm, root.With(-root.Factor / norm));
    }

    /// <summary>An approximate number.</summary>
    public static Number Of(BigComplex value, int precision) =>
        value.IsZero ? default : new(new Approximation(value.Round(precision), precision));

    /// <summary>The exact principal square root. The precision applies if it later meets another irrational.</summary>
    public static Number SquareRoot(Fraction square, int precision)
    {
        BigInteger radicand = BigInteger.Abs(square.Numerator) * square.Denominator,
            outside = 1;
        if (((Fraction)radicand).Root(2) is { } whole)
        {
            (radicand, outside) = (1, whole.Numerator);
        }

        for (int factor = 2; factor < 1000 && factor * factor <= radicand; factor++)
        {
            for (; (radicand % (factor * factor)).IsZero; radicand /= factor * factor)
            {
                outside *= factor;
            }
        }

        var multiple = new Fraction(outside, square.Denominator);
        return radicand.IsOne && square.Sign >= 0
            ? multiple
            : new Number(0, new(multiple, square.Sign * radicand, precision));
    }

    /// <summary>Σ a[j] · b[k − j] over j ≥ first, and the number of products that are not zero.</summary>
    public static (Number Sum, int Products) Convolve(Number[] a, Number[] b, int k, int first)
    {
        var reals = new List<(BigFloat A, BigFloat B)>();
        var (others, products, magnitude, precision) = (default(Number), 0, BigFloat.ZeroMagnitude, int.MaxValue);
        for (int j = first; j <= k; j++)
        {
            if (
                a[j].approximation is { Value.Im.IsZero: true } x
                && b[k - j].approximation is { Value.Im.IsZero: true } y
            )
            {
                reals.Add((x.Value.Re, y.Value.Re));
                (magnitude, precision) = (
                    Math.Max(magnitude, x.Value.Re.Magnitude + y.Value.Re.Magnitude),
                    Math.Min(precision, Math.Min(x.Precision, y.Precision))
                );
            }
            else if (!a[j].IsZero && !b[k - j].IsZero)
            {
                (others, products) = (others + (a[j] * b[k - j]), products + 1);
            }
        }

        var sum = reals.Count == 0 ? default : BigFloat.SumOfProducts(reals, magnitude, precision);
        return (
            sum.Magnitude < magnitude - (precision / 2) ? others : others + Of(sum, precision),
            products + reals.Count
        );
    }

    public Number Plus(Number other) => this + other;

    public Number Times(Number other) => this * other;

    public Number Over(Number other) => this / other;

    public Number Negated() => -this;

    public bool IsEqualTo(Number other) => (this - other).IsZero;

    public Number Pow(int power) =>
        power < 0 ? 1 / Pow(-power)
        : power == 0 ? 1
        : power == 1 ? this
        : (this * this).Pow(power / 2) * (power % 2 == 1 ? this : 1);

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
    public BigComplex Approximate(int precision) =>
        IsExact || 2 * precision <= Precision ? Value(precision) : throw new PrecisionException(precision, 0);

    /// <summary>The number as an approximation of the given precision, whatever it is now.</summary>
    public Number Round(int precision) => Of(Value(precision), precision);

    public double ToDouble() => Estimate.Re.ToDouble();

    public Complex ToComplex() => new(ToDouble(), Estimate.Im.ToDouble());

    private static bool ShareField(Number a, Number b) =>
        a.IsExact && b.IsExact && (a.surd is null || b.surd is null || a.surd.Radicand == b.surd.Radicand);

    private static (BigComplex A, BigComplex B, int Precision) Approximations(Number a, Number b)
    {
        int precision = Math.Min(a.Precision, b.Precision);
        return (a.Value(precision), b.Value(precision), precision);
    }

    private static BigFloat Cancel(BigFloat a, BigFloat b, int precision)
    {
        var sum = a + b;
        return sum.Magnitude < a.Magnitude - (precision / 2) ? default : sum;
    }

    private BigComplex Value(int precision)
    {
        if (surd is null)
        {
            return approximation?.Value.Round(precision) ?? rational.Approximate(precision);
        }

        int bits = precision + 32;
        var a = rational.Approximate(bits);
        var b = surd.Factor.Approximate(bits) * BigMath.Sqrt(new BigFloat(BigInteger.Abs(surd.Radicand), 0, bits));
        if (surd.Radicand.Sign < 0)
        {
            return new BigComplex(a, b).Round(precision);
        }

        // With opposite signs, a + b = (a² − b²)/(a − b) avoids the cancellation.
        var sum =
            a.Sign * b.Sign >= 0
                ? a + b
                : ((rational * rational) - (surd.Factor * surd.Factor * surd.Radicand)).Approximate(bits) / (a - b);
        return sum.Round(precision);
    }

    private sealed record Surd(Fraction Factor, BigInteger Radicand, int Precision)
    {
        public Surd With(Fraction factor) => this with { Factor = factor };
    }

    private sealed record Approximation(BigComplex Value, int Precision);
}
