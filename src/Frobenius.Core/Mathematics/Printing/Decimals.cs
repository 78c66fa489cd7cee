using System.Globalization;
using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Printing;

/// <summary>Decimal digits by exact arithmetic, so that they depend on neither culture nor host.</summary>
internal static class Decimals
{
    /// <summary>The shortest text that reads back as the same double.</summary>
    public static string Shortest(double x)
    {
        if (x == 0 || !Doubles.IsFinite(x))
        {
            return x == 0 ? "0"
                : x > 0 ? "infinity"
                : x < 0 ? "-infinity"
                : "NaN";
        }

        return Digits(BigFloat.Of(x).ToFraction(), Enumerable.Range(15, 3).First(count => Rounded(x, count) == x));
    }

    /// <summary>The double nearest to the first digits of a finite one.</summary>
    public static double Rounded(double x, int count) =>
        x != 0 && Round(BigFloat.Of(x).ToFraction(), count) is var (mantissa, power)
            ? (mantissa * Ten(power)).Approximate(64).ToDouble()
            : 0;

    /// <summary>Four digits, for a figure in a message.</summary>
    public static string Short(double x) =>
        x == 0 || !Doubles.IsFinite(x) ? Shortest(x) : Digits(BigFloat.Of(x).ToFraction(), 4);

    /// <summary>A number that is not zero, rounded to this many digits, with an exponent if it is very large or small.</summary>
    public static string Digits(Fraction value, int count)
    {
        var (mantissa, power) = Round(value, count);
        string all = BigInteger.Abs(mantissa).ToString(CultureInfo.InvariantCulture),
            digits = all.TrimEnd('0');
        int point = all.Length + power;
        string text =
            point is > 15 or < -4
                ? (digits.Length > 1 ? digits.Insert(1, ".") : digits)
                    + "e"
                    + (point - 1).ToString(CultureInfo.InvariantCulture)
            : point <= 0 ? "0." + new string('0', -point) + digits
            : point >= digits.Length ? digits.PadRight(point, '0')
            : digits.Insert(point, ".");
        return value.Sign < 0 ? "-" + text : text;
    }

    private static (BigInteger Mantissa, int Power) Round(Fraction value, int count)
    {
        var size = value * value.Sign;
        int power = (int)Math.Floor(BigInteger.Log10(size.Numerator) - BigInteger.Log10(size.Denominator)) - 1;
        while ((size - Ten(power + 1)).Sign >= 0)
        {
            power++;
        }

        return (value.Sign * ((size * Ten(count - 1 - power)) + new Fraction(1, 2)).Floor(), power + 1 - count);
    }

    private static Fraction Ten(int power) =>
        power >= 0 ? BigInteger.Pow(10, power) : new Fraction(1, BigInteger.Pow(10, -power));
}
