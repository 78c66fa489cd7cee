using Frobenius.Functions;

namespace Frobenius;

public static partial class Special
{
    /// <summary>The sine integral Si(x) = ∫ sin(t)/t dt from 0 to x.</summary>
    /// <remarks>For every x. Measured error: 0.8 units.</remarks>
    public static double SinIntegral(double x) => Parity.WithSignOf(x, SineIntegral.Yp(Math.Abs(x)));

    /// <summary><see cref="SinIntegral(double)"/> at each point. The destination may be the input itself.</summary>
    public static void SinIntegral(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(SineIntegral.Yp, x, destination);

    /// <summary>The cosine integral Ci(x) = −∫ cos(t)/t dt from x to ∞.</summary>
    /// <remarks>For x ≥ 0. At 0 it is −∞. Measured error: 1.3 units.</remarks>
    public static double CosIntegral(double x) => CosineIntegral.Y(x);

    /// <summary><see cref="CosIntegral(double)"/> at each point. The destination may be the input itself.</summary>
    public static void CosIntegral(ReadOnlySpan<double> x, Span<double> destination) =>
        CosineIntegral.Y(x, destination);

    /// <summary>The exponential integral E₁(x) = ∫ exp(−t)/t dt from x to ∞.</summary>
    /// <remarks>For x ≥ 0. At 0 it is +∞. Measured error: 1.5 units.</remarks>
    public static double ExpIntegralE1(double x) => ExponentialIntegral.Y(x);

    /// <summary><see cref="ExpIntegralE1(double)"/> at each point. The destination may be the input itself.</summary>
    public static void ExpIntegralE1(ReadOnlySpan<double> x, Span<double> destination) =>
        ExponentialIntegral.Y(x, destination);

    /// <summary>The exponential integral Ei(x), the principal value of ∫ exp(t)/t dt from −∞ to x.</summary>
    /// <remarks>For every x. At 0 it is −∞. Measured error: 1.6 units.</remarks>
    public static double ExpIntegralEi(double x) => PrincipalExponentialIntegral.Y(x);

    /// <summary><see cref="ExpIntegralEi(double)"/> at each point. The destination may be the input itself.</summary>
    public static void ExpIntegralEi(ReadOnlySpan<double> x, Span<double> destination) =>
        PrincipalExponentialIntegral.Y(x, destination);

    /// <summary>The dilogarithm Li₂(x) = −∫ ln(1 − t)/t dt from 0 to x.</summary>
    /// <remarks>For x ≤ 1. Measured error: 2.9 units.</remarks>
    public static double Dilog(double x) => Parity.WithSignOf(x, Math.Abs(Dilogarithm.Yp(x)));

    /// <summary><see cref="Dilog(double)"/> at each point. The destination may be the input itself.</summary>
    public static void Dilog(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.KeepingSign(Dilogarithm.Yp, x, destination);

    /// <summary>The complete elliptic integral K = ∫ (1 − m sin²θ)^(−1/2) dθ from 0 to π/2, of the parameter m = k².</summary>
    /// <remarks>For m ≤ 1. At 1 it is +∞. Measured error: 2.3 units.</remarks>
    public static double EllipticK(double m) => EllipticFirstKind.Y(m);

    /// <summary><see cref="EllipticK(double)"/> at each point. The destination may be the input itself.</summary>
    public static void EllipticK(ReadOnlySpan<double> m, Span<double> destination) =>
        EllipticFirstKind.Y(m, destination);

    /// <summary>The complete elliptic integral E = ∫ (1 − m sin²θ)^(1/2) dθ from 0 to π/2, of the parameter m = k².</summary>
    /// <remarks>For m ≤ 1. Measured error: 2.0 units.</remarks>
    public static double EllipticE(double m) => EllipticSecondKind.Y(m);

    /// <summary><see cref="EllipticE(double)"/> at each point. The destination may be the input itself.</summary>
    public static void EllipticE(ReadOnlySpan<double> m, Span<double> destination) =>
        EllipticSecondKind.Y(m, destination);

    /// <summary>The Struve function H₀(x) = (2/π) ∫ sin(x cos θ) dθ from 0 to π/2.</summary>
    /// <remarks>For every x. Measured error: 2.0 units.</remarks>
    public static double StruveH0(double x) => Parity.WithSignOf(x, Struve0.Yp(Math.Abs(x)));

    /// <summary><see cref="StruveH0(double)"/> at each point. The destination may be the input itself.</summary>
    public static void StruveH0(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(Struve0.Yp, x, destination);

    /// <summary>The Struve function H₁(x) = 2/π − H₀′(x).</summary>
    /// <remarks>For every x. Measured error: 1.4 units.</remarks>
    public static double StruveH1(double x) => Struve1.Yp(Math.Abs(x));

    /// <summary><see cref="StruveH1(double)"/> at each point. The destination may be the input itself.</summary>
    public static void StruveH1(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Even(Struve1.Yp, x, destination);
}
