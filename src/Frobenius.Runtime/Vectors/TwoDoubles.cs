using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Frobenius.Evaluation;

namespace Frobenius.Runtime.Vectors;

/// <summary>Two doubles side by side, on any processor with 128-bit vectors.</summary>
internal readonly struct TwoDoubles(Vector128<double> value) : IPackedVector<TwoDoubles>
{
    public readonly Vector128<double> Value = value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles Of(double value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles Plus(TwoDoubles other) => new(Value + other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles Minus(TwoDoubles other) => new(Value - other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles Times(TwoDoubles other) => new(Value * other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles Over(TwoDoubles other) => new(Value / other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles MultiplyAdd(TwoDoubles factor, TwoDoubles addend) =>
        new(PortableLanes.MultiplyAdd(Value, factor.Value, addend.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles Sqrt() => new(Vector128.Sqrt(Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles Min(TwoDoubles other) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(Value, other.Value), Value, other.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles Max(TwoDoubles other) =>
        new(Vector128.ConditionalSelect(Vector128.GreaterThan(Value, other.Value), Value, other.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles WithBits(long mask, long other) =>
        new(((Value.AsInt64() & Vector128.Create(mask)) | Vector128.Create(other)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles LowBitsAsExponent() => new((Value.AsInt64() << 52).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoDoubles ExponentAsLowBits() => new((Value.AsInt64() >>> 52).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedPair<TwoDoubles> Entry(double[] table)
    {
        ref double first = ref MemoryMarshal.GetArrayDataReference(table);
        var a = Vector128.LoadUnsafe(ref first, (nuint)2 * Value.AsByte().GetElement(0));
        var b = Vector128.LoadUnsafe(ref first, (nuint)2 * Value.AsByte().GetElement(sizeof(double)));
        return new(new(PortableLanes.Firsts(a, b)), new(PortableLanes.Seconds(a, b)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Within(double low, double high) =>
        (
            Vector128.GreaterThanOrEqual(Value, Vector128.Create(low))
            & Vector128.LessThanOrEqual(Value, Vector128.Create(high))
        ).ExtractMostSignificantBits();
}
