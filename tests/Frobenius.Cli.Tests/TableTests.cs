using System.Globalization;

namespace Frobenius.Cli.Tests;

public class TableTests
{
    [Theory]
    [InlineData("--from 0 --to 0.7 --step 0.1", "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7")]
    [InlineData("--from -0.3 --to 0.1 --step 0.1", "-0.3 -0.2 -0.1 0 0.1")]
    [InlineData("--from 0 --to 1 --step 1/3", "0 0.3333333333333333 0.6666666666666666 1")]
    [InlineData("--from 0 --to 1 --step 0.3333333333333334", "0 0.3333333333333334 0.6666666666666669 1")]
    [InlineData("--from 0 --to 1 --step 0.3", "0 0.3 0.6 0.9")]
    [InlineData("--from 0 --to 1 --step 5", "0")]
    [InlineData(
        "--from -pi --to=pi --step pi/2",
        "-3.141592653589793 -1.5707963267948966 0 1.5707963267948966 3.141592653589793"
    )]
    [InlineData("--where k=2 --where m=4 --to sqrt(k) --step sqrt(k/m)", "0 0.7071067811865476 1.4142135623730951")]
    [InlineData("--at 1/3 --to 1 --step 1/3", "0.3333333333333333 0.6666666666666666 1")]
    [InlineData("--step 5", "-10 -5 0 5 10")]
    public async Task Each_point_is_the_nearest_double_to_its_exact_place(string options, string points) =>
        Assert.Equal(points.Split(' '), (await Invocation.Of($"table y'=0 {options}")).Column("x"));

    [Fact]
    public async Task The_particular_solution_follows_that_of_the_conditions()
    {
        var run = await Invocation.Of("table y'=cos(x),y(0)=2 --points 1 --derivatives --solution u=yp-y1");
        Assert.Equal("x,y,y',yp,yp',y1,y1',u,u'", run.Lines[0]);
        Assert.Equal(Math.Sin(1) + 2, run.Numbers("y")[0], 1e-15);
        Assert.Equal(Math.Sin(1), run.Numbers("yp")[0], 1e-15);
        Assert.Equal(Math.Cos(1), run.Numbers("yp'")[0], 1e-15);
        Assert.Equal(Math.Sin(1) - 1, run.Numbers("u")[0], 1e-15);
    }

    [Fact]
    public async Task The_name_of_the_particular_solution_is_taken() =>
        Assert.StartsWith("error FROB007", (await Invocation.Of("table y'=1 --solution yp=y1")).Error);

    [Fact]
    public async Task Without_a_step_there_are_a_hundred() =>
        Assert.Equal(
            Enumerable.Range(0, 101).Select(k => k / 100.0),
            (await Invocation.Of("table y'=0 --to 1")).Numbers("x")
        );

    [Fact]
    public async Task Named_solutions_and_derivatives_are_columns()
    {
        var table = await Invocation.Of(
            """table "-u''(t) = u" --to 3 --step 0.5 --derivatives --solution "w = u(0) = 1, u'(0) = 2" --solution v=-u2"""
        );
        Assert.Equal("t,u1,u1',u2,u2',w,w',v,v'", table.Lines[0]);
        void Check(string column, Func<double, double> f) =>
            Assert.All(table.Numbers("t").Zip(table.Numbers(column)), row =>
                Assert.Equal(f(row.First), row.Second, 2e-15)
            );
        Check("u1", Math.Cos);
        Check("u2'", Math.Cos);
        Check("w", t => Math.Cos(t) + (2 * Math.Sin(t)));
        Check("w'", t => (2 * Math.Cos(t)) - Math.Sin(t));
        Check("v", t => -Math.Sin(t));
    }

    [Fact]
    public async Task The_digits_give_back_the_doubles_of_the_library()
    {
        var table = await Invocation.Of("table y''=xy --from -2 --to 2 --step 1/7");
        Assert.Equal(
            table.Numbers("x").Select(Ode.Parse("y''=xy").Solve(from: -2, to: 2)[0].Evaluate),
            table.Numbers("y1")
        );
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public async Task The_text_is_the_same_in_every_culture(string culture)
    {
        CultureInfo.CurrentCulture = new(culture);
        var table = await Invocation.Of("""table "x y' + y = 0" --at -INF --from -2.5 --to -0.5 --step 2 --terms 1""");
        Assert.Equal(["x,y1 (1 term)", "-2.5,-0.4", "-0.5,-2"], table.Lines);
    }

    [Fact]
    public async Task A_pole_gives_its_limit() =>
        Assert.Equal("0,1,-Infinity", (await Invocation.Of("""table "x y'' + y' = 0" --to 1""")).Lines[1]);

    [Fact]
    public async Task Partial_sums_go_past_a_singular_point()
    {
        var table = await Invocation.Of("""table "(1 - x) y' = y" --to 2 --step 1 --terms 3""");
        Assert.Equal(["x,y1 (3 terms)", "0,1", "1,3", "2,7"], table.Lines);
    }
}
