using System.Collections.Immutable;
using Frobenius.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.Tests.Editor;

/// <summary>Some files in a Roslyn workspace that runs the generator, as an editor holds them.</summary>
internal sealed class OpenProject : IDisposable
{
    private const string Header = "using Frobenius;\n";

    private readonly AdhocWorkspace workspace = new();
    private Microsoft.CodeAnalysis.Project project;

    public OpenProject(params string[] files)
    {
        var template = GeneratorHost.Compilation("");
        project = workspace
            .AddProject("User", LanguageNames.CSharp)
            .WithCompilationOptions(template.Options)
            .WithMetadataReferences(template.References)
            .AddAnalyzerReference(new GeneratorReference());
        foreach (var (index, file) in files.Index())
        {
            project = project.AddDocument($"File{index}.cs", Header + file).Project;
        }
    }

    public async Task<string[]> Files() =>
        await Task.WhenAll(
            project.Documents.Select(async document => (await document.GetTextAsync()).ToString()[Header.Length..])
        );

    /// <summary>The errors and warnings of a build.</summary>
    public async Task<List<Diagnostic>> Diagnostics()
    {
        var input = (await project.WithAnalyzerReferences([]).GetCompilationAsync())
            .RemoveAllSyntaxTrees()
            .AddSyntaxTrees(await Task.WhenAll(project.Documents.Select(document => document.GetSyntaxTreeAsync())));
        GeneratorHost.Driver(input).RunGeneratorsAndUpdateCompilation(input, out var output, out var reported);
        return
        [
            .. reported
                .Concat(output.GetDiagnostics())
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning),
        ];
    }

    /// <summary>The light bulb's menu for a diagnostic, by default the first.</summary>
    public async Task<List<CodeAction>> Fixes(Diagnostic diagnostic = null)
    {
        diagnostic ??= (await Diagnostics())[0];
        var (provider, fixes) = (new OdeCodeFixProvider(), new List<CodeAction>());
        Assert.Contains(diagnostic.Id, provider.FixableDiagnosticIds);
        var document = project.GetDocument(diagnostic.Location.SourceTree) ?? project.Documents.Single();
        await provider.RegisterCodeFixesAsync(
            new CodeFixContext(document, diagnostic, (fix, _) => fixes.Add(fix), default)
        );
        return fixes;
    }

    public async Task Apply(CodeAction fix) =>
        project = Assert
            .IsType<ApplyChangesOperation>(Assert.Single(await fix.GetOperationsAsync(default)))
            .ChangedSolution.Projects.Single();

    /// <summary>The files after a fix, which must build without an error or a warning.</summary>
    public static async Task<string[]> Fixed(CodeAction fix)
    {
        using var after = new OpenProject();
        await after.Apply(fix);
        Assert.Empty(await after.Diagnostics());
        return await after.Files();
    }

    public void Retype(string file) =>
        project = project.Documents.Single().WithText(SourceText.From(Header + file)).Project;

    public void Dispose() => workspace.Dispose();

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> generators = [GeneratorHost.Generator()];

        public override string FullPath => "Frobenius.Generator.dll";

        public override object Id => this;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => generators;
    }
}
