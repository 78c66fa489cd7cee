using Frobenius.Functions;

namespace Frobenius;

public static partial class Special
{
    /// <summary>The Bessel function of the first kind J₀(x) = Σ (−x²/4)ᵏ / k!².</summary>
    /// <remarks>For every x. Measured error: 1.7 units.</remarks>
    public static double BesselJ0(double x) => Bessel0.J(Math.Abs(x));

    /// <summary><see cref="BesselJ0(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselJ0(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Even(Bessel0.J, x, destination);

    /// <summary>The Bessel function of the first kind J₁(x) = −J₀′(x).</summary>
    /// <remarks>For every x. Measured error: 1.7 units.</remarks>
    public static double BesselJ1(double x) => Parity.WithSignOf(x, Bessel1.J(Math.Abs(x)));

    /// <summary><see cref="BesselJ1(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselJ1(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(Bessel1.J, x, destination);

    /// <summary>The Bessel function of the second kind Y₀(x), which approaches √(2/(πx)) sin(x − π/4).</summary>
    /// <remarks>For x ≥ 0. At 0 it is −∞. Measured error: 1.6 units.</remarks>
    public static double BesselY0(double x) => Bessel0.Y(x);

    /// <summary><see cref="BesselY0(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselY0(ReadOnlySpan<double> x, Span<double> destination) => Bessel0.Y(x, destination);

    /// <summary>The Bessel function of the second kind Y₁(x) = −Y₀′(x).</summary>
    /// <remarks>For x ≥ 0. At 0 it is −∞. Measured error: 1.7 units.</remarks>
    public static double BesselY1(double x) => Bessel1.Y(x);

    /// <summary><see cref="BesselY1(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselY1(ReadOnlySpan<double> x, Span<double> destination) => Bessel1.Y(x, destination);

    /// <summary>The modified Bessel function I₀(x) = Σ (x²/4)ᵏ / k!².</summary>
    /// <remarks>For every x. Measured error: 1.6 units.</remarks>
    public static double BesselI0(double x) => ModifiedBessel0.I(Math.Abs(x));

    /// <summary><see cref="BesselI0(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselI0(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Even(ModifiedBessel0.I, x, destination);

    /// <summary>The modified Bessel function I₁(x) = I₀′(x).</summary>
    /// <remarks>For every x. Measured error: 1.7 units.</remarks>
    public static double BesselI1(double x) => Parity.WithSignOf(x, ModifiedBessel1.I(Math.Abs(x)));

    /// <summary><see cref="BesselI1(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselI1(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(ModifiedBessel1.I, x, destination);

    /// <summary>The modified Bessel function K₀(x) = ∫ exp(−x cosh t) dt from 0 to ∞.</summary>
    /// <remarks>For x ≥ 0. At 0 it is +∞. Measured error: 1.9 units.</remarks>
    public static double BesselK0(double x) => ModifiedBessel0.K(x);

    /// <summary><see cref="BesselK0(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselK0(ReadOnlySpan<double> x, Span<double> destination) => ModifiedBessel0.K(x, destination);

    /// <summary>The modified Bessel function K₁(x) = −K₀′(x).</summary>
    /// <remarks>For x ≥ 0. At 0 it is +∞. Measured error: 1.9 units.</remarks>
    public static double BesselK1(double x) => ModifiedBessel1.K(x);

    /// <summary><see cref="BesselK1(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselK1(ReadOnlySpan<double> x, Span<double> destination) => ModifiedBessel1.K(x, destination);

    /// <summary>exp(−|x|) I₀(x), which does not overflow.</summary>
    /// <remarks>For every x. Measured error: 1.1 units.</remarks>
    public static double BesselI0Scaled(double x) => ScaledI0.Y(Math.Abs(x));

    /// <summary><see cref="BesselI0Scaled(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselI0Scaled(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Even(ScaledI0.Y, x, destination);

    /// <summary>exp(−|x|) I₁(x), which does not overflow.</summary>
    /// <remarks>For every x. Measured error: 1.1 units.</remarks>
    public static double BesselI1Scaled(double x) => Parity.WithSignOf(x, ScaledI1.Y(Math.Abs(x)));

    /// <summary><see cref="BesselI1Scaled(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselI1Scaled(ReadOnlySpan<double> x, Span<double> destination) =>
        Parity.Odd(ScaledI1.Y, x, destination);

    /// <summary>exp(x) K₀(x), which does not underflow.</summary>
    /// <remarks>For x ≥ 0. At 0 it is +∞. Measured error: 1.6 units.</remarks>
    public static double BesselK0Scaled(double x) => ScaledK0.Y(x);

    /// <summary><see cref="BesselK0Scaled(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselK0Scaled(ReadOnlySpan<double> x, Span<double> destination) => ScaledK0.Y(x, destination);

    /// <summary>exp(x) K₁(x), which does not underflow.</summary>
    /// <remarks>For x ≥ 0. At 0 it is +∞. Measured error: 1.4 units.</remarks>
    public static double BesselK1Scaled(double x) => ScaledK1.Y(x);

    /// <summary><see cref="BesselK1Scaled(double)"/> at each point. The destination may be the input itself.</summary>
    public static void BesselK1Scaled(ReadOnlySpan<double> x, Span<double> destination) => ScaledK1.Y(x, destination);

    /// <summary>The Airy function Ai(x), the solution of y″ = xy that decays as x grows, with Ai(0) = 3^(−2/3)/Γ(2/3).</summary>
    /// <remarks>For x ≥ −2 · 10⁹, and at −∞. In between, the phase is too large to be known and the result is NaN. Measured error: 1.9 units.</remarks>
    public static double AiryAi(double x) => Airy.Ai(x);

    /// <summary><see cref="AiryAi(double)"/> at each point. The destination may be the input itself.</summary>
    public static void AiryAi(ReadOnlySpan<double> x, Span<double> destination) => Airy.Ai(x, destination);

    /// <summary>The Airy function Bi(x), the solution of y″ = xy with Bi(0) = √3 Ai(0) and Bi′(0) = −√3 Ai′(0).</summary>
    /// <remarks>For x ≥ −2 · 10⁹, and at −∞. In between, the phase is too large to be known and the result is NaN. Measured error: 1.6 units.</remarks>
    public static double AiryBi(double x) => Airy.Bi(x);

    /// <summary><see cref="AiryBi(double)"/> at each point. The destination may be the input itself.</summary>
    public static void AiryBi(ReadOnlySpan<double> x, Span<double> destination) => Airy.Bi(x, destination);

    /// <summary>Ai′(x), the derivative of the Airy function Ai.</summary>
    /// <remarks>For x ≥ −2 · 10⁹. Further left, the phase is too large to be known and the result is NaN. Measured error: 1.7 units.</remarks>
    public static double AiryAiPrime(double x) => Airy.AiPrime(x);

    /// <summary><see cref="AiryAiPrime(double)"/> at each point. The destination may be the input itself.</summary>
    public static void AiryAiPrime(ReadOnlySpan<double> x, Span<double> destination) => Airy.AiPrime(x, destination);

    /// <summary>Bi′(x), the derivative of the Airy function Bi.</summary>
    /// <remarks>For x ≥ −2 · 10⁹. Further left, the phase is too large to be known and the result is NaN. Measured error: 1.5 units.</remarks>
    public static double AiryBiPrime(double x) => Airy.BiPrime(x);

    /// <summary><see cref="AiryBiPrime(double)"/> at each point. The destination may be the input itself.</summary>
    public static void AiryBiPrime(ReadOnlySpan<double> x, Span<double> destination) => Airy.BiPrime(x, destination);
}
