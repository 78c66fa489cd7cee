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
    /// <summary>The glyphs of the definition, if it is only a part of the source.</summary>
    public List<Glyph>? Glyphs { get; init; }

    /// <summary>The definition alone, for people to read.</summary>
    public string Quoted { get; init; } = Source;

    /// <summary>Whether the text around it shows that an undeclared E is Euler's number.</summary>
    public bool HasCapitalE { get; init; }

    /// <summary>The definition of the named solution with an index.</summary>
    public static DefinitionText Named(string text, int index) =>
        new(text, new(Argument.SolutionDefinition, Solution: index));

    public List<Token> Tokens() => Glyphs is null ? Lexer.Read(Source, Whole) : Lexer.Read(Source, Glyphs, Whole);
}
