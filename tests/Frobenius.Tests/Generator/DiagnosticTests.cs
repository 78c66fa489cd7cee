using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Frobenius.Tests.Generator;

public class DiagnosticTests
{
    private const string Subject = " static partial class Subject { }";

    private static readonly (string Code, string Source)[] Refusals =
    [
        ("FROB001", """[Ode(" ")]"""),
        ("FROB001", """[Ode(null)]"""),
        ("FROB001", """[Ode("x y'' + (1 - x y' = 0")]"""),
        ("FROB001", """[Ode("y'' + y) = 0")]"""),
        ("FROB001", """[Ode("y'' + y = ")]"""),
        ("FROB001", """[Ode("y'' = y = 0")]"""),
        ("FROB001", """[Ode("y'' + 1/2x y = 0")]"""),
        ("FROB001", """[Ode("y'' + y/x(1 - x) = 0")]"""),
        ("FROB001", """[Ode("y'' + e^2x y = 0")]"""),
        ("FROB001", """[Ode("y'' + 0,5 y = 0")]"""),
        ("FROB001", """[Ode("y'' + 1 000 y = 0")]"""),
        ("FROB001", """[Ode("y'' + y(x - 1) = 0")]"""),
        ("FROB001", """[Ode("y'' + sin x/2 y = 0")]"""),
        ("FROB001", """[Ode("y'' + y/(x - x) = 0")]"""),
        ("FROB001", """[Ode("y'' + tan(pi/2) y = 0")]"""),
        ("FROB001", """[Ode("y'' + sqrt(-1) y = 0")]"""),
        ("FROB001", """[Ode("y'' + y/(sin(x)^2 + cos(x)^2 - 1) = 0")]"""),
        ("FROB001", """[Ode("y'' + y = y(0)")]"""),
        ("FROB007", """[Ode("y'' + y = 0, y(0) = 1")]"""),
        ("FROB001", """[Ode("y'' + k y = 0", Where = "k = 1, k = 2")]"""),
        ("FROB002", """[Ode("y'' + y'/x^2 + (1 - 1/x^2) y = 0")]"""),
        ("FROB002", """[Ode("(x^2 - 2)^3 y'' + y = 0", At = 1.4142135623730951)]"""),
        ("FROB002", """[Ode("y'' + exp(1/x) y = 0")]"""),
        ("FROB002", """[Ode("y'' = x y", At = double.PositiveInfinity)]"""),
        ("FROB002", """[Ode("y' = exp(-1/x)")]"""),
        ("FROB003", """[Ode("y'' + y y' = 0")]"""),
        ("FROB003", """[Ode("y'' + sin(y) = 0")]"""),
        ("FROB003", """[Ode("y'' - y'' + x y = 0")]"""),
        ("FROB003", """[Ode("y'' + u' = 0")]"""),
        ("FROB004", """[Ode("y'' + k y = 0")]"""),
        ("FROB004", """[Ode("y'' + sine(x) y = 0")]"""),
        ("FROB004", """[Ode("y'' + x t y = 0")]"""),
        ("FROB004", """[Ode("y'' + a y = 0", Where = "a = 2b")]"""),
        ("FROB005", """[Ode("y'' + y = 0", From = 2, To = 1)]"""),
        ("FROB005", """[Ode("y'' + y = 0", From = 5)]"""),
        ("FROB005", """[Ode("y'' + cos(x) y = 0", To = double.PositiveInfinity)]"""),
        ("FROB005", """[Ode("y'' + y = 0", At = double.NaN)]"""),
        ("FROB005", """[Ode("(1 - x^2) y'' + y = 0", From = -2, To = 0)]"""),
        ("FROB005", """[Ode("(1 - x)^3 y'' + y = 0", To = 2)]"""),
        ("FROB005", """[Ode("y'' + ln(1 - x) y = 0", To = 1)]"""),
        ("FROB005", """[Ode("y'' + exp(-x) y = 0", From = double.NegativeInfinity)]"""),
        ("FROB005", """[Ode("y'' + ln(x - 2) y = 0")]"""),
        ("FROB005", """[Ode("y'' + y = 0", Tolerance = 1e-20)]"""),
        ("FROB005", """[Ode("y'' + y = 0", Terms = 0)]"""),
        ("FROB005", """[Ode("y'' + y = 0", Variable = "x + 1")]"""),
        ("FROB005", """[Ode("y' = sqrt(x)", From = -1, To = 1)]"""),
        ("FROB005", """[Ode("y' = ln(x - 1)")]"""),
        ("FROB005", """[Ode("y' = 1/(1 - x)", To = 2)]"""),
        ("FROB005", """[Ode("y' = exp(sin(x))", To = double.PositiveInfinity)]"""),
        ("FROB006", """[Ode("y'' + sqrt(x) y = 0")]"""),
        ("FROB006", """[Ode("y' = 1/ln(x)")]"""),
        ("FROB007", """[Ode("y' + y = 1"), Solution("U", "2yp + y1")]"""),
        ("FROB007", """[Ode("y'' + y = cos(x)"), Solution("U", "y(inf) is finite")]"""),
        ("FROB007", """[Ode("y' + 2x y = 1"), Solution("U", "y(inf) = 0")]"""),
        ("FROB007", """[Ode("y'' + y = 0"), Solution("U", "y1 y2")]"""),
        ("FROB007", """[Ode("y'' + y = 0"), Solution("U", "y1 + 1")]"""),
        ("FROB007", """[Ode("y'' + y = 0"), Solution("U", "x y1")]"""),
        ("FROB007", """[Ode("y'' + y = 0"), Solution("U", "y(0) = 1")]"""),
        ("FROB007", """[Ode("y'' + y = 0"), Solution("U", "y(0) = 0, y(pi) = 1")]"""),
        ("FROB007", """[Ode("x y'' + y' = 0"), Solution("U", "y(0) = 0, y(1) = 1")]"""),
        ("FROB007", """[Ode("x y'' + y' = 0"), Solution("U", "y1/y2(0)")]"""),
        ("FROB007", """[Ode("(1 - x) y'' + y = 0"), Solution("U", "y(0) = 0, y(2) = 1")]"""),
        ("FROB007", """[Ode("y'' + y = 0"), Solution("U", "y1"), Solution("UPrime", "y2")]"""),
        ("FROB007", """[Ode("y'' + y = 0"), Solution("my sine", "y2")]"""),
        ("FROB007", """[Solution("U", "y1")]"""),
        ("FROB008", """[Ode("y'' + y = 0")] static class Sealed { }"""),
        ("FROB008", """class Outer { [Ode("y'' + y = 0")] partial class Inner { } }"""),
        ("FROB008", """[Ode("y'' + y = 0")] file partial class Local { }"""),
        ("FROB008", """[Ode("y'' + y = 0")] partial class Taken { public static double Y2(double x) => x; }"""),
        ("FROB008", """[Ode("y'' + y = 0")] partial class Analysis { }"""),
        ("FROB009", """[Ode("y'' + (1 + x)^1000000000 y = 0")]"""),
        ("FROB009", """[Ode("y'' + 9^9^9^9 y = 0")]"""),
        ("FROB009", """[Ode("y^(17) = y")]"""),
        ("FROB009", """[Ode("x^2 y'' + x y' + (x^2 - 10^24) y = 0")]"""),
        ("FROB009", """[Ode("y'' + y = 0", Terms = 10001)]"""),
        ("FROB009", """[Ode("y'' + y = y/(x - 1e16)", To = 1e15)]"""),
        ("FROB010", """[Ode("y'' + y/((x - 1)^2 + 1e-70) = 0", To = 2)]"""),
    ];

    [Fact]
    public Task Each_refusal_has_one_error_with_its_place_and_message() =>
        Verifier.Verify(
            string.Join(
                "\n",
                Refusals.Select(refusal =>
                {
                    var diagnostics = new Project(refusal.Source + Subject).Diagnostics;
                    Assert.Equal(
                        $"{refusal.Source}: {refusal.Code}",
                        $"{refusal.Source}: {string.Join(", ", diagnostics.Select(d => d.Id))}"
                    );
                    Assert.Equal(DiagnosticSeverity.Error, diagnostics[0].Severity);
                    return $"{refusal.Source}\n    {refusal.Code} at «{diagnostics[0].Marked()}»: {diagnostics[0].GetMessage(CultureInfo.InvariantCulture)}";
                })
            )
        );

    [Theory]
    [InlineData(200, null)]
    [InlineData(201, "FROB009")]
    [InlineData(9_000, "FROB009")]
    [InlineData(11_000, "FROB009")]
    public void Nesting_and_length_are_limited(int depth, string code) =>
        Assert.Equal(
            code,
            Project
                .With($"[Ode(\"y' = {new string('(', depth)}y{new string(')', depth)}\")]")
                .Diagnostics.SingleOrDefault()
                ?.Id
        );

    [Fact]
    public void A_refused_type_keeps_its_members_and_leaves_others_alone()
    {
        var project = new Project(
            """
            [Ode("y''' + k y = 0"), Solution("U", "y1")] static partial class Bad { }
            [Ode("y'' + y = 0")] static partial class Good { }
            static class Caller { public static object Sum() => (Bad.Y3Prime(1) + Bad.U(1) + Bad.From + Good.Y1(1), Bad.Analysis); }
            """
        );
        Assert.Equal("FROB004", Assert.Single(project.Diagnostics).Id);
    }

    [Fact]
    public void A_mutated_text_gives_a_result_or_a_proper_refusal()
    {
        const string Alphabet = "xy'()+-*/^= 012.,e";
        string[] texts = ["x^2 y'' + x y' + (x^2 - 1/4) y = 0", "(1 - x) y' = sin(x) y", "y^(3) + 2.5e-1 xy = 0"];
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            string text = texts[i % texts.Length];
            int position = random.Next(text.Length);
            text = text.Remove(position, random.Next(2))
                .Insert(position, random.Next(3) == 0 ? "" : Alphabet[random.Next(Alphabet.Length)].ToString());
            Assert.All(Project.With($"[Ode(\"{text}\", Terms = 3)]").Reported, diagnostic =>
                Assert.True(diagnostic.Id is not ("FROB010" or "CS8785"), $"{text}: {diagnostic}")
            );
        }
    }
}
