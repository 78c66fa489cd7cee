namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// A binary floating-point number that carries its precision, so that continuation is written once. A result has the
/// larger precision of its operands. <c>Of</c> stands for a static member, which netstandard2.0 does not allow here.
/// </summary>
internal interface IReal<T> : IField<T>
    where T : struct, IReal<T>
{
    int Precision { get; }

    /// <summary>The number of bits in use, which decides what a product costs.</summary>
    int Length { get; }

    int Sign { get; }

    /// <summary>The m with 2^(m − 1) ≤ |x| &lt; 2^m, or <see cref="BigFloat.ZeroMagnitude"/>.</summary>
    int Magnitude { get; }

    /// <summary>log₂|x|.</summary>
    double Log2 { get; }

    T Of(BigFloat value, int precision);

    /// <summary>An integer, which takes on the precision of what it meets.</summary>
    T Of(int integer);

    T Round(int precision);

    /// <summary>x · 2^power.</summary>
    T Scaled(int power);

    T Log();

    /// <summary>e^(x + i · angle).</summary>
    Complex<T> Exp(T angle, int precision);

    PairFloat ToPair();
}

/// <summary>Operators and conversions for any <see cref="IReal{T}"/>.</summary>
internal static class Real
{
    extension<T>(T)
        where T : struct, IReal<T>
    {
        public static T operator +(T a, T b) => a.Plus(b);

        public static T operator -(T a) => a.Negated();

        public static T operator -(T a, T b) => a.Plus(b.Negated());

        public static T operator *(T a, T b) => a.Times(b);

        public static T operator *(T a, int b) => a.Times(a.Of(b));

        public static T operator /(T a, T b) => a.Over(b);

        public static T operator /(T a, int b) => a.Over(a.Of(b));
    }

    public static T Of<T>(BigFloat value, int precision)
        where T : struct, IReal<T> => default(T).Of(value, precision);

    /// <summary>A constant with this many good bits.</summary>
    public static Complex<T> Of<T>(Number value, int precision)
        where T : struct, IReal<T>
    {
        var z =
            value.IsExact && value.AsInteger() is { } integer ? new BigFloat(integer) : value.Approximate(precision);
        return new(Of<T>(z.Re, precision), Of<T>(z.Im, precision));
    }

    public static T One<T>(int precision)
        where T : struct, IReal<T> => default(T).Of(1).Round(precision);
}
