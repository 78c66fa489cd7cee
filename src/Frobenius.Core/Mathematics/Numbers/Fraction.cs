using System.Globalization;
using System.Numerics;
using Rationals;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// A rational number in lowest terms. It wraps <see cref="Rational"/>, which does not reduce its results, is NaN by
/// default, and misrounds when cast to <see cref="double"/>.
/// </summary>
internal readonly struct Fraction
{
    private readonly Rational value;

    public Fraction(BigInteger numerator, BigInteger denominator) =>
        value = new Rational(numerator, denominator).CanonicalForm;

    private Fraction(Rational reduced) => value = reduced;

    public BigInteger Numerator => value.Numerator;

    public BigInteger Denominator => IsZero ? BigInteger.One : value.Denominator;

    public bool IsZero => value.Numerator.IsZero;

    public bool IsInteger => Denominator.IsOne;

    public int Sign => Numerator.Sign;

    /// <summary>The length of the longer of numerator and denominator.</summary>
    public int Bits => Math.Max(Integers.BitLength(Numerator), Integers.BitLength(Denominator));

    public static implicit operator Fraction(BigInteger integer) => new(new Rational(integer));

    public static implicit operator Fraction(int integer) => new(new Rational(integer));

    public static Fraction operator -(Fraction a) => new(new Rational(-a.Numerator, a.Denominator));

    public static Fraction operator +(Fraction a, Fraction b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : a.IsInteger && b.IsInteger ? a.Numerator + b.Numerator
        : b.IsInteger ? new Fraction(new Rational(a.Numerator + (b.Numerator * a.Denominator), a.Denominator))
        : a.IsInteger ? b + a
        : new Fraction((a.value + b.value).CanonicalForm);

    public static Fraction operator -(Fraction a, Fraction b) => a + -b;

    public static Fraction operator *(Fraction a, Fraction b)
    {
        if (a.IsZero || b.IsZero)
        {
            return default;
        }

        if (a.IsInteger && b.IsInteger)
        {
            return a.Numerator * b.Numerator;
        }

        // Reducing crosswise keeps a long number times a short one linear in time.
        var first = BigInteger.GreatestCommonDivisor(a.Numerator, b.Denominator);
        var second = BigInteger.GreatestCommonDivisor(b.Numerator, a.Denominator);
        return new(
            new Rational(a.Numerator / first * (b.Numerator / second), a.Denominator / second * (b.Denominator / first))
        );
    }

    public static Fraction operator /(Fraction a, Fraction b) =>
        b.IsZero
            ? throw new DivideByZeroException()
            : a * new Fraction(new Rational(b.Sign * b.Denominator, BigInteger.Abs(b.Numerator)));

    /// <summary>The fraction with the smallest denominator that rounds to a finite double.</summary>
    public static Fraction Simplest(double x)
    {
        var exact = BigFloat.Of(Math.Abs(x)).ToFraction();
        if (exact.IsInteger)
        {
            return x < 0 ? -exact : exact;
        }

        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(x));
        Fraction Halfway(long neighbour) =>
            (exact + BigFloat.Of(BitConverter.Int64BitsToDouble(neighbour)).ToFraction()) / 2;

        // The continued fractions of the two bounds share a head; the smallest term between theirs ends it.
        var (low, high) = (Halfway(bits - 1), Halfway(bits + 1));
        var terms = new List<BigInteger>();
        while (true)
        {
            var whole = low.Floor();
            if (low.IsInteger || (high - whole - 1).Sign > 0)
            {
                terms.Add(low.IsInteger ? whole : whole + 1);
                var simplest = new Fraction(Rational.FromContinuedFraction(terms).CanonicalForm);
                return x < 0 ? -simplest : simplest;
            }

            terms.Add(whole);
            (low, high) = (1 / (high - whole), 1 / (low - whole));
        }
    }

    public BigInteger Floor() => (Sign < 0 ? Numerator - Denominator + 1 : Numerator) / Denominator;

    /// <summary>The root of a positive fraction, if it is rational.</summary>
    public Fraction? Root(int degree)
    {
        var (top, bottom) = (Integers.Root(Numerator, degree), Integers.Root(Denominator, degree));
        return BigInteger.Pow(top, degree) == Numerator && BigInteger.Pow(bottom, degree) == Denominator
            ? new Fraction(top, bottom)
            : null;
    }

    public BigFloat Approximate(int precision) => BigFloat.Quotient(Numerator, Denominator, precision);

    public override string ToString() =>
        Numerator.ToString(CultureInfo.InvariantCulture)
        + (IsInteger ? "" : "/" + Denominator.ToString(CultureInfo.InvariantCulture));
}
