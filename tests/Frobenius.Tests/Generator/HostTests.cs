using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Tests.Generator;

/// <summary>The generator in projects of different shapes.</summary>
public class HostTests
{
    private const string Ode = """[Ode("y'' + y = 0", To = 1)]""";

    [Theory]
    [InlineData($"namespace A.B {{ partial class Outer {{ {Ode} partial struct Inner {{ }} }} }}", "A.B.Outer+Inner")]
    [InlineData($"{Ode} partial record Record;", "Record")]
    [InlineData($"{Ode} readonly partial record struct Value;", "Value")]
    [InlineData($"namespace @class {{ {Ode} partial class @double {{ }} }}", "class.double")]
    [InlineData($"{Ode} partial class Same {{ }} {Ode} partial class SAME {{ }}", "SAME")]
    [InlineData(
        $"{Ode} partial class Split {{ }} [Solution(\"int\", \"y1\")] partial class Split {{ static float Y1(float x) => x; }}",
        "Split"
    )]
    [InlineData(
        $"namespace N {{ class System {{ }} class Math {{ }} class Base {{ public int From = 1; }} {Ode} partial class Derived : Base {{ }} }}",
        "N.Derived"
    )]
    public void Any_partial_class_or_struct_gets_its_members(string source, string type) =>
        Assert.Equal(1, new Project(source).Load(type)["Y1"](0));

    [Theory]
    [InlineData("""[Ode("(1 - x^2) y'' + y = 0")] partial class Generic<T> where T : class { }""")]
    [InlineData("""[Ode("x y'' + y = 0", Terms = 4), Solution("x", "y1")] partial class Generic<T> { }""")]
    [InlineData(
        """[Ode("y'' + y = 0", Where = "a = 1,\n\u2028b = 2"), Solution("U", "y(0) = 1,\r\ny'(0) = 0")] partial class Lines { }"""
    )]
    public void Generated_code_is_clean_CSharp_7_3(string source)
    {
        var project = new Project(source, LanguageVersion.CSharp7_3);
        Assert.NotEmpty(project.Sources);
        Assert.Empty(project.Diagnostics);
    }

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Generated_code_is_the_same_in_every_culture(string culture)
    {
        static List<string> Generate(CultureInfo culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                return
                [
                    .. Project
                        .With("""[Ode("x^2 y'' + 2.5e-1 x y' - sin(x) y = 0", From = -1.5, To = 0.25)]""")
                        .Sources,
                ];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        Assert.Equal(Generate(CultureInfo.InvariantCulture), Generate(new(culture)));
    }
}
