#nullable disable
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Frobenius.Tests.Support;

/// <summary>The generator as the compiler loads it, with its own netstandard2.0 dependencies.</summary>
internal static class GeneratorHost
{
    private static readonly Assembly Loaded = new GeneratorContext().LoadFromAssemblyName(new("Frobenius.Generator"));

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal)
                || Path.GetFileNameWithoutExtension(path)
                    is "netstandard"
                        or "Frobenius.Attributes"
                        or "Frobenius.Core"
                        or "Frobenius.Runtime"
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static Compilation Compilation(string source, LanguageVersion language = LanguageVersion.Latest) =>
        CSharpCompilation.Create(
            "User",
            [
                CSharpSyntaxTree.ParseText(
                    "using Frobenius;\n" + source,
                    new(language, DocumentationMode.Diagnose),
                    "User.cs"
                ),
            ],
            References,
            new(OutputKind.DynamicallyLinkedLibrary, checkOverflow: true, warningLevel: 9999)
        );

    public static Type Type(string name) => Loaded.GetType("Frobenius.Generator." + name, throwOnError: true);

    public static ISourceGenerator Generator() =>
        ((IIncrementalGenerator)Activator.CreateInstance(Type("OdeGenerator"))).AsSourceGenerator();

    public static DiagnosticAnalyzer Analyzer() =>
        (DiagnosticAnalyzer)Activator.CreateInstance(Type("Diagnostics.IntervalAnalyzer"));

    public static GeneratorDriver Driver(Compilation compilation) =>
        CSharpGeneratorDriver.Create(
            [Generator()],
            parseOptions: (CSharpParseOptions)compilation.SyntaxTrees.First().Options,
            driverOptions: new(default, trackIncrementalGeneratorSteps: true)
        );

    private sealed class GeneratorContext : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName name) =>
            Path.Combine(AppContext.BaseDirectory, "generator", name.Name + ".dll") is var path && File.Exists(path)
                ? LoadFromAssemblyPath(path)
                : null;
    }
}
