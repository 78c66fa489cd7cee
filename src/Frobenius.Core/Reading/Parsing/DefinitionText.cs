using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// What defines a solution: the text of a <c>[Solution]</c>, or the conditions in that of the equation.
/// </summary>
/// <param name="Source">The text that sites count in.</param>
/// <param name="Whole">Where the definition lies.</param>
internal sealed record DefinitionText(string Source, Site Whole)
{
    private static readonly Regex Approach = new(@"\bas\b[^,;]{1,40}->", RegexOptions.CultureInvariant);

    /// <summary>The spaces after a y or a y(x) that starts a statement.</summary>
    private static readonly Regex SpaceAfterSubject = new(
        @"(?<=(^|[,;\n↵⦃{])\s*\p{L}+(\(\p{L}+\))?) +",
        RegexOptions.CultureInvariant
    );

    /// <summary>The glyphs of the definition, if it is only a part of the source.</summary>
    public List<Glyph>? Glyphs { get; init; }

    /// <summary>The definition alone, for people to read.</summary>
    public string Quoted { get; init; } = Source;

    /// <summary>Whether the text around it shows that an undeclared E is Euler's number.</summary>
    public bool HasCapitalE { get; init; }

    /// <summary>The definition of the named solution with an index.</summary>
    public static DefinitionText Named(string text, int index) =>
        new(text, new(Argument.SolutionDefinition, Solution: index));

    public List<Token> Tokens() =>
        Lexer.Read(Source, WithTildes(Glyphs ?? Lexer.Glyphs(Source, Whole)), Whole, isDefinition: true);

    /// <summary>
    /// Every "is asymptotic to" as a '~'. In LaTeX that character is a space, unless an arrow shows that one is needed.
    /// </summary>
    private List<Glyph> WithTildes(List<Glyph> glyphs)
    {
        var plain = glyphs.ConvertAll(glyph => glyph.Char == '∼' ? glyph with { Char = '~' } : glyph);
        string characters = Glyph.TextOf(plain);
        if (characters.Contains('~') || !Approach.IsMatch(characters))
        {
            return plain;
        }

        foreach (Match space in SpaceAfterSubject.Matches(characters))
        {
            int tie = plain.FindIndex(space.Index, space.Length, glyph => glyph.Site.In(Source) == "~");
            if (tie >= 0)
            {
                plain[tie] = plain[tie] with { Char = '~' };
            }
        }

        return plain;
    }
}
