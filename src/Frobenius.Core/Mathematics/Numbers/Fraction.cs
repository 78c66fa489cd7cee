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

    public static Fraction operator +(Fraction a, Fraction b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        if (a.IsInteger && b.IsInteger)
        {
            return a.Numerator + b.Numerator;
        }

        if (b.IsInteger)
        {
            // Adding an integer leaves a fraction in lowest terms.
            return new(new Rational(a.Numerator + (b.Numerator * a.Denominator), a.Denominator));
        }

        if (a.IsInteger)
        {
            return b + a;
        }

        return new((a.value + b.value).CanonicalForm);
    }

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
        var numerator = a.Numerator / first * (b.Numerator / second);
        var denominator = a.Denominator / second * (b.Denominator / first);
        return new(new Rational(numerator, denominator));
    }

    public static Fraction operator /(Fraction a, Fraction b)
    {
        if (b.IsZero)
        {
            throw new DivideByZeroException();
        }

        var reciprocal = new Fraction(new Rational(b.Sign * b.Denominator, BigInteger.Abs(b.Numerator)));
        return a * reciprocal;
    }

    /// <summary>The fraction with the smallest denominator that rounds to a finite double.</summary>
    public static Fraction Simplest(double x)
    {
        var exact = BigFloat.Of(Math.Abs(x)).ToFraction();
        if (exact.IsInteger)
        {
            return x < 0 ? -exact : exact;
        }

        // What rounds to |x| lies within half the way to each of its neighbours.
        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(x));
        var below = BigFloat.Of(BitConverter.Int64BitsToDouble(bits - 1)).ToFraction();
        var above = BigFloat.Of(BitConverter.Int64BitsToDouble(bits + 1)).ToFraction();
        var simplest = SimplestBetween((exact + below) / 2, (exact + above) / 2);
        return x < 0 ? -simplest : simplest;
    }

    public BigInteger Floor()
    {
        // The division of integers cuts towards zero.
        var dividend = Sign < 0 ? Numerator - Denominator + 1 : Numerator;
        return dividend / Denominator;
    }

    /// <summary>The root of a positive fraction, if it is rational.</summary>
    public Fraction? Root(int degree)
    {
        var top = Integers.Root(Numerator, degree);
        var bottom = Integers.Root(Denominator, degree);
        bool isExact = BigInteger.Pow(top, degree) == Numerator && BigInteger.Pow(bottom, degree) == Denominator;
        return isExact ? new Fraction(top, bottom) : null;
    }

    public BigFloat Approximate(int precision) => BigFloat.Quotient(Numerator, Denominator, precision);

    public override string ToString()
    {
        string numerator = Numerator.ToString(CultureInfo.InvariantCulture);
        return IsInteger ? numerator : numerator + "/" + Denominator.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>The continued fractions of the bounds share a head; the smallest term between theirs ends it.</summary>
    private static Fraction SimplestBetween(Fraction low, Fraction high)
    {
        var terms = new List<BigInteger>();
        while (true)
        {
            var whole = low.Floor();
            if (low.IsInteger || (high - whole - 1).Sign > 0)
            {
                terms.Add(low.IsInteger ? whole : whole + 1);
                return new(Rational.FromContinuedFraction(terms).CanonicalForm);
            }

            // Taking reciprocals swaps the bounds.
            terms.Add(whole);
            (low, high) = (1 / (high - whole), 1 / (low - whole));
        }
    }
}
