using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Characters;

/// <summary>A character of the plain notation, and the characters of the text that it stands for.</summary>
internal readonly record struct Glyph(char Char, Site Site)
{
    /// <summary>Ends a word or a number, but is no space.</summary>
    public const char Break = '\u2063';

    /// <summary>The end of a row in LaTeX.</summary>
    public const char NewRow = '↵';

    /// <summary>The \over of TeX.</summary>
    public const char Over = '⌿';

    /// <summary>Newton's dot, which follows its letter like a prime.</summary>
    public const char Dot = '˙';

    /// <summary>Brackets that the layout implies, as around an exponent.</summary>
    public const char OpenGroup = '⟦';
    public const char CloseGroup = '⟧';

    /// <summary>The brackets around a built-up fraction.</summary>
    public const char OpenFraction = '⟪';
    public const char CloseFraction = '⟫';

    /// <summary>Braces that TeX does not print, so that a reader sees no bracket.</summary>
    public const char OpenHidden = '⦃';
    public const char CloseHidden = '⦄';

    /// <summary>The brackets around a point at which a function is taken, as in <c>.subs(x, 0)</c>.</summary>
    public const char OpenPoint = '⦇';
    public const char ClosePoint = '⦈';

    /// <summary>All opening brackets, above those that close them.</summary>
    public const string Openers = "([{⟦⟪⦃⦇";
    public const string Closers = ")]}⟧⟫⦄⦈";

    /// <summary>Whether it is a space or a break.</summary>
    public bool IsBlank => char.IsWhiteSpace(Char) || Char == Break;

    public static IEnumerable<Glyph> All(string characters, Site site) => characters.Select(c => new Glyph(c, site));

    public static string TextOf(IEnumerable<Glyph> glyphs) => new([.. glyphs.Select(glyph => glyph.Char)]);

    /// <summary>A word that does not run together with the letters beside it.</summary>
    public static string SeparateWord(string word) => $"{Break}{word}{Break}";

    /// <summary>The same glyph, standing for more of the text.</summary>
    public Glyph Covering(Site other) => this with { Site = Site.With(other) };
}
