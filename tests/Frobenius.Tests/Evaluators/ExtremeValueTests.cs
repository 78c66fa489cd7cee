namespace Frobenius.Tests.Evaluators;

/// <summary>Places where reference.py cannot go. Each value is its closed form, from mpmath.</summary>
public class ExtremeValueTests
{
    [Fact]
    public void A_decaying_solution_keeps_its_digits_until_it_underflows()
    {
        var gaussian = Project.Solve("""[Ode("y'' + (1 - x^2) y = 0", From = 0, To = 40)]""");
        Accuracy.Within4Units("5.314068364454539470104e-298", gaussian["Y1"](37));
        Assert.Equal(0, gaussian["Y1"](40));
        Assert.Equal(double.PositiveInfinity, gaussian["Y2"](40));
    }

    [Fact]
    public void A_growing_solution_overflows_where_doubles_do()
    {
        var hyperbolic = Project.Solve("""[Ode("y'' = y", From = -1000, To = 1000)]""");
        Accuracy.Within4Units("1.116997383080855515627e+308", hyperbolic["Y1"](710));
        Assert.Equal(double.PositiveInfinity, hyperbolic["Y1"](711));
        Assert.Equal(double.NegativeInfinity, hyperbolic["Y2"](-1000));
    }

    [Theory]
    [InlineData("""[Ode("x y'' + y' = 0", From = 0, To = 1e300)]""", "Y2", 1e-300, "-690.7755278982137051803")]
    [InlineData("""[Ode("x^2 y'' + x y' + 10000y = 0", To = 1)]""", "Y1", 1e-300, "0.977290508495756074897")]
    [InlineData("""[Ode("y'' + y = 0", At = 0.1)]""", "Y2", 0.10000000000000002, "1.942890293094023945741e-17")]
    [InlineData("""[Ode("(x^2 - 2) y'' + x y' + y = 0")]""", "Y1", 1.414213562373095, "2.509178448015130625936")]
    [InlineData("""[Ode("(x^2 - 2) y'' + x y' + y = 0")]""", "Y1", 1.4142135623730951, "2.50917847865805678201")]
    [InlineData(
        """[Ode("(1 + x^2) y'' + 2x y' = 0", At = double.PositiveInfinity)]""",
        "Y2",
        -1,
        "2.356194490192344928847"
    )]
    [InlineData(
        """[Ode("(1 + x^2) y'' + 2x y' = 0", At = double.PositiveInfinity)]""",
        "Y2",
        double.NegativeInfinity,
        "3.141592653589793238463"
    )]
    [InlineData(
        """[Ode("(1 - x^2) y'' - 2x y' + 2y = 0", At = double.PositiveInfinity, From = 2)]""",
        "Y2",
        1e200,
        "9.99999999999999969733e199"
    )]
    [InlineData(
        """[Ode("y'' = y", To = 100), Solution("U", "y(0) = 1, y(100) = 0")]""",
        "U",
        50,
        "1.928749847963917783017e-22"
    )]
    [InlineData(
        """[Ode("x^2 y'' + x y' + (x^2 - 1000^2) y = 0", To = 900), Solution("J", "y1/(2^1000 gamma(1001))")]""",
        "J",
        900,
        "5.084110085041299789369e-16"
    )]
    public void The_bound_holds_at_extreme_arguments(string attributes, string method, double x, string expected) =>
        Accuracy.Within4Units(expected, Project.Solve(attributes)[method](x));

    [Theory]
    [InlineData("""[Ode("y' = (x - 1)^2 y", To = 2)]""", "Y1Prime", 1.0000001, "1.395612426715794102269e-14")]
    [InlineData(
        """[Ode("y' = (x^2 - 2)^2 y", To = 2)]""",
        "Y1Prime",
        1.4142135623730951,
        "1.527430378436722989987e-30"
    )]
    [InlineData("""[Ode("y' = sin(x)^2 y", To = 4)]""", "Y1Prime", Math.PI, "7.214560511376377736833e-32")]
    [InlineData(
        """[Ode("(1 - x^4) y'' + 12x^2 y = 0", At = 1, From = -0.5)]""",
        "Y1Prime",
        1.0 / (1L << 60),
        "6.525304467998524526710e-55"
    )]
    public void A_derivative_with_a_multiple_zero_stays_accurate_next_to_it(
        string attributes,
        string method,
        double x,
        string expected
    ) => Accuracy.Within4Units(expected, Project.Solve(attributes)[method](x));

    [Fact]
    public void A_logarithmic_solution_survives_beside_one_that_outgrows_it_by_a_hundred_digits()
    {
        var y = Project.Solve(
            """
            [Ode("x^2 y'' + x y' + (x^2 - n^2) y = 0", Where = "n = 40, h = 2078178381193813/485721041551200", To = 60)]
            [Solution("Y", "((2euler_gamma - 2ln(2) - h) y1/(2^n gamma(n + 1)) - 2^n gamma(n) y2)/pi")]
            """
        )["Y"];
        Accuracy.Within4Units("-1.382423475827855841741e+48", y(1.75));
        Accuracy.Within4Units("0.05207927669233105299763", y(55), scale: 0.11);
    }

    [Fact]
    public void Doubles_that_round_to_one_distance_still_get_their_own_values() =>
        Accuracy.Within4Units(
            "0.5623790762907443350553",
            Project.Solve("""[Ode("y'' + 10^6 y = 0", At = 1, From = 0)]""")["Y1"](5e-17)
        );

    [Fact]
    public void Parts_that_cancel_in_fourteen_digits_leave_an_accurate_combination()
    {
        var y = Project.Solve(
            """
            [Ode("x^2 y'' + x y' + (x^2 - p^2) y = 0", Where = "p = 1e-14", To = 2)]
            [Solution("Y", "(cos(p pi) y1/(2^p gamma(p + 1)) - 2^p y2/gamma(1 - p))/sin(p pi)")]
            """
        )["Y"];
        Accuracy.Within4Units("-293.2480438468797992937", y(1e-200));
        Accuracy.Within4Units("0.08825696421566493828577", y(1), scale: 0.78);
    }

    [Theory]
    [InlineData("""[Ode("x y'' + 2y' + x y = 0", From = -1, To = 1)]""", "Y2", 0, double.NaN)]
    [InlineData("""[Ode("x y'' + 2y' + x y = 0", From = -1, To = 1)]""", "Y2Prime", 0, double.NegativeInfinity)]
    [InlineData("""[Ode("x y'' + 2y' + x y = 0", From = -1)]""", "Y2", 0, double.NegativeInfinity)]
    [InlineData("""[Ode("(3x - 1) y'' + 3y' + y = 0", At = 1.0 / 3)]""", "Y2", 1.0 / 3, double.NegativeInfinity)]
    [InlineData("""[Ode("(1 - x^2) y'' - 2x y' + 6y = 0")]""", "Y1Prime", 1, -6)]
    [InlineData("""[Ode("(1 - x^2) y'' - 2x y' + (6 + 1e-40) y = 0")]""", "Y1", 1, double.PositiveInfinity)]
    [InlineData(
        """[Ode("y'' + cot(x) y' + 6y = 0", At = System.Math.PI, To = 4)]""",
        "Y2",
        Math.PI,
        double.NegativeInfinity
    )]
    [InlineData(
        """[Ode("(1 - x^2) y'' - 2x y' + 2y = 0", At = double.PositiveInfinity, To = -1)]""",
        "Y2",
        double.NegativeInfinity,
        double.NegativeInfinity
    )]
    public void A_singular_point_gives_the_limit_from_the_sides_that_are_served(
        string attributes,
        string method,
        double x,
        double expected
    ) => Assert.Equal(expected, Project.Solve(attributes)[method](x));
}
