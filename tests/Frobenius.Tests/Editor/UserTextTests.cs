using System.Globalization;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Tests.Editor;

/// <summary>The user's text stays text in comments, XML docs, string literals and messages.</summary>
public class UserTextTests
{
    private const string Separators = "\r\n\u0085\u2028\u2029";

    // No theory data, since the test runner would mangle lone surrogates.
    private static readonly string[] Awkward =
    [
        "\n",
        "\r\n",
        "\u0085",
        "\u2028",
        "\u2029",
        "\v\f",
        "\0",
        "\u001A",
        "\uD800",
        "\uDC00",
        "\uFFFE",
        "\uFFFF",
        "\uFEFF",
        "\u200B",
        "\u202E",
        "\u00AD",
        "𝑎",
        "*/",
        "]]>",
        "<!--",
        "</c>",
        "&",
        "&amp;",
        "\"",
        "\"\"\"",
        "\\",
        "\\u000A",
        "{0}",
        "\n#error\n",
    ];

    /// <summary>
    /// Attributes with a text to go at «». Where the notation has comments and labels, any text is accepted.
    /// </summary>
    public static TheoryData<string> Places =>
        [
            """[Ode("y'«» = y", Terms = 2)]""",
            """[Ode("y' = y \\label{«»}", Terms = 2)]""",
            """[Ode("y' = y (* «» *)", Terms = 2)]""",
            """[Ode("y' = k«» y", Where = "k«» = 1", To = 0.1)]""",
            """[Ode("y' = t«» y", Variable = "t«»", Terms = 2)]""",
            """[Ode("y' = k«» y", Parameters = "k«»", To = 0.1)]""",
            """[Ode("y' = y", Terms = 2), Solution("U", "y1 \\label{«»}")]""",
            """[Ode("y' = y", Terms = 2), Solution("U", "2«» y1")]""",
            """[Ode("y' = y", Terms = 2), Solution("U", "y1"), Solution("U«»", "y1")]""",
        ];

    [Theory]
    [MemberData(nameof(Places))]
    public void Any_text_gives_a_clean_build_or_one_error_on_one_line(string place) => Assert.All(Awkward, text =>
        {
            string escaped = string.Concat(text.Select(c => FormattableString.Invariant($"\\u{(int)c:X4}")));
            var project = Project.With(place.Replace("«»", escaped));
            Assert.Equal(project.Reported, project.Diagnostics);
            Assert.All(project.Sources, source =>
                Assert.DoesNotContain(source, c => c != '\n' && Separators.Contains(c))
            );
            if (project.Reported is [var error])
            {
                Assert.Matches("^FROB00[1-7]$", error.Id);
                Assert.DoesNotContain(error.GetMessage(CultureInfo.InvariantCulture), Separators.Contains);
            }
            else
            {
                // The analysis reads the text again, from its literal.
                Assert.Equal(
                    PointKind.Ordinary,
                    project.Load("Subject", place.Contains("Parameters") ? [1] : []).Analysis.Kind
                );
            }
        });

    [Fact]
    public void A_literal_reads_back_as_its_text() => Assert.All(Awkward.Append(EveryCharacter()), text =>
        {
            var token = SyntaxFactory.ParseToken(Print("Literal", text));
            Assert.False(token.ContainsDiagnostics);
            Assert.True(text == token.ValueText);
        });

    [Fact]
    public void A_doc_comment_stays_one_line_of_XML_without_markup() =>
        Assert.All(Awkward.Append(EveryCharacter()), text =>
        {
            string summary = $"<summary>a{Print("Xml", text)}z</summary>";
            Assert.IsType<XText>(Assert.Single(XElement.Parse(summary).Nodes()));
            Assert.DoesNotContain(
                GeneratorHost.Compilation($"/// {summary}\nclass A {{ }}").GetDiagnostics(),
                diagnostic => diagnostic.Severity != DiagnosticSeverity.Hidden
            );
        });

    [Theory]
    [InlineData("a < b && c > \"d\" ]]> */ 𝑥")]
    [InlineData("&lt;")]
    public void A_doc_comment_shows_printable_text_as_it_was_written(string text) =>
        Assert.Equal(text, XElement.Parse($"<c>{Print("Xml", text)}</c>").Value);

    private static string EveryCharacter() =>
        string.Concat(Enumerable.Range(0, char.MaxValue + 1).Select(code => (char)code));

    private static string Print(string method, string text) =>
        (string)GeneratorHost.Type("Emitting.CSharpText").GetMethod(method, [typeof(string)]).Invoke(null, [text]);
}
