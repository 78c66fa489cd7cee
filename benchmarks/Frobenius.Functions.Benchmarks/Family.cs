using static Frobenius.Functions.Benchmarks.Ball;
using static Frobenius.Functions.Benchmarks.TrueValues;

namespace Frobenius.Functions.Benchmarks;

/// <summary>A function with parameters. In each delegate, v has the parameters and then x.</summary>
/// <param name="Name">The method of <see cref="Special"/>.</param>
/// <param name="Truth">The true value for the parameters in v, at another x.</param>
/// <param name="Equation">The coefficients of y″ + p₁ y′ + p₀ y = 0, which give the local scale.</param>
/// <param name="IsInDomain">Whether the function is real and finite there.</param>
/// <param name="Usual">The usual range of each argument, in which it is timed.</param>
internal sealed record Family(
    string Name,
    Func<double[], Ball, Ball> Truth,
    Func<double[], double, (double P1, double P0)> Equation,
    Func<double[], double, bool> IsInDomain,
    params Range[] Usual
)
{
    private static readonly Range Order = new(0, 10);
    private static readonly Range Upper = new(-5, 5);
    private static readonly Range Lower = new(0.1, 5);
    private static readonly Range Shape = new(0.1, 20);
    private static readonly Range HalfLine = new(0, 50);

    public static IReadOnlyList<Family> All { get; } =
    [
        new("BesselJ", (v, x) => J(v[0], x), Bessel(1), (v, x) => x > 0 || IsWhole(v[0]), Order, HalfLine),
        new("BesselY", (v, x) => Y(v[0], x), Bessel(1), (_, x) => x > 0, Order, HalfLine),
        new("BesselI", (v, x) => I(v[0], x), Bessel(-1), (v, x) => x > 0 || IsWhole(v[0]), Order, HalfLine),
        new("BesselK", (v, x) => K(v[0], x), Bessel(-1), (_, x) => x > 0, Order, HalfLine),
        // Where b is a pole, the series is meant as it stands, and Arb's general method may transform it first.
        new(
            "Hypergeometric1F1",
            (v, x) => Ends(v[1]) ? Of("acb_hypgeom_m_1f1", (Ball)v[0], (Ball)v[1], x, 0) : M(v[0], v[1], x),
            Kummer,
            (v, _) => HasNoPole(v[1], v[0]),
            Upper,
            Lower,
            new(-30, 30)
        ),
        new(
            "HypergeometricU",
            (v, x) => U(v[0], v[1], x),
            Kummer,
            (v, x) => x > 0 || Ends(v[0]) || (IsWhole(v[0]) && IsWhole(v[1]) && v[0] < v[1]),
            Upper,
            Lower,
            HalfLine
        ),
        new(
            "Hypergeometric2F1",
            (v, x) => F(v[0], v[1], v[2], x),
            (v, x) => ((v[2] / x) + ((v[0] + v[1] + 1 - v[2]) / (x - 1)), v[0] * v[1] / x / (x - 1)),
            (v, x) => (x < 1 || Ends(v[0]) || Ends(v[1])) && (HasNoPole(v[2], v[0]) || HasNoPole(v[2], v[1])),
            Upper,
            Upper,
            Lower,
            new(-1, 1)
        ),
        new("GammaP", (v, x) => Of("arb_hypgeom_gamma_lower", (Ball)v[0], x, 1), Gamma, ArePositive, Shape, HalfLine),
        new("GammaQ", (v, x) => Of("arb_hypgeom_gamma_upper", (Ball)v[0], x, 1), Gamma, ArePositive, Shape, HalfLine),
        new(
            "BetaRegularized",
            (v, x) => Of("arb_hypgeom_beta_lower", (Ball)v[0], (Ball)v[1], x, 1),
            (v, x) => (((1 - v[0]) / x) + ((v[1] - 1) / (1 - x)), 0),
            (v, x) => ArePositive(v, x) && x < 1,
            Shape,
            Shape,
            new(0, 1)
        ),
        new(
            "LegendreP",
            (v, x) => F(-v[0], (Ball)v[0] + 1, 1, (1 - x) / 2),
            (v, x) => ((1 / (x - 1)) + (1 / (x + 1)), v[0] * (v[0] + 1) / (1 - x) / (1 + x)),
            (v, x) => x > -1 || IsWhole(v[0]),
            Order,
            new(-1, 1)
        )
        {
            At = 1,
        },
        new(
            "ParabolicCylinderD",
            (v, x) => ParabolicCylinder(v[0], x),
            (v, x) => (0, v[0] + 0.5 - (x * x / 4)),
            (_, _) => true,
            Upper,
            new(-10, 10)
        ),
        Coulomb("CoulombF", 0),
        Coulomb("CoulombG", 1),
        new("HeunG", Heun, OfHeun, IsWithinHeunsInterval, new(1.5, 5), Upper, Upper, Upper, Lower, Upper, new(-1, 1)),
    ];

    /// <summary>The expansion point.</summary>
    public double At { get; private init; }

    /// <summary>The local length ℓ.</summary>
    public double Length(double[] v)
    {
        var (p1, p0) = Equation(v, v[^1]);
        return Math.Min(Math.Abs(v[^1] - At), Math.Min(1 / Math.Abs(p1), 1 / Math.Sqrt(Math.Abs(p0))));
    }

    private static bool IsWhole(double x) => double.IsInteger(x);

    private static bool Ends(double upper) => upper <= 0 && IsWhole(upper);

    private static bool HasNoPole(double lower, double upper) => !Ends(lower) || (Ends(upper) && upper >= lower);

    private static bool ArePositive(double[] v, double x) => x > 0 && v.All(argument => argument > 0);

    private static Func<double[], double, (double, double)> Bessel(int sign) =>
        (v, x) => (1 / x, sign - (v[0] / x * (v[0] / x)));

    private static (double, double) Kummer(double[] v, double x) => ((v[1] / x) - 1, -v[0] / x);

    private static (double, double) Gamma(double[] v, double x) => (1 + ((1 - v[0]) / x), 0);

    private static Family Coulomb(string name, int output) =>
        new(
            name,
            (v, x) => Output("arb_hypgeom_coulomb", output, 2, (Ball)v[0], (Ball)v[1], x),
            (v, x) => (0, 1 - (2 * v[1] / x) - (v[0] * (v[0] + 1) / x / x)),
            (v, x) => v[0] > -1 && x > 0,
            Order,
            Upper,
            HalfLine
        );

    private static (double, double) OfHeun(double[] v, double x) =>
        (
            (v[4] / x) + (v[5] / (x - 1)) + ((v[2] + v[3] + 1 - v[4] - v[5]) / (x - v[0])),
            ((v[2] * v[3] * x) - v[1]) / x / (x - 1) / (x - v[0])
        );

    /// <summary>The true values take a step for each fifth of the way, which sets the limit on the left.</summary>
    private static bool IsWithinHeunsInterval(double[] v, double x) =>
        x is > -1e4 and < 1 && v[0] != 0 && x / v[0] < 1 && !Ends(v[4]);
}
