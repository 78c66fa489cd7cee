using System.Globalization;
using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Tokens;

/// <summary>The exact value of a number token.</summary>
internal static class NumberLiteral
{
    public static Fraction Value(Token number)
    {
        string[] parts = number.Text.Replace("*^", "e").Split('e', 'E');
        string[] mantissa = parts[0].Split('.');
        string decimals = mantissa.Length > 1 ? mantissa[1] : "";
        var exponent = parts.Length > 1 ? Integer(parts[1]) : BigInteger.Zero;

        // The value is digits · 10^power.
        string digits = (mantissa[0] + decimals).TrimStart('0');
        var power = exponent - decimals.Length;
        if (digits.Length + BigInteger.Max(power, 0) > Limits.ConstantDigits || -power > Limits.ConstantDigits)
        {
            throw Limits.Exceeded("This number has more than 10,000 digits, the limit.", number.Site);
        }

        var significand = Integer("0" + digits);
        var scale = BigInteger.Pow(10, Math.Abs((int)power));
        return power >= 0 ? significand * scale : new Fraction(significand, scale);
    }

    private static BigInteger Integer(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
}
