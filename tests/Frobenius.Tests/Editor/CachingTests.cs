using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Tests.Editor;

/// <summary>What an edit costs, as Roslyn's tracked steps tell it.</summary>
public class CachingTests
{
    private const string First = """[Ode("y' = y", To = 1), Solution("U", "2y1")] partial class First { }""";
    private const string Second = """[Ode("y' = 2y", To = 1)] partial class Second { }""";
    private const string Refused = """[Ode("y' = k y")] partial class Refused { }""";
    private const string Source = $"{First}\n{Second}\n{Refused}";

    private readonly Project project = new(Source);

    [Theory]
    [InlineData("[Ode", "// A comment moves everything.\n[Ode")]
    [InlineData("class First { }", "class First { static void Other() { } }")]
    [InlineData(First, $"class Plain {{ }}\n{First}")]
    [InlineData("\"y' = 2y\", To = 1", "equation: @\"y' = \" + \"2y\", To = 2.0 / 2")]
    public void An_edit_that_only_moves_the_attributes_runs_no_costly_step(string before, string after)
    {
        var steps = Run(Source.Replace(before, after)).TrackedSteps;
        Assert.All(steps["Solve"].Concat(steps["Emit"]).SelectMany(step => step.Outputs), output =>
            Assert.Equal(IncrementalStepRunReason.Cached, output.Reason)
        );
    }

    [Theory]
    [InlineData("y' = 2y", "y' = 3y")]
    [InlineData("2y1", "3y1")]
    public void Editing_one_equation_solves_and_emits_only_that_one(string before, string after)
    {
        var result = Run(Source.Replace(before, after));
        Assert.Equal(1, Solved(result));
        Assert.Single(result.TrackedSteps["Emit"].SelectMany(step => step.Outputs), output =>
            output.Reason != IncrementalStepRunReason.Cached
        );
    }

    [Theory]
    [InlineData(0, $"{Refused}\n{Second}\n{First}")]
    [InlineData(0, $"{Second}\n{Refused}")]
    [InlineData(0, $"{Second}\n{Refused}", First)]
    [InlineData(0, $"namespace Moved {{ {Source} }}")]
    [InlineData(0, $"[Ode(\"y' = 2y\", To = 1)] partial struct Twin {{ }}\n{Source}")]
    [InlineData(1, $"[Ode(\"y' = 5y\", To = 1)] partial class Above {{ }}\n{Source}")]
    public void Adding_removing_and_reordering_types_solves_only_new_equations(
        int solved,
        string source,
        string newFile = ""
    ) => Assert.Equal(solved, Solved(Run(source, newFile)));

    [Fact]
    public void An_equation_that_is_gone_is_forgotten()
    {
        var driver = project.Driver.RunGenerators(GeneratorHost.Compilation(Second)).RunGenerators(project.Input);
        Assert.Equal(2, Solved(driver.GetRunResult().Results.Single()));
    }

    /// <summary>
    /// Solving makes a new object. The step also counts an old one as modified when its place in the list changes.
    /// </summary>
    private int Solved(GeneratorRunResult result) =>
        Outcomes(result).Except(Outcomes(project.Driver.GetRunResult().Results.Single())).Count();

    private static IEnumerable<object> Outcomes(GeneratorRunResult result) =>
        result
            .TrackedSteps["Solve"]
            .SelectMany(step => step.Outputs)
            .Select(output => ((System.Runtime.CompilerServices.ITuple)output.Value)[1]);

    /// <summary>Runs the generator again on an edit, and checks that the error has moved with its equation.</summary>
    private GeneratorRunResult Run(string source, string newFile = "")
    {
        var tree = project.Input.SyntaxTrees.Single();
        SyntaxTree Parse(string text) =>
            CSharpSyntaxTree.ParseText("using Frobenius;\n" + text, (CSharpParseOptions)tree.Options);
        var edited = Parse(source);
        var result = project
            .Driver.RunGenerators(project.Input.ReplaceSyntaxTree(tree, edited).AddSyntaxTrees(Parse(newFile)))
            .GetRunResult()
            .Results.Single();

        var location = Assert.Single(result.Diagnostics).Location;
        Assert.Same(edited, location.SourceTree);
        Assert.Equal("k", edited.GetText().ToString(location.SourceSpan));
        return result;
    }
}
