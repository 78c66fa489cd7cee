using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Frobenius.Runtime.Vectors;

/// <summary>
/// Four lanes. Whole rows are loaded and transposed, which is faster than gathering each coefficient.
/// </summary>
internal readonly unsafe struct Avx2Lanes : ILanes<Vector256<double>>
{
    public static bool IsSupported => Avx2.IsSupported && Fma.IsSupported;

    public static int Count => 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Locate(in Lookup lookup, double* x, long* offsets)
    {
        var points = Vector256.Load(x);
        var anchor = Vector256.Create(lookup.Anchors[0]);
        var binades = Vector256.Create(lookup.Binades);
        var first = Vector256<long>.Zero;
        for (long segment = 1; segment < lookup.Segments; segment++)
        {
            var beyond = Vector256.GreaterThanOrEqual(points, Vector256.Create(lookup.Boundaries[segment - 1]));
            anchor = Avx.BlendVariable(anchor, Vector256.Create(lookup.Anchors[segment]), beyond);
            first += binades & beyond.AsInt64();
        }

        var bits = Vector256.Abs(points - anchor).AsInt64();
        var binade = (bits >>> 52) - Vector256.Create(lookup.LowestBinade);
        binade &= Vector256.GreaterThan(binade, Vector256<long>.Zero);
        var fromStart = Vector256.GreaterThanOrEqual(points, Vector256.Create(lookup.From));
        var untilEnd = Vector256.LessThanOrEqual(points, Vector256.Create(lookup.To));
        var inside = (fromStart & untilEnd).AsInt64() & Vector256.LessThan(binade, binades);

        var entry = lookup.IsUniform
            ? Vector256.Create(lookup.Directory[0])
            : Avx2.GatherVector256(lookup.Directory, (first + binade) & inside, sizeof(long));
        var shift = (entry & Vector256.Create(63L)).AsUInt64();
        var offset = entry >>> 32;
        var row = (Avx2.ShiftRightLogicalVariable(bits, shift) + offset) & Vector256.Create((long)uint.MaxValue);
        row &= inside & Vector256.LessThan(row, Vector256.Create(lookup.Rows));

        // Times 12 or 14, by shifts: with AVX-512, the JIT of .NET 10 miscompiles Avx2.Multiply by a broadcast value.
        ((row << 3) + (row << 2) + ((row << 1) & Vector256.Create(lookup.ScaledMask))).Store(offsets);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Columns(
        double* first,
        long* offsets,
        out Vector256<double> a,
        out Vector256<double> b,
        out Vector256<double> c,
        out Vector256<double> d
    )
    {
        double* p = first + offsets[0];
        double* q = first + offsets[1];
        double* r = first + offsets[2];
        double* s = first + offsets[3];
        var even = Halves(p, r);
        var odd = Halves(q, s);
        a = Avx.UnpackLow(even, odd);
        b = Avx.UnpackHigh(even, odd);
        even = Halves(p + 2, r + 2);
        odd = Halves(q + 2, s + 2);
        c = Avx.UnpackLow(even, odd);
        d = Avx.UnpackHigh(even, odd);
    }

    public static Vector256<double> Subtract(Vector256<double> a, Vector256<double> b) => a - b;

    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.MultiplyAdd(a, b, c);

    public static uint NaNs(Vector256<double> a) => (uint)Avx.MoveMask(Avx.CompareUnordered(a, a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Halves(double* low, double* high) =>
        Avx.InsertVector128(Vector128.Load(low).ToVector256Unsafe(), Vector128.Load(high), 1);
}
