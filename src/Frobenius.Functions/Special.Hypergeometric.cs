using Frobenius.Functions;
using static Frobenius.Functions.Integers;

namespace Frobenius;

public static partial class Special
{
    /// <summary>Kummer's function M(a, b, x) = Σ (a)ₖ xᵏ / ((b)ₖ k!).</summary>
    /// <remarks>
    /// For every x. At b = 0, −1, … it has a pole and gives NaN, unless a is one of 0, −1, …, b and so ends the series first.
    /// Measured error: 0.5 units.
    /// </remarks>
    public static double Hypergeometric1F1(double a, double b, double x) =>
        IsNonPositive(b) && !EndsSeriesBefore(a, b) ? double.NaN : Kummer.M(a, b, x);

    /// <summary>Tricomi's function U(a, b, x), the solution of Kummer's equation that approaches x^(−a).</summary>
    /// <remarks>
    /// For x ≥ 0, with the limit at 0. Also for x &lt; 0 where it is a polynomial in x or in 1/x: for a = 0, −1, …, and for
    /// whole numbers a &lt; b. Measured error: 0.9 units.
    /// </remarks>
    public static double HypergeometricU(double a, double b, double x)
    {
        bool isRational = IsNonPositive(a) || (IsWhole(a) && IsWhole(b) && a < b);
        return x < 0 && isRational ? TricomiOnTheLeft.U(a, b, x) : Tricomi.U(a, b, x);
    }

    /// <summary>Gauss's function F(a, b; c; x) = Σ (a)ₖ (b)ₖ xᵏ / ((c)ₖ k!), and its continuation.</summary>
    /// <remarks>
    /// For x ≤ 1, with the limit at 1, and for every x if a or b is one of 0, −1, …. At c = 0, −1, … it has a pole and gives
    /// NaN, unless a or b ends the series first. Measured error: 0.5 units.
    /// </remarks>
    public static double Hypergeometric2F1(double a, double b, double c, double x)
    {
        // From here on, if the series ends, a is what ends it.
        if (IsNonPositive(b) && !EndsSeriesBefore(a, b))
        {
            (a, b) = (b, a);
        }

        if (IsNonPositive(c) && !EndsSeriesBefore(a, c))
        {
            return double.NaN;
        }

        if (!(x > 1 && IsNonPositive(a)))
        {
            return Gauss.F(a, b, c, x);
        }

        // The leading coefficient is (−1)ⁿ (b)ₙ/(c)ₙ. At a pole of Γ, (b)ₙ is written as (−1)ⁿ (1 − b − n)ₙ.
        double p = IsNonPositive(b) ? 1 - b + a : b;
        double q = IsNonPositive(c) ? 1 - c + a : c;
        double sign = IsNonPositive(b) == IsNonPositive(c) ? Sign(a) : 1;
        return sign * GaussPolynomial.F(a, b, c, p, q, x);
    }

    /// <summary>The regularized incomplete gamma function P(a, x) = ∫ t^(a − 1) exp(−t) dt / Γ(a) from 0 to x.</summary>
    /// <remarks>For a &gt; 0 and x ≥ 0. Measured error: 0.5 units.</remarks>
    public static double GammaP(double a, double x) => a > 0 ? IncompleteGamma.P(a, x) : double.NaN;

    /// <summary>The regularized incomplete gamma function Q(a, x) = 1 − P(a, x).</summary>
    /// <remarks>For a &gt; 0 and x ≥ 0. Measured error: 0.5 units.</remarks>
    public static double GammaQ(double a, double x) => a > 0 ? IncompleteGamma.Q(a, x) : double.NaN;

    /// <summary>The regularized incomplete beta function Iₓ(a, b) = ∫ t^(a − 1) (1 − t)^(b − 1) dt / B(a, b) from 0 to x.</summary>
    /// <remarks>For a &gt; 0, b &gt; 0 and 0 ≤ x ≤ 1. Measured error: 0.5 units.</remarks>
    public static double BetaRegularized(double a, double b, double x) =>
        a > 0 && b > 0 ? IncompleteBeta.I(a, b, x) : double.NaN;

    /// <summary>The Legendre function of the first kind P_ν(x) = F(−ν, ν + 1; 1; (1 − x)/2).</summary>
    /// <remarks>
    /// For every degree and x ≥ −1, with the limit at −1, and for a whole degree every x. Measured error: 0.5 units.
    /// </remarks>
    public static double LegendreP(double nu, double x)
    {
        if (!IsWhole(nu))
        {
            return Legendre.P(nu, x);
        }

        // The degrees n and −n − 1 give the same polynomial.
        bool isOdd = (Sign(nu) < 0) == (nu >= 0);
        double value = Legendre.P(nu, Math.Abs(x));
        return isOdd ? Parity.WithSignOf(x, x == 0 ? 0 * Math.Abs(value) : value) : value;
    }

    /// <summary>Heun's function Hℓ(a, q; α, β, γ, δ; x), the solution of Heun's equation that is analytic and 1 at 0.</summary>
    /// <remarks>
    /// For a finite x between the singular points next to 0, of which there are 1 and a ≠ 0, with the limits at them. At
    /// γ = 0, −1, … it gives NaN. Measured error: 0.5 units.
    /// </remarks>
    public static double HeunG(double a, double q, double alpha, double beta, double gamma, double delta, double x)
    {
        if (a == 0 || IsNonPositive(gamma) || double.IsInfinity(x))
        {
            return double.NaN;
        }

        // A power of two divides x exactly.
        double scale = 1;
        while (x / scale < Heun.LeftmostPoint)
        {
            scale *= 2;
        }

        return Heun.G(a, q, alpha, beta, gamma, delta, scale, x / scale);
    }

    /// <summary>Whether an upper parameter ends a hypergeometric series no later than another parameter would.</summary>
    private static bool EndsSeriesBefore(double upper, double other) => IsNonPositive(upper) && upper >= other;
}
