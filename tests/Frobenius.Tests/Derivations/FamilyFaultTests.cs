namespace Frobenius.Tests.Derivations;

/// <summary>With parameters, the build reports just the faults that no values avoid.</summary>
public class FamilyFaultTests
{
    private const string Bessel = "x^2 y'' + x y' + (x^2 - a^2) y = 0";

    [Theory]
    [InlineData("FROB001", "y'' + y/(a - a) = 0")]
    [InlineData("FROB001", "y'' + ln(-1 - a^2) y = 0")]
    [InlineData("FROB002", "x^4 y'' + (a + x) y = 0")]
    [InlineData("FROB002", "x^3 (x - a) y'' + y = 0")]
    [InlineData("FROB002", "y'' + (a + exp(1/x)) y = 0")]
    [InlineData("FROB002", "y'' + a y' + y = 0", ", At = double.PositiveInfinity")]
    [InlineData("FROB002", "y' = a + exp(1/x)")]
    [InlineData("FROB003", "y' + y^2 = a")]
    [InlineData("FROB005", "y' = a + sqrt(1 - x)", ", From = 0, To = 2")]
    [InlineData("FROB005", "y' = a + 1/(x - 1)", ", From = 0, To = 2")]
    [InlineData("FROB005", "2 (x - 1) y' = (1 + a (x - 1)) y", ", From = 0, To = 2")]
    [InlineData("FROB005", "(x - 1) y'' + (1 + a (x - 1)) y = 0", ", From = 0, To = 2")]
    [InlineData("FROB005", "(x - 1)^2 y' = (1 + a (x - 1)) y", ", From = 0, To = 2")]
    [InlineData("FROB007", "y' + y = a", "", "2 yp + y1")]
    [InlineData("FROB005", "y'' + (a + sqrt(x - 1)) y = 0")]
    [InlineData("FROB005", "(1 - x^2) y'' - 2x y' + a y = 0", ", From = -2, To = 1")]
    [InlineData("FROB005", "y'' + cot(x) y' + a y = 0", ", At = System.Math.PI, From = 1, To = 7")]
    [InlineData("FROB006", "y'' + (a + sqrt(x)) y = 0")]
    [InlineData("FROB009", "y'' + (a + x^2000) y = 0")]
    [InlineData("FROB009", "x^2 y'' + x y' + (a x - 20000^2) y = 0")]
    [InlineData("FROB004", Bessel, "", "y3")]
    [InlineData("FROB007", Bessel, "", "y1 y2")]
    [InlineData("FROB007", Bessel, "", "a y1 + 1")]
    [InlineData("FROB007", Bessel, "", "y(1) = a")]
    [InlineData("FROB007", Bessel, "", "y(0)^2 = 1, y(inf) = 0")]
    [InlineData("FROB007", Bessel, "", "frobenius(a) + 1")]
    [InlineData("FROB007", "y'' + a tan(x) y = 0", "", "y(1) = 1")]
    [InlineData("FROB001", Bessel, "", "y ~ x^a")]
    [InlineData("FROB007", Bessel, "", "y(1) = 1, a y(1) = 0")]
    public void A_fault_for_every_value_is_a_build_error(
        string code,
        string equation,
        string options = "",
        string definition = "y1"
    ) => Assert.Equal(code, Assert.Single(Project.With(Attributes(equation, options, definition)).Diagnostics).Id);

    [Theory]
    [InlineData("FROB001", 1, 0, "y'' + sqrt(a - 1) y = 0")]
    [InlineData("FROB002", 0, 1, "x^3 y'' + a y = 0")]
    [InlineData("FROB002", 2, 1, "x^4 y'' + (a - 2) (a + x) y = 0")]
    [InlineData("FROB002", 0, 1, "y'' + exp(a/x) y = 0")]
    [InlineData("FROB002", 0, 1, "y' = a exp(1/x)")]
    [InlineData("FROB005", 2, 0.5, "(2x - 1) y' = a y")]
    [InlineData("FROB005", 0, 1, "y' = (1 + a (2x - 1))/(2x - 1)^2")]
    [InlineData("FROB005", 2, 1, "(2x - 1) y'' - (2 + (2x - 1)) y' + a y = 0")]
    [InlineData("FROB007", 1, 2, "y' + y = x", "a yp")]
    [InlineData("FROB003", 1, 2, "y' + y^a = 0")]
    [InlineData("FROB005", 0, 1, "(1 - 4x^2) y'' + a y = 0")]
    [InlineData("FROB005", 2, 0.5, "(x - a) y'' + y = 0")]
    [InlineData("FROB006", 2, 0.5, "y'' + x^a y = 0")]
    [InlineData("FROB007", 0, 1, "y'' + y = 0", "y1 + a")]
    [InlineData("FROB007", 0, 1, "y'' + y = 0", "y(1) = 1, y(a) = 0")]
    [InlineData("FROB007", 0, 1, Bessel, "y(0) = 1, y'(0) = 0")]
    [InlineData("FROB007", 0, 1, Bessel, "y(0) = 1")]
    [InlineData("FROB007", 0, 1, "y'' + y = 0", "y(0) = 1, y'(0) = 0, y''(0) = a - 1")]
    [InlineData("FROB007", 1, 2, "y'' = y", "y ~ exp(-a x) as x -> inf")]
    [InlineData("FROB007", 1, 2, "y'' = y", "frobenius(a)")]
    public void A_fault_that_depends_on_the_value_is_left_to_the_constructor(
        string code,
        double good,
        double bad,
        string equation,
        string definition = "y1"
    )
    {
        var project = Project.With(Attributes(equation, ", From = 0, To = 1", definition));
        Assert.Equal(1, project.Load("Subject", good)["Y1"](0));
        Assert.Equal(code, Assert.Throws<OdeException>(() => project.Load("Subject", bad)).Code);
    }

    /// <summary>I(x; 2, 3) = 6x² − 8x³ + 3x⁴, and I(x; 1/2, 1/2) = 2 asin(√x)/π.</summary>
    [Fact]
    public void The_incomplete_beta_function_is_a_family()
    {
        var project = Project.With(
            """[Ode("y' = x^(a - 1) (1 - x)^(b - 1) gamma(a + b)/(gamma(a) gamma(b))", Parameters = "a, b", From = 0, To = 1)]"""
        );
        Assert.Empty(project.Diagnostics);
        Assert.Equal(11.0 / 16, project.Load("Subject", 2, 3)["Yp"](0.5), 1e-15);
        Assert.Equal(1.0 / 3, project.Load("Subject", 0.5, 0.5)["Yp"](0.25), 1e-15);
    }

    /// <summary>No sample makes the root real.</summary>
    [Fact]
    public void A_family_has_its_particular_solution_even_if_no_sample_can_be_read()
    {
        var project = Project.With(Attributes("y' = sqrt(1/100 - (a - 3)^2)", ", From = 0, To = 1"));
        Assert.Equal(0.1, project.Load("Subject", 3)["Yp"](1), 1e-16);
    }

    [Fact]
    public void The_refusal_of_an_irregular_point_shows_the_parameter() =>
        Assert.Contains(
            "The coefficient of y, (a x + 1)/x³, has a pole of order 3",
            Project.With(Attributes("x^3 y'' + (a x + 1) y = 0")).Reported.Single().ToString()
        );

    /// <summary>
    /// The algebra does not know that the first coefficient is zero, but it sees that the numeric engine disagrees.
    /// </summary>
    [Fact]
    public void Where_symbols_cannot_be_carried_the_type_works_and_its_comments_claim_nothing()
    {
        var project = Project.With(Attributes("y'' + (sin(a)^2 + cos(a)^2 - 1)/x^3 y' + y = 0", ", From = 0, To = 1"));
        Assert.Equal(Math.Cos(1), project.Load("Subject", 0.5)["Y1"](1), 1e-15);
        Assert.Contains("could not be derived for general values", project.Sources.Single());
    }

    [Fact]
    public void A_family_that_is_costly_for_some_values_still_builds() =>
        Assert.Empty(Project.With(Attributes("(x^200 + a x + 1) y'' + y = 0", ", To = 1")).Diagnostics);

    private static string Attributes(string equation, string options = "", string definition = "y1") =>
        $"""[Ode("{equation}", Parameters = "a"{options}), Solution("U", "{definition}")]""";
}
