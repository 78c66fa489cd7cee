using Frobenius.Functions;

namespace Frobenius;

public static partial class Special
{
    /// <summary>The error function erf x = (2/√π) ∫ exp(−t²) dt from 0 to x.</summary>
    /// <remarks>For every x. Measured error: 1.0 units.</remarks>
    public static double Erf(double x) => Parity.WithSignOf(x, ErrorFunction.Yp(Math.Abs(x)));

    /// <summary><see cref="Erf(double)"/> at each point. The destination may be the input itself.</summary>
    public static void Erf(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(ErrorFunction.Yp, x, destination);

    /// <summary>The complementary error function erfc x = 1 − erf x.</summary>
    /// <remarks>For every x. Measured error: 1.4 units.</remarks>
    public static double Erfc(double x) => ComplementaryError.Y(x);

    /// <summary><see cref="Erfc(double)"/> at each point. The destination may be the input itself.</summary>
    public static void Erfc(ReadOnlySpan<double> x, Span<double> destination) => ComplementaryError.Y(x, destination);

    /// <summary>The scaled complementary error function exp(x²) erfc x.</summary>
    /// <remarks>For every x. Measured error: 1.0 units.</remarks>
    public static double Erfcx(double x) => ScaledError.Y(x);

    /// <summary><see cref="Erfcx(double)"/> at each point. The destination may be the input itself.</summary>
    public static void Erfcx(ReadOnlySpan<double> x, Span<double> destination) => ScaledError.Y(x, destination);

    /// <summary>Dawson's integral exp(−x²) ∫ exp(t²) dt from 0 to x.</summary>
    /// <remarks>For every x. Measured error: 1.0 units.</remarks>
    public static double Dawson(double x) => Parity.WithSignOf(x, DawsonIntegral.Yp(Math.Abs(x)));

    /// <summary><see cref="Dawson(double)"/> at each point. The destination may be the input itself.</summary>
    public static void Dawson(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(DawsonIntegral.Yp, x, destination);

    /// <summary>The standard normal distribution Φ(x) = ∫ exp(−t²/2)/√(2π) dt from −∞ to x.</summary>
    /// <remarks>For every x. Measured error: 2.4 units.</remarks>
    public static double NormalCdf(double x) => NormalDistribution.Y(x);

    /// <summary><see cref="NormalCdf(double)"/> at each point. The destination may be the input itself.</summary>
    public static void NormalCdf(ReadOnlySpan<double> x, Span<double> destination) =>
        NormalDistribution.Y(x, destination);

    /// <summary>The Fresnel integral S(x) = ∫ sin(πt²/2) dt from 0 to x.</summary>
    /// <remarks>For every x. Measured error: 1.9 units.</remarks>
    public static double FresnelS(double x) => Parity.WithSignOf(x, FresnelSine.Yp(Math.Abs(x)));

    /// <summary><see cref="FresnelS(double)"/> at each point. The destination may be the input itself.</summary>
    public static void FresnelS(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(FresnelSine.Yp, x, destination);

    /// <summary>The Fresnel integral C(x) = ∫ cos(πt²/2) dt from 0 to x.</summary>
    /// <remarks>For every x. Measured error: 1.1 units.</remarks>
    public static double FresnelC(double x) => Parity.WithSignOf(x, FresnelCosine.Yp(Math.Abs(x)));

    /// <summary><see cref="FresnelC(double)"/> at each point. The destination may be the input itself.</summary>
    public static void FresnelC(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(FresnelCosine.Yp, x, destination);
}
