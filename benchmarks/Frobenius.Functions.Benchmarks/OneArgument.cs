using static Frobenius.Functions.Benchmarks.Ball;
using static Frobenius.Functions.Benchmarks.TrueValues;

namespace Frobenius.Functions.Benchmarks;

/// <summary>A range in which a function is timed. The points are even in x, or in the logarithm of |x|.</summary>
internal sealed record Range(double From, double To, bool IsLogarithmic = false)
{
    public double Draw(Random random) =>
        IsLogarithmic ? From * Math.Pow(To / From, random.NextDouble()) : From + ((To - From) * random.NextDouble());

    public bool Contains(double x) => x >= From && x <= To;

    public override string ToString() => $"{From:G3} to {To:G3}".Replace("E+0", "e").Replace("E-", "e-");
}

/// <summary>A function of one argument, with its true values and the ranges in which it is timed.</summary>
internal sealed record OneArgument(string Name, Func<Ball, Ball> Truth, params Range[] Ranges)
{
    private static readonly Range Near = new(1e-12, 1, IsLogarithmic: true);
    private static readonly Range Far = new(50, 1e6, IsLogarithmic: true);
    private static readonly Range[] Wide = [Near, new(1, 50), Far];
    private static readonly Range[] Exponential = [Near, new(1, 20), new(20, 700)];
    private static readonly Range[] OfAiry = [Near, new(-10, 10), new(10, 100), new(-1e6, -50, IsLogarithmic: true)];
    private static readonly Range[] UpToOne = [Near, new(0, 1), new(-1e6, -50, IsLogarithmic: true)];

    public static IReadOnlyList<OneArgument> All { get; } =
    [
        new("BesselJ0", x => J(0, x), Wide),
        new("BesselJ1", x => J(1, x), Wide),
        new("BesselY0", x => Y(0, x), Wide) { From = 0 },
        new("BesselY1", x => Y(1, x), Wide) { From = 0 },
        new("BesselI0", x => I(0, x), Exponential),
        new("BesselI1", x => I(1, x), Exponential),
        new("BesselK0", x => K(0, x), Exponential) { From = 0 },
        new("BesselK1", x => K(1, x), Exponential) { From = 0 },
        new("BesselI0Scaled", x => I(0, x) * (-x.Abs()).Exp(), Wide),
        new("BesselI1Scaled", x => I(1, x) * (-x.Abs()).Exp(), Wide),
        new("BesselK0Scaled", x => K(0, x) * x.Exp(), Wide) { From = 0 },
        new("BesselK1Scaled", x => K(1, x) * x.Exp(), Wide) { From = 0 },
        Airy("AiryAi", 0),
        Airy("AiryBi", 2),
        Airy("AiryAiPrime", 1),
        Airy("AiryBiPrime", 3),
        new("Erf", x => Of("arb_hypgeom_erf", x), Near, new(-3, 3), new(3, 5.8)),
        new("Erfc", Erfc, Near, new(-3, 6), new(6, 26)),
        new("Erfcx", x => (x * x).Exp() * Erfc(x), Near, new(-5, 50), Far),
        new("Dawson", x => x * M(1, 1.5, -x * x), Wide),
        new("NormalCdf", x => Erfc(-x / ((Ball)2).Sqrt()) / 2, Near, new(-8, 8), new(-37, -8)),
        new("FresnelS", x => Output("arb_hypgeom_fresnel", 0, 2, x, 1), Wide),
        new("FresnelC", x => Output("arb_hypgeom_fresnel", 1, 2, x, 1), Wide),
        new("SinIntegral", x => Of("arb_hypgeom_si", x), Wide),
        new("CosIntegral", x => Of("arb_hypgeom_ci", x), Wide) { From = 0 },
        new("ExpIntegralE1", x => Of("arb_hypgeom_expint", (Ball)1, x), Exponential) { From = 0 },
        new("ExpIntegralEi", x => Of("arb_hypgeom_ei", x), Exponential),
        new("Dilog", x => Of("arb_hypgeom_dilog", x), UpToOne) { To = 1 },
        new("EllipticK", x => Of("acb_elliptic_k", x), UpToOne) { To = 1 },
        new("EllipticE", x => Of("acb_elliptic_e", x), UpToOne) { To = 1 },
        new("StruveH0", x => Struve(0, x), Wide),
        new("StruveH1", x => Struve(1, x), Wide),
    ];

    public double From { get; private init; } = double.NegativeInfinity;

    public double To { get; private init; } = double.PositiveInfinity;

    /// <summary>The length of a radian, where the function oscillates.</summary>
    public Func<double, double> Length { get; private init; } = _ => 1;

    private static OneArgument Airy(string name, int output) =>
        new(name, x => Output("arb_hypgeom_airy", output, 4, x), OfAiry)
        {
            From = -2e9,
            Length = x => 1 / Math.Sqrt(Math.Abs(x)),
        };
}
