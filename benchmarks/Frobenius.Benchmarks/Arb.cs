using System.Runtime.InteropServices;

namespace Frobenius.Benchmarks;

/// <summary>Arb's functions of doubles, which raise their precision until the result is accurate.</summary>
internal static class Arb
{
    private const string Library = "libflint-arb.so";

    public static bool IsInstalled { get; } = NativeLibrary.TryLoad(Library, out _);

    public static double BesselJ(double nu, double x) => Checked(BesselJ(out double y, nu, x, flags: 0), y);

    public static double BesselK(double nu, double x) => Checked(BesselK(out double y, nu, x, flags: 0), y);

    public static double Kummer(double a, double b, double x) =>
        Checked(Kummer(out double y, a, b, x, regularized: 0, flags: 0), y);

    public static double Tricomi(double a, double b, double x) => Checked(Tricomi(out double y, a, b, x, flags: 0), y);

    public static double Gauss(double a, double b, double c, double x) =>
        Checked(Gauss(out double y, a, b, c, x, regularized: 0, flags: 0), y);

    private static double Checked(int status, double value) => status == 0 ? value : double.NaN;

    [DllImport(Library, EntryPoint = "arb_fpwrap_double_bessel_j")]
    private static extern int BesselJ(out double y, double nu, double x, int flags);

    [DllImport(Library, EntryPoint = "arb_fpwrap_double_bessel_k")]
    private static extern int BesselK(out double y, double nu, double x, int flags);

    [DllImport(Library, EntryPoint = "arb_fpwrap_double_hypgeom_1f1")]
    private static extern int Kummer(out double y, double a, double b, double x, int regularized, int flags);

    [DllImport(Library, EntryPoint = "arb_fpwrap_double_hypgeom_u")]
    private static extern int Tricomi(out double y, double a, double b, double x, int flags);

    [DllImport(Library, EntryPoint = "arb_fpwrap_double_hypgeom_2f1")]
    private static extern int Gauss(out double y, double a, double b, double c, double x, int regularized, int flags);
}
