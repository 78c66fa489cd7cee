namespace Frobenius.Functions;

/// <summary>The whole values of a parameter, at which a function has a symmetry, a pole or a series that ends.</summary>
internal static class Integers
{
    public static bool IsWhole(double x) => x - Math.Floor(x) == 0;

    /// <summary>Whether x is 0, −1, −2 and so on.</summary>
    public static bool IsNonPositive(double x) => x <= 0 && IsWhole(x);

    /// <summary>(−1)ⁿ for a whole n.</summary>
    public static double Sign(double n) => n % 2 == 0 ? 1 : -1;
}
