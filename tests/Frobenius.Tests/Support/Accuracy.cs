using System.Globalization;
using System.Numerics;
using Rationals;

namespace Frobenius.Tests.Support;

/// <summary>The error bound of the contract.</summary>
internal static class Accuracy
{
    public const double Unit = 1.0 / (1L << 52);

    /// <summary>
    /// Asserts that a result is within 4 units of a decimal with more digits than a double. The scale defaults to the
    /// value.
    /// </summary>
    public static void Within4Units(string expected, double actual, double? scale = null, string what = "")
    {
        double nearest = double.Parse(expected, CultureInfo.InvariantCulture);
        Assert.True(double.IsFinite(actual), $"{what} is {actual}, not {expected}");
        var error = (Exact(actual) - Exact(expected)) / Exact(scale ?? nearest);
        double units = error.IsZero ? 0 : Math.Exp(Rational.Log(Rational.Abs(error))) / Unit;
        Assert.True(units <= 4, $"{what} is {actual:R}, not {expected}: {units:G3} units");
    }

    private static Rational Exact(double x) =>
        x == 0 ? 0 : new BigInteger(Math.ScaleB(x, 52 - Math.ILogB(x))) * Rational.Pow(2, Math.ILogB(x) - 52);

    private static Rational Exact(string text)
    {
        string[] parts = text.Split('e'),
            digits = parts[0].Split('.');
        int power =
            (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0)
            - (digits.Length > 1 ? digits[1].Length : 0);
        return BigInteger.Parse(string.Concat(digits), CultureInfo.InvariantCulture) * Rational.Pow(10, power);
    }
}
