using System.Globalization;
using System.Text.RegularExpressions;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Says what is most likely wrong with a word that has no reading, and how to cure it.</summary>
internal static class UnknownName
{
    /// <summary>The most names that one remedy declares.</summary>
    private const int MostNames = 32;

    /// <summary>A word with a number in it, such as <c>cos2x</c> or <c>x2y</c>.</summary>
    private static readonly Regex Numbered = new(
        "^(?<head>[^0-9_]+)(?<number>[0-9]+)(?<tail>.*)$",
        RegexOptions.CultureInvariant
    );

    public static OdeException Refusal(IReadOnlyList<Token> tokens, int index, Vocabulary vocabulary, string advice)
    {
        var word = tokens[index];
        OdeException Unknown(string message, params Remedy[] remedies) =>
            new(Fault.UnknownSymbol, $"'{word.Text.Shortened()}' {message}", word.Site) { Remedies = remedies };

        if (OtherFunction(word.Text) is { } reason)
        {
            return Unknown(reason);
        }

        if (FunctionOfNumber(word, vocabulary) is { } doubt)
        {
            return doubt;
        }

        if (Function(tokens, index) is { } similar)
        {
            return Unknown(
                $"is not a known name. For the function, write {similar}(…).",
                new Remedy($"Change to '{similar}'", word.Site, similar)
            );
        }

        if (IsCalled(tokens, index) && !Spelling.IsSingle(word.Text) && Undeclared(word.Text, vocabulary) == word.Text)
        {
            return Unknown(
                "is not a known function. There are sqrt, exp, ln, and the trigonometric and hyperbolic functions."
            );
        }

        var names = Enumerable
            .Range(index, tokens.Count - index)
            .Where(i => tokens[i].Kind == TokenKind.Name && vocabulary.Parts(tokens, i) is null)
            .Take(8 * MostNames)
            .Where(i => Function(tokens, i) is null)
            .Select(i => Spelling.Symbol(Undeclared(tokens[i].Text, vocabulary)))
            .Distinct()
            .Take(MostNames);
        var remedies = word.Text.Contains('∂') ? [] : Declaration([.. names], vocabulary);
        return Unknown($"is not a known symbol. {Hint(tokens, index, vocabulary)}{advice}", remedies);
    }

    /// <summary>The remedy that adds names to <c>Parameters</c>, where there is one.</summary>
    public static Remedy[] Declaration(IReadOnlyList<string> names, Vocabulary vocabulary)
    {
        string title =
            $"Declare {string.Join(", ", names.Select(name => $"'{name}'"))} as {(names.Count == 1 ? "a parameter" : "parameters")}";
        return vocabulary.ParameterList is { } list && names.Count > 0
            ? [new(title, new(Argument.Parameters), string.Join(", ", list.Length == 0 ? names : [list, .. names]))]
            : [];
    }

    /// <summary>Functions of other systems. To correct their spelling would change their meaning.</summary>
    private static string? OtherFunction(string word) =>
        word.ToLowerInvariant() switch
        {
            "abs" or "sign" or "sgn" or "signum" or "floor" or "heaviside" or "piecewise" =>
                "is not analytic, so it has no series. Solve each piece as an equation of its own.",
            "sinc"
            or "atan2"
            or "arctan2"
            or "expm1"
            or "log1p"
            or "exp2"
            or "exp10"
            or "lg"
            or "loggamma"
            or "lngamma"
            or "lgamma"
            or "digamma" => "is not a known function. Write the formula that it stands for.",
            ['l', 'o', 'g', '_', ..] => "is not a known function. For a logarithm to the base b, write log(x, b).",
            _ => null,
        };

    private static OdeException? FunctionOfNumber(Token word, Vocabulary vocabulary)
    {
        var parts = Numbered.Match(word.Text).Groups;
        var (function, number, rest) = (parts["head"].Value, parts["number"].Value, parts["tail"].Value);
        return BuiltInNames.Function(function) is null or "gamma"
            || (rest.Length > 0 && vocabulary.Split(rest, called: false) is null)
                ? null
            : BuiltInNames.IsTrigonometric(function)
                ? Ambiguity.Between(
                    word.Text,
                    word.Site,
                    $"{function} {number}{rest}",
                    $"{function}^{number} {rest}".TrimEnd()
                )
            : Ambiguity.Of(
                $"It is not clear where the argument in '{word.Text.Shortened()}' starts and ends. Put it in brackets.",
                word.Site,
                $"{function}({number}{rest})"
            );
    }

    private static string Hint(IReadOnlyList<Token> tokens, int index, Vocabulary vocabulary)
    {
        var word = tokens[index];
        string head = Spelling.Symbol(Numbered.Match(word.Text).Groups["head"].Value);
        return word.Symbol switch
        {
            "i" or "I" => "Coefficients must be real. ",
            "E" => "Euler's number is e. ",
            "gamma" => "Euler's constant is euler_gamma, and the function is gamma(…) or Γ(…). ",
            "d" or "∂" or ['d' or '∂', _] => "A derivative is written as dy/dx or d^2y/dx^2. ",
            var name when word.Site.Argument == Argument.Where && Roles.IsUsualVariable(name) =>
                "A constant cannot depend on the variable. ",
            _ when word.Text.FirstOrDefault(c => c is >= '\u0400' and <= '\u04FF') is not '\0' and var letter =>
                $"Its '{letter}' is the Cyrillic letter U+{((int)letter).ToString("X4", CultureInfo.InvariantCulture)}. ",
            _ when vocabulary.Variables.Count > 0
                    && (vocabulary.Variables.Contains(head) || vocabulary.Solutions.Contains(head)) =>
                "If a copy lost a superscript or primes, write them again, as in x^2 y''. ",
            _ when IsCalled(tokens, index)
                    && vocabulary.IsVariable(tokens[index + 2].Symbol)
                    && tokens[index + 3].Kind == TokenKind.Close => "Write the formula of a function in its place. ",
            _ => "",
        };
    }

    private static bool IsCalled(IReadOnlyList<Token> tokens, int index) =>
        tokens[index + 1] is { Kind: TokenKind.Open, Tight: true };

    /// <summary>The function that a word is a slip for. Without a bracket after it, only its case may be wrong.</summary>
    private static string? Function(IReadOnlyList<Token> tokens, int index) =>
        tokens[index].Text is var word && Spelling.IsSingle(word) ? null
        : tokens[index + 1].Kind == TokenKind.Open ? Misspelling.Nearest(word, BuiltInNames.Functions)
        : BuiltInNames.Function(word.ToLowerInvariant());

    /// <summary>The k of <c>ky</c>, <c>kxy</c> or <c>xk</c>. A longer word is a name as a whole.</summary>
    private static string Undeclared(string word, Vocabulary vocabulary)
    {
        bool IsKnown(string part) => part.All(letter => vocabulary.IsDeclared(Spelling.Symbol(letter.ToString())));
        (int Head, int Tail)[] cuts =
            Spelling.IsSingle(word) || word.Length > Vocabulary.LongestPart ? [] : [(0, 1), (0, 2), (1, 0), (1, 1)];
        return cuts.Where(cut =>
                cut.Head + cut.Tail < word.Length && IsKnown(word[..cut.Head]) && IsKnown(word[^cut.Tail..])
            )
            .Select(cut => word[cut.Head..^cut.Tail])
            .FirstOrDefault(name => char.IsLetter(name[0]) && Spelling.IsSingle(name))
            ?? word;
    }
}
