using MathNet.Numerics;

namespace Frobenius.Benchmarks;

/// <summary>The rows of the reports on speed and accuracy.</summary>
internal static class MeasuredFunctions
{
    // A native function is called from a lambda, where the JIT makes the call directly and not through a stub.
    public static IReadOnlyList<MeasuredFunction> All { get; } =
    [
        new("J0", Bessel0.Y1, ScalarLoops.J0)
        {
            Reference = "j0",
            InGlibc = x => Glibc.BesselJ0(x),
            InMathNet = x => SpecialFunctions.BesselJ(0, x),
            InGsl = x => Gsl.BesselJ0(x),
        },
        new("Y0", Bessel0.Y0, ScalarLoops.Y0)
        {
            Reference = "y0",
            InGlibc = x => Glibc.BesselY0(x),
            InMathNet = x => SpecialFunctions.BesselY(0, x),
            InGsl = x => Gsl.BesselY0(x),
        },
        new("J of order 1/3", BesselThird.J, ScalarLoops.JThird)
        {
            Reference = "j_third",
            InMathNet = x => SpecialFunctions.BesselJ(1.0 / 3, x),
            InGsl = x => Gsl.BesselJ(1.0 / 3, x),
        },
        new("Airy's Y1", Airy.Y1, ScalarLoops.AiryY1) { Reference = "airy_y1" },
        new("Ai", Airy.Ai, ScalarLoops.Ai)
        {
            Reference = "ai",
            InMathNet = SpecialFunctions.AiryAi,
            InGsl = x => Gsl.AiryAi(x, mode: 0),
        },
        new("K0", ModifiedBessel0.K0, ScalarLoops.K0)
        {
            Reference = "k0",
            InMathNet = SpecialFunctions.BesselK0,
            InGsl = x => Gsl.BesselK0(x),
        },
        new("erfc", ErrorFunction.Erfc, ScalarLoops.Erfc)
        {
            Reference = "erfc",
            InGlibc = x => Glibc.Erfc(x),
            InMathNet = SpecialFunctions.Erfc,
        },
        new("Kummer's M", Kummer.Y1, ScalarLoops.KummerM)
        {
            Reference = "kummer",
            InGsl = x => Gsl.Kummer(0.5, 1.25, x),
        },
        new("Gauss's F", Gauss.Y1, ScalarLoops.GaussF)
        {
            Reference = "gauss",
            InGsl = x => Gsl.Gauss(1.0 / 3, 0.4, 1.75, x),
        },
        new("Coulomb's F", Coulomb.F, ScalarLoops.CoulombF)
        {
            Reference = "coulomb",
            InGsl = x => Gsl.CoulombF(2, 3, x),
        },
        new("Heun's function", Heun.Y1, ScalarLoops.HeunY1) { Reference = "heun" },
        new("The normal distribution", NormalDistribution.Y, ScalarLoops.NormalCdf)
        {
            Reference = "normal",
            InGlibc = x => Glibc.Erfc(-x / Math.Sqrt(2)) / 2,
            InMathNet = x => MathNet.Numerics.Distributions.Normal.CDF(0, 1, x),
            InGsl = x => Gsl.NormalCdf(x),
        },
        new("Dawson's integral", Dawson.Y, ScalarLoops.DawsonF) { Reference = "dawson", InGsl = x => Gsl.Dawson(x) },
        new("Mathieu's Y1", Mathieu.Y1, ScalarLoops.MathieuY1),
        new("J0, large table", LongBessel0.Y1, ScalarLoops.LongJ0)
        {
            InGlibc = x => Glibc.BesselJ0(x),
            InGsl = x => Gsl.BesselJ0(x),
        },
        new("J of order 1/3 from a family, on [0, 50]", ScalarLoops.Third.J, ScalarLoops.FamilyJThird)
        {
            Spread = Middle,
        },
        HalfLineJ0("near", Near),
        HalfLineY0("near", Near),
        HalfLineJ0("on [0, 50]", Middle),
        HalfLineY0("on [0, 50]", Middle),
        HalfLineJ0("far", Far),
        HalfLineY0("far", Far),
        HalfLineJ0("from 10¹³ to 10³⁰⁰", u => Math.Pow(10, 13 + (287 * u))),
        HalfLineJ0("all three shuffled", Shuffled),
        new("K0 of the half-line, on [20, 600]", WholeModifiedBessel0.K0, ScalarLoops.WholeK0)
        {
            Spread = u => 20 + (580 * u),
            InMathNet = SpecialFunctions.BesselK0,
        },
        new("Beats of the half-line, far", Beats.Yp, ScalarLoops.BeatsYp) { Spread = Far },
    ];

    private static double Near(double u) => Math.Exp(-27 * u);

    private static double Middle(double u) => 50 * u;

    private static double Far(double u) => Math.Exp(4 + (10 * u));

    private static double Shuffled(double u) =>
        (3 * u) switch
        {
            < 1 and var part => Near(part),
            < 2 and var part => Middle(part - 1),
            var part => Far(part - 2),
        };

    private static MeasuredFunction HalfLineJ0(string range, Func<double, double> spread) =>
        new($"J0 of the half-line, {range}", WholeBessel0.Y1, ScalarLoops.WholeJ0)
        {
            Spread = spread,
            InGlibc = x => Glibc.BesselJ0(x),
        };

    private static MeasuredFunction HalfLineY0(string range, Func<double, double> spread) =>
        new($"Y0 of the half-line, {range}", WholeBessel0.Y0, ScalarLoops.WholeY0)
        {
            Spread = spread,
            InGlibc = x => Glibc.BesselY0(x),
        };
}
