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
        new("Y0, crowded near 0", Bessel0.Y0, ScalarLoops.Y0)
        {
            Spread = u => Math.Pow(10, -12 * u),
            InGlibc = x => Glibc.BesselY0(x),
            InGsl = x => Gsl.BesselY0(x),
        },
        new("J0, large table", LongBessel0.Y1, ScalarLoops.LongJ0)
        {
            InGlibc = x => Glibc.BesselJ0(x),
            InGsl = x => Gsl.BesselJ0(x),
        },
        new("J0 of the half-line", WholeBessel0.Y1, ScalarLoops.WholeJ0)
        {
            Range = "[0, 50]",
            Spread = u => 50 * u,
            InGlibc = x => Glibc.BesselJ0(x),
        },
        new("J0, in its tail", WholeBessel0.Y1, ScalarLoops.WholeJ0)
        {
            Range = "[e⁵, e¹⁴]",
            Spread = u => Math.Exp(5 + (9 * u)),
            InGlibc = x => Glibc.BesselJ0(x),
        },
    ];
}
