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
    public static void Locate(in Lookup lookup, double* x, long* rows)
    {
        var points = Vector256.Load(x);
        var fromStart = Vector256.GreaterThanOrEqual(points, Vector256.Create(lookup.From));
        var untilEnd = Vector256.LessThanOrEqual(points, Vector256.Create(lookup.To));
        var inside = (fromStart & untilEnd).AsInt64();
        var row = lookup.IsUniform ? UniformRow(lookup, points) : GradedRow(lookup, points, inside);
        row &= Vector256.Create((long)uint.MaxValue);
        row &= inside & Vector256.LessThan(row, Vector256.Create(lookup.Rows));

        // Times 96 or 112 bytes, by shifts: with AVX-512, the JIT of .NET 10 miscompiles Avx2.Multiply by a broadcast value.
        var bytes = (row << 6) + (row << 5) + ((row << 4) & Vector256.Create(lookup.ScaledMask));
        (bytes + Vector256.Create((long)lookup.FirstRow)).Store(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Columns(
        long* rows,
        int first,
        out Vector256<double> a,
        out Vector256<double> b,
        out Vector256<double> c,
        out Vector256<double> d
    )
    {
        var even = Halves(rows[0], rows[2], first);
        var odd = Halves(rows[1], rows[3], first);
        a = Avx.UnpackLow(even, odd);
        b = Avx.UnpackHigh(even, odd);
        even = Halves(rows[0], rows[2], first + 2);
        odd = Halves(rows[1], rows[3], first + 2);
        c = Avx.UnpackLow(even, odd);
        d = Avx.UnpackHigh(even, odd);
    }

    public static Vector256<double> Subtract(Vector256<double> a, Vector256<double> b) => a - b;

    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.MultiplyAdd(a, b, c);

    public static uint NaNs(Vector256<double> a) => (uint)Avx.MoveMask(Avx.CompareUnordered(a, a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> UniformRow(in Lookup lookup, Vector256<double> points)
    {
        var bits = (points - Vector256.Create(lookup.Anchors[0])).AsInt64();
        return Row(bits, Vector256.Create(lookup.Directory[0]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> GradedRow(in Lookup lookup, Vector256<double> points, Vector256<long> inside)
    {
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
        inside &= Vector256.LessThan(binade, binades);
        return Row(bits, Avx2.GatherVector256(lookup.Directory, (first + binade) & inside, sizeof(long))) & inside;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> Row(Vector256<long> bits, Vector256<long> entry) =>
        Avx2.ShiftRightLogicalVariable(bits, (entry & Vector256.Create(63L)).AsUInt64()) + (entry >>> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Halves(long low, long high, int first) =>
        Avx.InsertVector128(
            Vector128.Load((double*)low + first).ToVector256Unsafe(),
            Vector128.Load((double*)high + first),
            1
        );
}
