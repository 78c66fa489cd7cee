using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using ArchUnitNET.xUnit;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace Frobenius.Tests.Engine;

/// <summary>
/// A folder of the engine uses only the folders before it. docs/architecture.md says what each is for.
/// </summary>
public class LayerTests
{
    private const string Prefix = "Frobenius.Core.";

    private static readonly string[] Layers =
    [
        "Faults",
        "Mathematics.Numbers",
        "Mathematics.Balls",
        "Mathematics.Algebra",
        "Mathematics.Printing",
        "Reading.Names",
        "Reading.Characters",
        "Reading.Tokens",
        "Reading.Notations",
        "Reading.Parsing",
        "Reading.Equations",
        "Solving.Requests",
        "Solving.Series",
        "Solving.Asymptotics",
        "Solving.Continuation",
        "Solving.Solutions",
        "Fitting",
        "Zeros",
        "Spectra",
        "Explaining.Symbolic",
        "Explaining.Typesetting",
        "Explaining.Formats",
        "Explaining.LocalTheory",
        "Explaining.Derivation",
        "Explaining.Steps",
        "Explaining.Reports",
        "Explaining.Families",
        "Direct.Plans",
        "Direct.Running",
        "Direct.Deriving",
        "Direct.Tabulating",
        "Planning",
        "Analysis",
    ];

    private static readonly string Core = Path.Combine(Repository.Root, "src", "Frobenius.Core");

    private static readonly Lazy<Architecture> Engine = new(() =>
        new ArchLoader().LoadAssemblies(typeof(OdeAnalysis).Assembly).Build()
    );

    /// <summary>The last layer may use all the others.</summary>
    public static TheoryData<string> LowerLayers => [.. Layers.SkipLast(1)];

    [Fact]
    public void Every_source_file_is_in_a_layer_and_every_layer_has_one()
    {
        var folders = Directory
            .GetFiles(Core, "*.cs", SearchOption.AllDirectories)
            .Select(file =>
                Path.GetRelativePath(Core, Path.GetDirectoryName(file)).Replace(Path.DirectorySeparatorChar, '.')
            )
            .Where(folder => folder.Split('.')[0] is not ("bin" or "obj"));
        Assert.Equal(Layers.Order(), folders.Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(LowerLayers))]
    public void No_type_depends_on_a_later_layer(string layer)
    {
        var later = Types().That().HaveFullNameMatching(TypesIn(Forbidden(layer)));
        Types().That().HaveFullNameMatching(TypesIn([layer])).Should().NotDependOnAny(later).Check(Engine.Value);
    }

    /// <summary>The compiled code shows neither a constant that is read nor a directive that is not needed.</summary>
    [Theory]
    [MemberData(nameof(LowerLayers))]
    public void No_file_names_a_later_layer_or_has_the_namespace_of_another(string layer)
    {
        foreach (string file in Files(layer))
        {
            string source = File.ReadAllText(file);
            Assert.True(
                Regex.IsMatch(source, $@"namespace (Frobenius|{Prefix}{layer});"),
                $"{file} has a wrong namespace."
            );
            Assert.All(Forbidden(layer), later =>
                Assert.False(Regex.IsMatch(source, $@"{Prefix}{later}\b"), $"{file} uses {later}.")
            );
        }
    }

    /// <summary>Explaining and fitting stand side by side: a derivation needs no tables.</summary>
    private static IEnumerable<string> Forbidden(string layer)
    {
        var later = Layers.SkipWhile(other => other != layer).Skip(1);
        return layer.StartsWith("Explaining", StringComparison.Ordinal) ? later.Append("Fitting") : later;
    }

    private static string[] Files(string layer) =>
        Directory.GetFiles(Path.Combine(Core, layer.Replace('.', Path.DirectorySeparatorChar)), "*.cs");

    /// <summary>A public type is in the namespace Frobenius, and belongs to the layer that has its file.</summary>
    private static string TypesIn(IEnumerable<string> layers)
    {
        var internalTypes = layers.Select(layer => $@"{Regex.Escape(Prefix + layer)}\.");
        var publicTypes = layers
            .SelectMany(Files)
            .Select(file => $@"Frobenius\.{Path.GetFileNameWithoutExtension(file)}($|\+)");
        return $"^({string.Join('|', internalTypes.Concat(publicTypes))})";
    }
}
