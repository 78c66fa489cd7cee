using System.Text.RegularExpressions;

namespace Frobenius.Tests.Editor;

/// <summary>In each source, «old→new» marks what a fix changes. Every fix that is offered must build.</summary>
public class RemedyFixTests
{
    [Theory]
    [InlineData("""[Ode("y'' + «1/2x→x/2» y = 0", To = 1)]""")]
    [InlineData("""[Ode("y'' + «1/2x→1/(2x)» y = 0", To = 1)]""")]
    [InlineData("""[Ode("y'' + «sine→sin»(x) y = 0", To = 1)]""")]
    [InlineData("""[Ode("y' = k y", Where = "k = «sqr→sqrt»(2)", To = 1)]""")]
    [InlineData("""[Ode("y' = y", To = 1), Solution("U", "y1"), Solution("V", "«sqr→sqrt»(2) y1")]""")]
    public Task A_text_is_corrected(string attributes) => AssertFix(attributes + " static partial class A { }");

    [Theory]
    [InlineData("\"y\\'\\u0027 +\\t«s\\u0069ne→sin»(x) y\"")]
    [InlineData("@\"y''\r\n + «sine→sin»(x) y\"")]
    [InlineData("\"\"\"y'' + «sine→sin»(x) y\"\"\"")]
    [InlineData("\"\"\"\n    y''\n      + «sine→sin»(x) y\n    \"\"\"")]
    [InlineData("\"y'' + \" + (\"x y' + \" + @\"«sine→sin»(x)\") + \" y\"")]
    [InlineData("«\"y'' + si\" + \"ne(x) y\"→\"y'' + sin(x) y\"»")]
    [InlineData("«$\"y'' + sine(x) {\"y\"}\"→\"y'' + sin(x) y\"»")]
    [InlineData("«\"y'' +\\x20kosh(x) y\"→\"y'' + cosh(x) y\"»")]
    public Task The_rest_of_the_literal_is_kept_where_it_can_be(string equation) =>
        AssertFix($"[Ode({equation}, To = 1)] static partial class A {{ }}");

    [Fact]
    public Task A_constant_is_corrected_where_it_is_declared() =>
        AssertFix(
            """[Ode("y'' + " + Terms.Potential, To = 1)] static partial class A { }""",
            """static class Terms { public const string Potential = "«sine→sin»(x) y"; }"""
        );

    [Theory]
    [InlineData("""[Ode("y' = k y", To = 1«→, Parameters = "k"»)] public «static →»partial class A { }""")]
    [InlineData("""[Ode("y' = (a + k) y", Parameters = «"a"→"a, k"», To = 1)] partial struct A { }""")]
    public Task An_unknown_symbol_becomes_a_parameter(string source) => AssertFix(source);

    [Fact]
    public Task Declaring_a_parameter_removes_static_from_every_part() =>
        AssertFix(
            """[Solution("U", "y1")] «static →»partial class A { }""",
            """[Ode("y' = k y", To = 1«→, Parameters = "k"»)] «static →»partial class A { }"""
        );

    [Theory]
    [InlineData("""[Ode("(1 - x^2) y'' + y = 0", To = «2→1»)]""")]
    [InlineData("""[Ode("(2x + 1) y' = y", From = «-System.Math.PI→-0.5», To = 1)]""")]
    [InlineData("""[Ode("(1 - x)^2 y' = y", To = «2→1»)]""")]
    [InlineData("""[Ode("y' = ln(1 - x) y", To = «1→0.9»)]""")]
    public Task The_interval_shrinks(string attributes) => AssertFix(attributes + " static partial class A { }");

    [Theory]
    [InlineData("""[Ode("x^2 y' = y"«→, At = 1»)]""")]
    [InlineData("""[Ode("(x - 2)^2 y' = y", At = «2→3»)]""")]
    [InlineData("""[Ode("x^2 y' = y", To = 1«→, At = 1, From = 0.1»)]""")]
    [InlineData("""[Ode("x^2 y' = y", From = -5«→, At = -1, To = -0.1»)]""")]
    [InlineData("""[Ode("x^2 y' = y", From = «-1→0.1», To = System.Math.PI«→, At = 1»)]""")]
    [InlineData("""[Ode("x^2 y' = y", From = 0.25, To = 0.75«→, At = 0.5»)]""")]
    [InlineData("""[Ode("y' = y", At = «double.PositiveInfinity→2», From = 2«→, To = 20»)]""")]
    public Task At_moves_off_an_irregular_point(string attributes) =>
        AssertFix(attributes + " static partial class A { }");

    [Theory]
    [InlineData("""[Ode("x^2 (1 - x)^2 y' = y")]""")]
    [InlineData("""[Ode("y' = y", At = double.PositiveInfinity)]""")]
    [InlineData("""[Ode("y' = sqrt(x) y")]""")]
    [InlineData("""[Ode("y' = y/((x - 1)^2 + 1e-70)", To = 2)]""")]
    [InlineData("""[Ode("y' = e^2x y", To = 1)]""")]
    public async Task Each_offered_fix_builds(string attributes)
    {
        using var project = new OpenProject(attributes + " static partial class A { }");
        Assert.NotEmpty(await Task.WhenAll((await project.Fixes()).Select(OpenProject.Fixed)));
    }

    [Theory]
    [InlineData("""[Ode("(1 - x^2) y' = y", From = «-2→-1», To = «2→1»)] partial class A { }""")]
    [InlineData("""[Ode("y' = (a + b x) y"«→, Parameters = "a, b"»)] «static →»partial class A { }""")]
    [InlineData("""[Ode("y' = k «sine→sin»(x) y", Parameters = "k")] «static →»«→partial »class A { }""")]
    public async Task Several_faults_are_fixed_one_after_another(string marked)
    {
        using var project = new OpenProject(Version(marked, "$1"));
        for (int i = 0; i < marked.Count(c => c == '→') && await project.Diagnostics() is [_, ..]; i++)
        {
            await project.Apply((await project.Fixes())[0]);
        }

        Assert.Empty(await project.Diagnostics());
        Assert.Equal([Version(marked, "$2")], await project.Files());
    }

    [Fact]
    public async Task An_error_from_before_the_last_keystroke_gets_no_fix()
    {
        const string Source = """[Ode("y'' + sine(x) y = 0")] static partial class A { }""";
        using var project = new OpenProject(Source);
        var error = Assert.Single(await project.Diagnostics());
        project.Retype(Source + " // Elsewhere.");
        Assert.NotEmpty(await project.Fixes(error));
        project.Retype(Source.Replace("y'' +", "y'' + y' +"));
        Assert.Empty(await project.Fixes(error));
    }

    private static string Version(string marked, string side) => Regex.Replace(marked, "«(.*?)→(.*?)»", side);

    private static async Task AssertFix(params string[] marked)
    {
        using var project = new OpenProject([.. marked.Select(file => Version(file, "$1"))]);
        var results = await Task.WhenAll((await project.Fixes()).Select(OpenProject.Fixed));
        Assert.Contains(Version(string.Concat(marked), "$2"), results.Select(files => string.Concat(files)));
    }
}
