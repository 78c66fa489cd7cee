using System.Runtime.InteropServices;

namespace Frobenius.Benchmarks;

/// <summary>The GNU Scientific Library, called in the same way as <see cref="Glibc"/>.</summary>
internal static class Gsl
{
    private const string Library = "libgsl.so";

    public static bool IsInstalled { get; } = TryLoad();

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

    [DllImport(Library, EntryPoint = "gsl_cdf_ugaussian_P"), SuppressGCTransition]
    public static extern double NormalCdf(double x);

    [DllImport(Library, EntryPoint = "gsl_sf_dawson"), SuppressGCTransition]
    public static extern double Dawson(double x);

    public static double CoulombF(double l, double eta, double x)
    {
        // On overflow GSL reports an error, and returns the value with an exponent apart.
        int status = CoulombArray(l, 0, eta, x, out double value, out double exponent);
        return status == 0 || exponent != 0 ? value * Math.Exp(exponent) : double.NaN;
    }

    private static bool TryLoad()
    {
        if (!NativeLibrary.TryLoad(Library, out _))
        {
            return false;
        }

        // By default GSL aborts the process on a domain error.
        TurnErrorHandlerOff();
        return true;
    }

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
