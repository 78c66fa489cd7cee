using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>
/// One double, or several that are worked on side by side, so that a formula is written once for scalars and for spans.
/// <c>Of</c> stands for a static member, which netstandard2.0 does not allow here.
/// </summary>
internal interface IPacked<T>
    where T : struct, IPacked<T>
{
    T Of(double value);

    T Plus(T other);

    T Minus(T other);

    T Times(T other);

    T Over(T other);

    /// <summary>this · factor + addend, with one rounding where the processor can do that.</summary>
    T MultiplyAdd(T factor, T addend);

    T Sqrt();

    /// <summary>The smaller, or the other if this is NaN.</summary>
    T Min(T other);

    T Max(T other);

    /// <summary>The bits that the mask has too, with those of another number set.</summary>
    T WithBits(long mask, long other);

    /// <summary>The lowest bits moved to the exponent.</summary>
    T LowBitsAsExponent();

    /// <summary>The sign and the exponent moved to the lowest bits.</summary>
    T ExponentAsLowBits();

    /// <summary>The entry of one of the <see cref="Constants"/> that the lowest 8 bits give. The table must have it.</summary>
    PackedPair<T> Entry(double[] table);
}

/// <summary>Operators for any <see cref="IPacked{T}"/>.</summary>
internal static class Packed
{
    extension<T>(T)
        where T : struct, IPacked<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator +(T a, T b) => a.Plus(b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator -(T a, T b) => a.Minus(b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator *(T a, T b) => a.Times(b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T operator /(T a, T b) => a.Over(b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(double value)
        where T : struct, IPacked<T> => default(T).Of(value);
}
