using System.Globalization;
using System.Text.Json.Nodes;

namespace Frobenius.Cli.Tests;

public class ReportTests
{
    private const string Legendre = "-((1 - t^2) y')' = p (p + m) y";

    [Theory]
    [InlineData("text", OdeFormat.Text)]
    [InlineData("LaTeX", OdeFormat.Latex)]
    [InlineData("json", OdeFormat.Json)]
    public async Task The_commands_print_what_the_library_derives(string name, OdeFormat format)
    {
        var derivation = Ode.Derive(Legendre, parameters: "p", where: "m = 1", variable: "t", at: -1);
        string options = $"\"{Legendre}\" --parameters p --where m=1 --variable t --at -1 --format {name}";
        async Task Prints(string expected, string line) =>
            Assert.Equal(expected.Split(Environment.NewLine), (await Invocation.Of(line)).Lines);

        await Prints(derivation.Summary(format), $"solve {options}");
        await Prints(derivation.Steps(format, terms: 3), $"solve {options} --steps --terms 3");
        await Prints(derivation.Points(format), $"points {options}");
        await Prints(derivation.Asymptotics(format), $"asymptotics {options}");
        await Prints(
            derivation.AsymptoticSteps(format, 2, fromLeft: true),
            $"asymptotics {options} --steps --terms 2 --left"
        );
    }

    [Theory]
    [InlineData("y'=y", "infinity", "x")]
    [InlineData("y'=y --at -inf", "-infinity", "x")]
    [InlineData("(x-pi)^2y'=y --at pi", "pi", "-1/(x - pi)")]
    public async Task Asymptotics_are_at_infinity_unless_a_point_is_given(string problem, string at, string exponential)
    {
        var json = await Json($"asymptotics {problem}");
        Assert.Equal((at, exponential), ((string)json["at"], (string)json["solutions"][0]["exponentialPart"]));
    }

    [Theory]
    [InlineData("(3x-1)y'=y", "1/3")]
    [InlineData("(2x+1)y'=y", "-0.5")]
    [InlineData("sin(x)y'=y", "pi")]
    [InlineData("(x^2-2)y'=y", "-sqrt(2)")]
    [InlineData("xy'=y", "inf")]
    public async Task A_singular_point_is_hit_exactly(string equation, string at) =>
        Assert.Equal("RegularSingular", (string)(await Json($"solve {equation} --at {at}"))["kind"]);

    /// <summary>With t = x − π/2 the first equation is y″ = sin(t) y.</summary>
    [Theory]
    [InlineData("y''+cos(x)y=0 --at pi/2", "pi/2", "1/6")]
    [InlineData("y''=xy --where k=2 --at sqrt(k)", "sqrt(2)", "sqrt(2)/2")]
    [InlineData("y''=(x-pi+a)y --parameters a --at pi", "pi", "a/2")]
    public async Task An_ordinary_point_that_is_irrational_stays_exact(string problem, string at, string second)
    {
        var json = await Json($"solve {problem} --terms 2");
        Assert.Equal((at, second), ((string)json["at"], (string)json["solutions"][0]["coefficients"][1]["value"]));
    }

    [Fact]
    public async Task An_irregular_point_is_explained_in_the_steps_and_refused()
    {
        var run = await Invocation.Of("solve x^2y''+y'=0 --steps");
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("irregular singular point", run.Output);
        Assert.StartsWith("error FROB002", run.Error);
    }

    /// <summary>
    /// The series are those of cos(x)/3 + 2 sin(x), 2 exp(x − 1), (cos(x) − sin(x))/x, 1 + x and exp(x).
    /// </summary>
    [Theory]
    [InlineData("y''=-y", "y(0)=1/3,y'(0)=2", "y1/3 + 2y2", "1/3 + 2x - x^2/6 + O(x^3)")]
    [InlineData("y''=y --at 1", "y(1)=2,y'(1)=2", "2y1 + 2y2", "2 + 2 (x - 1) + (x - 1)^2 + O((x - 1)^3)")]
    [InlineData("xy''+2y'+xy=0", "y2-y1", "-y1 + y2", "1/x - 1 - x/2 + O(x^2)")]
    [InlineData("y''=0", "y(0)=1,y'(0)=1", "y1 + y2", "1 + x")]
    [InlineData("y'''=y", "y(0)=1,y'(0)=1,y''(0)=1", "y1 + y2 + y3/2", "1 + x + x^2/2 + O(x^3)")]
    [InlineData("xy''+y'=0", "y1-y2/2", "y1 - y2/2", null)]
    public async Task A_named_solution_is_given_exactly(
        string problem,
        string definition,
        string combination,
        string series
    )
    {
        var named = (await Json($"solve {problem} --terms 3 --solution u={definition}"))["namedSolutions"][0];
        Assert.Equal(
            ("u", true, combination, series),
            ((string)named["name"], (bool)named["isExact"], (string)named["combination"], (string)named["series"])
        );
    }

    [Fact]
    public async Task The_weights_for_a_boundary_value_problem_are_said_to_be_rounded()
    {
        const string Line = "solve y''=-y --solution u=y(0)=0,y(1)=1";
        Assert.Equal(
            1 / Math.Sin(1),
            double.Parse((string)(await Json(Line))["namedSolutions"][0]["weights"][1], CultureInfo.InvariantCulture),
            1e-15
        );
        Assert.Contains("rounded", (await Invocation.Of(Line)).Lines[^2]);
    }

    [Fact]
    public async Task Named_solutions_lie_inside_the_LaTeX_document()
    {
        string[] lines = (await Invocation.Of("solve y''=0 --solution ψ=y2/2 --format latex")).Lines;
        Assert.Contains(lines, line => line.StartsWith(@"\newcommand{\formula}", StringComparison.Ordinal));
        Assert.Equal([@"\formula{\psi = \frac{y_{2}}{2} = \frac{x}{2}}", "", @"\end{document}"], lines[^3..]);
    }

    private static async Task<JsonNode> Json(string line) =>
        JsonNode.Parse(string.Concat((await Invocation.Of(line + " --format json")).Lines));
}
