using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Frobenius.Generator.Diagnostics;

/// <summary>Maps positions in the value of a string literal to positions in the file.</summary>
internal static class StringLiterals
{
    /// <summary>The source of some characters of the value, or null if the literal is malformed.</summary>
    public static TextSpan? Span(SyntaxToken literal, int start, int length)
    {
        var sources = Sources(literal).ToList();
        return sources.Count == literal.ValueText.Length && start + length <= sources.Count
            ? TextSpan.FromBounds(
                literal.SpanStart + sources[start].Start,
                literal.SpanStart + sources[start + length - 1].End
            )
            : null;
    }

    /// <summary>For each character of the value, its span within the token.</summary>
    private static IEnumerable<TextSpan> Sources(SyntaxToken literal)
    {
        string text = literal.Text;
        IEnumerable<Match> Matches(string pattern, int start, int end) =>
            new Regex(pattern, RegexOptions.Singleline)
                .Matches(text.Substring(0, Math.Max(start, end)), start)
                .Cast<Match>();
        static IEnumerable<TextSpan> Each(int start, int count) =>
            Enumerable.Range(start, count).Select(position => new TextSpan(position, 1));

        if (literal.IsKind(SyntaxKind.SingleLineRawStringLiteralToken))
        {
            return Each((text.Length - literal.ValueText.Length) / 2, literal.ValueText.Length);
        }

        if (literal.IsKind(SyntaxKind.MultiLineRawStringLiteralToken))
        {
            // Each line between the quotes loses the indentation of the closing quotes, and the last its line break.
            var lines = SourceText.From(text).Lines;
            int indentation = lines[lines.Count - 1].ToString().IndexOf('"');
            return lines
                .Skip(1)
                .Take(lines.Count - 2)
                .SelectMany(line =>
                {
                    int start = Math.Min(line.Start + indentation, line.End);
                    return Each(
                        start,
                        (line.LineNumber == lines.Count - 2 ? line.End : line.EndIncludingLineBreak) - start
                    );
                });
        }

        // An escape with eight digits beyond the basic plane gives two characters.
        var units = literal.IsVerbatimStringLiteral()
            ? Matches("\"\"|.", 2, text.Length - 1)
            : Matches(@"\\(u.{4}|U.{8}|x[0-9a-fA-F]{1,4}|.)|.", 1, text.Length - 1);
        return units.SelectMany(unit =>
            Enumerable.Repeat(new TextSpan(unit.Index, unit.Length), Regex.IsMatch(unit.Value, @"^\\U(?!0000)") ? 2 : 1)
        );
    }
}
