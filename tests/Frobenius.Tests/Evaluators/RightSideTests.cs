namespace Frobenius.Tests.Evaluators;

/// <summary>Forced equations, and intervals that cross a singular point. The expected values are from mpmath.</summary>
public class RightSideTests
{
    private const double Inf = double.PositiveInfinity;

    [Theory]
    [InlineData("y' - 2x y = -2/sqrt(pi)", 0, -Inf, Inf, "y(inf) = 0", 20, "0.02817434874105131931865")]
    [InlineData(
        "y' - 2x y = -2/sqrt(pi)",
        0,
        0,
        Inf,
        "y ~ 1/(sqrt(pi) x) as x -> inf",
        1.5,
        "0.3215854164543175023543"
    )]
    [InlineData("y' = exp(x)/x", 0, -Inf, Inf, "y(-inf) = 0", 700, "1.450978736052560852621e+301")]
    [InlineData("y' = tanh(x) - 1", 0, 0, Inf, "y(inf) = 0", 300, "2.650396553004310816339e-261")]
    [InlineData("y' = exp(-1/x)", 1, 0, 1, "y(0) = 0", 0.00390625, "1.001765132140531222346e-116")]
    [InlineData("y' = exp(-sqrt(x))", 0, 0, Inf, "y(inf) = 0", 10000.0, "-7.514553471562088645179e-42")]
    [InlineData("y' = sin(ln(x))", 0, 0, Inf, "yp", 1e+100, "-9.646399862976515252768e+98")]
    [InlineData("y' = asin(x)/x", 0, -1, 1, "yp", 1, "1.08879304515180106525")]
    [InlineData("y' = atan(x)/x", 0, -Inf, Inf, "yp", -1, "-0.9159655941772190150546")]
    [InlineData("y' = 1/(1 + x^(1/3))", 0, 0, 8, "yp", 8, "3.295836866004329074186")]
    [InlineData("y' = x^pi ln(x)^2", 0, 0, 1, "yp", 1, "0.02815320552654186616318")]
    [InlineData("y' = sqrt(x^2)", 0, -2, 2, "yp", -1.5, "-1.125")]
    [InlineData("y' = 1/ln(x)", 2, 1, 100, "yp", 100, "29.08097780396213714106")]
    [InlineData("y' = ln(x)/x^2", Inf, 1, Inf, "yp", 2, "-0.8465735902799726547086")]
    [InlineData("y' = 1/(1 - x)^2", 0, 0, 3, "y(2) = 0", 3, "0.5")]
    [InlineData("y' + 1000y = sin(x)", 0, 0, 100, "yp", 99, "-0.0009992456558210910122399")]
    [InlineData("y' + tanh(x) y = x tanh(x) + 1", 0, 0, Inf, "y(0) = 1", 1e+50, "1.000000000000000076298e+50")]
    [InlineData("y' + 2x y = 1", 0, 0, 2, "yp - yp(1) y1/y1(1)", 2, "0.2745509877257794456336")]
    [InlineData("y'' = 2", 0, -5, 5, "y(0) = 1, y'(0) = -2", 1.0000000000000002, "4.930380657631323783823e-32")]
    [InlineData("y'' + y = 1", 0, 0, 20, "yp", 6.283185307179586, "2.999519565323715189293e-32")]
    public void A_value_is_right(
        string equation,
        double at,
        double from,
        double to,
        string definition,
        double x,
        string expected
    ) => Accuracy.Within4Units(expected, Ode.Parse(equation).Solve(at, from, to).Define(definition).Evaluate(x));

    [Theory]
    [InlineData("y' + tanh(x) y = 1", 0, Inf, "y(0) = 2", 300, "-2.059280088964805512462e-130")]
    [InlineData("y' = sin(x)^4", 0, 4, "yp", 3.141592653589793, "2.249279405689942328162e-64")]
    [InlineData("y' = sin(x)^8", 0, 4, "yp", 3.125, "5.743377271176172886171e-15")]
    [InlineData("y'' + y = 1/3 + 1e-40", 0, 1, "y(0) = 1/3, y'(0) = 0", 0.5, "4.794255386042030002733e-41")]
    public void A_tiny_derivative_keeps_its_digits(
        string equation,
        double from,
        double to,
        string definition,
        double x,
        string expected
    ) => Accuracy.Within4Units(expected, Ode.Parse(equation).Solve(0, from, to).Define(definition).Derivative(x));

    [Theory]
    [InlineData("y' = sqrt(x)", 0, 10)]
    [InlineData("y' = sqrt(-x)", -10, 0)]
    [InlineData("y' = 1/sqrt(1 - x^2)", -1, 1)]
    [InlineData("y' = 1/(x - 2)^2", -10, 2)]
    [InlineData("y' = exp(1/(x - 2))", -10, 1.8)]
    public void The_default_interval_ends_where_the_right_side_is_singular_or_not_real(
        string equation,
        double from,
        double to
    )
    {
        var basis = Ode.Parse(equation).Solve();
        Assert.Equal((from, to), (basis.From, basis.To));
    }

    [Fact]
    public void The_basis_is_that_of_the_homogeneous_equation()
    {
        var basis = Ode.Parse("y'' + y = x, y(0) = 0, y'(0) = 1").Solve();
        Assert.Equal((2, true, true), (basis.Count, basis.HasSolution, basis.HasParticular));
        Accuracy.Within4Units("0.909297426825681695396", basis[1].Evaluate(2));
        Accuracy.Within4Units("1.090702573174318304604", basis.Particular.Evaluate(2));
        Accuracy.Within4Units("2", basis.Solution.Evaluate(2));
        Accuracy.Within4Units("1.818594853651363390792", basis.Define("2y2").Evaluate(2));
    }

    [Fact]
    public void Without_a_right_side_the_particular_solution_is_zero_on_the_interval()
    {
        var basis = Ode.Parse("y' = y").Solve(0, -1, Inf);
        double[] values = [-2, -1, 0, 3, 1e300, Inf, 5, 6];
        basis.Particular.Evaluate(values, values);
        Assert.False(basis.HasParticular);
        Assert.Equal([double.NaN, 0, 0, 0, 0, 0, 0, 0], values);
    }

    [Theory]
    [InlineData("", 3, "1.379093082395580847797")]
    [InlineData("", 0, "0")]
    [InlineData(", Terms = 30", 3, "1.379093082395580847797")]
    [InlineData(", Terms = 30", 0, "0")]
    public void A_family_has_a_particular_solution_for_every_value(string options, double a, string expected)
    {
        var type = Project.Solve($"""[Ode("y'' + y = a", Parameters = "a"{options})] [Solution("U", "yp + 0y1")]""", a);
        Accuracy.Within4Units(expected, type["Yp"](1), scale: 1);
        Accuracy.Within4Units(expected, type["U"](1), scale: 1);
    }

    [Theory]
    [InlineData("y' = exp(x)", 3, -2, -2 + 2 - (4.0 / 3))]
    [InlineData("y' = 1/x^2 + 1", 3, -2, 0.5 - 2)]
    [InlineData("y' = sqrt(x) exp(x)", 2, 4, (16.0 / 3) + (64.0 / 5))]
    [InlineData("y' = sqrt(x)", 2, -4, double.NaN)]
    [InlineData("y' = sqrt(x^2) + x + x^2", 2, -3, -9)]
    [InlineData("y' = sqrt(x^2) + x + x^2", 2, 3, 18)]
    public void A_partial_sum_is_cut_after_its_terms_on_each_side_that_has_one(
        string equation,
        int terms,
        double x,
        double expected
    ) => Assert.Equal(expected, Project.Solve($"""[Ode("{equation}", Terms = {terms})]""")["Yp"](x), precision: 13);

    [Fact]
    public void Yp_gives_way_to_a_solution_of_that_name() =>
        Accuracy.Within4Units("5", Project.Solve("""[Ode("y' = 1")] [Solution("Yp", "y(0) = 3")]""")["Yp"](2));

    [Theory]
    [InlineData("(1 - x) y' = 2y", 0, 3, 1, Inf)]
    [InlineData("(1 - x) y' = y", 0, 3, 1, double.NaN)]
    [InlineData("(1 - x) y' = y", 1, 3, 1, -Inf)]
    [InlineData("(1 - x) y' = y", 2, 3, 3, -0.5)]
    public void A_pole_gives_the_limit_from_the_sides_that_the_interval_has(
        string equation,
        double from,
        double to,
        double x,
        double expected
    ) => Assert.Equal(expected, Ode.Parse(equation).Solve(0, from, to)[0].Evaluate(x), precision: 14);

    [Fact]
    public void The_double_next_to_a_crossed_pole_has_its_own_value() =>
        Accuracy.Within4Units("-18014398509481984.0", Ode.Parse("(1 - 10x) y' = 10y").Solve(0, 0, 1)[0].Evaluate(0.1));

    [Theory]
    [InlineData("(x - 1) y'' - y' + 1e-60 pi y = 0")]
    [InlineData("y' = 1/(1 - x)^2 + 1e-60 pi/(1 - x)")]
    public void The_smallest_logarithm_forbids_a_crossing(string equation) =>
        Assert.Equal("FROB005", Assert.Throws<OdeException>(() => Ode.Parse(equation).Solve(0, 0, 2)).Code);
}
