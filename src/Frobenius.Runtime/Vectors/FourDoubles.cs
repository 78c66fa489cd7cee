using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Frobenius.Evaluation;

namespace Frobenius.Runtime.Vectors;

/// <summary>Four doubles side by side, with AVX2 and fused multiply-add.</summary>
internal readonly struct FourDoubles(Vector256<double> value) : IPackedVector<FourDoubles>
{
    public readonly Vector256<double> Value = value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles Of(double value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles Plus(FourDoubles other) => new(Value + other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles Minus(FourDoubles other) => new(Value - other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles Times(FourDoubles other) => new(Value * other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles Over(FourDoubles other) => new(Value / other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles MultiplyAdd(FourDoubles factor, FourDoubles addend) =>
        new(Fma.MultiplyAdd(Value, factor.Value, addend.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles Sqrt() => new(Vector256.Sqrt(Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles Min(FourDoubles other) => new(Avx.Min(Value, other.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles Max(FourDoubles other) => new(Avx.Max(Value, other.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles WithBits(long mask, long other) =>
        new(((Value.AsInt64() & Vector256.Create(mask)) | Vector256.Create(other)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles LowBitsAsExponent() => new((Value.AsInt64() << 52).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourDoubles ExponentAsLowBits() => new((Value.AsInt64() >>> 52).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedPair<FourDoubles> Entry(double[] table)
    {
        ref double first = ref MemoryMarshal.GetArrayDataReference(table);
        var offsets = (Value.AsUInt64() & Vector256.Create(255UL)) << 1;
        var lower = offsets.GetLower();
        var upper = offsets.GetUpper();
        var even = Vector256.Create(
            Vector128.LoadUnsafe(ref first, (nuint)lower.ToScalar()),
            Vector128.LoadUnsafe(ref first, (nuint)upper.ToScalar())
        );
        var odd = Vector256.Create(
            Vector128.LoadUnsafe(ref first, (nuint)lower.GetElement(1)),
            Vector128.LoadUnsafe(ref first, (nuint)upper.GetElement(1))
        );
        return new(new(Avx.UnpackLow(even, odd)), new(Avx.UnpackHigh(even, odd)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Within(double low, double high) =>
        (
            Vector256.GreaterThanOrEqual(Value, Vector256.Create(low))
            & Vector256.LessThanOrEqual(Value, Vector256.Create(high))
        ).ExtractMostSignificantBits();
}
