using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>Unevaluated sums of two doubles, side by side.</summary>
internal readonly struct PackedPair<T>(T high, T low)
    where T : struct, IPacked<T>
{
    public readonly T High = high;
    public readonly T Low = low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedPair<T> Of(DoubleDouble value) => new(Packed.Of<T>(value.High), Packed.Of<T>(value.Low));

    /// <summary>√s, from the nearest double to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedPair<T> Root(T s, T root)
    {
        var square = root * root;
        return new(root, (s - square - ErrorOfProduct(root, root, square)) / (root + root));
    }

    /// <summary>this · factor + addend. The result is not normalised.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedPair<T> MultiplyAdd(PackedPair<T> factor, PackedPair<T> addend)
    {
        var product = High * factor.High;
        var sum = product + addend.High;
        var part = sum - product;
        var errorOfSum = product - (sum - part) + (addend.High - part);
        var rest = High.MultiplyAdd(factor.Low, Low.MultiplyAdd(factor.High, addend.Low));
        return new(sum, rest + ErrorOfProduct(High, factor.High, product) + errorOfSum);
    }

    /// <summary>The same with an addend of 0, in fewer operations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedPair<T> Times(PackedPair<T> factor)
    {
        var product = High * factor.High;
        return new(
            product,
            High.MultiplyAdd(factor.Low, Low * factor.High) + ErrorOfProduct(High, factor.High, product)
        );
    }

    /// <summary>The same where the factor is a single double too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedPair<T> Times(T factor)
    {
        var product = High * factor;
        return new(product, (Low * factor) + ErrorOfProduct(High, factor, product));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ErrorOfProduct(T a, T b, T product) =>
        Doubles.HasFusedMultiplyAdd ? a.MultiplyAdd(b, default(T) - product) : DekkersError(a, b, product);

    /// <summary>The halves of 26 bits multiply exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T DekkersError(T a, T b, T product)
    {
        var splitter = Packed.Of<T>((1 << 27) + 1);
        var aHigh = (a * splitter) - ((a * splitter) - a);
        var bHigh = (b * splitter) - ((b * splitter) - b);
        var aLow = a - aHigh;
        var bLow = b - bHigh;
        return (aHigh * bHigh) - product + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow);
    }
}
