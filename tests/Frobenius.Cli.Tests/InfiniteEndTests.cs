namespace Frobenius.Cli.Tests;

public class InfiniteEndTests
{
    [Theory]
    [InlineData("--to inf", 102, "0 0.1", "10 Infinity")]
    [InlineData("--to inf --step 0.5", 102, "0 0.5", "50 Infinity")]
    [InlineData("--from -inf --to 0 --step 0.3", 102, "-Infinity -30", "-0.3 0")]
    [InlineData("--from -inf --to inf", 103, "-Infinity -10", "10 Infinity")]
    [InlineData("--from 1000 --to inf", 102, "1000 1010", "2000 Infinity")]
    [InlineData("--at inf --from 1", 102, "1 1.1", "11 Infinity")]
    public async Task A_table_has_a_finite_window_and_then_the_limit(
        string options,
        int count,
        string start,
        string end
    )
    {
        string[] x = (await Invocation.Of($"table y'=0 {options}")).Column("x");
        Assert.Equal((count, start, end), (x.Length, string.Join(' ', x[..2]), string.Join(' ', x[^2..])));
    }

    /// <summary>The values of J₀ are from mpmath.</summary>
    [Fact]
    public async Task Listed_points_keep_their_order_and_set_the_interval()
    {
        var table = await Invocation.Of("""table "x y'' + y' + x y = 0" --points "1e300, -10, inf, 1.7e308" """);
        Assert.Equal([1e300, -10, double.PositiveInfinity, 1.7e308], table.Numbers("x"));
        double[] j0 = table.Numbers("y1");
        Assert.Equal(-7.860673062724093283e-151, j0[0], 1e-165);
        Assert.Equal(-0.2459357644513483352, j0[1], 3e-16);
        Assert.Equal(0, j0[2]);
        Assert.Equal(9.012558816461169995e-156, j0[3], 1e-169);
    }

    [Theory]
    [InlineData("2,inf", 0.5, 0)]
    [InlineData("-2,-4", -0.5, -0.25)]
    public async Task Listed_points_are_reached_from_the_infinity_on_their_side(
        string points,
        double first,
        double second
    )
    {
        double[] y = (await Invocation.Of($"table xy'=-y --at inf --points {points}")).Numbers("y1");
        Assert.Equal(first, y[0], 5e-16);
        Assert.Equal(second, y[1], 5e-16);
    }

    /// <summary>The solution is exp(1 − 1/x).</summary>
    [Fact]
    public async Task An_irregular_end_has_its_limit()
    {
        double[] y = (await Invocation.Of("table x^2y'=y --at 1 --points 0,0.5,inf")).Numbers("y1");
        Assert.Equal(0, y[0]);
        Assert.Equal(1 / Math.E, y[1], 1e-15);
        Assert.Equal(Math.E, y[2], 2e-15);
    }

    [Fact]
    public async Task A_step_and_a_list_exclude_each_other()
    {
        var run = await Invocation.Of("table y'=y --step 1 --points 2");
        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("error: Give --step or --points, not both.", run.Error);
    }
}
