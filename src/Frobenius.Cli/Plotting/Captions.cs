using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Cli.Plotting;

/// <summary>The user's texts as they appear in a picture.</summary>
internal static class Captions
{
    /// <summary>A name of the equation, with its Greek letter if the reader has spelled one: omega0 is ω₀.</summary>
    public static string Symbol(string name)
    {
        if (Greek.WithSubscript(name) is not var (letter, subscript))
        {
            return name;
        }

        return subscript.Length == 0 ? $"{letter}" : Notation.Unicode.Subscript($"{letter}", Symbol(subscript));
    }

    /// <summary>A text of at most so many characters, and an ellipsis if it had more.</summary>
    public static string Shortened(string text, int longest)
    {
        var runes = text.EnumerateRunes().ToList();
        return runes.Count > longest ? string.Concat(runes.Take(longest)) + "…" : text;
    }
}
