using System.Text.RegularExpressions;

namespace Frobenius.Tests.Delivery;

/// <summary>The code in the docs compiles, and gives what the docs say.</summary>
public class ManualTests
{
    private static readonly Lazy<Project> Recipes = new(() => Compile("docs/recipes.md"));

    /// <summary>The values are from mpmath. A scale is given where the function is near a zero.</summary>
    [Theory]
    [InlineData("Bessel0.J0", 2.5, "-0.04838377646819799632729", 0.497)]
    [InlineData("Bessel0.Y0", 2.5, "0.4980703596152318878275", null)]
    [InlineData("BesselThird.J", 2.5, "0.1983209334186081246849", 0.49)]
    [InlineData("BesselThird.Y", 2.5, "0.4614594741912908366877", null)]
    [InlineData("Bessel2.J", 2.5, "0.4460590584396172267359", null)]
    [InlineData("Bessel2.Y", 2.5, "-0.3813358492418032487245", null)]
    [InlineData("ModifiedBessel0.I0", 2.5, "3.289839144050123035706", null)]
    [InlineData("ModifiedBessel0.K0", 100, "4.656628229175902018939e-45", null)]
    [InlineData("Airy.Ai", 2.5, "0.01572592338047048999527", null)]
    [InlineData("Airy.Bi", 2.5, "6.481660738460578608073", null)]
    [InlineData("ErrorFunction.Erf", 2.5, "0.9995930479825550410604", null)]
    [InlineData("ErrorFunction.Erfc", 2.5, "0.0004069520174449589395642", null)]
    [InlineData("Legendre5.P", 0.25, "0.3397216796875", null)]
    [InlineData("Legendre5.P", 1, "1", null)]
    [InlineData("Legendre5.Q", 0.25, "-0.09451328261673469616531", 0.5)]
    [InlineData("Kummer.M", 2.5, "3.82257462972950737879", null)]
    [InlineData("Gauss.F", 1, "1.152508049905262308327", null)]
    public void A_recipe_gives_the_standard_function(string function, double x, string expected, double? scale) =>
        Accuracy.Within4Units(expected, Recipes.Value.Load(function.Split('.')[0])[function.Split('.')[1]](x), scale);

    [Fact]
    public void Each_worked_example_shows_the_series_that_its_equation_has()
    {
        var examples = Regex.Matches(Repository.Read("docs/method.md"), @"```text\n(?<attribute>\[Ode.*\])\n(?<series>(y.*\n)+)```");
        Assert.True(examples.Count >= 9);
        Assert.All(examples, example =>
        {
            string analysis = Project.Solve(example.Groups["attribute"].Value).Analysis.ToString();
            Assert.All(example.Groups["series"].Value.TrimEnd().Split('\n'), line => Assert.Contains(line, analysis));
        });
    }

    private static Project Compile(string page) =>
        new(string.Concat(Regex.Matches(Repository.Read(page), "```csharp\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value)));
}
