using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Frobenius.Tests.Delivery;

/// <summary>The code in the docs compiles, and gives what the docs say.</summary>
public class ManualTests
{
    private const string StatementAfterType = "CS8803";

    private static readonly Lazy<Project> Recipes = new(() => Compile("docs/recipes.md"));

    /// <summary>The values are from mpmath. A scale is given where the function is near a zero.</summary>
    [Theory]
    [InlineData("Bessel0.J0", 2.5, "-0.04838377646819799632729", 0.497)]
    [InlineData("Bessel0.Y0", 2.5, "0.4980703596152318878275", null)]
    [InlineData("BesselThird.J", 2.5, "0.1983209334186081246849", 0.49)]
    [InlineData("BesselThird.Y", 2.5, "0.4614594741912908366877", null)]
    [InlineData("BesselNegative.J", 2.5, "0.6280332570086131657588", null)]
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
    [InlineData("Tricomi.U", 2.5, "0.6081577225720828808487", null)]
    [InlineData("Gauss.F", 1, "1.152508049905262308327", null)]
    [InlineData("EllipticFirst.K", 0.75, "2.156515647499643235439", null)]
    [InlineData("EllipticSecond.E", 0.75, "1.211056027568459524804", null)]
    [InlineData("EllipticSecond.E", 1, "1", null)]
    [InlineData("SineIntegral.Si", 2.5, "1.7785201734438266421", null)]
    [InlineData("NormalDistribution.Y", -35, "1.124910706472406243979e-268", null)]
    [InlineData("ExponentialIntegral.E1", 2.5, "0.02491491787026973549563", null)]
    [InlineData("IncompleteGamma.P", 2.5, "0.6275609069564596187184", null)]
    [InlineData("Struve.Yp", 2.5, "0.863154206656535316192", null)]
    [InlineData("CosineIntegral.Ci", 2.5, "0.2858711963653834953891", null)]
    [InlineData("FresnelS.Yp", 2.5, "0.6191817558195929361136", null)]
    [InlineData("Dawson.Y", 2.5, "0.2230837221674354811269", null)]
    [InlineData("Coulomb.F", 2.5, "0.2528400286693323645893", null)]
    [InlineData("Coulomb.G", 2.5, "2.572684720515814743199", null)]
    public void A_recipe_gives_the_standard_function(string function, double x, string expected, double? scale) =>
        Accuracy.Within4Units(expected, Recipes.Value.Load(function.Split('.')[0])[function.Split('.')[1]](x), scale);

    [Theory]
    [InlineData("2", "J", "0.4460590584396172267359")]
    [InlineData("2", "Y", "-0.3813358492418032487245")]
    [InlineData("-1", "J", "-0.4970941024642740380108")]
    [InlineData("-7/3", "J", "0.6280332570086131657588")]
    public void The_recipe_for_any_order_holds_for_integers_and_negative_orders(
        string nu,
        string function,
        string expected
    )
    {
        string recipe = Regex.Match(Repository.Read("docs/recipes.md"), @"\[Ode\(.*nu = 1/3.*\n(\[.*\n)+").Value;
        Accuracy.Within4Units(expected, Project.Solve(recipe.Replace("1/3", nu))[function](2.5));
    }

    [Fact]
    public void Each_worked_example_shows_the_series_that_its_equation_has()
    {
        var examples = Regex.Matches(
            Repository.Read("docs/method.md"),
            @"```text\n(?<attribute>\[Ode.*\])\n(?<series>(y.*\n)+)```"
        );
        Assert.True(examples.Count >= 9);
        Assert.All(examples, example =>
        {
            string analysis = Project.Solve(example.Groups["attribute"].Value).Analysis.ToString();
            Assert.All(example.Groups["series"].Value.TrimEnd().Split('\n'), line => Assert.Contains(line, analysis));
        });
    }

    /// <summary>The examples on the page of diagnostics are meant to fail, and have a test of their own.</summary>
    public static TheoryData<string> PagesWithCode() =>
        [.. Repository.Pages.Where(page => page != "docs/diagnostics.md" && Blocks(page).Count > 0)];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void The_code_of_a_page_compiles_without_a_warning_and_runs(string page) =>
        Assert.Equal(
            Blocks(page).Count,
            (page == "docs/recipes.md" ? Recipes.Value : Compile(page)).Load("Page")["Run"](0)
        );

    [Fact]
    public void The_README_lists_every_page() =>
        Assert.All(Repository.Pages.Skip(1), page => Assert.Contains($"]({page})", Repository.Read("README.md")));

    private static List<CompilationUnitSyntax> Blocks(string page) =>
        [
            .. Regex
                .Matches(Repository.Read(page), "```csharp\n(.*?)```", RegexOptions.Singleline)
                .Select(block => SyntaxFactory.ParseCompilationUnit(block.Groups[1].Value)),
        ];

    /// <summary>
    /// A page as one program, whose <c>Page.Run</c> counts the blocks that ran. The statements of each block are a
    /// local function inside the block before, so they can use its variables or declare them anew.
    /// </summary>
    private static Project Compile(string page)
    {
        var blocks = Blocks(page);
        Assert.DoesNotContain(blocks.SelectMany(block => block.GetDiagnostics()), fault =>
            fault.Severity == DiagnosticSeverity.Error && fault.Id != StatementAfterType
        );
        var usings = blocks
            .SelectMany(block => block.Usings)
            .Select(directive => directive.Name.ToString())
            .Union(["System", "System.Collections.Generic", "System.Linq", "System.Threading"])
            .Except(["Frobenius"]);
        string statements = blocks
            .AsEnumerable()
            .Reverse()
            .Aggregate("", (rest, block) =>
                $"Block();\nvoid Block()\n{{\n{string.Join('\n', block.Members.OfType<GlobalStatementSyntax>())}\nblocksRun++;\n{rest}}}\n"
            );
        return new(
            $$"""
            {{string.Concat(usings.Select(name => $"using {name};"))}}
            #nullable enable
            {{string.Join(
                '\n',
                blocks.SelectMany(block => block.Members).Where(member => member is not GlobalStatementSyntax)
            )}}
            public static class Page
            {
                public static double Run(double blocksRun)
                {
                    {{statements}}
                    return blocksRun;
                }
            }
            """
        );
    }
}
