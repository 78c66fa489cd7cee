using System.Text.Json.Nodes;

namespace Frobenius.Tests.Derivations;

/// <summary>The reports on formal solutions. The expected series are those of the DLMF.</summary>
public class AsymptoticsTests
{
    private const double Infinity = double.PositiveInfinity;
    private const string Bessel = "x^2 y'' + x y' + (x^2 - nu^2) y = 0";

    [Fact]
    public Task Oscillating_solutions() => Steps(Bessel, "nu");

    [Fact]
    public Task Fractional_powers_on_the_left() => Steps("y'' = x y", at: -Infinity);

    [Fact]
    public Task Repeated_leading_root() => Steps("y'' - 2y' + (1 - a/x) y = 0", "a");

    [Fact]
    public Task Logarithm() => Steps("y'' - 2y' + (1 - 3/(4x^2) + 1/x^3) y = 0");

    [Fact]
    public Task Finite_point_and_endless_coefficient() => Steps("(x - 1)^2 y' + exp(x - 1) y = 0", at: 1);

    [Fact]
    public Task LaTeX_and_JSON()
    {
        var kummer = Ode.Derive("x y'' + (b - x) y' - alpha y = 0", "alpha, b", at: -Infinity);
        return Verifier.Verify(
            kummer.AsymptoticSteps(OdeFormat.Latex, terms: 2) + "\n\n" + kummer.Asymptotics(OdeFormat.Json, terms: 2)
        );
    }

    [Theory]
    [InlineData(Bessel, "nu", "y1 ~ exp(i x) x^(-1/2) (1 + i (2 nu - 1)(2 nu + 1)/(8x) + ...)")]
    [InlineData(
        "y'' + (-1/4 + kappa/x + (1/4 - mu^2)/x^2) y = 0",
        "kappa, mu",
        "y2 ~ exp(-x/2) x^kappa (1 - (2 kappa - 2 mu - 1)(2 kappa + 2 mu - 1)/(4x) + ...)"
    )]
    [InlineData("x y'' + (b - x) y' - a y = 0", "a, b", "y2 ~ x^(-a) (1 - a (a - b + 1)/x + ...)")]
    [InlineData("y'' = (x^2/4 + a) y", "a", "y2 ~ exp(-x^2/4) x^(-a - 1/2) (1 - (2a + 1)(2a + 3)/(8x^2) + ...)")]
    [InlineData(
        "y'' + (1 - 2 eta/x - l (l + 1)/x^2) y = 0",
        "eta, l",
        "y1 ~ exp(i x) x^(-i eta) (1 + i (eta - i l - i)(eta + i l)/(2x) + ...)"
    )]
    public void A_classical_family_has_one_form_for_all_values(string equation, string parameters, string solution)
    {
        string report = Ode.Derive(equation, parameters, at: Infinity).Asymptotics(terms: 2);
        Assert.Contains(solution, report);
        Assert.EndsWith("The formulas hold for all values of the parameters.", report);
    }

    [Theory]
    [InlineData("y'' + a y = 0", "a", "y1 ~ exp(i sqrt(a) x)", "another form where a = 0.")]
    [InlineData("a y' = y", "a", "y1 ~ exp(x/a)", "another form where a = 0.")]
    [InlineData("y'' - (a + b) y' + a b y = 0", "a, b", "~ exp(a x)", "where a = 0, b = 0 or a = b.")]
    [InlineData("y''' = a x y", "a", "y1 ~ exp(3a^(1/3) x^(4/3)/4) x^(-1/3)", "where a = 0.")]
    [InlineData("y' = a sqrt(x) y", "a", "y1 ~ exp(2a x^(3/2)/3)", "where a = 0.")]
    [InlineData("y'' + (k^2 + l (l + 1) sech(x)^2) y = 0", "k, l", "y1 ~ exp(i k x)", "where k = 0.")]
    [InlineData("x^2 y'' + x y' = a^2 y", "a", "y1 ~ x^a", "Where 2a = 0, a logarithm may appear")]
    [InlineData(
        "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0",
        "a, b, c",
        "~ x^(-a) (1 + a (a - c + 1)/((a - b + 1) x)",
        "Where a - b is an integer"
    )]
    public void The_excluded_values_are_named(string equation, string parameters, string solution, string exclusion)
    {
        string report = Ode.Derive(equation, parameters, at: Infinity).Asymptotics();
        Assert.Contains(solution, report);
        Assert.Contains(exclusion, report);
    }

    [Theory]
    [InlineData("y'' + x^a y = 0", "depends on the values of the parameters")]
    [InlineData("y'' + tanh(a x) y = 0", "depends on the values of the parameters")]
    [InlineData("y'' + a sin(x) y = 0", "at least for some values of the parameters, a coefficient oscillates")]
    [InlineData("y''' + a y' + y = 0", "could not be derived for general values")]
    public void Without_general_formulas_none_are_shown(string equation, string reason)
    {
        string report = Ode.Derive(equation, "a", at: Infinity).AsymptoticSteps();
        Assert.Contains(reason, report);
        Assert.DoesNotContain("~", report);
    }

    [Theory]
    [InlineData("y'' + pi x y = 0", "y1 ~ exp(2i sqrt(pi) x^(3/2)/3) x^(-1/4) (1 - 5i/(48 sqrt(pi) x^(3/2)) + ...)")]
    [InlineData("y' = atan(x) y", "y1 ~ exp(1.570796327 x) x^(-1) (1 - 1/(6x^2) + ...)")]
    public void Given_values_have_steps_in_symbols_or_else_in_numbers(string equation, string solution)
    {
        string steps = Ode.Derive(equation, at: Infinity).AsymptoticSteps(terms: 2);
        Assert.Contains("the characteristic equation", steps);
        Assert.Contains(solution, steps);
    }

    [Fact]
    public void The_side_of_a_finite_point_is_chosen()
    {
        var derivation = Ode.Derive("x^3 y'' + y = 0");
        string First(bool fromLeft) =>
            (string)
                JsonNode.Parse(derivation.Asymptotics(OdeFormat.Json, fromLeft: fromLeft))["solutions"][0][
                    "exponentialPart"
                ];
        Assert.Equal(("2i/sqrt(x)", "2/sqrt(-x)"), (First(fromLeft: false), First(fromLeft: true)));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        var derivation = Ode.Derive(Bessel, "nu", at: Infinity);
        Assert.Throws<ArgumentOutOfRangeException>("terms", () => derivation.Asymptotics(terms: 0));
        Assert.Throws<ArgumentOutOfRangeException>("format", () => derivation.AsymptoticSteps((OdeFormat)(-1)));
        Assert.Throws<OperationCanceledException>(() => derivation.Asymptotics(cancellationToken: new(canceled: true)));
    }

    private static SettingsTask Steps(string equation, string parameters = null, double at = Infinity) =>
        Verifier.Verify(Ode.Derive(equation, parameters, at: at).AsymptoticSteps(terms: 3));
}
