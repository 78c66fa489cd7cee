namespace Frobenius.Tests.Evaluators;

/// <summary>Infinite, irregular and far ends. The expected values are closed forms, evaluated by mpmath.</summary>
public class TailTests
{
    private const double Inf = double.PositiveInfinity;

    private static readonly Lazy<GeneratedType> Bessel = new(() =>
        Project.Solve("""[Ode("x y'' + y' + x y = 0", From = 0, To = double.PositiveInfinity)]""")
    );

    [Theory]
    [InlineData("y'' + y = 0", 0, 0, 1e6, "y2", 999999.5, "-0.7562510875616779930298", 1.0)]
    [InlineData("y'' + 1e12 y = 0", 0, 0, 10, "y1", 9.75, "-0.3378747866080263853864", 1.0)]
    [InlineData("y'' + y = 0", 0, 1e9, Inf, "y2", 1.7976931348623157e+308, "0.004961954789184061790503", 1.0)]
    [InlineData("y'' + y = 0", 0, -Inf, 0, "y2", -5.319372648326541e+255, "-1.0", 1.0)]
    [InlineData("y'' + pi y = 0", 0, 0, Inf, "y1", 1e+200, "0.5954717902657033076478", 1.0)]
    [InlineData("y'' + 1e-40 y = 0", 0, 0, Inf, "y1", 1e+30, "0.8731197196155828941703", 1.0)]
    [InlineData("y'' + y = 0", 1e6, 1e6, Inf, "y1", 1e7, "-0.9970764594728130104668", 1.0)]
    [InlineData("y' = -tanh(x) y", 0, 0, 1e15, "y1", 600.0, "5.300793106008621632677e-261", null)]
    [InlineData("y' = y", 0, 0, 1e9, "y1", 700.5, "1.672185962067498557241e+304", null)]
    [InlineData("y' = sqrt(x) y", 1, 0, 4, "y1", 1e-09, "0.5134171190326028506552", null)]
    [InlineData("y' = atan(x) y/(1 + x^2)", 0, -Inf, Inf, "y1", -1000000000.0, "3.433913416524926630106", null)]
    [InlineData("y' = -tanh(x - 100) y", 0, 0, Inf, "y1", 400.0, "1.383896526736737530649e-87", null)]
    [InlineData("y' = (24 - 2x) exp(-(x - 12)^2) y", 0, 0, Inf, "y1", 12.5, "2.178857775012109703821", null)]
    [InlineData("y'' - 2y' + y = 0", 0, 0, Inf, "y2", 600.25, "2.908003541934742468317e+263", null)]
    [InlineData("y'' + 2y' + (1 - 1e-20) y = 0", 0, 0, Inf, "y2", 500.0, "3.562288203370644250061e-215", null)]
    [InlineData("y'' = y", 0, 0, Inf, "y1 - y2 + 1e-100 y2", 130.0, "1.436324775409264077318e-44", null)]
    [InlineData("y'''' + 2y'' + y = 0", 0, 0, Inf, "y4", 1000000000000000.0, "1539581213360913.331522", 3e15)]
    [InlineData("(1 - x)^2 y' = -y", 0, 0, 1, "y1", 0.998046875, "1.189925434026365084308e-222", null)]
    [InlineData(
        "y'' + 2y' + y = 0",
        0,
        0,
        Inf,
        "y(0) = 1, y'(0) = 1e-400 - 1",
        600.0,
        "2.650396553004310816339e-261",
        null
    )]
    public void A_value_in_a_tail_is_right(
        string equation,
        double at,
        double from,
        double to,
        string definition,
        double x,
        string expected,
        double? scale
    )
    {
        var y = Ode.Parse(equation).Solve(at, from, to).Define(definition);
        Accuracy.Within4Units(expected, y.Evaluate(x), scale);
    }

    [Fact]
    public void A_derivative_that_is_all_remainder_keeps_its_digits()
    {
        // J0(2 exp(−x/2)).
        var y = Ode.Parse("y'' + exp(-x) y = 0").Solve(0, 0, Inf).Define("y(inf) = 1");
        Accuracy.Within4Units("0.8691753515178835913246", y.Evaluate(2));
        Accuracy.Within4Units("2.650396553004310816339e-261", y.Derivative(600), scale: 600 * Math.Exp(-600));
        Assert.Equal([1, 0], [y.Evaluate(1e9), y.Derivative(1e9)]);
    }

    [Fact]
    public void A_phase_that_is_too_large_to_know_gives_NaN_only_where_it_matters()
    {
        var airy = Ode.Parse("y'' + x y = 0").Solve(0, 0, Inf)[0];
        Assert.False(double.IsNaN(airy.Evaluate(1e9)));
        Assert.Equal([double.NaN, 0], [airy.Evaluate(1e12), airy.Evaluate(Inf)]);

        // The integral of cos x³, which tends to Γ(1/3)/(2√3).
        var integral = Ode.Parse("y' = cos(x^3)").Solve(0, 0, Inf).Particular;
        Assert.Equal(double.NaN, integral.Evaluate(1e6));
        Accuracy.Within4Units("0.7733429420779898501961", integral.Evaluate(1e200));
    }

    [Fact]
    public void A_phase_in_the_square_of_x_is_reduced_exactly()
    {
        // Fresnel's cosine integral, and cos x².
        var fresnel = Ode.Parse("x y''' - y'' + pi^2 x^3 y' = 0").Solve(0, 0, Inf)[1];
        Accuracy.Within4Units("0.5000000002885598217099", fresnel.Evaluate(1000000000.3));
        Assert.Equal(0.5, fresnel.Evaluate(1e200));
        var chirp = Project.Solve("""[Ode("y' = cos(x^2)", From = double.NegativeInfinity)]""")["YpPrime"];
        Accuracy.Within4Units("0.8345510064301788457159", chirp(-1e149), scale: 1);
    }

    [Fact]
    public void An_interval_that_lies_wholly_in_a_tail_has_its_own_ends()
    {
        var type = Project.Solve("""[Ode("y' = -2x y", From = 20, To = double.PositiveInfinity)]""");
        Accuracy.Within4Units("1.91516959671400569502e-174", type["Y1"](20));
        Assert.Equal([double.NaN, double.NaN, 0], [type["Y1"](19.99), type["Y1"](double.NaN), type["Y1"](Inf)]);
    }

    [Fact]
    public void The_pieces_of_J0_hold_its_first_16_zeros_in_32_KB()
    {
        var table = Bessel.Value.Table("Y1");
        Assert.InRange(table.To, 50, 100);
        Assert.InRange(table.Pieces.Rows.Length * sizeof(double), 1, 32 * 1024);
    }

    [Fact]
    public void A_tail_allocates_nothing()
    {
        var (scalar, span) = (Bessel.Value["Y2"], Bessel.Value.Span("Y2"));
        double[] x = [.. Enumerable.Range(0, 64).Select(i => Math.Pow(10, i))];
        double[] y = new double[x.Length];
        span(x, y);
        scalar(1e300);

        long before = GC.GetAllocatedBytesForCurrentThread();
        span(x, y);
        scalar(1e300);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Solutions_that_share_a_strong_exponential_reach_infinity_and_overflow_with_the_right_sign()
    {
        // exp(30x) 0F2(; 3/2, 5/2; −x), which has a zero between the last two points.
        const string Equation =
            "x^2 y''' + (5x - 90x^2) y'' + (2700x^2 - 300x + 15/4) y' + (4500x - 27000x^2 - 223/2) y = 0";
        var y = Ode.Parse(Equation).Solve(0, 0, Inf).Define("frobenius(0)");
        Accuracy.Within4Units("-4.039065299106787188819e+266", y.Evaluate(20.5));
        double[] x = [300, 2500, 1510.422693, 1510.422695];
        Assert.Equal([-Inf, Inf, Inf, -Inf], x.Select(y.Evaluate));
    }

    [Fact]
    public void A_form_at_infinity_is_connected_across_a_shared_Gaussian()
    {
        // exp(−2x²) J3(3√x).
        var y = Ode.Parse("y'' + (8x + 1/x) y' + (16x^2 + 8 + 9/(4x) - 9/(4x^2)) y = 0")
            .Solve(1, 0, Inf)
            .Define("y ~ sqrt(2/(3pi)) exp(-2x^2) cos(3sqrt(x) + pi/4)/x^(1/4) as x -> inf");
        Accuracy.Within4Units("3.471776440687133841606e-137", y.Evaluate(12.5));
    }
}
