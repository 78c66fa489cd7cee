using System.Text.Json.Nodes;

namespace Frobenius.Cli.Tests;

/// <summary>Conditions in the text of the equation, solutions with parameters, and the echo of what was typed.</summary>
public class InputTests
{
    /// <summary>The series are the Taylor series of the closed forms.</summary>
    [Theory]
    [InlineData("y''+4y=0,y(0)=3,y'(0)=2", "3 + 2x - 6x^2 + O(x^3)", "3 cos(2x) + sin(2x)")]
    [InlineData("u''+3u'+2u=0,u(0)=1,u'(0)=-2", "1 - 2x + 2x^2 + O(x^3)", "exp(-2x)")]
    [InlineData("y'+2xy=0,y(0)=-pi", "-pi + pi x^2 - pi x^4/2 + O(x^6)", "-pi exp(-x^2)")]
    [InlineData("y''+y=0,y(0)=0,y(pi/2)=2", "2x - x^3/3 + x^5/60 + O(x^7)", "2 sin(x)")]
    [InlineData("(1+x^2)y''+2xy'=0,y(0)=1,y'(0)=-2", "1 - 2x + 2x^3/3 + O(x^5)", "1 - 2 atan(x)")]
    [InlineData("(1-x)y'=y,y(0)=3", "3 + 3x + 3x^2 + O(x^3)", "3/(1 - x)")]
    [InlineData("y(1)=2;xy'=3y", "2x^3", null)]
    [InlineData("x^2y''+xy'+y=0,y(1)=1,y'(1)=2", "cos(ln|x|) + 2 sin(ln|x|)", null)]
    [InlineData(
        "y''+k^2y=0,y(0)=a,y'(0)=b --parameters a,b,k",
        "a + b x - a k^2 x^2/2 + O(x^3)",
        "a cos(k x) + b sin(k x)/k"
    )]
    public async Task Solve_gives_the_series_and_the_closed_form_of_the_solution(
        string problem,
        string series,
        string closed
    )
    {
        var solution = (await Json($"solve {problem} --terms 3"))["solution"];
        Assert.Equal((series, closed), ((string)solution["series"], (string)solution["closedForm"]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--steps")]
    public async Task Solve_shows_it_first(string options)
    {
        string[] lines = (await Invocation.Of($"solve y'=-y,y(0)=3 --terms 2 {options}")).Lines;
        Assert.Equal(["    y = 3y1 = 3 - 3x + O(x^2)", "In closed form,", "    y = 3 exp(-x)"], lines[4..7]);
    }

    [Fact]
    public async Task A_table_has_it_in_the_first_columns()
    {
        var run = await Invocation.Of("table u'=u,u(0)=2 --to 1 --step 1 --derivatives --solution v=3u1");
        Assert.Equal("x,u,u',u1,u1',v,v'", run.Lines[0]);
        Assert.Equal(2 * Math.E, run.Numbers("u'")[1], 1e-14);
        Assert.Equal(3 * Math.E, run.Numbers("v")[1], 1e-14);
    }

    [Theory]
    [InlineData("solve y''=y,y(0)=1", "FROB007", "  y''=y,y(0)=1\n        ^^^^^^")]
    [InlineData("solve y''=ay,y(0)=1 --parameters a", "FROB007", "  y''=ay,y(0)=1\n         ^^^^^^")]
    [InlineData("table y'=y,y(0)=1 --solution y=y1", "FROB007", "is taken")]
    [InlineData("solve y''=ay --parameters a --solution u=y1+1", "FROB007", "--solution")]
    [InlineData("solve y''=ay --parameters a --solution u=gamma(-1)y1", "FROB001", "infinite")]
    public async Task A_fault_is_shown_at_its_place(string line, string code, string excerpt)
    {
        var run = await Invocation.Of(line);
        Assert.StartsWith("error " + code, run.Error);
        Assert.Contains(excerpt, run.Error);
    }

    [Theory]
    [InlineData("y(0)=a,y'(0)=1/gamma(a)", "a y1 + y2/gamma(a)")]
    [InlineData("y(0)=1,y''(0)+y'(0)=0", "y1 - a y2")]
    [InlineData("y1/gamma(-2)+a*y2", "a y2")]
    [InlineData("y(0)=0,y(1)=1", "y2/y2(1)")]
    public async Task A_named_solution_keeps_its_parameters(string definition, string combination)
    {
        var named = (await Json($"solve y''=ay --parameters a --solution u={definition}"))["namedSolutions"][0];
        Assert.Equal(combination, (string)named["combination"]);
    }

    [Fact]
    public async Task An_option_may_divide_by_a_pole() =>
        Assert.Equal(1, (await Invocation.Of("table y'=y --to 1+1/gamma(-1)")).Numbers("x")[^1]);

    [Theory]
    [InlineData("tan(x)")]
    [InlineData("cot(x)")]
    [InlineData("sec(x)^2")]
    [InlineData("csc(2x)")]
    [InlineData("tanh(x)")]
    [InlineData("x coth(x)")]
    [InlineData("sech(x)^2")]
    [InlineData("csch(x)")]
    [InlineData("sqrt(x)")]
    [InlineData("x^(5/3)")]
    [InlineData("(x + 1)^(3/2)")]
    public async Task A_coefficient_is_echoed_as_typed_everywhere(string coefficient)
    {
        string equation = $"y'' + {coefficient} y = 0";
        Assert.Equal(equation, (string)(await Json($"solve \"{equation}\" --at 1 --terms 2"))["equation"]);
        Assert.Equal(
            equation,
            (string)(await Json($"solve \"{equation}\" --at 1 --terms 2 --parameters a"))["equation"]
        );

        string refusal = (await Invocation.Of($"table \"y'' + {coefficient} y/(x - 2)^3\" --at 2")).Error;
        Assert.Contains($"The coefficient of y, {coefficient.Replace("^2", "²")}/(x − 2)³,", refusal);
    }

    [Theory]
    [InlineData("y'' + (tan(x) + 1) y' + acos(x/3) y = 0")]
    [InlineData("y'' + x^(-1/2) y' + 2^x y = 0")]
    [InlineData("y'' + x sqrt(x) y' + y/cos(x) = 0")]
    public async Task So_are_sums_inverse_functions_and_other_powers(string equation) =>
        Assert.Equal(equation, (string)(await Json($"solve \"{equation}\" --at 1 --terms 2"))["equation"]);

    private static async Task<JsonNode> Json(string line) =>
        JsonNode.Parse(string.Concat((await Invocation.Of(line + " --format json")).Lines));
}
