using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>
/// Elementary functions. Unless stated, they err by less than 2^-96, plus 2^-104 times the size of the argument.
/// </summary>
internal static class DoubleDoubleMath
{
    /// <summary>The tables divide a doubling, or a full turn, into this many parts.</summary>
    private const int Parts = 256;

    public static DoubleDouble Turn => new(6.283185307179586, 2.4492935982947064e-16);

    public static DoubleDouble Ln2 => new(0.6931471805599453, 2.3190468138462996e-17);

    /// <summary>
    /// e^x, as the result times 2^<paramref name="power"/>, so that it cannot overflow. In full it errs by 2^-104.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static DoubleDouble Exp(DoubleDouble x, out int power, bool full = false)
    {
        long parts = (long)Math.Round(x.High * (Parts / Ln2.High));
        power = (int)(parts >> 8);
        var rest = x - (Ln2 * (parts / (double)Parts));
        return Constants.Entry(Constants.PowersOfTwo, parts & (Parts - 1))
            * Taylor(rest, first: 0, stride: 1, terms: 9, wide: full ? 5 : 4);
    }

    /// <summary>ln(x · 2^<paramref name="power"/>), for x near 1. It errs by 2^-80, as if the argument did.</summary>
    [MethodImpl(Jit.Hot)]
    public static DoubleDouble Log(DoubleDouble x, int power)
    {
        // The library's logarithm only picks the table entry that brings x within 2^-9 of 1.
        int parts = (int)Math.Round(Math.Log(x.High) * (Parts / Ln2.High));
        var z = (x * Constants.Entry(Constants.PowersOfTwo, -parts & (Parts - 1))).Scaled(-parts >> 8) - 1;
        double tail = 0;
        for (int k = 9; k >= 3; k--)
        {
            tail = (1.0 / k) - (tail * z.High);
        }

        return (Ln2 * (power + (parts / (double)Parts))) + (z - (z * z).Scaled(-1)) + (tail * z.High * z.High * z.High);
    }

    public static (DoubleDouble Sin, DoubleDouble Cos) SinCos(DoubleDouble x)
    {
        long parts = (long)Math.Round(x.High * (Parts / Turn.High));
        var rest = x - (Turn * (parts / (double)Parts));
        var sin = Sine(rest, terms: 6, wide: 3);
        var cos = Taylor(-(rest * rest), first: 0, stride: 2, terms: 6, wide: 3);
        var tableSin = Constants.Entry(Constants.Sines, parts & (Parts - 1));
        var tableCos = Constants.Entry(Constants.Sines, (parts + (Parts / 4)) & (Parts - 1));
        return ((tableSin * cos) + (tableCos * sin), (tableCos * cos) - (tableSin * sin));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble WholePower(DoubleDouble x, int power)
    {
        var factor = power < 0 ? 1 / x : x;
        DoubleDouble product = 1;
        for (int i = Math.Abs(power); i > 0; i--)
        {
            product *= factor;
        }

        return product;
    }

    /// <summary>A root of x · 2^power, for x near 1, as a number near 1 and a power of two. It takes two steps of Newton.</summary>
    public static (DoubleDouble Mantissa, int Power) Root(DoubleDouble x, int power, int degree)
    {
        int whole = (int)Math.Floor((double)power / degree);
        var radicand = x.Scaled(power - (whole * degree));
        DoubleDouble root = Math.Pow(radicand.High, 1.0 / degree);
        for (int step = 0; step < 2; step++)
        {
            root +=
                root * (DoubleDouble.Difference(radicand, WholePower(root, degree)).High / (degree * radicand.High));
        }

        return (root, whole);
    }

    private static DoubleDouble Sine(DoubleDouble x, int terms, int wide) => x * Taylor(-(x * x), 1, 2, terms, wide);

    /// <summary>Σ x^k / (first + stride · k)!. Only the first <paramref name="wide"/> terms need two doubles.</summary>
    [MethodImpl(Jit.Hot)]
    private static DoubleDouble Taylor(DoubleDouble x, int first, int stride, int terms, int wide)
    {
        double tail = 0;
        for (int k = terms - 1; k >= wide; k--)
        {
            tail = (tail * x.High) + Constants.Entry(Constants.InverseFactorials, first + (stride * k)).High;
        }

        DoubleDouble sum = tail;
        for (int k = wide - 1; k >= 0; k--)
        {
            sum = DoubleDouble.MultiplyAdd(sum, x, Constants.Entry(Constants.InverseFactorials, first + (stride * k)));
        }

        return sum.Normalized();
    }
}
