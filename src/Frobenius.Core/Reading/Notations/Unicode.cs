using System.Globalization;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Reduces the characters of PDFs, web pages and word processors to those of the plain notation. The tables are its own,
/// since the normalisation of .NET depends on the host and turns x² into x2.
/// </summary>
internal static class Unicode
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵅᵝᵞᵟᶿᵠᵡ",
        Raised = "0123456789+-()/abcdefghijklmnoprstuvwxyzαβγδθφχ";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ",
        Lowered = "0123456789aehijklmnoprstuvxβγρφχ";
    private const string Dotted = "ȧḃċḋėḟġḣṁṅȯṗṙṡṫẇẋẏżȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻ",
        Undotted = "abcdefghmnoprstwxyzABCDEFGHIMNOPRSTWXYZ";
    private const string TwiceDotted = "äëḧïöẗüẅẍÿÄËḦÏÖÜẄẌŸ",
        TwiceUndotted = "aehiotuwxyAEHIOUWXY";
    private const string Vulgar = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";

    /// <summary>The order of the letters in each alphabet of the block of mathematical alphanumeric symbols.</summary>
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
        Hellenic = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";

    private const char FractionSlash = '⁄';

    private static readonly string[] VulgarValues =
        "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10".Split(' ');

    public static List<Glyph> Read(string text, Site whole)
    {
        var glyphs = new List<Glyph>(text.Length);
        for (int start = 0, end; start < text.Length; start = end)
        {
            Site At(int from, int to) => whole with { Start = from, Length = to - from };
            void Add(string plain, int from, int to) => glyphs.AddRange(Glyph.All(plain, At(from, to)));
            void AddEach(int from, int to) =>
                glyphs.AddRange(
                    Enumerable.Range(from, to - from).Select(i => new Glyph(Unscripted(text[i]), At(i, i + 1)))
                );

            if ((end = FractionEnd(text, start)) > start)
            {
                Add($"{Glyph.OpenFraction}", start, start + 1);
                AddEach(start, end);
                Add($"{Glyph.CloseFraction}", end - 1, end);
            }
            else if (text[start] > '\x7F' && Superscripts.Contains(text[start]))
            {
                end = Skip(text, start, c => Superscripts.Contains(c) || c == FractionSlash);
                end -= text[end - 1] == FractionSlash ? 1 : 0;
                Add($"^{Glyph.OpenGroup}", start, start + 1);
                AddEach(start, end);
                Add($"{Glyph.CloseGroup}", end - 1, end);
            }
            else if (text[start] > '\x7F' && Subscripts.Contains(text[start]))
            {
                end = Skip(text, start, Subscripts.Contains);
                Add("_", start, start + 1);
                AddEach(start, end);
                Add($"{Glyph.Break}", end - 1, end);
            }
            else
            {
                end = start + (char.IsSurrogatePair(text, start) ? 2 : 1);
                bool inWord = end < text.Length && char.IsLetter(text[end]);
                Add(
                    end == start + 2 ? Alphanumeric(char.ConvertToUtf32(text, start)) : Plain(text[start], inWord),
                    start,
                    end
                );
            }
        }

        return glyphs;
    }

    private static int Skip(string text, int start, Func<char, bool> test)
    {
        while (start < text.Length && test(text[start]))
        {
            start++;
        }

        return start;
    }

    /// <summary>The end of a 1⁄2 or ¹⁄₂ that starts here. After a letter, a raised digit is an exponent.</summary>
    private static int FractionEnd(string text, int start)
    {
        bool raised = Superscripts.IndexOf(text[start]) is >= 0 and < 10;
        bool isAttached =
            start > 0
            && (
                char.IsLetterOrDigit(text, start - 1)
                || char.IsLowSurrogate(text[start - 1])
                || text[start - 1] is '.' or ')' or '^'
            );
        if (!(raised || Spelling.IsDigit(text[start])) || isAttached)
        {
            return start;
        }

        int slash = Skip(text, start, c => raised ? Superscripts.IndexOf(c) is >= 0 and < 10 : Spelling.IsDigit(c));
        int end = Skip(text, slash + 1, c => raised ? Subscripts.IndexOf(c) is >= 0 and < 10 : Spelling.IsDigit(c));
        return end > slash + 1 && (text[slash] == FractionSlash || (raised && text[slash] == '/')) ? end : start;
    }

    private static char Unscripted(char c) =>
        Superscripts.IndexOf(c) is >= 0 and var raised ? Raised[raised]
        : Subscripts.IndexOf(c) is >= 0 and var lowered ? Lowered[lowered]
        : c == FractionSlash ? '/'
        : c;

    /// <summary>
    /// Bold, italic, sans-serif and monospace are styles of a letter. Script, Fraktur and double-struck letters are other
    /// symbols.
    /// </summary>
    private static string Alphanumeric(int code) =>
        (
            code switch
            {
                (>= 0x1D400 and < 0x1D49C) or (>= 0x1D5A0 and < 0x1D6A4) => Latin[(code - 0x1D400) % Latin.Length],
                >= 0x1D6A8 and < 0x1D7CA => Hellenic[(code - 0x1D6A8) % Hellenic.Length],
                >= 0x1D7CE and <= 0x1D7FF => (char)('0' + ((code - 0x1D7CE) % 10)),
                _ => '\uFFFD',
            }
        ).ToString();

    private static string Plain(char c, bool inWord) =>
        c switch
        {
            '"' or '″' or '”' or '“' or 'ʺ' or '〃' or '＂' => "''",
            < '\x80' => c.ToString(),
            '′' or '’' or '‘' or '´' or 'ʹ' or 'ʼ' or 'ˊ' or '\u0374' or '\u0384' => "'",
            '‴' => "'''",
            '⁗' => "''''",
            '−' or (>= '\u2010' and <= '\u2015') or '˗' or '﹘' or '﹣' or '➖' => "-",
            '·' or '⋅' or '∙' or '•' or '×' or '∗' or '⨯' or '✕' or '\u0387' => "*",
            '÷' or '∕' or FractionSlash => "/",
            'ˆ' => "^",
            '≔' => ":=",
            '→' or '\uF522' => "->",
            '⩵' or '\uF431' or '\uF7D9' => "==",
            '。' => ".",
            >= '！' and <= '～' => ((char)(c - '！' + '!')).ToString(),
            'µ' => "μ",
            '\u2126' => "Ω",
            '∆' => "Δ",
            'ℎ' => "h",
            'ℏ' => "ħ",
            'ⅆ' or '\uF74C' => "d",
            'ⅅ' => "D",
            'ℯ' or 'ⅇ' or '\uF74D' => $"{Glyph.Break}ⅇ{Glyph.Break}",
            '√' => $"{Glyph.Break}sqrt{Glyph.Break}",
            '∛' => $"{Glyph.Break}cbrt{Glyph.Break}",
            '∜' => $"{Glyph.Break}sqrt sqrt{Glyph.Break}",
            '\u0307' => new(Glyph.Dot, 1),
            '\u0308' or '¨' => new(Glyph.Dot, 2),
            '\u20DB' => new(Glyph.Dot, 3),
            '\u20DC' => new(Glyph.Dot, 4),
            >= '\u2061' and <= '\u2063' => $"{Glyph.Break}",
            _ when Dotted.IndexOf(c) is >= 0 and var index => $"{Undotted[index]}{Glyph.Dot}",
            _ when TwiceDotted.IndexOf(c) is >= 0 and var index && !inWord =>
                $"{TwiceUndotted[index]}{Glyph.Dot}{Glyph.Dot}",
            _ when Vulgar.IndexOf(c) is >= 0 and var index =>
                $"{Glyph.OpenFraction}{VulgarValues[index]}{Glyph.CloseFraction}",

            // An invisible plus, or an override of the direction, shows another formula than is read. It stays and is refused.
            '\u2064' or '\u202D' or '\u202E' => c.ToString(),
            '\u00AD' or (>= '\uFE00' and <= '\uFE0F') => "",
            _ when char.GetUnicodeCategory(c) == UnicodeCategory.Format => "",
            _ => Glyph.Openers.Contains(c) || Glyph.Closers.Contains(c) || c is Glyph.NewRow or Glyph.Over
                ? "\uFFFD"
                : c.ToString(),
        };
}
