using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace Frobenius.Tests.Delivery;

public sealed class PackageTests(PackedPackage packed) : IClassFixture<PackedPackage>
{
    [Fact]
    public void The_package_brings_the_generator_and_the_code_fixes()
    {
        using var package = ZipFile.OpenRead(packed.Package);
        Assert.Equal(
            [
                "Frobenius.CodeFixes.dll",
                "Frobenius.Core.dll",
                "Frobenius.Evaluation.dll",
                "Frobenius.Generator.dll",
                "Rationals.dll",
            ],
            package
                .Entries.Where(entry => entry.FullName.StartsWith("analyzers/dotnet/cs/", StringComparison.Ordinal))
                .Select(entry => entry.Name)
                .Order()
        );
    }

    [Fact]
    public void Every_foreign_file_has_a_notice() => Notices.AssertCover(packed.Package);

    /// <summary>On .NET Framework, a library that was compiled against the release would not load signed ones.</summary>
    [Fact]
    public void The_assemblies_have_no_strong_name_as_in_the_release() =>
        Assert.All([typeof(OdeAttribute), typeof(OdeAnalysis), typeof(Ode)], type =>
            Assert.EndsWith("PublicKeyToken=null", type.Assembly.FullName)
        );

    [Theory]
    [InlineData("netstandard2.0")]
    [InlineData("net8.0")]
    public void The_package_documents_the_public_types_alone(string target)
    {
        using var package = ZipFile.OpenRead(packed.Package);
        var types = package
            .Entries.Where(entry =>
                entry.FullName == $"lib/{target}/{entry.Name}" && Path.GetExtension(entry.Name) == ".xml"
            )
            .SelectMany(entry => XDocument.Load(entry.Open()).Descendants("member"))
            .Select(member => member.Attribute("name").Value)
            .Where(name => name.StartsWith("T:", StringComparison.Ordinal));
        var exported = new[] { typeof(OdeAttribute), typeof(OdeAnalysis), typeof(Ode) }.SelectMany(type =>
            type.Assembly.ExportedTypes
        );
        Assert.Equal(exported.Select(type => "T:" + type.FullName).Order(), types.Order());
    }

    [Fact]
    public void The_only_warning_on_any_target_is_for_the_call_outside_the_interval() =>
        Assert.Contains(
            "warning FROB101: Y1(51) is NaN",
            Assert.Single(packed.BuildLog.Split('\n').Where(line => line.Contains(": warning ")).Distinct())
        );

    [Theory]
    [InlineData("1")]
    [InlineData("0")]
    public async Task Every_shape_of_type_has_its_own_solution(string intrinsics)
    {
        var printed = await packed.Run(("DOTNET_EnableHWIntrinsic", intrinsics));
        Assert.All(printed["bessel"], value => Accuracy.Within4Units("-0.1147394967135828207888", Number(value)));
        Assert.Equal(["-1/4"], printed["coefficient"]);
        Assert.Equal(["NaN"], printed["outside"]);
        Assert.Equal(
            Enumerable.Range(1, 20).Select(k => (double)k),
            printed["exponentials"].Select(value => Math.Round(Math.Log(Number(value)), 13))
        );
    }

    [Fact]
    public async Task A_checked_debug_build_neither_overflows_nor_allocates() =>
        Assert.Equal(["0"], (await packed.Run())["allocated"]);

    /// <summary>Library.csproj pairs the targets with the cultures. Windows ignores LC_ALL.</summary>
    [Theory]
    [InlineData("netstandard2.0", "sv-SE")]
    [InlineData("net472", "de-DE")]
    [InlineData("net8.0", "tr-TR")]
    public async Task Generated_code_and_results_are_the_same_in_every_culture(string target, string culture)
    {
        SortedDictionary<string, byte[]> Generated(string framework) =>
            new(
                Directory
                    .GetFiles(
                        Path.Combine(packed.Folder, "Library/obj/Debug", framework),
                        "*.g.cs",
                        SearchOption.AllDirectories
                    )
                    .ToDictionary(Path.GetFileName, File.ReadAllBytes),
                StringComparer.Ordinal
            );

        Assert.NotEmpty(Generated(target));
        Assert.Equal(Generated("netstandard2.0"), Generated(target));

        var (printed, neutral) = (
            await packed.Run(("LC_ALL", culture.Replace('-', '_') + ".UTF-8")),
            await packed.Run(("LC_ALL", "C"))
        );
        Assert.True(OperatingSystem.IsWindows() || printed["culture"][0] == culture);
        Assert.Equal(
            neutral.Where(line => line.Key != "culture").SelectMany(line => line.Value),
            printed.Where(line => line.Key != "culture").SelectMany(line => line.Value)
        );
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
