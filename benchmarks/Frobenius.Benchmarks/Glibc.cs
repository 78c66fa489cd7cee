using System.Runtime.InteropServices;

namespace Frobenius.Benchmarks;

/// <summary>The GNU C library. Without the transition out of managed code, a call costs no more than from C.</summary>
internal static class Glibc
{
    private const string Library = "libm.so.6";

    public static bool IsInstalled { get; } = NativeLibrary.TryLoad(Library, out _);

    [DllImport(Library, EntryPoint = "j0"), SuppressGCTransition]
    public static extern double BesselJ0(double x);

    [DllImport(Library, EntryPoint = "y0"), SuppressGCTransition]
    public static extern double BesselY0(double x);

    [DllImport(Library, EntryPoint = "erfc"), SuppressGCTransition]
    public static extern double Erfc(double x);
}
