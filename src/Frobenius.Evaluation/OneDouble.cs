using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace Frobenius.Evaluation;

/// <summary>A single double, for the formulas that are written for several.</summary>
internal readonly struct OneDouble(double value) : IPacked<OneDouble>
{
    public readonly double Value = value;

    private long Bits => BitConverter.DoubleToInt64Bits(Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble Of(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble Plus(OneDouble other) => new(Value + other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble Minus(OneDouble other) => new(Value - other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble Times(OneDouble other) => new(Value * other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble Over(OneDouble other) => new(Value / other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble MultiplyAdd(OneDouble factor, OneDouble addend) =>
        new(Doubles.MultiplyAdd(Value, factor.Value, addend.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble Sqrt() => new(Math.Sqrt(Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble Min(OneDouble other) => new(Value < other.Value ? Value : other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble Max(OneDouble other) => new(Value > other.Value ? Value : other.Value);

#if NET
    // The bits stay in their vector register, since the way to an integer register and back takes several cycles.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble WithBits(long mask, long other) =>
        new(
            ((Vector128.CreateScalarUnsafe(Value).AsInt64() & Vector128.Create(mask)) | Vector128.Create(other))
                .AsDouble()
                .ToScalar()
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble LowBitsAsExponent() =>
        new((Vector128.CreateScalarUnsafe(Value).AsInt64() << 52).AsDouble().ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble ExponentAsLowBits() =>
        new((Vector128.CreateScalarUnsafe(Value).AsInt64() >>> 52).AsDouble().ToScalar());
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble WithBits(long mask, long other) => new(BitConverter.Int64BitsToDouble((Bits & mask) | other));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble LowBitsAsExponent() => new(BitConverter.Int64BitsToDouble(Bits << 52));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OneDouble ExponentAsLowBits() => new(BitConverter.Int64BitsToDouble(Bits >>> 52));
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedPair<OneDouble> Entry(double[] table)
    {
#if NET
        ref double high = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(table), (nuint)2 * (byte)Bits);
        return new(new(high), new(Unsafe.Add(ref high, 1)));
#else
        var entry = Constants.Entry(table, (byte)Bits);
        return new(new(entry.High), new(entry.Low));
#endif
    }
}
