using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Blanks out what is copied along with a formula but is no part of it. Positions stay as they are.</summary>
internal static class Surroundings
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The tags of a wiki, comments of Mathematica and Python, a backslash that continues a line, and prompts.</summary>
    private static readonly Regex Markup = new(
        @"^\s*:*<math\b[^<>]*>|</math>|\(\*[^()*]*\*\)|(?<=\s)#.*|(?<!\\)\\(?=\r?\n)|^\s*(>>>|>|sage:|(In|Out)\[[0-9]+\]:?=?:?)",
        Options
    );

    /// <summary>The number of an equation, where it cannot be a factor: after punctuation, a wide space or a right side of 0.</summary>
    private static readonly Regex EquationNumber = new(
        @"(?<=(=\s{0,4}0|[,;]|[^0-9]\.)[.,;]?(\s|\\q?quad|\\[,; ]){1,200}|\\q?quad\s{0,4})"
            + @"\(([A-Z]\.?)?[0-9]+([.-][0-9]+)*[a-z]?\)[\s$]*$",
        Options | RegexOptions.RightToLeft
    );

    /// <summary>Quotation marks around the whole text. No formula starts with a prime.</summary>
    private static readonly Regex Quoted = new(
        @"^\s*(?<open>`+)(?<text>[^`]+)\k<open>\s*$|^\s*(?<open>[""'“‘])(?<text>.+)[""'”’]\s*$",
        Options | RegexOptions.Singleline
    );

    /// <summary>What C# makes of <c>\frac</c>, <c>\beta</c>, <c>\theta</c> and others in a string without @.</summary>
    private static readonly Regex Unescaped = new(
        @"[\a\f\v\x08][a-z]+|\t(heta|imes|ext|frac|ilde)|\r(ho|ight)",
        Options
    );

    public static string Blank(string text, Site whole)
    {
        if (text.Any(char.IsControl) && Unescaped.Match(text) is { Success: true } lost)
        {
            string command = "\\" + "abtnvfr"[lost.Value[0] - '\a'] + lost.Value.Remove(0, 1);
            throw Ambiguity.Of(
                $"The backslash of {command} was read as an escape. Double it, or use a verbatim string.",
                whole with
                {
                    Start = lost.Index,
                    Length = lost.Length,
                },
                command
            );
        }

        if (Quoted.Match(text).Groups["text"] is { Success: true } quote)
        {
            text = (new string(' ', quote.Index) + quote.Value).PadRight(text.Length);
        }

        // Wikipedia gives a formula twice: flattened, and then as its source.
        int source = text.IndexOf(@"{\displaystyle", StringComparison.Ordinal);
        if (
            source > 0
            && text.IndexOf('\\') > source
            && text.IndexOf('=') is >= 0 and var first
            && first < source
            && text.LastIndexOf('=') > source
            && !text[..source].Contains('{')
        )
        {
            text = new string(' ', source) + text.Remove(0, source);
        }

        static string Spaces(Match match) => new(' ', match.Length);
        text = text.IndexOfAny(['<', '>', '*', '#', '\\', ':', '[']) < 0 ? text : Markup.Replace(text, Spaces);
        return
            whole.Argument == Argument.Equation
            && text.TrimEnd(' ', '\t', '\r', '\n', '$').EndsWith(")", StringComparison.Ordinal)
            ? EquationNumber.Replace(text, Spaces)
            : text;
    }
}
