using System.Runtime.InteropServices;

namespace Frobenius.Benchmarks;

// Without the transition out of managed code, a call costs no more than it would from C.

internal static class Glibc
{
    private const string Library = "libm.so.6";

    [DllImport(Library, EntryPoint = "j0"), SuppressGCTransition]
    private static extern double BesselJ0(double x);

    [DllImport(Library, EntryPoint = "y0"), SuppressGCTransition]
    private static extern double BesselY0(double x);

    [DllImport(Library, EntryPoint = "erfc"), SuppressGCTransition]
    private static extern double Complement(double x);

    private static readonly bool IsInstalled = NativeLibrary.TryLoad(Library, out _);

    public static Func<double, double>? J0 => IsInstalled ? x => BesselJ0(x) : null;

    public static Func<double, double>? Y0 => IsInstalled ? x => BesselY0(x) : null;

    public static Func<double, double>? Erfc => IsInstalled ? x => Complement(x) : null;
}

internal static class Gsl
{
    private const string Library = "libgsl.so";

    // By default GSL aborts the process on a domain error.
    private static readonly bool IsInstalled = NativeLibrary.TryLoad(Library, out _) && TurnErrorHandlerOff() is var _;

    public static Func<double, double>? If(Func<double, double> function) => IsInstalled ? function : null;

    [DllImport(Library, EntryPoint = "gsl_sf_bessel_J0"), SuppressGCTransition]
    public static extern double BesselJ0(double x);

    [DllImport(Library, EntryPoint = "gsl_sf_bessel_Y0"), SuppressGCTransition]
    public static extern double BesselY0(double x);

    [DllImport(Library, EntryPoint = "gsl_sf_bessel_K0"), SuppressGCTransition]
    public static extern double BesselK0(double x);

    [DllImport(Library, EntryPoint = "gsl_sf_bessel_Jnu"), SuppressGCTransition]
    public static extern double BesselJ(double order, double x);

    [DllImport(Library, EntryPoint = "gsl_sf_airy_Ai"), SuppressGCTransition]
    public static extern double AiryAi(double x, uint mode);

    [DllImport(Library, EntryPoint = "gsl_sf_hyperg_1F1"), SuppressGCTransition]
    public static extern double Kummer(double a, double b, double x);

    [DllImport(Library, EntryPoint = "gsl_sf_hyperg_2F1"), SuppressGCTransition]
    public static extern double Gauss(double a, double b, double c, double x);

    public static double CoulombF(double l, double eta, double x) =>
        CoulombArray(l, 0, eta, x, out double value, out double exponent) == 0 || exponent != 0
            ? value * Math.Exp(exponent)
            : double.NaN;

    [DllImport(Library, EntryPoint = "gsl_sf_coulomb_wave_F_array"), SuppressGCTransition]
    private static extern int CoulombArray(
        double l,
        int further,
        double eta,
        double x,
        out double value,
        out double exponent
    );

    [DllImport(Library, EntryPoint = "gsl_set_error_handler_off")]
    private static extern nint TurnErrorHandlerOff();
}
