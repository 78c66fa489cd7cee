using Microsoft.CodeAnalysis.Text;

namespace Frobenius.Tests.Editor;

/// <summary>In each source, «» mark where the error must lie.</summary>
public class SquiggleTests
{
    [Theory]
    [InlineData("\"y'' + «kk» y = 0\"")]
    [InlineData("\"«kk» y'' + y\"")]
    [InlineData("\"y'' + y «kk»\"")]
    [InlineData("equation: \"y'' + «kk» y = 0\"")]
    [InlineData("\"y\\'\\x27 +\\t\\r\\n\\x020«\\u006Bk» y = 0\"")]
    [InlineData("\"y'' + «k\\U0000006B» y = 0\"")]
    [InlineData("\"\\U0001D466'' + \\uD835\\uDC65 𝑦 + «kk» y = 0\"")]
    [InlineData("\"y'' + \\\\sin(x) y' + «kk» y = 0\"")]
    [InlineData("\"y\\\" + «kk» y = 0\"")]
    [InlineData("@\"y''\r\n + \\sin(x) «kk» y = 0\"")]
    [InlineData("@\"y\"\" + «kk» y = 0\"")]
    [InlineData("\"\"\"y\" + «kk» y = 0\"\"\"")]
    [InlineData("\"\"\"\"y'' + «kk» y = 0\"\"\"\"")]
    [InlineData("\"\"\"\n    y''\n\n  \n      + «kk» y = 0\n    \"\"\"")]
    [InlineData("\"\"\"  \r\n\ty''\r\n\r\n\t+ y «kk»\r\n\t\"\"\"")]
    [InlineData("(\"y'' + «kk» y = 0\")")]
    [InlineData("\"y'' + a y = 0\", Where = @\"a = 2 «kk»\"")]
    [InlineData("\"y'' + y = 0\"), Solution(\"U\", \"y1\"), Solution(definition: \"y1\\t+ «kk» y2\", name: \"V\"")]
    public void The_error_lies_under_the_offending_characters(string arguments) =>
        AssertMarked($"[Ode({arguments})] partial class A {{ }}");

    [Theory]
    [InlineData("«\"y'' + \" + \"kk y = 0\"»")]
    [InlineData("«Text»")]
    [InlineData("«$\"{Text} + y\"»")]
    [InlineData("\"y'' + a y = 0\", «Where = \"a = \" + nameof(Text)»")]
    [InlineData("\"2(1 - x) y' = y\", «To = 2», From = 0")]
    public void The_error_covers_an_argument_that_is_no_string_literal(string arguments) =>
        AssertMarked($"[Ode({arguments})] partial class A {{ const string Text = \"y'' = kk y\"; }}");

    [Fact]
    public void The_error_of_a_solution_lies_in_the_part_that_declares_it() =>
        AssertMarked(
            """[Solution("U", "y1")] partial class A { } [Ode("y' = y")] partial class A { } [Solution("V", "«kk» y1")] partial class A { }"""
        );

    private static void AssertMarked(string marked)
    {
        string source = marked.Replace("«", "").Replace("»", "");
        var error = Assert.Single(new Project(source).Diagnostics);
        int offset = error.Location.SourceTree.Length - source.Length;
        Assert.Equal(
            TextSpan.FromBounds(offset + marked.IndexOf('«'), offset + marked.IndexOf('»') - 1),
            error.Location.SourceSpan
        );
    }
}
