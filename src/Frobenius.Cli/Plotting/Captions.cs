using System.Text;

namespace Frobenius.Cli.Plotting;

/// <summary>The user's texts as they appear in a picture.</summary>
internal static class Captions
{
    /// <summary>One line, with no character that XML forbids.</summary>
    public static string Shortened(string text, int longest)
    {
        var runes = text.EnumerateRunes().ToList();
        string shown = string.Concat(runes.Take(longest).Select(rune => Rune.IsControl(rune) ? " " : rune.ToString()));
        return runes.Count > longest ? shown + "…" : shown;
    }
}
