using Microsoft.CodeAnalysis;

namespace Frobenius.Tests.Generator;

/// <summary>The compiler takes a suppressed error for a success, and leaves the old assembly in place.</summary>
public class SuppressionTests
{
    private const string Suppress = "System.Diagnostics.CodeAnalysis.SuppressMessage";
    private const string Refused = """[Ode("x^3 y'' + y = 0")] partial class A { }""";

    [Theory]
    [InlineData("FROB002", $"""[{Suppress}("Frobenius", "FROB002")] {Refused}""")]
    [InlineData("FROB002", $"""[assembly: {Suppress}("Frobenius", "FROB002:Irregular")] {Refused}""")]
    [InlineData("FROB002", $"""[module: {Suppress}("", "FROB002", Scope = "type", Target = "~T:A")] {Refused}""")]
    [InlineData("FROB002", $$"""[{{Suppress}}("Frobenius", "FROB002")] partial class Outer { {{Refused}} }""")]
    [InlineData("FROB002", $"#pragma warning disable\n{Refused}")]
    [InlineData("FROB007", $$"""[{{Suppress}}("Frobenius", "FROB007"), Solution("U", "y1")] partial class A { }""")]
    [InlineData("FROB008", $$"""[{{Suppress}}("Frobenius", "FROB008"), Ode("y' = y")] class A { }""")]
    public void No_source_suppresses_a_refusal(string code, string source) =>
        AssertStands(code, Assert.Single(new Project(source).Diagnostics));

    /// <summary>NoWarn and a ruleset come to the compiler as these options.</summary>
    [Theory]
    [InlineData(ReportDiagnostic.Suppress)]
    [InlineData(ReportDiagnostic.Warn)]
    public void No_option_suppresses_a_refusal(ReportDiagnostic severity)
    {
        var input = GeneratorHost.Compilation(Refused);
        var options = input.Options.WithSpecificDiagnosticOptions([new("FROB002", severity)]);
        GeneratorHost.Driver(input).RunGeneratorsAndUpdateCompilation(input.WithOptions(options), out _, out var found);
        AssertStands("FROB002", Assert.Single(found));
    }

    private static void AssertStands(string code, Diagnostic refusal)
    {
        Assert.Equal((code, DiagnosticSeverity.Error, false), (refusal.Id, refusal.Severity, refusal.IsSuppressed));
        Assert.Equal("User.cs", refusal.Location.SourceTree.FilePath);
    }
}
