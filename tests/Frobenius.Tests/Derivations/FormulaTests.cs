using System.Text.Json;

namespace Frobenius.Tests.Derivations;

/// <summary>Printed formulas against the textbook, and symbolic ones against the numeric engine.</summary>
public class FormulaTests
{
    [Theory]
    [InlineData("y' = 3y", null, "exp(3x)")]
    [InlineData("y' + 2x y = 0", null, "exp(-x^2)")]
    [InlineData("(1 - x) y' = y", null, "1/(1 - x)")]
    [InlineData("(1 + x) y' = p y", "p", "(x + 1)^p")]
    [InlineData("y' = (1 + 2x) y", null, "exp(x (x + 1))")]
    [InlineData("y'' + omega^2 y = 0", "omega", "cos(omega x)", "sin(omega x)/omega")]
    [InlineData("y'' = 4y", null, "cosh(2x)", "sinh(2x)/2")]
    [InlineData("x y'' + 2y' + x y = 0", null, "sin(x)/x", "cos(x)/x")]
    [InlineData("4x y'' + 2y' + y = 0", null, "sin(sqrt(x))", "cos(sqrt(x))")]
    [InlineData("x y'' - y' + 4x^3 y = 0", null, "sin(x^2)", "cos(x^2)")]
    [InlineData("x y'' + y' - x y = 0", null, "I_0(x)", null)]
    [InlineData("x^2 y'' + x y' + (x^2 - 4) y = 0", null, "8J_2(x)", null)]
    [InlineData("(1 + x^2) y'' + 2x y' = 0", null, "1", "atan(x)")]
    [InlineData("(1 - x^2) y'' - x y' = 0", null, "1", "asin(x)")]
    [InlineData("(1 + x) y'' + y' = 0", null, "1", "ln(x + 1)")]
    [InlineData("y'' + y' - 2y = 0", null, "exp(-2x)/3 + 2 exp(x)/3", "exp(x)/3 - exp(-2x)/3")]
    [InlineData("y'' + 2y' + y = 0", null, "exp(-x) + x exp(-x)", "x exp(-x)")]
    [InlineData("y'' + 2y' + 5y = 0", null, "exp(-x) cos(2x) + exp(-x) sin(2x)/2", "exp(-x) sin(2x)/2")]
    [InlineData("y'' + (1 + x) y = 0", null, null, null)]
    public void A_closed_form_is_named(string equation, string parameters, params string[] expected) =>
        Assert.Equal(
            expected,
            Solutions(equation, parameters).Select(solution => solution.GetProperty("closedForm").GetString())
        );

    [Theory]
    [InlineData("y'' + y = 0", null, "a(2k) = (-1)^k/(2k)!", "0F1(; 1/2; -x^2/4)")]
    [InlineData("y''' = y", null, "a(3k) = 1/(3k)!", "0F2(; 1/3, 2/3; x^3/27)")]
    [InlineData("x y'' + y' + x y = 0", null, "a(2k) = (-1)^k/(4^k (k!)^2)", "0F1(; 1; -x^2/4)")]
    [InlineData("x y'' + (b - x) y' - a y = 0", "a, b", "c(k) = (a)_k/(k! (b)_k)", "1F1(a; b; x)")]
    public void Two_terms_give_the_general_coefficient_and_the_hypergeometric_form(
        string equation,
        string parameters,
        string coefficient,
        string form
    )
    {
        var first = Solutions(equation, parameters)[0];
        Assert.Equal(
            (coefficient, form),
            (first.GetProperty("generalCoefficient").GetString(), first.GetProperty("hypergeometric").GetString())
        );
    }

    [Theory]
    [InlineData("x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0", "a, b, c", "a = 2/7, b = -5/3, c = 17/11", 0)]
    [InlineData("x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0", "a, b, c", "a = 22/7, b = 5/3, c = 17/11", 1)]
    [InlineData("(1 - x^2) y'' - 2x y' + p (p + 1) y = 0", "p", "p = 2/7", -1)]
    [InlineData("(1 - x^2) y'' - 2x y' + p (p + 1) y = 0", "p", "p = 2/7", double.PositiveInfinity)]
    [InlineData("y'' + (1 - 2eta/x - 6/x^2) y = 0", "eta", "eta = 3/5", 0)]
    [InlineData("y'' + (a - 2q cos(2x)) y = 0", "a, q", "a = 3/2, q = -4/5", 0)]
    [InlineData("y'' + cot(x) y' + l (l + 1) y = 0", "l", "l = 1/3", 0)]
    [InlineData("y'' + (1 + x)^a y = 0", "a", "a = 1/3", 0)]
    [InlineData("x^2 y''' + 3x y'' + y' - a y = 0", "a", "a = 5/3", 0)]
    public void Symbolic_coefficients_take_the_values_of_the_numeric_ones(
        string equation,
        string parameters,
        string values,
        double at
    )
    {
        // The solution of y′ = c y has c as its second coefficient.
        string Value(JsonElement formula) =>
            Ode.Parse($"y' = ({formula.GetString()}) y", values, "x").Analyze().Solutions[0].Coefficient(1).ToString();
        var numeric = Ode.Parse(equation, values).Analyze(at).Solutions;
        Assert.All(Solutions(equation, parameters, at), (solution, i) =>
        {
            var coefficients = solution.GetProperty("coefficients").EnumerateArray().ToList();
            Assert.Equal(numeric[i].Exponent.ToString(), Value(solution.GetProperty("exponent")));
            Assert.True(coefficients.Count >= 4);
            Assert.All(coefficients, term =>
                Assert.Equal(
                    numeric[i]
                        .Coefficient(term.GetProperty("k").GetInt32(), term.GetProperty("logPower").GetInt32())
                        .ToString(),
                    Value(term.GetProperty("value"))
                )
            );
        });
    }

    [Theory]
    [InlineData("y'' - 2x y' + 2n y = 0", "n", "The series of y2 terminates where n = 1, 3, 5, ...")]
    [InlineData(
        "(1 - x^2) y'' - 2x y' + lambda y = 0",
        "lambda",
        "The series of y1 terminates where lambda = k (k + 1) for one of k = 0, 2, 4, ..."
    )]
    [InlineData("y'' + (1 - 2eta/x - 2/x^2) y = 0", "eta", "y2 has no logarithm where eta = 0.")]
    [InlineData("x^2 y'' + x y' + (x^2 + s) y = 0", "s", "Where s > 0, the exponents are complex")]
    [InlineData("x y'' + c y' + x y = 0", "c", "The point is ordinary where c = 0.")]
    [InlineData(
        "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0",
        "a, b, c",
        "The point is ordinary where c = 0 and a b = 0."
    )]
    [InlineData("(x - a) y'' + y = 0", "a", "The formulas hold where a != 0.")]
    [InlineData("(x - a) (x + 2) y'' + y = 0", "a", "a radius of convergence of at least min(2, |a|).")]
    public void The_special_values_are_named(string equation, string parameters, string sentence) =>
        Assert.Contains(sentence, Ode.Derive(equation, parameters).Summary());

    /// <summary>The solutions are 1/(1 − x) and ln x/(1 − x).</summary>
    [Fact]
    public void A_logarithmic_solution_without_a_second_series_shows_none() =>
        Assert.Equal(
            "y1 ln|x|",
            Solutions("x (x - 1) y'' + (3x - 1) y' + y = 0", null)[1].GetProperty("series").GetString()
        );

    private static List<JsonElement> Solutions(string equation, string parameters, double at = 0) =>
        [
            .. JsonDocument
                .Parse(Ode.Derive(equation, parameters, at: at).Summary(OdeFormat.Json))
                .RootElement.GetProperty("solutions")
                .EnumerateArray(),
        ];
}
