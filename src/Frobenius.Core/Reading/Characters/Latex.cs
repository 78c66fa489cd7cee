using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Characters;

/// <summary>
/// Rewrites LaTeX as the plain notation. Like TeX it works on characters: <c>\frac12</c> has two arguments.
/// </summary>
/// <param name="text">The text as it was written.</param>
/// <param name="input">Its glyphs.</param>
/// <param name="isLatex">Whether the text is clearly LaTeX, so that braces, %, &amp; and ~ are those of TeX.</param>
internal sealed partial class Latex(string text, GlyphCursor input, bool isLatex)
{
    /// <summary>A level of a formula may take several pairs of braces, as in <c>{\frac{…}{…}}</c>.</summary>
    public const int MaxDepth = 4 * Limits.Nesting;

    /// <summary>A command other than Mathematica's <c>\[Name]</c>, a decimal comma, or an aligned '='.</summary>
    private static readonly Regex Evidence = new(
        @"\\(?!\[[A-Z][A-Za-z]*\])|\{,\}|& *=|= *&",
        RegexOptions.CultureInvariant
    );

    private readonly List<Glyph> output = [];
    private int depth;
    private int openBrackets;

    public static bool IsUsedIn(string text) =>
        text.Trim().TrimEnd('.', ',') is ['$', ..] or [.., '$'] || Evidence.IsMatch(text);

    public static List<Glyph> Rewrite(string text, List<Glyph> glyphs)
    {
        var input = new GlyphCursor(glyphs);
        var latex = new Latex(text, input, IsUsedIn(Glyph.TextOf(glyphs)));
        while (!input.IsAtEnd)
        {
            latex.ReadItem();
        }

        return latex.output;
    }

    private static int BracketNesting(char c) =>
        c switch
        {
            '(' or '[' => 1,
            ')' or ']' => -1,
            _ => 0,
        };

    private static bool IsInvisible(Glyph glyph) =>
        glyph.IsBlank || glyph.Char is Glyph.OpenGroup or Glyph.CloseGroup or Glyph.OpenHidden or Glyph.CloseHidden;

    /// <summary>One character, command or group.</summary>
    private void ReadItem()
    {
        var glyph = input.Next();
        depth++;
        glyph.Site.RequireDepth(depth, MaxDepth);
        openBrackets += BracketNesting(glyph.Char);
        switch (glyph.Char)
        {
            case '\\':
                ReadCommand(glyph.Site);
                break;
            case '{' when isLatex:
                ReadGroup(Glyph.OpenHidden, Glyph.CloseHidden);
                break;
            case '}' when isLatex:
                throw glyph.Site.Unreadable("This '}' closes nothing. Remove it, or open a bracket before it.");
            case '^':
                ReadSuperscript(glyph);
                break;
            case '_':
                ReadSubscript(glyph);
                break;
            case '%' when isLatex:
                input.TakeWhile(c => c is not ('\n' or '\r'));
                break;

            // Inside brackets, x$2 is Maple.
            case '$' when isLatex && openBrackets <= 0:
            case '&' or '~' when isLatex:
                Emit(' ', glyph.Site);
                break;
            default:
                output.Add(glyph);
                break;
        }

        depth--;
    }

    /// <summary>The rest of a group whose brace has been taken. It is written between two given brackets.</summary>
    private void ReadGroup(char open, char close, char end = '}')
    {
        var start = input.Last;
        bool isDecimalComma = input.Current == ',' && input.Peek(1) == end;
        if (isDecimalComma)
        {
            input.Position += 2;
            Emit(',', start.With(input.Last));
            return;
        }

        Emit(open, start);
        while (!input.Take(end))
        {
            if (input.IsAtEnd)
            {
                throw start.Unreadable($"This '{start.In(text)}' is never closed. Add a '{end}'.");
            }

            ReadItem();
        }

        Emit(close, input.Last);
    }

    /// <summary>A group, or else one character or command.</summary>
    private void ReadArgument(Site owner, char open = Glyph.OpenGroup, char close = Glyph.CloseGroup)
    {
        input.SkipSpaces();
        if (input.Take('{'))
        {
            ReadGroup(open, close);
            return;
        }

        if (input.IsAtEnd || input.Current == '}')
        {
            throw owner.Unreadable($"'{owner.In(text)}' lacks an argument. Add one in braces.");
        }

        Emit(open, input.CurrentSite);
        ReadItem();
        Emit(close, input.Last);
    }

    /// <summary>An argument that is kept out of the output, so that it can go elsewhere.</summary>
    private List<Glyph> TakeArgument(Site owner)
    {
        int start = output.Count;
        ReadArgument(owner);
        return CutOutput(start);
    }

    /// <summary>The same for an argument in square brackets, if there is one.</summary>
    private List<Glyph>? TakeOptionalArgument()
    {
        if (!input.Take('['))
        {
            return null;
        }

        int start = output.Count;
        ReadGroup(Glyph.OpenGroup, Glyph.CloseGroup, ']');
        return CutOutput(start);
    }

    private void ReadSuperscript(Glyph caret)
    {
        output.Add(caret);
        input.SkipSpaces();

        // TeX raises only the first digit of x^10.
        if (isLatex && Spelling.IsDigit(input.Current) && Spelling.IsDigit(input.Peek(1)))
        {
            string digits = input.TakeWhile(Spelling.IsDigit);
            var site = caret.Site.With(input.Last);
            throw Ambiguity.Between(site.In(text), site, $"^{{{digits}}}", $"^{{{digits[0]}}} \\cdot {digits[1..]}");
        }

        bool meetsCommand = input.Current == '\\' || (char.IsLetterOrDigit(input.Current) && input.Peek(1) == '\\');
        if (input.Current == '{' || (isLatex && meetsCommand))
        {
            ReadArgument(caret.Site);
        }
    }

    /// <summary>A subscript of letters and digits becomes part of the name.</summary>
    private void ReadSubscript(Glyph underscore)
    {
        output.Add(underscore);
        if (input.Current is not ('{' or '\\'))
        {
            return;
        }

        var subscript = TakeArgument(underscore.Site);
        var letters = subscript.FindAll(glyph => !IsInvisible(glyph));
        if (letters.Count == 0 || !letters.All(glyph => char.IsLetterOrDigit(glyph.Char)))
        {
            output.AddRange(subscript);
            return;
        }

        letters[^1] = letters[^1].Covering(input.Last);
        output.AddRange(letters);
        Emit(Glyph.Break, input.Last);
    }

    /// <summary>Takes the output from an index on out of it.</summary>
    private List<Glyph> CutOutput(int start)
    {
        var glyphs = output.GetRange(start, output.Count - start);
        output.RemoveRange(start, glyphs.Count);
        return glyphs;
    }

    private void Emit(char plain, Site site) => output.Add(new(plain, site));

    private void Emit(string plain, Site site) => output.AddRange(Glyph.All(plain, site));
}
