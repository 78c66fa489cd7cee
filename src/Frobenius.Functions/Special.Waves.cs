using Frobenius.Functions;
using static Frobenius.Functions.Integers;

namespace Frobenius;

public static partial class Special
{
    /// <summary>The Bessel function of the first kind J_ν(x) = Σ (−1)ᵏ (x/2)^(ν + 2k) / (k! Γ(ν + k + 1)).</summary>
    /// <remarks>For every order and x ≥ 0, and for a whole order every x. Measured error: 0.5 units.</remarks>
    public static double BesselJ(double nu, double x)
    {
        if (!IsWhole(nu))
        {
            return Bessel.J(nu, x);
        }

        // For an odd order, J changes its sign with that of the order and with that of x.
        double value = Bessel.J(Math.Abs(nu), Math.Abs(x));
        return Sign(nu) > 0 ? value : Parity.WithSignOf(x, nu < 0 ? -value : value);
    }

    /// <summary>The Bessel function of the second kind Y_ν(x), which approaches √(2/(πx)) sin(x − νπ/2 − π/4).</summary>
    /// <remarks>For every order and x ≥ 0. At 0 it is the limit. Measured error: 0.5 units.</remarks>
    public static double BesselY(double nu, double x) =>
        IsNonPositive(nu) ? Sign(nu) * Bessel.Y(Math.Abs(nu), x) : Bessel.Y(nu, x);

    /// <summary>The modified Bessel function I_ν(x) = Σ (x/2)^(ν + 2k) / (k! Γ(ν + k + 1)).</summary>
    /// <remarks>For every order and x ≥ 0, and for a whole order every x. Measured error: 0.5 units.</remarks>
    public static double BesselI(double nu, double x)
    {
        if (!IsWhole(nu))
        {
            return ModifiedBessel.I(nu, x);
        }

        double value = ModifiedBessel.I(Math.Abs(nu), Math.Abs(x));
        return Sign(nu) > 0 ? value : Parity.WithSignOf(x, value);
    }

    /// <summary>The modified Bessel function K_ν(x) = ∫ exp(−x cosh t) cosh(νt) dt from 0 to ∞.</summary>
    /// <remarks>For every order and x ≥ 0. At 0 it is +∞. Measured error: 0.5 units.</remarks>
    public static double BesselK(double nu, double x) => ModifiedBessel.K(Math.Abs(nu), x);

    /// <summary>The parabolic cylinder function D_ν(x) = U(−ν − 1/2, x), which approaches x^ν exp(−x²/4).</summary>
    /// <remarks>For every order and every x. Measured error: 0.5 units.</remarks>
    public static double ParabolicCylinderD(double nu, double x) => Weber.D(nu, x);

    /// <summary>The regular Coulomb wave F_ℓ(η, x), which approaches sin(x − η ln 2x − ℓπ/2 + arg Γ(ℓ + 1 + iη)).</summary>
    /// <remarks>For ℓ &gt; −1, every η and x ≥ 0. Measured error: 0.5 units.</remarks>
    public static double CoulombF(double l, double eta, double x) => l > -1 ? Coulomb.F(l, eta, x) : double.NaN;

    /// <summary>The irregular Coulomb wave G_ℓ(η, x), which approaches cos(x − η ln 2x − ℓπ/2 + arg Γ(ℓ + 1 + iη)).</summary>
    /// <remarks>For ℓ &gt; −1, every η and x ≥ 0. At 0 it is the limit. Measured error: 0.5 units.</remarks>
    public static double CoulombG(double l, double eta, double x) => l > -1 ? Coulomb.G(l, eta, x) : double.NaN;
}
