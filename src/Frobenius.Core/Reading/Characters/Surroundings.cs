using System.Text.RegularExpressions;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Characters;

/// <summary>Blanks out what is copied along with a formula but is no part of it. Positions stay as they are.</summary>
internal static class Surroundings
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The letters of the escapes of C#, in the order of their characters from \a on.</summary>
    private const string EscapeLetters = "abtnvfr";

    private const string WikiTag = @"^\s*:*<math\b[^<>]*>|</math>";
    private const string MathematicaComment = @"\(\*[^()*]*\*\)";
    private const string PythonComment = @"(?<=\s)#.*";
    private const string LineContinuation = @"(?<!\\)\\(?=\r?\n)";
    private const string Prompt = @"^\s*(>>>|>|sage:|(In|Out)\[[0-9]+\]:?=?:?)";

    private static readonly Regex Markup = new(
        $"{WikiTag}|{MathematicaComment}|{PythonComment}|{LineContinuation}|{Prompt}",
        Options
    );

    /// <summary>A text without any of these has no markup, which saves the search.</summary>
    private static readonly char[] MarkupSigns = ['<', '>', '*', '#', '\\', ':', '['];

    /// <summary>
    /// The number of an equation, where it cannot be a factor: after punctuation, a wide space or a right side of 0.
    /// </summary>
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
        RefuseLostBackslash(text, whole);
        text = BlankQuotationMarks(text);
        text = BlankFlattenedCopy(text);
        text = BlankMarkup(text);
        return whole.Argument == Argument.Equation ? BlankEquationNumber(text) : text;
    }

    private static void RefuseLostBackslash(string text, Site whole)
    {
        if (!text.Any(char.IsControl) || Unescaped.Match(text) is not { Success: true } lost)
        {
            return;
        }

        string command = "\\" + EscapeLetters[lost.Value[0] - '\a'] + lost.Value.Remove(0, 1);
        var site = whole with { Start = lost.Index, Length = lost.Length };
        throw Ambiguity.Of(
            $"The backslash of {command} was read as an escape. Double it, or use a verbatim string.",
            site,
            command
        );
    }

    private static string BlankQuotationMarks(string text)
    {
        var quote = Quoted.Match(text).Groups["text"];
        return quote.Success ? (new string(' ', quote.Index) + quote.Value).PadRight(text.Length) : text;
    }

    /// <summary>Wikipedia gives a formula twice: flattened, and then as its source.</summary>
    private static string BlankFlattenedCopy(string text)
    {
        int source = text.IndexOf(@"{\displaystyle", StringComparison.Ordinal);
        if (source <= 0)
        {
            return text;
        }

        string before = text[..source];
        string after = text[source..];
        bool isFlattened = !before.Contains('\\') && !before.Contains('{');
        bool isTwice = isFlattened && before.Contains('=') && after.Contains('=');
        return isTwice ? new string(' ', source) + after : text;
    }

    private static string BlankMarkup(string text) =>
        text.Any(MarkupSigns.Contains) ? Markup.Replace(text, Spaces) : text;

    private static string BlankEquationNumber(string text)
    {
        bool endsInBracket = text.TrimEnd(' ', '\t', '\r', '\n', '$') is [.., ')'];
        return endsInBracket ? EquationNumber.Replace(text, Spaces) : text;
    }

    private static string Spaces(Match match) => new(' ', match.Length);
}
