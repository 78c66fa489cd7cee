namespace Frobenius.Functions.Tests;

/// <summary>Limits, poles and domains, from C's math.h and the DLMF.</summary>
public class EdgeTests
{
    private const double Inf = double.PositiveInfinity;
    private const double NaN = double.NaN;
    private const double HalfPi = Math.PI / 2;

    public static TheoryData<string> OfOneArgument => [.. Catalogue.Spans.Keys];

    [Theory]
    [InlineData("BesselJ0", 0.0, 1, 0.0)]
    [InlineData("BesselJ1", -0.0, 0.0, 0.0)]
    [InlineData("BesselY0", NaN, -Inf, 0.0)]
    [InlineData("BesselY1", NaN, -Inf, 0.0)]
    [InlineData("BesselI0", Inf, 1, Inf)]
    [InlineData("BesselI1", -Inf, 0.0, Inf)]
    [InlineData("BesselK0", NaN, Inf, 0.0)]
    [InlineData("BesselK1", NaN, Inf, 0.0)]
    [InlineData("BesselI0Scaled", 0.0, 1, 0.0)]
    [InlineData("BesselI1Scaled", -0.0, 0.0, 0.0)]
    [InlineData("BesselK0Scaled", NaN, Inf, 0.0)]
    [InlineData("BesselK1Scaled", NaN, Inf, 0.0)]
    [InlineData("AiryAi", 0.0, 0.3550280538878172, 0.0)]
    [InlineData("AiryBi", 0.0, 0.6149266274460007, Inf)]
    [InlineData("AiryAiPrime", NaN, -0.2588194037928068, -0.0)]
    [InlineData("AiryBiPrime", NaN, 0.4482883573538264, Inf)]
    [InlineData("Erf", -1, 0.0, 1)]
    [InlineData("Erfc", 2, 1, 0.0)]
    [InlineData("Erfcx", Inf, 1, 0.0)]
    [InlineData("Dawson", -0.0, 0.0, 0.0)]
    [InlineData("NormalCdf", 0.0, 0.5, 1)]
    [InlineData("FresnelS", -0.5, 0.0, 0.5)]
    [InlineData("FresnelC", -0.5, 0.0, 0.5)]
    [InlineData("SinIntegral", -HalfPi, 0.0, HalfPi)]
    [InlineData("CosIntegral", NaN, -Inf, 0.0)]
    [InlineData("ExpIntegralE1", NaN, Inf, 0.0)]
    [InlineData("ExpIntegralEi", -0.0, -Inf, Inf)]
    [InlineData("Dilog", -Inf, 0.0, NaN)]
    [InlineData("EllipticK", 0.0, HalfPi, NaN)]
    [InlineData("EllipticE", Inf, HalfPi, NaN)]
    [InlineData("StruveH0", -0.0, 0.0, 0.0)]
    [InlineData("StruveH1", 2 / Math.PI, 0.0, 2 / Math.PI)]
    public void The_limits_have_their_signs(string name, double atMinusInfinity, double atZero, double atInfinity)
    {
        // Of the functions that vanish at 0, only H1 is even.
        double atMinusZero = atZero == 0 && name != "StruveH1" ? -0.0 : atZero;
        double[] expected = [atMinusInfinity, atMinusZero, atZero, atInfinity, NaN];
        double[] points = [-Inf, -0.0, 0.0, Inf, NaN];
        Assert.Equal(expected.Select(Text), points.Select(x => Text(Catalogue.Call(name, x))));
    }

    [Theory]
    [InlineData(NaN, "BesselY0", -5e-324)]
    [InlineData(NaN, "BesselY1", -1e-5)]
    [InlineData(NaN, "BesselK0", -2.0)]
    [InlineData(NaN, "CosIntegral", -2.0)]
    [InlineData(NaN, "ExpIntegralE1", -2.0)]
    [InlineData(NaN, "AiryAi", -1e12)]
    [InlineData(NaN, "Dilog", 1.0000000000000002)]
    [InlineData(NaN, "EllipticK", 1.0000000000000002)]
    [InlineData(Inf, "EllipticK", 1.0)]
    [InlineData(1, "EllipticE", 1.0)]
    [InlineData(1, "BesselJ", 0.0, 0.0)]
    [InlineData(0.0, "BesselJ", 2.5, 0.0)]
    [InlineData(-0.0, "BesselJ", 3.0, -0.0)]
    [InlineData(Inf, "BesselJ", -0.5, 0.0)]
    [InlineData(-Inf, "BesselJ", -1.5, 0.0)]
    [InlineData(0.0, "BesselJ", 0.3, Inf)]
    [InlineData(NaN, "BesselJ", 0.3, -1.0)]
    [InlineData(NaN, "BesselJ", Inf, 1.0)]
    [InlineData(-Inf, "BesselY", 0.3, 0.0)]
    [InlineData(Inf, "BesselY", -1.0, 0.0)]
    [InlineData(0.0, "BesselY", -0.5, 0.0)]
    [InlineData(NaN, "BesselY", 2.0, -1.0)]
    [InlineData(0.0, "BesselI", -2.0, 0.0)]
    [InlineData(-Inf, "BesselI", 3.0, -Inf)]
    [InlineData(NaN, "BesselI", 0.3, -1.0)]
    [InlineData(Inf, "BesselK", -0.3, 0.0)]
    [InlineData(0.0, "BesselK", 0.3, Inf)]
    [InlineData(NaN, "BesselK", 2.0, -1.0)]
    [InlineData(1, "Hypergeometric1F1", 0.5, 1.5, 0.0)]
    [InlineData(0.0, "Hypergeometric1F1", 0.5, 1.5, -Inf)]
    [InlineData(-Inf, "Hypergeometric1F1", -3.0, 1.5, Inf)]
    [InlineData(NaN, "Hypergeometric1F1", 0.5, -2.0, 1.0)]
    [InlineData(NaN, "Hypergeometric1F1", -3.0, -2.0, 1.0)]
    [InlineData(Inf, "HypergeometricU", 0.5, 1.5, 0.0)]
    [InlineData(0.5, "HypergeometricU", 1.0, -1.0, 0.0)]
    [InlineData(NaN, "HypergeometricU", 0.5, 1.5, -1.0)]
    [InlineData(NaN, "HypergeometricU", 2.0, 2.0, -1.0)]
    [InlineData(1, "Hypergeometric2F1", 0.0, 2.5, 1.5, 7.0)]
    [InlineData(Inf, "Hypergeometric2F1", 1.0, 1.0, 2.0, 1.0)]
    [InlineData(NaN, "Hypergeometric2F1", 0.5, 1.0, 2.0, 1.5)]
    [InlineData(NaN, "Hypergeometric2F1", -3.0, 1.0, -2.0, 0.5)]
    [InlineData(0.0, "GammaP", 2.5, 0.0)]
    [InlineData(1, "GammaP", 2.5, Inf)]
    [InlineData(NaN, "GammaP", 0.0, 1.0)]
    [InlineData(1, "GammaQ", 2.5, 0.0)]
    [InlineData(0.0, "GammaQ", 2.5, Inf)]
    [InlineData(NaN, "GammaQ", 2.0, -1.0)]
    [InlineData(0.0, "BetaRegularized", 0.5, 2.5, 0.0)]
    [InlineData(1, "BetaRegularized", 0.5, 2.5, 1.0)]
    [InlineData(NaN, "BetaRegularized", 2.0, 3.0, 1.5)]
    [InlineData(NaN, "BetaRegularized", 2.0, -0.5, 0.5)]
    [InlineData(1, "LegendreP", 0.3, 1.0)]
    [InlineData(-1, "LegendreP", 3.0, -1.0)]
    [InlineData(0.0, "LegendreP", 3.0, 0.0)]
    [InlineData(-Inf, "LegendreP", 0.3, -1.0)]
    [InlineData(NaN, "LegendreP", 0.3, -1.5)]
    [InlineData(0.0, "ParabolicCylinderD", 2.0, -Inf)]
    [InlineData(Inf, "ParabolicCylinderD", -0.5, -Inf)]
    [InlineData(0.0, "CoulombF", 0.0, 2.0, 0.0)]
    [InlineData(NaN, "CoulombF", 0.0, 2.0, Inf)]
    [InlineData(NaN, "CoulombF", -1.0, 2.0, 1.0)]
    [InlineData(Inf, "CoulombG", 1.0, 2.0, 0.0)]
    [InlineData(NaN, "CoulombG", 1.0, 2.0, -1.0)]
    [InlineData(1, "HeunG", 3.0, 0.5, 1.5, 2.0, 1.25, 0.75, 0.0)]
    [InlineData(NaN, "HeunG", 3.0, 0.5, 1.5, 2.0, 1.25, 0.75, 1.5)]
    [InlineData(NaN, "HeunG", 0.5, 0.5, 1.5, 2.0, 1.25, 0.75, 0.7)]
    [InlineData(NaN, "HeunG", -20.0, 0.5, 1.5, 2.0, 1.25, 0.75, -21.0)]
    [InlineData(NaN, "HeunG", 3.0, 0.5, 1.5, 2.0, -1.0, 0.75, 0.5)]
    public void An_edge_of_the_domain_has_its_value(double expected, string name, params double[] arguments) =>
        Assert.Equal(Text(expected), Text(Catalogue.Call(name, arguments)));

    [Fact]
    public void NaN_in_any_argument_gives_NaN() => Assert.All(Catalogue.Scalars, function =>
        {
            int count = function.Value.GetParameters().Length;
            for (int place = 0; place < count; place++)
            {
                double[] arguments = [.. Enumerable.Range(0, count).Select(k => k == place ? NaN : 1)];
                Assert.Equal(NaN, Catalogue.Call(function.Key, arguments));
            }
        });

    [Theory]
    [MemberData(nameof(OfOneArgument))]
    public void A_span_gives_the_bits_of_the_scalar_in_place_too(string name)
    {
        var random = new Random(1);
        var sizes = Enumerable.Range(0, 1200).Select(_ => Math.Exp((30 * random.NextDouble()) - 15));
        var mixed = sizes.Select(size => size * ((2 * random.Next(2)) - 1)).ToList();
        double[] points = [-Inf, -0.0, 0.0, Inf, NaN, 5e-324, 1e300, .. mixed, .. mixed.Order()];
        double[] results = [.. points.Select(_ => 0.0), 42];
        Catalogue.Span(name)(points, results);
        Assert.Equal(points.Select(x => Catalogue.Call(name, x)).Append(42).Select(Text), results.Select(Text));

        Catalogue.Span(name)(points, points);
        Assert.Equal(results[..^1].Select(Text), points.Select(Text));
    }

    [Theory]
    [MemberData(nameof(OfOneArgument))]
    public void A_span_refuses_a_short_or_shifted_destination(string name)
    {
        double[] x = new double[9];
        Catalogue.Span(name)([], []);
        Assert.Throws<ArgumentException>(() => Catalogue.Span(name)(x, new double[8]));
        Assert.Throws<ArgumentException>(() => Catalogue.Span(name)(x.AsSpan(0, 8), x.AsSpan(1)));
    }

    /// <summary>The text tells −0 from 0.</summary>
    private static string Text(double x) => x.ToString(System.Globalization.CultureInfo.InvariantCulture);
}
