using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Frobenius.Runtime.Vectors;

/// <summary>Eight lanes. Two rows share a load, and two rounds of shuffles transpose them.</summary>
internal readonly unsafe struct Avx512Lanes : ILanes<Vector512<double>>
{
    public static bool IsSupported => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;

    public static int Count => 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Locate(in Lookup lookup, double* x, long* rows)
    {
        Avx2Lanes.Locate(lookup, x, rows);
        Avx2Lanes.Locate(lookup, x + 4, rows + 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Columns(
        long* rows,
        int first,
        out Vector512<double> a,
        out Vector512<double> b,
        out Vector512<double> c,
        out Vector512<double> d
    )
    {
        const byte EvenQuarters = 0b10_00_10_00;
        const byte OddQuarters = 0b11_01_11_01;
        var p = Halves((double*)rows[0] + first, (double*)rows[2] + first);
        var q = Halves((double*)rows[1] + first, (double*)rows[3] + first);
        var r = Halves((double*)rows[4] + first, (double*)rows[6] + first);
        var s = Halves((double*)rows[5] + first, (double*)rows[7] + first);
        var low = Avx512F.UnpackLow(p, q);
        var high = Avx512F.UnpackLow(r, s);
        a = Avx512F.Shuffle4x128(low, high, EvenQuarters);
        c = Avx512F.Shuffle4x128(low, high, OddQuarters);
        low = Avx512F.UnpackHigh(p, q);
        high = Avx512F.UnpackHigh(r, s);
        b = Avx512F.Shuffle4x128(low, high, EvenQuarters);
        d = Avx512F.Shuffle4x128(low, high, OddQuarters);
    }

    public static Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.FusedMultiplyAdd(a, b, c);

    public static uint NaNs(Vector512<double> a) => (uint)(~Vector512.Equals(a, a)).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Halves(double* low, double* high) =>
        Avx512F.InsertVector256(Vector256.Load(low).ToVector512Unsafe(), Vector256.Load(high), 1);
}
