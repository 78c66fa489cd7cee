using System.Globalization;

namespace Frobenius.Core.Reading.Characters;

/// <summary>What single characters of Unicode are in the plain notation.</summary>
internal static class UnicodeCharacters
{
    public const char FractionSlash = '⁄';

    /// <summary>Stands for a character that has no meaning, and that the lexer will refuse.</summary>
    private const char Replacement = '\uFFFD';

    // Each table stands above the plain characters that it stands for.
    private const string Dotted = "ȧḃċḋėḟġḣṁṅȯṗṙṡṫẇẋẏżȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻ";
    private const string Undotted = "abcdefghmnoprstwxyzABCDEFGHIMNOPRSTWXYZ";
    private const string TwiceDotted = "äëḧïöẗüẅẍÿÄËḦÏÖÜẄẌŸ";
    private const string TwiceUndotted = "aehiotuwxyAEHIOUWXY";
    private const string Vulgar = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
    private static readonly string[] VulgarValues =
        "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10".Split(' ');

    // The block of mathematical alphanumeric symbols repeats these alphabets, and then the digits, in several styles.
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Hellenic = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    private const int BoldLatin = 0x1D400;
    private const int ScriptLatin = 0x1D49C;
    private const int SansSerifLatin = 0x1D5A0;
    private const int LatinEnd = 0x1D6A4;
    private const int BoldGreek = 0x1D6A8;
    private const int GreekEnd = 0x1D7CA;
    private const int BoldDigits = 0x1D7CE;
    private const int DigitsEnd = 0x1D800;

    /// <summary>
    /// Bold, italic, sans-serif and monospace are styles of a letter. Script, Fraktur and double-struck letters are
    /// other symbols.
    /// </summary>
    public static char Alphanumeric(int code) =>
        code switch
        {
            >= BoldLatin and < ScriptLatin => Latin[(code - BoldLatin) % Latin.Length],
            >= SansSerifLatin and < LatinEnd => Latin[(code - SansSerifLatin) % Latin.Length],
            >= BoldGreek and < GreekEnd => Hellenic[(code - BoldGreek) % Hellenic.Length],
            >= BoldDigits and < DigitsEnd => (char)('0' + ((code - BoldDigits) % 10)),
            _ => Replacement,
        };

    /// <param name="c">The character.</param>
    /// <param name="isInWord">Whether a letter follows, so that two dots are an umlaut and no derivative.</param>
    public static string Plain(char c, bool isInWord) => Equivalent(c) ?? Composed(c, isInWord) ?? Other(c);

    private static string? Equivalent(char c) =>
        c switch
        {
            // Quotation marks stand for primes.
            '"' or '″' or '”' or '“' or 'ʺ' or '〃' or '＂' => "''",
            < '\x80' => c.ToString(),
            '′' or '’' or '‘' or '´' or 'ʹ' or 'ʼ' or 'ˊ' or '\u0374' or '\u0384' => "'",
            '‴' => "'''",
            '⁗' => "''''",

            // Signs. Those from U+F000 on are Mathematica's own.
            '−' or (>= '\u2010' and <= '\u2015') or '˗' or '﹘' or '﹣' or '➖' => "-",
            '·' or '⋅' or '∙' or '•' or '×' or '∗' or '⨯' or '✕' or '\u0387' => "*",
            '÷' or '∕' or FractionSlash => "/",
            'ˆ' => "^",
            '≔' => ":=",
            '→' or '⟶' or '\uF522' => "->",
            '⩵' or '\uF431' or '\uF7D9' => "==",
            '。' => ".",

            // The full-width forms of ASCII, and letters that have a second code.
            >= '！' and <= '～' => ((char)(c - '！' + '!')).ToString(),
            'µ' => "μ",
            '\u2126' => "Ω",
            '∆' => "Δ",
            'ℎ' => "h",
            'ℏ' => "ħ",
            'ⅆ' or '\uF74C' => "d",
            'ⅅ' => "D",
            'ℯ' or 'ⅇ' or '\uF74D' => Glyph.SeparateWord("ⅇ"),
            '√' => Glyph.SeparateWord("sqrt"),
            '∛' => Glyph.SeparateWord("cbrt"),
            '∜' => Glyph.SeparateWord("sqrt sqrt"),

            // Combining dots.
            '\u0307' => new(Glyph.Dot, 1),
            '\u0308' or '¨' => new(Glyph.Dot, 2),
            '\u20DB' => new(Glyph.Dot, 3),
            '\u20DC' => new(Glyph.Dot, 4),

            // Invisible function application, times and comma.
            >= '\u2061' and <= '\u2063' => $"{Glyph.Break}",
            _ => null,
        };

    /// <summary>A letter with dots, or a fraction in one character.</summary>
    private static string? Composed(char c, bool isInWord)
    {
        if (Dotted.Contains(c))
        {
            return $"{Undotted[Dotted.IndexOf(c)]}{Glyph.Dot}";
        }

        if (TwiceDotted.Contains(c) && !isInWord)
        {
            return $"{TwiceUndotted[TwiceDotted.IndexOf(c)]}{Glyph.Dot}{Glyph.Dot}";
        }

        if (Vulgar.Contains(c))
        {
            return $"{Glyph.OpenFraction}{VulgarValues[Vulgar.IndexOf(c)]}{Glyph.CloseFraction}";
        }

        return null;
    }

    private static string Other(char c)
    {
        // An invisible plus, or an override of the direction, shows another formula than is read. It stays and is
        // refused.
        if (c is '\u2064' or '\u202D' or '\u202E')
        {
            return c.ToString();
        }

        bool isSoftHyphenOrVariationSelector = c is '\u00AD' or (>= '\uFE00' and <= '\uFE0F');
        if (isSoftHyphenOrVariationSelector || char.GetUnicodeCategory(c) == UnicodeCategory.Format)
        {
            return "";
        }

        // The marks that the reader itself writes must not come from the text.
        bool isReserved = Glyph.Openers.Contains(c) || Glyph.Closers.Contains(c) || c is Glyph.NewRow or Glyph.Over;
        return isReserved ? Replacement.ToString() : c.ToString();
    }
}
