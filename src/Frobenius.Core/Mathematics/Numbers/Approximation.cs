namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>The value of a <see cref="Number"/> that is not exact, and the arithmetic of such values.</summary>
internal sealed record Approximation(BigComplex Value, int Precision)
{
    public static BigComplex Sum(BigComplex x, BigComplex y, int precision) =>
        new(SumOrZero(x.Re, y.Re, precision), SumOrZero(x.Im, y.Im, precision));

    public static BigComplex Product(BigComplex x, BigComplex y, int precision)
    {
        if (x.Im.IsZero || y.Im.IsZero)
        {
            return x * y;
        }

        var re = SumOrZero(x.Re * y.Re, -(x.Im * y.Im), precision);
        var im = SumOrZero(x.Re * y.Im, x.Im * y.Re, precision);
        return new(re, im);
    }

    /// <summary>Whether a sum of terms of the given magnitude has cancelled more than half of its bits.</summary>
    public static bool IsNoise(BigFloat sum, int termMagnitude, int precision) =>
        sum.Magnitude < termMagnitude - (precision / 2);

    private static BigFloat SumOrZero(BigFloat a, BigFloat b, int precision)
    {
        var sum = a + b;
        return IsNoise(sum, a.Magnitude, precision) ? default : sum;
    }
}
