using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Characters;

/// <summary>A position in a list of glyphs. Beyond the end, every character is NUL.</summary>
internal sealed class GlyphCursor(List<Glyph> glyphs)
{
    public int Position { get; set; }

    public bool IsAtEnd => Position >= glyphs.Count;

    public char Current => Peek(0);

    public Site CurrentSite => glyphs[Position].Site;

    /// <summary>The site of the glyph that was taken last.</summary>
    public Site Last => glyphs[Position - 1].Site;

    public char Peek(int offset) => Position + offset < glyphs.Count ? glyphs[Position + offset].Char : '\0';

    public Glyph Next() => glyphs[Position++];

    public bool Take(char c)
    {
        if (Current != c)
        {
            return false;
        }

        Position++;
        return true;
    }

    public string TakeWhile(Func<char, bool> test)
    {
        int start = Position;
        while (!IsAtEnd && test(Current))
        {
            Position++;
        }

        return TextSince(start);
    }

    public void SkipSpaces() => TakeWhile(char.IsWhiteSpace);

    /// <summary>Passes over an argument of a command that is no mathematics, and gives its text.</summary>
    public string SkipArgument(char open, char close)
    {
        Take('*');
        SkipSpaces();
        if (!Take(open))
        {
            throw Last.Unreadable($"An argument is missing after this. Add it between {open} and {close}.");
        }

        var opener = Last;
        int start = Position;
        int level = 1;
        while (level > 0)
        {
            if (IsAtEnd)
            {
                throw opener.Unreadable($"This '{open}' is never closed. Add a '{close}'.");
            }

            char c = Next().Char;
            level += c == open ? 1 : 0;
            level -= c == close ? 1 : 0;
        }

        return TextSince(start)[..^1];
    }

    private string TextSince(int start) => Glyph.TextOf(glyphs.GetRange(start, Position - start));
}
