namespace Frobenius.Core.Mathematics.Numbers;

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
        var integer = value.IsExact ? value.AsInteger() : null;
        BigComplex z = integer is null ? value.Approximate(precision) : new BigFloat(integer.Value);
        return new(Of<T>(z.Re, precision), Of<T>(z.Im, precision));
    }

    public static T One<T>(int precision)
        where T : struct, IReal<T> => default(T).Of(1).Round(precision);
}
