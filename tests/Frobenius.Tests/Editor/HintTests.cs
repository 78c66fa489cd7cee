using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Frobenius.Tests.Editor;

/// <summary>FROB101 and FROB102. In each source, «» mark the arguments that must get the warning.</summary>
public class HintTests
{
    private const string Library = """
        [Ode("y'' + y = 0", From = -1, To = 2), Solution("Sine", "y2")]
        public static partial class Written
        {
            public static double Y3(double x) => x;
            public static float Y1(float x) => x;
        }
        [Ode("(1 - x) y' = y")] public partial class Default<T> { }
        [Ode("x^2 y' = y", At = double.PositiveInfinity, From = 3)] public static partial class Far { }
        [Ode("y' = y", Terms = 3, To = 1)] public static partial class Sum { }
        [Ode("y' = k y", Parameters = "k", To = 2)] public partial class Family { }
        [Ode("(k - x) y' = y", Parameters = "k")] public partial class DefaultFamily { }

        """;

    private const string Caller = """
        public static class Caller
        {
            private const double Pi = System.Math.PI;

            public static double[] Calls(double x, Family family, DefaultFamily other) =>
            [
                Written.Y1(«2.5»), Written.Y2Prime(«-2»), Written.Sine(«Pi»), Written.SinePrime(x: «2 * Pi»), Written.Y2(«2.0000000000000004»),
                Written.Y1(«double.PositiveInfinity»), Written.Y2(«3f»), Default<int>.Y1(«1.5»), Default<int>.Y1(«-11»), Far.Y1(«2»),
                family.Y1(«3»), family?.Y1Prime(«-1») ?? 0,

                Written.Y1(-1.0), Written.Y1(2.0), Written.Y1(x + 100), Written.Y1(double.NaN), Written.Y1(100f), Written.Y3(100),
                Default<int>.Y1(-10), Default<int>.Y1(1), Far.Y1(double.PositiveInfinity), Sum.Y1(100), family.Y1(2), other.Y1(5),
            ];
        }
        """;

    [Fact]
    public async Task A_constant_outside_the_interval_gets_a_warning_and_nothing_else_does() =>
        await AssertWarnings(Build(Library + Unmarked(Caller)), Caller);

    [Fact]
    public async Task The_warning_crosses_assemblies()
    {
        using var image = new MemoryStream();
        Assert.True(
            Build(Library)
                .WithAssemblyName("Library")
                .Emit(image, options: new(metadataOnly: true, includePrivateMembers: false))
                .Success
        );
        await AssertWarnings(
            GeneratorHost
                .Compilation(Unmarked(Caller))
                .AddReferences(MetadataReference.CreateFromImage(image.ToArray())),
            Caller
        );
    }

    [Fact]
    public async Task The_warning_names_the_interval_and_the_end_to_move()
    {
        var warnings = await Warnings(
            Build("""[Ode("y' = y", To = 1.5)] partial class A { double value = Y1(-0.25); }""")
        );
        Assert.Equal(
            "Y1(-0.25) is NaN, since 'A' serves only the interval from 0 to 1.5. Pass a value inside it, or lower From in the type's [Ode]. An end can be infinite.",
            Assert.Single(warnings).GetMessage(CultureInfo.InvariantCulture)
        );
    }

    [Fact]
    public async Task A_call_to_a_refused_type_gets_no_warning() =>
        Assert.Empty(await Warnings(Build("""[Ode("y' = k y", To = 1)] partial class A { double value = Y1(5); }""")));

    [Theory]
    [InlineData(1000, false)]
    [InlineData(1400, true)]
    public void Tables_beyond_one_megabyte_get_a_hint(int to, bool large)
    {
        var project = Project.With($"[Ode(\"y'' + y = 0\", To = {to})]");
        var rows = project
            .Sources.SelectMany(source => source.Split("double[] Rows =").Skip(1))
            .Select(table => table[..table.IndexOf('}')]);
        Assert.Equal(large, sizeof(double) * rows.Sum(table => table.Count(c => c == ',')) > 1 << 20);
        Assert.Equal(
            large ? [("FROB102", DiagnosticSeverity.Info, $"To = {to}")] : [],
            project.Reported.Select(hint => (hint.Id, hint.Severity, hint.Marked()))
        );
    }

    [Fact]
    public async Task A_pragma_silences_the_warning_but_no_error()
    {
        const string Pragma = "#pragma warning disable FROB101, FROB004\n";
        Assert.Empty(
            await Warnings(Build(Pragma + """[Ode("y' = y", To = 1)] partial class A { double value = Y1(5); }"""))
        );
        Assert.False(Assert.Single(Project.With(Pragma + """[Ode("y' = k y")]""").Reported).IsSuppressed);
    }

    private static string Unmarked(string source) => source.Replace("«", "").Replace("»", "");

    private static Compilation Build(string source)
    {
        var input = GeneratorHost.Compilation(source);
        GeneratorHost.Driver(input).RunGeneratorsAndUpdateCompilation(input, out var output, out _);
        return output;
    }

    private static async Task<List<Diagnostic>> Warnings(Compilation compilation)
    {
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic =>
            diagnostic.Severity == DiagnosticSeverity.Error
        );
        return
        [
            .. (await compilation.WithAnalyzers([GeneratorHost.Analyzer()]).GetAnalyzerDiagnosticsAsync()).OrderBy(
                warning => warning.Location.SourceSpan
            ),
        ];
    }

    private static async Task AssertWarnings(Compilation compilation, string marked) =>
        Assert.Equal(
            marked
                .Split('«')
                .Skip(1)
                .Select(rest => ("FROB101", DiagnosticSeverity.Warning, rest[..rest.IndexOf('»')])),
            (await Warnings(compilation)).Select(warning => (warning.Id, warning.Severity, warning.Marked()))
        );
}
