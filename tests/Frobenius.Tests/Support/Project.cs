using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Tests.Support;

/// <summary>A user's source, built in memory with the generator as the compiler would load it.</summary>
internal sealed class Project
{
    private readonly Compilation output;
    private Assembly assembly;

    public Project(string source, LanguageVersion language = LanguageVersion.Latest)
    {
        Input = GeneratorHost.Compilation(source, language);
        Driver = GeneratorHost.Driver(Input).RunGeneratorsAndUpdateCompilation(Input, out output, out var reported);
        Reported = reported;
    }

    public Compilation Input { get; }

    public GeneratorDriver Driver { get; }

    /// <summary>The generator's own diagnostics.</summary>
    public ImmutableArray<Diagnostic> Reported { get; }

    /// <summary>All errors and warnings, but for doc comments that the test's own source lacks.</summary>
    public List<Diagnostic> Diagnostics =>
        [
            .. Reported
                .Concat(output.GetDiagnostics())
                .Where(d =>
                    d.Severity >= DiagnosticSeverity.Warning
                    && !(d.Id == "CS1591" && d.Location.SourceTree.FilePath == "User.cs")
                ),
        ];

    public IEnumerable<string> Sources => Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString());

    /// <summary>A project with one class, <c>Subject</c>, that carries the attributes.</summary>
    public static Project With(string attributes) =>
        new(
            $"{attributes}\npublic {(attributes.Contains("Parameters =", StringComparison.Ordinal) ? "sealed" : "static")} partial class Subject {{ }}"
        );

    public static GeneratedType Solve(string attributes, params double[] arguments) =>
        With(attributes).Load("Subject", arguments);

    /// <summary>The assembly from a build that has neither errors nor warnings.</summary>
    public byte[] Image()
    {
        Assert.Empty(Diagnostics);
        using var image = new MemoryStream();
        Assert.True(output.Emit(image).Success);
        return image.ToArray();
    }

    /// <summary>A type from that assembly. Arguments go to its constructor.</summary>
    public GeneratedType Load(string name, params double[] arguments)
    {
        assembly ??= Assembly.Load(Image());
        var type = assembly.GetType(name, throwOnError: true);
        const BindingFlags Flags = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DoNotWrapExceptions;
        return new(
            type,
            arguments.Length == 0
                ? null
                : Activator.CreateInstance(type, Flags, null, [.. arguments.Cast<object>()], null)
        );
    }
}
