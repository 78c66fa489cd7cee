using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Frobenius.Tests.Editor;

public class DiagnosticsPageTests
{
    private static readonly string Page = Repository.Read("docs/diagnostics.md");

    private static readonly Dictionary<string, DiagnosticSeverity> Severities = Descriptors()
        .ToDictionary(descriptor => descriptor.Id, descriptor => descriptor.DefaultSeverity);

    public static TheoryData<string> Codes => [.. Severities.Keys];

    [Fact]
    public void The_page_lists_each_code_and_no_other()
    {
        Assert.Equal(
            Severities.Keys,
            Regex.Matches(Page, "^## (.*)$", RegexOptions.Multiline).Select(heading => heading.Groups[1].Value)
        );
        Assert.All(Severities, code =>
            Assert.Contains($"| [{code.Key}](#{code.Key.ToLowerInvariant()}) | {code.Value} |", Page)
        );
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public async Task The_example_gives_its_code_and_the_cure_gives_none(string code)
    {
        const string Block = "\n\n```csharp\n([^`]+)```";
        var section = Regex.Match(
            Page,
            $@"## {code}{Block}\n\n\*\*Cause\.\*\*(?:.+\n)+\n\*\*Cure\.\*\*.+(?:\n.+)*{Block}"
        );
        Assert.True(section.Success);
        Assert.Equal([code], await Reported(section.Groups[1].Value));
        Assert.Empty(await Reported(section.Groups[2].Value));
    }

    private static IEnumerable<DiagnosticDescriptor> Descriptors()
    {
        var type = GeneratorHost.Type("Diagnostics.Descriptors");
        var of = type.GetMethod("Of");
        return Enum.GetValues<Fault>()
            .Select(fault => of.Invoke(null, [Enum.ToObject(of.GetParameters()[0].ParameterType, (int)fault)]))
            .Concat(type.GetProperties().Select(property => property.GetValue(null)))
            .Cast<DiagnosticDescriptor>()
            .OrderBy(descriptor => descriptor.Id);
    }

    private static async Task<IEnumerable<string>> Reported(string source)
    {
        var input = GeneratorHost.Compilation(source);
        GeneratorHost.Driver(input).RunGeneratorsAndUpdateCompilation(input, out var output, out var reported);
        var others = await output.WithAnalyzers([GeneratorHost.Analyzer()]).GetAllDiagnosticsAsync();
        return reported
            .Concat(others)
            .Where(diagnostic => diagnostic.Severity != DiagnosticSeverity.Hidden)
            .Select(diagnostic => diagnostic.Id);
    }
}
