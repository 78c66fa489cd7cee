using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Characters;

/// <summary>
/// Reduces the text of PDFs, web pages and word processors to the characters of the plain notation. The tables are its
/// own, since the normalisation of .NET depends on the host and turns x² into x2.
/// </summary>
internal sealed class Unicode(string text, Site whole)
{
    // Each table stands above the plain characters that it stands for, and starts with the ten digits.
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵅᵝᵞᵟᶿᵠᵡ";
    private const string PlainSuperscripts = "0123456789+-()/abcdefghijklmnoprstuvwxyzαβγδθφχ";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ";
    private const string PlainSubscripts = "0123456789aehijklmnoprstuvxβγρφχ";

    private const char FractionSlash = UnicodeCharacters.FractionSlash;

    private readonly List<Glyph> glyphs = new(text.Length);

    public static List<Glyph> Read(string text, Site whole)
    {
        var reader = new Unicode(text, whole);
        int position = 0;
        while (position < text.Length)
        {
            position = reader.ReadFrom(position);
        }

        return reader.glyphs;
    }

    private static bool IsSuperscript(char c) => !Spelling.IsAscii(c) && Superscripts.Contains(c);

    private static bool IsSubscript(char c) => !Spelling.IsAscii(c) && Subscripts.Contains(c);

    private static bool IsRaisedDigit(char c) => Superscripts.IndexOf(c) is >= 0 and < 10;

    private static bool IsLoweredDigit(char c) => Subscripts.IndexOf(c) is >= 0 and < 10;

    private static char OnBaseline(char c)
    {
        if (IsSuperscript(c))
        {
            return PlainSuperscripts[Superscripts.IndexOf(c)];
        }

        if (IsSubscript(c))
        {
            return PlainSubscripts[Subscripts.IndexOf(c)];
        }

        return c == FractionSlash ? '/' : c;
    }

    /// <summary>Reads a fraction, a superscript, a subscript or one character, and gives the index after it.</summary>
    private int ReadFrom(int start)
    {
        if (FractionEnd(start) is { } fractionEnd)
        {
            AddRun($"{Glyph.OpenFraction}", start, fractionEnd, Glyph.CloseFraction);
            return fractionEnd;
        }

        if (IsSuperscript(text[start]))
        {
            int end = SuperscriptEnd(start);
            AddRun($"^{Glyph.OpenGroup}", start, end, Glyph.CloseGroup);
            return end;
        }

        if (IsSubscript(text[start]))
        {
            int end = text.EndOfRun(start, IsSubscript);
            AddRun("_", start, end, Glyph.Break);
            return end;
        }

        return ReadCharacter(start);
    }

    private int ReadCharacter(int start)
    {
        if (char.IsSurrogatePair(text, start))
        {
            char plain = UnicodeCharacters.Alphanumeric(char.ConvertToUtf32(text, start));
            glyphs.Add(new(plain, SiteAt(start, length: 2)));
            return start + 2;
        }

        bool isInWord = start + 1 < text.Length && char.IsLetter(text[start + 1]);
        glyphs.AddRange(Glyph.All(UnicodeCharacters.Plain(text[start], isInWord), SiteAt(start)));
        return start + 1;
    }

    /// <summary>A slash belongs to a superscript only if more of that follows.</summary>
    private int SuperscriptEnd(int start)
    {
        int end = text.EndOfRun(start, c => IsSuperscript(c) || c == FractionSlash);
        return text[end - 1] == FractionSlash ? end - 1 : end;
    }

    /// <summary>The end of a 1⁄2 or ¹⁄₂ that starts here. After a letter, a raised digit is an exponent.</summary>
    private int? FractionEnd(int start)
    {
        bool isRaised = IsRaisedDigit(text[start]);
        if (!(isRaised || Spelling.IsDigit(text[start])) || IsAttached(start))
        {
            return null;
        }

        int slash = text.EndOfRun(start, isRaised ? IsRaisedDigit : Spelling.IsDigit);
        int end = text.EndOfRun(slash + 1, isRaised ? IsLoweredDigit : Spelling.IsDigit);
        if (end == slash + 1)
        {
            return null;
        }

        bool hasSlash = text[slash] == FractionSlash || (isRaised && text[slash] == '/');
        return hasSlash ? end : null;
    }

    /// <summary>Whether a character continues a word, a number or a power.</summary>
    private bool IsAttached(int index)
    {
        if (index == 0)
        {
            return false;
        }

        char before = text[index - 1];
        return char.IsLetterOrDigit(text, index - 1) || char.IsLowSurrogate(before) || before is '.' or ')' or '^';
    }

    /// <summary>Brings a run down to the baseline, between marks that say where it stood.</summary>
    private void AddRun(string opening, int start, int end, char closing)
    {
        glyphs.AddRange(Glyph.All(opening, SiteAt(start)));
        for (int i = start; i < end; i++)
        {
            glyphs.Add(new(OnBaseline(text[i]), SiteAt(i)));
        }

        glyphs.Add(new(closing, SiteAt(end - 1)));
    }

    private Site SiteAt(int start, int length = 1) => whole with { Start = start, Length = length };
}
