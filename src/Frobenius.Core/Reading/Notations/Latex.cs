using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Rewrites LaTeX as the plain notation. Like TeX it works on characters: <c>\frac12</c> has two arguments.</summary>
internal sealed partial class Latex(string text, List<Glyph> input, bool isLatex)
{
    /// <summary>A level of a formula may take several pairs of braces, as in <c>{\frac{…}{…}}</c>.</summary>
    public const int Depth = 4 * Limits.Nesting;

    /// <summary>A command that is not Mathematica's <c>\[Name]</c>, a decimal comma, or an aligned equals sign.</summary>
    private static readonly Regex Evidence = new(
        @"\\(?!\[[A-Z][A-Za-z]*\])|\{,\}|& *=|= *&",
        RegexOptions.CultureInvariant
    );

    private readonly List<Glyph> output = new(input.Count);
    private int position;
    private int depth;
    private int openBrackets;

    private char Current => At(position);

    private Site Last => input[position - 1].Site;

    public static bool IsUsedIn(string text) =>
        text.Trim().TrimEnd('.', ',') is ['$', ..] or [.., '$'] || Evidence.IsMatch(text);

    public static List<Glyph> Rewrite(string text, List<Glyph> input)
    {
        var latex = new Latex(text, input, IsUsedIn(new([.. input.Select(glyph => glyph.Char)])));
        while (latex.position < input.Count)
        {
            latex.Item();
        }

        return latex.output;
    }

    private static bool IsLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    /// <summary>The index of the ] in Mathematica's <c>\[Name]</c>, or −1.</summary>
    private static int NamedCharacterEnd(List<Glyph> glyphs, int open)
    {
        int end =
            open + 2 < glyphs.Count && glyphs[open].Char == '[' && char.IsUpper(glyphs[open + 1].Char)
                ? glyphs.FindIndex(open + 1, glyph => !IsLetter(glyph.Char))
                : -1;
        return end > 0 && glyphs[end].Char == ']' ? end : -1;
    }

    /// <summary>One character, command or group.</summary>
    private void Item()
    {
        var glyph = input[position++];
        glyph.Site.RequireDepth(++depth, Depth);
        openBrackets +=
            glyph.Char is '(' or '[' ? 1
            : glyph.Char is ')' or ']' ? -1
            : 0;
        switch (glyph.Char)
        {
            case '\\':
                Command(glyph.Site);
                break;
            case '{' when isLatex:
                Group(Glyph.OpenHidden, Glyph.CloseHidden);
                break;
            case '}' when isLatex:
                throw glyph.Site.Unreadable("This '}' closes nothing. Remove it, or open a bracket before it.");
            case '^':
                Superscript(glyph);
                break;
            case '_':
                Subscript(glyph);
                break;
            case '%' when isLatex:
                Skip(c => c is not ('\n' or '\r'));
                break;

            // Inside brackets, x$2 is Maple.
            case '$' when isLatex && openBrackets <= 0:
            case '&' or '~' when isLatex:
                Emit(" ", glyph.Site);
                break;
            default:
                output.Add(glyph);
                break;
        }

        depth--;
    }

    /// <summary>The rest of a group whose brace has been taken.</summary>
    private void Group(char open, char close, char end = '}')
    {
        var start = Last;
        if (Current == ',' && At(position + 1) == end)
        {
            position += 2;
            Emit(",", start.With(Last));
            return;
        }

        output.Add(new(open, start));
        while (Current != end)
        {
            if (position >= input.Count)
            {
                throw start.Unreadable($"This '{start.In(text)}' is never closed. Add a '{end}'.");
            }

            Item();
        }

        output.Add(new(close, input[position++].Site));
    }

    /// <summary>A group, or else one character or command.</summary>
    private void Argument(Site owner, char open = Glyph.OpenGroup, char close = Glyph.CloseGroup)
    {
        Skip(char.IsWhiteSpace);
        if (Take('{'))
        {
            Group(open, close);
            return;
        }

        output.Add(
            position < input.Count && Current != '}'
                ? new(open, input[position].Site)
                : throw owner.Unreadable($"'{owner.In(text)}' lacks an argument. Add one in braces.")
        );
        Item();
        output.Add(new(close, Last));
    }

    private void Superscript(Glyph caret)
    {
        output.Add(caret);
        Skip(char.IsWhiteSpace);
        if (isLatex && Spelling.IsDigit(Current) && Spelling.IsDigit(At(position + 1)))
        {
            string digits = Skip(Spelling.IsDigit);
            var site = caret.Site.With(Last);
            throw Ambiguity.Between(site.In(text), site, $"^{{{digits}}}", $"^{{{digits[0]}}} \\cdot {digits[1..]}");
        }

        if (
            Current is '{'
            || (isLatex && (Current == '\\' || (char.IsLetterOrDigit(Current) && At(position + 1) == '\\')))
        )
        {
            Argument(caret.Site);
        }
    }

    /// <summary>A subscript of letters and digits becomes part of the name.</summary>
    private void Subscript(Glyph underscore)
    {
        output.Add(underscore);
        if (Current is not ('{' or '\\'))
        {
            return;
        }

        int start = output.Count;
        Argument(underscore.Site);
        var letters = output
            .Skip(start)
            .Where(glyph =>
                !char.IsWhiteSpace(glyph.Char)
                && glyph.Char
                    is not (Glyph.Break or Glyph.OpenGroup or Glyph.CloseGroup or Glyph.OpenHidden or Glyph.CloseHidden)
            )
            .ToList();
        if (letters.Count > 0 && letters.All(glyph => char.IsLetterOrDigit(glyph.Char)))
        {
            output.RemoveRange(start, output.Count - start);
            letters[^1] = letters[^1] with { Site = letters[^1].Site.With(Last) };
            output.AddRange([.. letters, new(Glyph.Break, Last)]);
        }
    }

    private char At(int index) => index >= 0 && index < input.Count ? input[index].Char : '\0';

    private bool Take(char c)
    {
        bool found = Current == c;
        position += found ? 1 : 0;
        return found;
    }

    private string Skip(Func<char, bool> test)
    {
        int start = position;
        while (position < input.Count && test(Current))
        {
            position++;
        }

        return new([.. input.GetRange(start, position - start).Select(glyph => glyph.Char)]);
    }

    private void Emit(string plain, Site site) => output.AddRange(Glyph.All(plain, site));
}
