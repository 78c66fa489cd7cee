using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>An unevaluated sum of two doubles. An operation errs by about 2^-104 of the size of its operands.</summary>
internal readonly struct DoubleDouble(double high, double low)
{
    public double High { get; } = high;

    public double Low { get; } = low;

    public static implicit operator DoubleDouble(double x) => new(x, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a) => new(-a.High, -a.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        var sum = Sum(a.High, b.High);
        return Normalized(sum.High, sum.Low + (a.Low + b.Low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        var product = Product(a.High, b.High);
        return Normalized(product.High, product.Low + ((a.High * b.Low) + (a.Low * b.High)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, double b)
    {
        var product = Product(a.High, b);
        return Normalized(product.High, product.Low + (a.Low * b));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        double quotient = a.High / b.High;
        var product = Product(b.High, quotient);
        return Normalized(quotient, (a.High - product.High - product.Low + (a.Low - (b.Low * quotient))) / b.High);
    }

    /// <summary>
    /// a · b + c for a step of Horner's rule. The result is not normalised: the last step needs
    /// <see cref="Normalized()"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble MultiplyAdd(DoubleDouble a, DoubleDouble b, DoubleDouble c)
    {
        var product = Product(a.High, b.High);
        var sum = Sum(product.High, c.High);
        return new(sum.High, (a.Low * b.High) + ((a.High * b.Low) + c.Low + product.Low + sum.Low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDouble Normalized() => Sum(High, Low);

    /// <summary>The exact sum of two doubles, after Knuth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b;
        double part = sum - a;
        return new(sum, a - (sum - part) + (b - part));
    }

    /// <summary>a − b, accurate relative to the result however much cancels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Difference(DoubleDouble a, DoubleDouble b) => Sum(a.High, -b.High) + Sum(a.Low, -b.Low);

    public bool IsBelow(DoubleDouble other) => High < other.High || (High == other.High && Low < other.Low);

    /// <summary>x · 2^power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDouble Scaled(int power) => new(Doubles.Scale(High, power), Doubles.Scale(Low, power));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalized(double large, double small)
    {
        double sum = large + small;
        return new(sum, small - (sum - large));
    }

    /// <summary>
    /// The exact product of two doubles below 2^995. The two ways give the same bits unless the second double
    /// underflows. The compiler loads the build without FMA, so even that cannot change a table.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Product(double a, double b)
    {
        double product = a * b;
#if NET
        if (Doubles.HasFusedMultiplyAdd)
        {
            return new(product, Math.FusedMultiplyAdd(a, b, -product));
        }
#endif

        // Dekker's product: the halves of 26 bits multiply exactly.
        double aHigh = UpperHalf(a);
        double bHigh = UpperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return new(product, (aHigh * bHigh) - product + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow));
    }

    /// <summary>Veltkamp's splitting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UpperHalf(double x)
    {
        const double Splitter = (1 << 27) + 1;
        return (x * Splitter) - ((x * Splitter) - x);
    }
}
