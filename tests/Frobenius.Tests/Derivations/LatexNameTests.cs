using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Tests.Derivations;

/// <summary>Names in LaTeX, where pdflatex stops at most characters beyond ASCII.</summary>
public class LatexNameTests
{
    [Theory]
    [InlineData("ψ1", @"\psi_{1}")]
    [InlineData("Ψ_0", @"\Psi_{0}")]
    [InlineData("omega0", @"\omega_{0}")]
    [InlineData("ψ_even", @"\psi_{\mathit{even}}")]
    [InlineData("Α", @"\mathrm{A}")]
    [InlineData("Δx", @"\mathit{{\Delta}x}")]
    [InlineData("J_0", @"\mathit{J\_0}")]
    [InlineData("_", @"\_")]
    [InlineData("é", @"\textit{\'{e}}")]
    [InlineData("ï", @"\textit{\""{\i}}")]
    [InlineData("Ж", @"\text{\font\cyr=wncyr10 at 1em \cyr\char17}")]
    [InlineData("ъ", @"\text{\font\cyr=wncyr10 at 1em \cyr\char127}")]
    [InlineData("波", @"\textup{[U+6CE2]}")]
    public void A_name_is_set_in_commands(string name, string latex) =>
        Assert.Equal(latex, Notation.Latex.Symbol(name));

    [Fact]
    public void Every_letter_and_digit_becomes_ASCII()
    {
        var characters = Enumerable.Range(0, char.MaxValue).Select(code => (char)code).Where(char.IsLetterOrDigit);
        string latex = string.Concat(characters.Select(character => Notation.Latex.Symbol($"{character}")));
        Assert.DoesNotContain(latex, character => !char.IsAscii(character));
    }

    [Fact]
    public void An_unknown_with_a_subscript_gets_no_double_subscript() =>
        Assert.Equal(@"{\psi_{0}}_{1}", Notation.Latex.Indexed(Notation.Latex.Symbol("psi0"), "1"));
}
