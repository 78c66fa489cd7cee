using System.Collections.Concurrent;
using System.Text;
using SkiaSharp;

namespace Frobenius.Cli.Plotting;

/// <summary>Finds a font for a character: the bundled one, or else one that is installed.</summary>
internal static class Typefaces
{
    private static readonly ConcurrentDictionary<Rune, SKTypeface?> Found = new();
    private static readonly Lazy<List<SKTypeface>> Installed = new(ListInstalled);

    /// <summary>Null if no font has the character.</summary>
    public static SKTypeface? For(Rune character) => Found.GetOrAdd(character, Find);

    public static bool Has(SKTypeface typeface, Rune character)
    {
        using var font = new SKFont(typeface);
        return font.ContainsGlyph(character.Value);
    }

    private static SKTypeface? Find(Rune character)
    {
        if (Has(BundledFont.Typeface, character))
        {
            return BundledFont.Typeface;
        }

        // Windows and macOS suggest a font. On Linux, this build of Skia only lists those in /usr/share/fonts.
        var suggested = SKFontManager.Default.MatchCharacter(character.Value);
        return suggested ?? Installed.Value.Find(typeface => Has(typeface, character));
    }

    /// <summary>Fonts without serifs come first, as they go best with the bundled one.</summary>
    private static List<SKTypeface> ListInstalled()
    {
        var manager = SKFontManager.Default;
        var families = manager
            .FontFamilies.OrderBy(family => family.EndsWith("Sans", StringComparison.Ordinal) ? 0 : 1)
            .ThenBy(family => family, StringComparer.Ordinal);
        return [.. families.Select(family => manager.MatchFamily(family, SKFontStyle.Normal)).OfType<SKTypeface>()];
    }
}
