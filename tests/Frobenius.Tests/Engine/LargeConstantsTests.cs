using Frobenius.Core.Faults;
using Frobenius.Core.Planning;

namespace Frobenius.Tests.Engine;

/// <summary>Constants in the thousands and beyond. The expected values are from mpmath.</summary>
public class LargeConstantsTests
{
    private const string Gauss = "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0";
    private const string Bessel = "x^2 y'' + x y' + (x^2 - nu^2) y = 0";
    private const string Kummer = "x y'' + (b - x) y' - a y = 0";
    private const string IncompleteGamma = "x y'' + (x + 1 - a) y' = 0";

    [Theory]
    [InlineData(Gauss, "a = 10, b = -900, c = 10.5", 0, 0.99, "y1", 0.9375, "3.309375108030908461006e-24")]
    [InlineData(Gauss, "a = 2.5, b = 3.25, c = 2000.125", 0, 0.875, "y1", 0.8125, "1.003310573957613977994")]
    [InlineData(Bessel, "nu = 20000.25", 0, 20100, "y1/(2^nu gamma(nu + 1))", 19000.0, "9.488788220021671854933e-97")]
    [InlineData(Bessel, "nu = 1999999.25", 0, 10, "y2", 1.0001220703125, "9.496958326541758276219e-107")]
    [InlineData(Bessel, "nu = 50000.25", 0, 600, "y1 + y2", 1.001953125, "2.346477911779544486498e+42")]
    [InlineData(Bessel, "nu = 600.5", 0, 300, "y1 + y2", 0.75, "1.061239010408776843706e+75")]
    [InlineData(IncompleteGamma, "a = 3000.5", 0, 6000, "y2 - y1/gamma(a + 1)", 5000.0, "1.277094437637693041531e-205")]
    [InlineData(IncompleteGamma, "a = 3000.5", 0, 6000, "y2 - y1/gamma(a + 1)", 2900.0, "0.9678078417950405272703")]
    [InlineData(IncompleteGamma, "a = 9000", 0, 9000, "y1/gamma(a + 1)", 8500.0, "3.984606711189790306525e-8")]
    public void A_value_within_range_is_right(
        string equation,
        string where,
        double from,
        double to,
        string definition,
        double x,
        string expected
    )
    {
        var y = Ode.Parse(equation, where).Solve(0, from, to).Define(definition);
        Accuracy.Within4Units(expected, y.Evaluate(x));
    }

    [Theory]
    [InlineData("gamma(100000.5)/gamma(100000)", "316.2273707323774666388")]
    [InlineData("gamma(-5000.25) gamma(5002)", "-2642.19978548612762979")]
    [InlineData("gamma(-5001.25) gamma(5002)", "0.5283078801271937275261")]
    [InlineData("4^50000 gamma(50001)^2/gamma(100001)", "396.333720593664027136")]
    public void The_factors_of_a_definition_may_be_huge(string factor, string expected)
    {
        var y = Ode.Parse("y' = 0").Solve(0, 0, 1).Define($"y1 {factor}");
        Accuracy.Within4Units(expected, y.Evaluate(0.5));
    }

    [Fact]
    public void The_highest_powers_overflow_and_underflow_at_every_double()
    {
        var basis = Ode.Parse(Bessel, "nu = 1999999.25").Solve(0, 0, 10);
        Assert.All([double.Epsilon, 1e-300, 1e-50, 0.5], x =>
        {
            Assert.Equal(0, basis[0].Evaluate(x));
            Assert.Equal(double.PositiveInfinity, basis[1].Evaluate(x));
            Assert.Equal(double.NegativeInfinity, basis[1].Derivative(x));
        });
    }

    [Theory]
    [InlineData("nu = 2000000.25", "larger than 2,000,000")]
    [InlineData("nu = 5000.5", "differ by an integer above 10,000")]
    public void Exponents_beyond_a_limit_are_refused(string where, string reason)
    {
        var refusal = Assert.Throws<OdeException>(() => Ode.Parse(Bessel, where).Solve(0, 0, 1));
        Assert.Equal("FROB009", refusal.Code);
        Assert.Contains(reason, refusal.Message);
    }

    [Theory]
    [InlineData(Gauss, "a = 900, b = -900, c = 1800", 0.5)]
    [InlineData(Gauss, "a = 10, b = -900, c = 10.5", 0.99)]
    [InlineData(Kummer, "a = 3, b = 50000.5", 10)]
    public void Little_work_and_few_rows_go_where_a_function_is_out_of_range(string equation, string where, double to)
    {
        // The range of a double spans 1,450 e-foldings, and a piece about a third of one.
        const int RowsForTheWholeRange = 4 * 1450;
        var plan = (TablePlan)Planner.Plan(new(new(equation, where), From: 0, To: to), new(Limits.Work / 10));
        Assert.All(plan.Functions, table =>
            Assert.InRange(table.Rows.Length / table.Stride, 1, 2 * RowsForTheWholeRange)
        );
    }
}
