using System.Globalization;
using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Printing;

/// <summary>Decimal digits by exact arithmetic, so that they depend on neither culture nor host.</summary>
internal static class Decimals
{
    // A double reads back from 17 digits at most, and 15 digits show every shorter decimal that gives it.
    private const int FewestDigits = 15;
    private const int MostDigits = 17;

    private const int DigitsInMessages = 4;

    // Beyond these a number is written with an exponent.
    private const int MostDigitsBeforePoint = 15;
    private const int MostZerosAfterPoint = 4;

    /// <summary>The shortest text that reads back as the same double.</summary>
    public static string Shortest(double x) =>
        x switch
        {
            0 => "0",
            double.PositiveInfinity => "infinity",
            double.NegativeInfinity => "-infinity",
            double.NaN => "NaN",
            _ => Digits(BigFloat.Of(x).ToFraction(), DigitsToReadBack(x)),
        };

    /// <summary>The double nearest to the first digits of a finite one.</summary>
    public static double Rounded(double x, int count)
    {
        if (x == 0)
        {
            return 0;
        }

        var (mantissa, power) = Round(BigFloat.Of(x).ToFraction(), count);
        return (mantissa * PowerOfTen(power)).Approximate(precision: 64).ToDouble();
    }

    /// <summary>Four digits, for a figure in a message.</summary>
    public static string Short(double x) =>
        x == 0 || !Doubles.IsFinite(x) ? Shortest(x) : Digits(BigFloat.Of(x).ToFraction(), DigitsInMessages);

    /// <summary>
    /// A number that is not zero, rounded to this many digits, with an exponent if it is very large or small.
    /// </summary>
    public static string Digits(Fraction value, int count)
    {
        var (mantissa, power) = Round(value, count);
        string digits = BigInteger.Abs(mantissa).ToString(CultureInfo.InvariantCulture);
        string size = WithPoint(digits.TrimEnd('0'), digits.Length + power);
        return value.Sign < 0 ? "-" + size : size;
    }

    private static int DigitsToReadBack(double x) =>
        Enumerable.Range(FewestDigits, MostDigits - FewestDigits + 1).First(count => Rounded(x, count) == x);

    /// <summary>The text of 0.digits · 10^point.</summary>
    private static string WithPoint(string digits, int point)
    {
        if (point is > MostDigitsBeforePoint or < -MostZerosAfterPoint)
        {
            string mantissa = digits.Length > 1 ? digits.Insert(1, ".") : digits;
            return mantissa + "e" + (point - 1).ToString(CultureInfo.InvariantCulture);
        }

        if (point <= 0)
        {
            return "0." + new string('0', -point) + digits;
        }

        return point >= digits.Length ? digits.PadRight(point, '0') : digits.Insert(point, ".");
    }

    /// <summary>The nearest Mantissa · 10^Power with this many digits. A tie goes away from zero.</summary>
    private static (BigInteger Mantissa, int Power) Round(Fraction value, int count)
    {
        // The logarithm gives a power that is safely below that of the first digit, and exact arithmetic the rest.
        var size = value * value.Sign;
        int leadingPower = (int)Math.Floor(BigInteger.Log10(size.Numerator) - BigInteger.Log10(size.Denominator)) - 1;
        while ((size - PowerOfTen(leadingPower + 1)).Sign >= 0)
        {
            leadingPower++;
        }

        int lastPower = leadingPower + 1 - count;
        var mantissa = ((size * PowerOfTen(-lastPower)) + new Fraction(1, 2)).Floor();
        return (value.Sign * mantissa, lastPower);
    }

    private static Fraction PowerOfTen(int power) =>
        power >= 0 ? BigInteger.Pow(10, power) : new Fraction(1, BigInteger.Pow(10, -power));
}
