using System.Globalization;

namespace Frobenius.Cli.Terminals;

/// <summary>An argument as it was typed, with carets under a part of it.</summary>
/// <param name="Option">The option, or null for the equation.</param>
/// <param name="Text">Its value.</param>
/// <param name="Start">The first character at fault.</param>
/// <param name="Length">How many are at fault, or 0 for the whole value.</param>
internal sealed record Excerpt(string? Option, string Text, int Start = 0, int Length = 0)
{
    /// <summary>A line that wraps would part the carets from the text, so a long one is cut to this many characters.</summary>
    private const int Longest = 60;

    public void WriteTo(TextWriter writer)
    {
        int start = Math.Min(Start, Text.Length),
            end = Length > 0 ? Math.Min(start + Length, Text.Length) : Text.Length;
        int first = Math.Max(0, Math.Min(start - (Longest / 2), Text.Length - Longest)),
            last = Math.Min(Text.Length, first + Longest);
        string Shown(int from, int to) => string.Concat(Text[from..to].Select(c => char.IsControl(c) ? ' ' : c));

        string before = $"  {(Option is null ? "" : Option + " ")}{(first > 0 ? "..." : "")}{Shown(first, start)}";
        writer.WriteLine(before + Shown(start, last) + (last < Text.Length ? "..." : ""));
        writer.WriteLine(
            new string(' ', Columns(before)) + new string('^', Math.Max(1, Columns(Shown(start, Math.Min(end, last)))))
        );
    }

    /// <summary>Accents and invisible operators take no column. East Asian and full-width characters take two.</summary>
    private static int Columns(string text) =>
        text.EnumerateRunes()
            .Sum(rune =>
                CharUnicodeInfo.GetUnicodeCategory(rune.Value)
                    is UnicodeCategory.NonSpacingMark
                        or UnicodeCategory.Format
                    ? 0
                : rune.Value is (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF01 and <= 0xFF60) ? 2
                : 1
            );
}
