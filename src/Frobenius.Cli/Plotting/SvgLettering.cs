using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace Frobenius.Cli.Plotting;

/// <summary>
/// Writes text elements, and leaves the fonts to the viewer. Skia would drop the characters that its own font lacks.
/// </summary>
internal sealed partial class SvgLettering : ILettering
{
    /// <summary>The viewer may lack the bundled font.</summary>
    public const string FontFamily = $"font-family=\"{BundledFont.Family}, Helvetica, Arial, sans-serif\"";

    /// <summary>The viewer's font may be this much wider.</summary>
    private const float Allowance = 1.12f;

    private const char LeftToRightMark = '\u200E';

    private readonly StringBuilder elements = new();

    public string Elements => elements.ToString();

    /// <summary>A character that the bundled font lacks is taken to be square, as a Chinese one is.</summary>
    public float Width(string text, float size)
    {
        using var font = new SKFont(BundledFont.Typeface, size);
        float WidthOf(Rune rune) => font.ContainsGlyph(rune.Value) ? font.MeasureText(rune.ToString()) : size;
        return Allowance * text.EnumerateRunes().Sum(WidthOf);
    }

    public void Write(string text, float size, SKPoint point, bool isCentred)
    {
        // Without the mark, a name in Hebrew or Arabic would turn round the signs and numbers that follow it.
        string ordered = RightToLeftLetters().Replace(text, letters => letters.Value + LeftToRightMark);
        string anchor = isCentred ? "middle" : "start";
        string place = FormattableString.Invariant($"x=\"{point.X}\" y=\"{point.Y}\" text-anchor=\"{anchor}\"");
        string font = FormattableString.Invariant($"font-size=\"{size}\" {FontFamily}");
        string element = $"\t<text {place} {font}>{SecurityElement.Escape(ordered)}</text>\n";
        elements.Append(element);
    }

    [GeneratedRegex(@"[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+")]
    private static partial Regex RightToLeftLetters();
}
