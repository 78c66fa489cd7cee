using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Tests.Support;

/// <summary>A user's source, built in memory with the generator as the compiler would load it.</summary>
internal sealed class Project
{
    private static readonly Type GeneratorType = new GeneratorContext().LoadFromAssemblyName(new("Frobenius.Generator")).GetType("Frobenius.Generator.OdeGenerator");

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal) || Path.GetFileNameWithoutExtension(path) is "netstandard" or "Frobenius.Attributes" or "Frobenius.Core" or "Frobenius.Runtime")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Compilation output;
    private Assembly assembly;

    public Project(string source, LanguageVersion language = LanguageVersion.Latest)
    {
        var options = new CSharpParseOptions(language, DocumentationMode.Diagnose);
        Input = CSharpCompilation.Create(
            "User",
            [CSharpSyntaxTree.ParseText("using Frobenius;\n" + source, options, "User.cs")],
            References,
            new(OutputKind.DynamicallyLinkedLibrary, checkOverflow: true, warningLevel: 9999));
        Driver = CSharpGeneratorDriver.Create(
            [((IIncrementalGenerator)Activator.CreateInstance(GeneratorType)).AsSourceGenerator()], parseOptions: options, driverOptions: new(default, trackIncrementalGeneratorSteps: true));
        Driver = Driver.RunGeneratorsAndUpdateCompilation(Input, out output, out var reported);
        Reported = reported;
    }

    public Compilation Input { get; }

    public GeneratorDriver Driver { get; }

    /// <summary>The generator's own diagnostics.</summary>
    public ImmutableArray<Diagnostic> Reported { get; }

    /// <summary>All errors and warnings, but for doc comments that the test's own source lacks.</summary>
    public List<Diagnostic> Diagnostics =>
        [.. Reported.Concat(output.GetDiagnostics()).Where(d => d.Severity >= DiagnosticSeverity.Warning && !(d.Id == "CS1591" && d.Location.SourceTree.FilePath == "User.cs"))];

    public IEnumerable<string> Sources => Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString());

    /// <summary>A project with one class, <c>Subject</c>, that carries the attributes.</summary>
    public static Project With(string attributes) => new($"{attributes}\npublic static partial class Subject {{ }}");

    public static GeneratedType Solve(string attributes) => With(attributes).Load("Subject");

    public static string Literal(double x) => double.IsFinite(x) ? x.ToString("E16", CultureInfo.InvariantCulture) : x > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>A type from a build that has neither errors nor warnings.</summary>
    public GeneratedType Load(string name)
    {
        if (assembly is null)
        {
            Assert.Empty(Diagnostics);
            using var image = new MemoryStream();
            Assert.True(output.Emit(image).Success);
            assembly = Assembly.Load(image.ToArray());
        }

        return new(assembly.GetType(name, throwOnError: true));
    }

    /// <summary>Gives the generator its netstandard2.0 dependencies, and shares Roslyn with the tests.</summary>
    private sealed class GeneratorContext : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName name) =>
            Path.Combine(AppContext.BaseDirectory, "generator", name.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
