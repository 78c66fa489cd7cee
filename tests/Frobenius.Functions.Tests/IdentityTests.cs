using static System.Math;
using static Frobenius.Special;

namespace Frobenius.Functions.Tests;

/// <summary>Identities of the DLMF between different functions, each as terms whose sum is 0, at seeded points.</summary>
public class IdentityTests
{
    private static readonly Dictionary<string, Func<double, double[]>> OfOneArgument = new()
    {
        ["Wronskian of J and Y"] = x => [BesselJ1(x) * BesselY0(x), -BesselJ0(x) * BesselY1(x), -2 / (PI * x)],
        ["Wronskian of I and K"] = x => [BesselI0(x) * BesselK1(x), BesselI1(x) * BesselK0(x), -1 / x],
        ["Wronskian of scaled I and K"] = x =>
            [BesselI0Scaled(x) * BesselK1Scaled(x), BesselI1Scaled(x) * BesselK0Scaled(x), -1 / x],
        ["Wronskian of Ai and Bi"] = x =>
            [AiryAi(x - 15) * AiryBiPrime(x - 15), -AiryAiPrime(x - 15) * AiryBi(x - 15), -1 / PI],
        ["erf + erfc"] = x => [Erf(x - 3), Erfc(x - 3), -1],
        ["Symmetry of the normal distribution"] = x => [NormalCdf(x), NormalCdf(-x), -1],
        ["Ei and E1"] = x => [ExpIntegralEi(-x), ExpIntegralE1(x)],
        ["Inversion of the dilogarithm"] = x => [Dilog(-x), Dilog(-1 / x), PI * PI / 6, Log(x) * Log(x) / 2],
        ["Legendre's relation"] = x => LegendresRelation(1 - (1 / (1 + x))),
    };

    private static readonly Dictionary<string, Func<double, double, double[]>> OfFamilies = new()
    {
        ["Recurrence of J"] = (nu, x) => [BesselJ(nu - 1, x), BesselJ(nu + 1, x), -2 * nu / x * BesselJ(nu, x)],
        ["Wronskian of J and Y"] = (nu, x) =>
            [BesselJ(nu + 1, x) * BesselY(nu, x), -BesselJ(nu, x) * BesselY(nu + 1, x), -2 / (PI * x)],
        ["Wronskian of I and K"] = (nu, x) =>
            [BesselI(nu, x) * BesselK(nu + 1, x), BesselI(nu + 1, x) * BesselK(nu, x), -1 / x],
        ["Kummer's transformation"] = (a, x) =>
            [Hypergeometric1F1(a, 12.5, x), -Exp(x) * Hypergeometric1F1(12.5 - a, 12.5, -x)],
        ["U and K"] = (nu, x) =>
            [BesselK(nu, x), -Sqrt(PI) * Exp(-x) * Pow(2 * x, nu) * HypergeometricU(nu + 0.5, (2 * nu) + 1, 2 * x)],
        ["Euler's transformation"] = (a, x) =>
            [Hypergeometric2F1(a, 0.25, 9, -x), -Pow(1 + x, 8.75 - a) * Hypergeometric2F1(9 - a, 8.75, 9, -x)],
        ["P + Q"] = (a, x) => [GammaP(a, x), GammaQ(a, x), -1],
        ["Symmetry of the beta function"] = (a, x) =>
            [BetaRegularized(a, 2.5, x / 32), BetaRegularized(2.5, a, 1 - (x / 32)), -1],
        ["Recurrence of P"] = (nu, x) =>
            [(nu + 1) * LegendreP(nu + 1, x), -((2 * nu) + 1) * x * LegendreP(nu, x), nu * LegendreP(nu - 1, x)],
        ["Recurrence of D"] = (nu, x) =>
            [ParabolicCylinderD(nu + 1, x), -x * ParabolicCylinderD(nu, x), nu * ParabolicCylinderD(nu - 1, x)],
        ["Cross product of F and G"] = (l, x) =>
            [
                CoulombF(l - 1, 2, x) * CoulombG(l, 2, x),
                -CoulombF(l, 2, x) * CoulombG(l - 1, 2, x),
                -l / Sqrt((l * l) + 4),
            ],
        ["Heun's function as Gauss's"] = (a, x) =>
            [HeunG(2, 3 * a, a, 1.5, 2.25, a + 0.25, -x), -Hypergeometric2F1(a, 1.5, 2.25, -x)],
        ["Dawson's integral as Kummer's function"] = (_, x) => [Dawson(x), -x * Hypergeometric1F1(1, 1.5, -x * x)],
        ["erfcx as Tricomi's function"] = (_, x) => [Erfcx(x), -HypergeometricU(0.5, 0.5, x * x) / Sqrt(PI)],
    };

    public static TheoryData<string> Plain => [.. OfOneArgument.Keys];

    public static TheoryData<string> WithParameters => [.. OfFamilies.Keys];

    [Theory]
    [MemberData(nameof(Plain))]
    public void An_identity_of_one_argument_holds(string name)
    {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            AssertCancel(OfOneArgument[name](Exp((12 * random.NextDouble()) - 8)));
        }
    }

    /// <summary>The arguments have few bits, so that those derived from them are exact.</summary>
    [Theory]
    [MemberData(nameof(WithParameters))]
    public void An_identity_of_the_families_holds(string name)
    {
        var random = new Random(1);
        for (int i = 0; i < 4; i++)
        {
            AssertCancel(OfFamilies[name](random.Next(1, 512) / 64.0, random.Next(1, 2048) / 64.0));
        }
    }

    private static double[] LegendresRelation(double m) =>
        [EllipticE(m) * EllipticK(1 - m), EllipticE(1 - m) * EllipticK(m), -EllipticK(m) * EllipticK(1 - m), -PI / 2];

    /// <summary>A term has up to two factors of 4 units each, and some roundings.</summary>
    private static void AssertCancel(double[] terms)
    {
        Assert.All(terms, term => Assert.True(double.IsFinite(term)));
        Assert.InRange(Abs(terms.Sum()), 0, 10 * ScaleB(terms.Sum(Abs), -52));
    }
}
