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
    public static void Locate(in Lookup lookup, double* x, long* offsets)
    {
        offsets[0] = lookup.Offset(x[0]);
        offsets[1] = lookup.Offset(x[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Columns(
        double* first,
        long* offsets,
        out Vector128<double> a,
        out Vector128<double> b,
        out Vector128<double> c,
        out Vector128<double> d
    )
    {
        double* p = first + offsets[0];
        double* q = first + offsets[1];
        a = Vector128.Create(p[0], q[0]);
        b = Vector128.Create(p[1], q[1]);
        c = Vector128.Create(p[2], q[2]);
        d = Vector128.Create(p[3], q[3]);
    }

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
