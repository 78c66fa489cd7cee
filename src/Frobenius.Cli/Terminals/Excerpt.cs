using System.Globalization;
using System.Text;

namespace Frobenius.Cli.Terminals;

/// <summary>An argument as it was typed, with carets under a part of it.</summary>
/// <param name="Option">The option, or null for the equation.</param>
/// <param name="Text">Its value.</param>
/// <param name="Start">The first character at fault.</param>
/// <param name="Length">How many are at fault, or 0 for the whole value.</param>
internal sealed record Excerpt(string? Option, string Text, int Start = 0, int Length = 0)
{
    /// <summary>
    /// A line that wraps would part the carets from the text, so a long one is cut to this many characters.
    /// </summary>
    private const int Longest = 60;

    public void WriteTo(TextWriter writer)
    {
        int faultStart = Math.Min(Start, Text.Length);
        int faultEnd = Length > 0 ? Math.Min(faultStart + Length, Text.Length) : Text.Length;

        // The part that is shown has the start of the fault in its middle, as far as the text allows.
        int shownStart = Math.Max(0, Math.Min(faultStart - (Longest / 2), Text.Length - Longest));
        int shownEnd = Math.Min(Text.Length, shownStart + Longest);
        string label = Option is null ? "" : Option + " ";
        string cutBefore = shownStart > 0 ? "..." : "";
        string cutAfter = shownEnd < Text.Length ? "..." : "";

        string before = $"  {label}{cutBefore}{Printable(shownStart, faultStart)}";
        writer.WriteLine(before + Printable(faultStart, shownEnd) + cutAfter);

        string fault = Printable(faultStart, Math.Min(faultEnd, shownEnd));
        int carets = Math.Max(1, Columns(fault));
        writer.WriteLine(new string(' ', Columns(before)) + new string('^', carets));
    }

    private string Printable(int start, int end) =>
        string.Concat(Text[start..end].Select(c => char.IsControl(c) ? ' ' : c));

    private static int Columns(string text) => text.EnumerateRunes().Sum(Columns);

    /// <summary>
    /// Accents and invisible operators take no column. East Asian and full-width characters take two.
    /// </summary>
    private static int Columns(Rune rune)
    {
        if (CharUnicodeInfo.GetUnicodeCategory(rune.Value) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format)
        {
            return 0;
        }

        bool isEastAsian = rune.Value is >= 0x2E80 and <= 0xD7A3;
        bool isFullWidth = rune.Value is >= 0xFF01 and <= 0xFF60;
        return isEastAsian || isFullWidth ? 2 : 1;
    }
}
