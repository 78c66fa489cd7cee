using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Frobenius.Runtime.Vectors;

/// <summary>Two lanes, on any processor with 128-bit vectors.</summary>
internal readonly unsafe struct PortableLanes : ILanes<Vector128<double>>
{
    public static int Count => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Locate(in Lookup lookup, double* x, long* rows)
    {
        rows[0] = (long)(lookup.FirstRow + lookup.Offset(x[0]));
        rows[1] = (long)(lookup.FirstRow + lookup.Offset(x[1]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Columns(
        long* rows,
        int first,
        out Vector128<double> a,
        out Vector128<double> b,
        out Vector128<double> c,
        out Vector128<double> d
    )
    {
        var p = Vector128.Load((double*)rows[0] + first);
        var q = Vector128.Load((double*)rows[1] + first);
        a = Firsts(p, q);
        b = Seconds(p, q);
        p = Vector128.Load((double*)rows[0] + first + 2);
        q = Vector128.Load((double*)rows[1] + first + 2);
        c = Firsts(p, q);
        d = Seconds(p, q);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Firsts(Vector128<double> a, Vector128<double> b) =>
        Sse2.IsSupported ? Sse2.UnpackLow(a, b) : Vector128.Create(a.ToScalar(), b.ToScalar());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Seconds(Vector128<double> a, Vector128<double> b) =>
        Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : Vector128.Create(a.GetElement(1), b.GetElement(1));

    public static Vector128<double> Subtract(Vector128<double> a, Vector128<double> b) => a - b;

    public static Vector128<double> Multiply(Vector128<double> a, Vector128<double> b) => a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> MultiplyAdd(Vector128<double> a, Vector128<double> b, Vector128<double> c)
    {
        if (AdvSimd.Arm64.IsSupported)
        {
            return AdvSimd.Arm64.FusedMultiplyAdd(c, a, b);
        }

        return Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : (a * b) + c;
    }

    public static uint NaNs(Vector128<double> a) => (~Vector128.Equals(a, a)).ExtractMostSignificantBits();
}
