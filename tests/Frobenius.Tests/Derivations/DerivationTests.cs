using System.Globalization;
using System.Text.Json;

namespace Frobenius.Tests.Derivations;

/// <summary>The derivation for each case of the theory, and the other reports in each format.</summary>
public class DerivationTests
{
    private const string Hypergeometric = "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0";

    [Fact]
    public Task Ordinary_point() => Steps("y'' - x y = 0");

    [Fact]
    public Task Exponents_apart() => Steps("2x (1 + x) y'' + (3 + x) y' - x y = 0");

    [Fact]
    public Task Double_exponent() => Steps("x y'' + y' + x y = 0");

    [Fact]
    public Task Gap_without_logarithm() => Steps("x y'' + 2y' + x y = 0");

    [Fact]
    public Task Gap_with_logarithm() => Steps("x^2 y'' + x y' + (x^2 - 1) y = 0");

    [Fact]
    public Task Complex_exponents() => Steps("x^2 y'' + 3x y' + (2 + x) y = 0");

    [Fact]
    public Task Symbolic_coefficients() => Steps("(1 - x^2) y'' - 2x y' + p (p + 1) y = 0", "p");

    [Fact]
    public Task Symbolic_exponents() => Steps("x^2 y'' + x y' + (x^2 - nu^2) y = 0", "nu");

    [Fact]
    public Task Point_at_infinity() => Steps(Hypergeometric, "a, b, c", double.PositiveInfinity);

    [Fact]
    public Task Analytic_coefficients_at_an_irrational_point() => Steps("y'' + cot(x) y' + 6y = 0", at: Math.PI);

    [Fact]
    public Task Third_order() => Steps("x^3 y''' + x y = 0");

    [Fact]
    public Task Irregular_point() => Steps("x^3 y'' + k y = 0", "k");

    [Fact]
    public Task Steps_in_LaTeX() =>
        Verifier.Verify(Ode.Derive("x y'' + (b - x) y' - alpha y = 0", "alpha, b").Steps(OdeFormat.Latex, terms: 3));

    [Fact]
    public Task Summary_in_text_and_JSON()
    {
        var derivation = Ode.Parse("4x^2 y'' + 4x y' - (1 + x) y = 0").Analyze().Derivation;
        return Verifier.Verify(derivation.Summary(terms: 3) + "\n\n" + derivation.Summary(OdeFormat.Json, terms: 2));
    }

    [Fact]
    public Task Singular_points() =>
        Verifier.Verify(
            string.Join(
                "\n\n",
                Ode.Derive(Hypergeometric, "a, b, c").Points(),
                Ode.Derive("(1 + x^2) y'' + y' + y = 0").Points(),
                Ode.Derive("y'' + cot(x) y' + (l (l + 1) - m^2/sin(x)^2) y = 0", "l, m").Points(),
                Ode.Derive("y'' + sqrt(x - 1) y = 0").Points(),
                Ode.Derive("y'' + y = 0").Points(OdeFormat.Latex),
                Ode.Derive("x^4 y'' + 2x^3 y' + y = 0").Points(OdeFormat.Json)
            )
        );

    [Fact]
    public void The_steps_in_JSON_hold_the_lines_of_the_text()
    {
        var derivation = Ode.Derive("x y'' + y = 0");
        var steps = JsonDocument
            .Parse(derivation.Steps(OdeFormat.Json))
            .RootElement.GetProperty("steps")
            .EnumerateArray()
            .ToList();
        Assert.Equal(6, steps.Count);
        Assert.Equal(
            derivation
                .Steps()
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Skip(2),
            steps
                .SelectMany(step =>
                    step.GetProperty("lines")
                        .EnumerateArray()
                        .Select(line => line.EnumerateObject().Single().Value)
                        .Prepend(step.GetProperty("title"))
                )
                .Select(text => text.GetString())
        );
    }

    /// <summary>The series are those of cos(x) + 2 sin(x) and −sin(x).</summary>
    [Fact]
    public void Defined_solutions_end_the_report_and_leave_the_first_derivation_alone()
    {
        var plain = Ode.Parse("y'' + y = 0").Analyze().Derivation;
        string report = plain.Define("u", "y(0) = 1, y'(0) = 2").Define("v", "-y2").Summary(terms: 3);
        Assert.Equal(
            plain.Summary(terms: 3).ReplaceLineEndings("\n")
                + "\n\nThe named solutions are\n    u = y1 + 2y2 = 1 + 2x - x^2/2 + O(x^3)\n    v = -y2 = -x + x^3/6 - x^5/120 + O(x^7)",
            report.ReplaceLineEndings("\n")
        );
    }

    [Theory]
    [InlineData(null, "y2", "y1", "FROB007", "name")]
    [InlineData(null, @"\u", "y1", "FROB007", "name")]
    [InlineData(null, "u", "y1 y2", "FROB007", "definition")]
    [InlineData("a", "u", "a y1 y2 + y1^2", "FROB007", "definition")]
    public void A_bad_named_solution_is_refused(
        string parameters,
        string name,
        string definition,
        string code,
        string argument
    )
    {
        var refusal = Assert.Throws<OdeException>(() =>
            Ode.Derive("y'' + y = 0", parameters).Define(name, definition).Steps()
        );
        Assert.Equal((code, argument), (refusal.Code, refusal.Argument));
    }

    [Fact]
    public void A_letter_that_the_equation_uses_gets_no_second_meaning() =>
        Assert.Contains("(n + s)^2 c(n) + a k c(n - 1) = 0", Ode.Derive("r y'' + y' + a k y = 0", "a, k").Summary());

    [Fact]
    public void A_point_where_a_function_is_infinite_is_listed() =>
        Assert.Contains("x = i is an irregular singular point", Ode.Derive("arctan(1/x) y' + c y = 0", "c").Points());

    [Fact]
    public void Constants_stay_exact() =>
        Assert.Contains("y1 = 1 - pi^2 x^2/2 + pi^4 x^4/24 + ...", Ode.Derive("y'' + pi^2 y = 0").Summary(terms: 3));

    [Fact]
    public void A_member_of_a_family_is_derived_for_its_values() =>
        Assert.Contains(
            "y1 is a polynomial of degree 2.",
            Project
                .Solve("""[Ode("y'' - 2x y' + 2n y = 0", Parameters = "n", From = 0, To = 1)]""", 2)
                .Analysis.Derivation.Summary()
        );

    [Fact]
    public void The_text_is_the_same_in_every_culture()
    {
        var (derivation, original) = (Ode.Derive("x^3 y''' + (2 - x) y = 0"), CultureInfo.CurrentCulture);
        string expected = derivation.Steps(OdeFormat.Json);
        try
        {
            CultureInfo.CurrentCulture = new("sv-SE");
            Assert.Equal(expected, derivation.Steps(OdeFormat.Json));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Bad_input_is_refused_by_name_or_by_code()
    {
        var derivation = Ode.Derive("y'' + a y = 0", "a");
        Assert.Throws<ArgumentException>("at", () => Ode.Derive("y' = y", at: double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("terms", () => derivation.Summary(terms: 0));
        Assert.Throws<ArgumentOutOfRangeException>("format", () => derivation.Points((OdeFormat)(-1)));
        Assert.Throws<OperationCanceledException>(() => derivation.Steps(cancellationToken: new(canceled: true)));
        Assert.Equal("FROB004", Assert.Throws<OdeException>(() => Ode.Derive("y'' + b y = 0", "a")).Code);
        Assert.Equal("FROB003", Assert.Throws<OdeException>(() => Ode.Derive("y'' + a y^2 = 0", "a").Summary()).Code);
    }

    private static SettingsTask Steps(string equation, string parameters = null, double at = 0) =>
        Verifier.Verify(Ode.Derive(equation, parameters, at: at).Steps(terms: 4));
}
