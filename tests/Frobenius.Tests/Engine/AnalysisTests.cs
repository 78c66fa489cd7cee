using System.Numerics;

namespace Frobenius.Tests.Engine;

public class AnalysisTests
{
    [Theory]
    [InlineData("x^2 y'' - (1 + x) y = 0", "1/2 + sqrt(5)/2", "1/2 - sqrt(5)/2")]
    [InlineData("x^2 y'' + x y' + 4y = 0", "2i", "-2i")]
    [InlineData("x^2 y'' + 2x y' + y = 0", "-1/2 + i sqrt(3)/2", "-1/2 - i sqrt(3)/2")]
    [InlineData("x^3 y''' + 2x^2 y'' - 2x y' + 2y = 0", "sqrt(2)", "1", "-sqrt(2)")]
    [InlineData(
        "x^2 y'' + (1 - 2e-17) x y' + (1e-34 - 1e-40) y = 0",
        "1001/100000000000000000000",
        "999/100000000000000000000"
    )]
    public void Rational_and_quadratic_exponents_are_exact_and_in_order(string equation, params string[] exponents)
    {
        var found = Analyze(equation).Solutions.Select(solution => solution.Exponent).ToList();
        Assert.Equal(exponents, found.Select(exponent => exponent.ToString()));
        Assert.All(found, exponent => Assert.True(exponent.IsExact));
    }

    [Theory]
    [InlineData("1", true)]
    [InlineData("1 + 2^-52", false)]
    [InlineData("1 + exp(-300)", false)]
    [InlineData("tanh(100)", false)]
    [InlineData("(sqrt(2) + sqrt(3))^2 - 2sqrt(6) - 3", true)]
    public void Only_a_true_integer_gap_gives_a_logarithm(string order, bool logarithm) =>
        Assert.Equal(
            logarithm,
            Analyze("x^2 y'' + x y' + (x^2 - nu^2) y = 0", "nu = " + order).Solutions[1].HasLogarithm
        );

    [Theory]
    [InlineData("(1 - x^2) y'' - 2x y' + 20y = 0", true, false)]
    [InlineData("(1 - x^2) y'' - 2x y' + 501*502y = 0", false, true)]
    [InlineData("x^2 y'' - x y' + y = 0", true, true)]
    [InlineData("y'' + x^20 y = 0", false, false)]
    [InlineData("y'' + sin(x) (x y' - y) = 0", false, true)]
    public void A_series_that_terminates_is_noticed(string equation, params bool[] terminates) =>
        Assert.Equal(terminates, Analyze(equation).Solutions.Select(solution => solution.Terminates));

    [Fact]
    public void Any_coefficient_can_be_read_from_any_thread()
    {
        var exponential = Analyze("y' = y").Solutions[0];
        Parallel.For(2, 300, k =>
            Assert.Equal(
                $"1/{Enumerable.Range(1, k).Aggregate(BigInteger.One, (product, i) => product * i)}",
                exponential.Coefficient(k).ToString()
            )
        );
        Assert.Equal("0", Analyze("x y' = 2y").Solutions[0].Coefficient(int.MaxValue).ToString());
        Assert.Throws<ArgumentOutOfRangeException>("k", () => exponential.Coefficient(-1));
        Assert.Throws<ArgumentOutOfRangeException>("logPower", () => exponential.Coefficient(0, 1));
    }

    [Fact]
    public void A_coefficient_keeps_its_digits_through_an_unstable_recurrence()
    {
        // y₁ = cos(πx), and the other solutions of the recurrence decay far more slowly.
        var solution = Analyze("(1 - x^2) y'' + pi^2 (1 - x^2) y + x^2 (cos(pi x) y' + pi sin(pi x) y) = 0").Solutions[
            0
        ];
        double expected = Enumerable.Range(1, 100).Aggregate(1.0, (product, i) => product * Math.PI / i);
        Assert.Equal(1, solution.Coefficient(100).ToDouble() / expected, 1e-13);
    }

    [Theory]
    [InlineData("y'' + y/(exp(x) + 1) = 0", Math.PI, 2)]
    [InlineData("y'' + y/(exp(x) - x) = 0", 1.3745570107437075, 2)]
    [InlineData("y'' + tanh(x/1000) y = 0", 500 * Math.PI, 2)]
    [InlineData("y'' + y/(1 - cos(x - 1)) = 0", 1, 1)]
    [InlineData("y'' + atan(x/3) y = 0", 3, 2)]
    [InlineData("y'' + y/(sin(x)^2 + cos(x)^2) = 0", double.PositiveInfinity, 0)]
    [InlineData("y'' + sin(x - 1)/(x - 1) y = 0", double.PositiveInfinity, 0)]
    public void The_radius_counts_complex_poles_and_branch_points_but_no_removable_ones(
        string equation,
        double radius,
        int points
    )
    {
        var analysis = Analyze(equation);
        Assert.Equal(1 / radius, 1 / analysis.Radius, 1e-15);
        Assert.Equal(points, analysis.SingularPoints.Count);
    }

    [Fact]
    public void A_number_converts_with_correct_rounding()
    {
        var random = new Random(1);
        for (int i = 0; i < 200; i++)
        {
            int top = random.Next(),
                bottom = random.Next(1, int.MaxValue);
            Assert.Equal(
                (double)top / bottom,
                Analyze($"{bottom} y' = {top} y").Solutions[0].Coefficient(1).ToDouble()
            );
        }
    }

    [Fact]
    public Task Text_and_LaTeX_show_the_mathematics()
    {
        string[] equations =
        [
            "x y'' + y' + x y = 0",
            "(1 - x^2) y'' - 2x y' + 20y = 0",
            "2x y'' - 4y' - y = 0",
            "x^2 y'' + 2x y' + (1 + x) y = 0",
            "x^3 y'' - (1 - cos(x)) y' + x y = 0",
        ];
        return Verifier.Verify(
            string.Join(
                "\n\n",
                equations
                    .Select(equation => Analyze(equation))
                    .SelectMany(analysis => new[] { analysis.ToString(), analysis.ToLatex() })
            )
        );
    }

    private static OdeAnalysis Analyze(string equation, string where = null) =>
        OdeKernel.Analyze(equation, where, null, 0);
}
