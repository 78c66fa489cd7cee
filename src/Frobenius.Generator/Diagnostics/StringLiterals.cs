using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.Generator.Diagnostics;

/// <summary>Maps positions in the value of a string literal to positions in the file.</summary>
internal static class StringLiterals
{
    /// <summary>A doubled quote, or any other character.</summary>
    private const string VerbatimCharacter = "\"\"|.";

    /// <summary>An escape sequence, or any other character.</summary>
    private const string RegularCharacter = @"\\(u.{4}|U.{8}|x[0-9a-fA-F]{1,4}|.)|.";

    /// <summary>An escape with eight digits beyond the basic plane, which gives two characters.</summary>
    private const string SurrogatePairEscape = @"^\\U(?!0000)";

    /// <summary>The source of some characters of the value, or null if the literal is malformed.</summary>
    public static TextSpan? Span(SyntaxToken literal, int start, int length)
    {
        var sources = Sources(literal).ToList();
        if (sources.Count != literal.ValueText.Length || start + length > sources.Count)
        {
            return null;
        }

        var first = sources[start];
        var last = sources[start + length - 1];
        return TextSpan.FromBounds(literal.SpanStart + first.Start, literal.SpanStart + last.End);
    }

    /// <summary>For each character of the value, its span within the token.</summary>
    private static IEnumerable<TextSpan> Sources(SyntaxToken literal)
    {
        if (literal.IsKind(SyntaxKind.SingleLineRawStringLiteralToken))
        {
            int openingQuotes = (literal.Text.Length - literal.ValueText.Length) / 2;
            return SingleCharacters(openingQuotes, literal.ValueText.Length);
        }

        if (literal.IsKind(SyntaxKind.MultiLineRawStringLiteralToken))
        {
            return MultiLineRawSources(literal.Text);
        }

        if (literal.IsVerbatimStringLiteral())
        {
            return QuotedSources(literal.Text, opening: "@\"", VerbatimCharacter);
        }

        return QuotedSources(literal.Text, opening: "\"", RegularCharacter);
    }

    /// <summary>
    /// Each line between the quotes loses the indentation of the closing quotes, and the last its line break.
    /// </summary>
    private static List<TextSpan> MultiLineRawSources(string text)
    {
        var lines = SourceText.From(text).Lines;
        int closingLine = lines.Count - 1;
        int indentation = lines[closingLine].ToString().IndexOf('"');
        var sources = new List<TextSpan>();
        for (int i = 1; i < closingLine; i++)
        {
            var line = lines[i];
            int start = Math.Min(line.Start + indentation, line.End);
            int end = i == closingLine - 1 ? line.End : line.EndIncludingLineBreak;
            sources.AddRange(SingleCharacters(start, end - start));
        }

        return sources;
    }

    private static IEnumerable<TextSpan> QuotedSources(string text, string opening, string characterPattern)
    {
        string beforeClosingQuote = text.Substring(0, Math.Max(opening.Length, text.Length - 1));
        var character = new Regex(characterPattern, RegexOptions.Singleline);
        foreach (Match match in character.Matches(beforeClosingQuote, opening.Length))
        {
            var source = new TextSpan(match.Index, match.Length);
            yield return source;
            if (Regex.IsMatch(match.Value, SurrogatePairEscape))
            {
                yield return source;
            }
        }
    }

    private static IEnumerable<TextSpan> SingleCharacters(int start, int count) =>
        Enumerable.Range(start, count).Select(position => new TextSpan(position, 1));
}
