using System.Text.Json;

namespace Frobenius.Tests.Derivations;

/// <summary>What the reports and the analysis say of an equation with a right side.</summary>
public class RightSideReportTests
{
    private const string Struve = "x^2 y'' + x y' + (x^2 - nu^2) y = x^(nu + 1)";

    [Fact]
    public Task Resonant_oscillator() =>
        Verifier.Verify(Ode.Derive("y'' + y = cos(x), y(0) = 1, y'(0) = 0").Steps(terms: 3));

    [Fact]
    public Task Resonance_with_an_exponent()
    {
        var derivation = Ode.Derive("x y' + (x - 1) y = x + sqrt(x)").Define("u", "yp + 2 y1");
        return Verifier.Verify(derivation.Steps(terms: 3));
    }

    [Fact]
    public Task Other_reports()
    {
        var ramp = Ode.Derive("y' + y = x, y(0) = 1");
        return Verifier.Verify(
            string.Join(
                "\n\n",
                ramp.Summary(OdeFormat.Latex, terms: 2),
                ramp.Summary(OdeFormat.Json, terms: 2),
                Ode.Parse("y' + y = x").Analyze().ToString(),
                Ode.Derive("x y' + y = tan(x) + 1/(x - 1)").Points(),
                Ode.Derive("y' = sin(x)/x", at: double.PositiveInfinity).Asymptotics(terms: 4)
            )
        );
    }

    /// <summary>Each answer meets its equation and its conditions, as differentiating it shows.</summary>
    [Theory]
    [InlineData("y'' + y = cos(x), y(0) = 1, y'(0) = 0", "cos(x) + x sin(x)/2")]
    [InlineData("y'' - 2y' + y = exp(x), y(0) = 0, y'(0) = 0", "x^2 exp(x)/2")]
    [InlineData("y'' + y = x, y(0) = 0, y(pi/2) = 0", "x - pi sin(x)/2")]
    [InlineData("y' + y = x, y(1) = 2", "2 exp(1) exp(-x) + x - 1")]
    [InlineData("y' = sin(x)^2, y(0) = 0", "x/2 - sin(2x)/4")]
    [InlineData("y' - y = cosh(x), y(0) = 0", "exp(x)/4 + x exp(x)/2 - exp(-x)/4")]
    [InlineData("y' + k y = F, y(0) = 0", "F/k - F exp(-k x)/k", "k, F")]
    public void Conditions_give_the_textbook_answer(string equation, string answer, string parameters = null) =>
        Assert.Equal(answer, Json(equation, parameters).GetProperty("solution").GetProperty("closedForm").GetString());

    [Fact]
    public void A_cantilever_has_its_deflection_in_symbols() =>
        Assert.Contains(
            "= q L^2 x^2/4 - q L x^3/6 + q x^4/24",
            Ode.Derive("y'''' = q, y(0) = 0, y'(0) = 0, y''(L) = 0, y'''(L) = 0", "q, L").Summary()
        );

    /// <summary>Each is an integral that is known, or for Struve's equation DLMF 11.2.1 without its constant.</summary>
    [Theory]
    [InlineData("y' = 1/x + 1/x^2", "-1/x + ln|x|")]
    [InlineData("y' = ln(x)^2", "x ln(x)^2 - 2x ln(x) + 2x")]
    [InlineData("y' = sqrt(-x)", "-2 (-x)^(3/2)/3")]
    [InlineData("y' = exp(sqrt(x))", "x + 2x^(3/2)/3 + x^2/4 + ...")]
    [InlineData("y' = 2 exp(-x^2)/sqrt(pi)", "2x/sqrt(pi) - 2x^3/(3 sqrt(pi)) + x^5/(5 sqrt(pi)) + ...")]
    [InlineData("x y' + y = 2 sin(ln(x))", "-cos(ln(x)) + sin(ln(x))")]
    [InlineData("y' = 1/(1 + x^2)", "-1/x + 1/(3x^3) - 1/(5x^5) + ...", null, double.PositiveInfinity)]
    [InlineData("y' = a ln(x)/x^2", "-a ln(x)/x - a/x", "a", double.PositiveInfinity)]
    [InlineData("y' = x^a", "x^(a + 1)/(a + 1)", "a")]
    [InlineData(
        Struve,
        "x^(nu + 1) (1/(2 nu + 1) - x^2/(3 (2 nu + 1)(2 nu + 3)) + x^4/(15 (2 nu + 1)(2 nu + 3)(2 nu + 5)) + ...)",
        "nu"
    )]
    public void The_particular_series_is_shown(
        string equation,
        string series,
        string parameters = null,
        double at = 0
    ) =>
        Assert.Equal(
            series,
            Json(equation, parameters, at).GetProperty("particular").GetProperty("series").GetString()
        );

    [Fact]
    public void A_pole_of_the_right_side_limits_the_particular_series_alone()
    {
        var data = Json("y' = 1/(4 + x^2)");
        Assert.Equal("infinity", data.GetProperty("radius").GetString());
        Assert.Equal("2", data.GetProperty("particular").GetProperty("radius").GetString());
    }

    [Theory]
    [InlineData("y' = exp(1/x)", null, "the right side has an essential singularity")]
    [InlineData("y' = sin(x)^2 + cos(x)^2 - 1", null, "so yp is 0")]
    [InlineData("y' = sqrt(x - 1)", null, "the right side is not real")]
    [InlineData("y' = sin(x)^a", "a", "The series of yp could not be derived for general values")]
    public void A_missing_series_is_explained(string equation, string parameters, string reason) =>
        Assert.Contains(reason, Ode.Derive(equation, parameters).Steps());

    /// <summary>∫ (√x + ln²x) dx = 2x^(3/2)/3 + x ln²x − 2x ln x + 2x.</summary>
    [Fact]
    public void The_analysis_has_a_series_for_each_class_of_powers()
    {
        var analysis = Ode.Parse("y' = sqrt(x) + ln(x)^2").Analyze();
        var series = analysis.Particular;
        Assert.Equal([("1", true), ("3/2", false)], series.Select(one => (one.Exponent.ToString(), one.HasLogarithm)));
        Assert.Equal(["2", "-2", "1", "0"], Enumerable.Range(0, 4).Select(j => series[0].Coefficient(0, j).ToString()));
        Assert.Equal("2/3", series[1].Coefficient(0).ToString());
        Assert.Empty(analysis.ParticularFromLeft);
        Assert.Throws<ArgumentOutOfRangeException>("logPower", () => series[0].Coefficient(0, -1));
    }

    /// <summary>exp(x) − 1 = −|x| + |x|²/2 − … for x &lt; 0.</summary>
    [Fact]
    public void On_the_left_the_series_is_in_the_distance()
    {
        var series = Assert.Single(Ode.Parse("y' = exp(x)").Analyze().ParticularFromLeft);
        Assert.Equal(["-1", "1/2", "-1/6"], Enumerable.Range(0, 3).Select(k => series.Coefficient(k).ToString()));
    }

    [Theory]
    [InlineData("y' = y")]
    [InlineData("x^2 y' = y + 1")]
    public void There_is_no_particular_series_without_a_right_side_or_a_basis(string equation) =>
        Assert.Empty(Ode.Parse(equation).Analyze().Particular);

    [Fact]
    public void The_generated_code_teaches_the_particular_solution()
    {
        string source = Project
            .With("""[Ode("y'' + y = x", From = 0, To = 1)]""")
            .Sources.Single(text => text.Contains("double Yp(double"));
        Assert.Contains("// y″ + y = x", source);
        Assert.Contains("/// The particular solution is yp = x³/6 − x⁵/120", source);
        Assert.Contains("/// In closed form, yp = x − sin(x).", source);
    }

    private static JsonElement Json(string equation, string parameters = null, double at = 0) =>
        JsonDocument.Parse(Ode.Derive(equation, parameters, at: at).Summary(OdeFormat.Json, terms: 3)).RootElement;
}
