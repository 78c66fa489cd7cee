using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Tests.Delivery;

/// <summary>What a released generator wrote compiles against today's runtime, and gives the right values.</summary>
public class ReleasedCodeTests
{
    private static readonly Lazy<Assembly> Library = new(Compile);

    /// <summary>The values are from mpmath. A scale is given near a zero, and where the tolerance is 1e-9.</summary>
    [Theory]
    [InlineData("Bessel0.Y1", 2.5, "-0.04838377646819799632729", 0.497)]
    [InlineData("Bessel0.Y0", 2.5, "0.4980703596152318878275", null)]
    [InlineData("Bessel0.Y0", 1e-9, "-13.26664507493838651786", null)]
    [InlineData("Bessel0.Y0Prime", 1, "0.7812128213002887165471", null)]
    [InlineData("Circle.Y1", -0.5, "0.8660254037844386467637", null)]
    [InlineData("Circle.Y1", 0.9999999, "0.0004472135842019211752377", null)]
    [InlineData("Growth.Y1", 0.7, "1.014232054734959468504e304", null)]
    [InlineData("Spiral.Y1", 1e-9, "-0.2983024059048555477575", 1e6)]
    [InlineData("Spiral.Y2", 1e-9, "-0.9544714111126507711718", 1e6)]
    [InlineData("InverseRoot.Y1", 4, "0.5", 5e5)]
    [InlineData("InverseRoot.Y1", 1e20, "1e-10", 1e-4)]
    [InlineData("Sums.Y1", 0.5, "0.875", null)]
    public void Its_tables_and_series_are_read_as_they_were_written(
        string function,
        double x,
        string expected,
        double? scale
    )
    {
        string[] parts = function.Split('.');
        var type = Load(parts[0]);
        double[] span = [.. Enumerable.Repeat(x, 19)];
        type.Span(parts[1])(span, span);
        Assert.All([type[parts[1]](x), .. span], value => Accuracy.Within4Units(expected, value, scale));
    }

    [Fact]
    public void Its_limits_and_its_range_are_kept()
    {
        Assert.Equal(double.NegativeInfinity, Load("Bessel0")["Y0"](0));
        Assert.Equal(double.NaN, Load("Bessel0")["Y0"](5));
        Assert.Equal(double.PositiveInfinity, Load("Growth")["Y1"](0.72));
        Assert.Equal(0, Load("InverseRoot")["Y1"](double.PositiveInfinity));
    }

    [Fact]
    public void Its_analysis_is_served() =>
        Assert.Equal("-1/4", Load("Bessel0").Analysis.Solutions[0].Coefficient(2).ToString());

    [Fact]
    public void Its_families_are_served()
    {
        var bessel = Load("Bessel", 0.25);
        Accuracy.Within4Units("0.1405701236826838862456", bessel["J"](2.5), 0.49);
        Assert.Equal((0, 10, PointKind.RegularSingular), (bessel.From, bessel.To, bessel.Analysis.Kind));
        Assert.Equal(1 + 3 + 4.5, Load("FamilySums", 3)["Y1"](1));
    }

    private static GeneratedType Load(string name, double? argument = null)
    {
        var type = Library.Value.GetType("Released." + name, throwOnError: true);
        return new(type, argument is null ? null : Activator.CreateInstance(type, argument));
    }

    /// <summary>The generator does not run.</summary>
    private static Assembly Compile()
    {
        string[] files = Directory.GetFiles(Path.Combine(Repository.Root, "tests/Frobenius.Tests/Delivery/Released"));
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file));
        var compilation = GeneratorHost.Compilation("").RemoveAllSyntaxTrees().AddSyntaxTrees(trees);
        using var image = new MemoryStream();
        Assert.DoesNotContain(compilation.Emit(image).Diagnostics, found =>
            found.Severity >= DiagnosticSeverity.Warning
        );
        return Assembly.Load(image.ToArray());
    }
}
