using System.Text.RegularExpressions;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Parsing;

/// <summary>Says what is most likely wrong with a word that has no reading, and how to cure it.</summary>
internal static class UnknownName
{
    /// <summary>The most names that one remedy declares.</summary>
    private const int MostNames = 32;

    public static OdeException Refusal(IReadOnlyList<Token> tokens, int index, Vocabulary vocabulary, string advice)
    {
        var (word, called) = (tokens[index], IsCalled(tokens, index));
        OdeException Unknown(string message, params Remedy[] remedies) => new(Fault.UnknownSymbol, message, word.Site) { Remedies = remedies };

        if (Regex.Match(word.Text, "^([a-z]+)([0-9]+)([^0-9_]*)$", RegexOptions.CultureInvariant) is { Success: true, Groups: var groups } &&
            BuiltInNames.IsTrigonometric(groups[1].Value) && (groups[3].Length == 0 || vocabulary.Split(groups[3].Value, called: false) is not null))
        {
            var (function, number, rest) = (groups[1].Value, groups[2].Value, groups[3].Value);
            return Ambiguity.Between(word.Text, word.Site, $"{function} {number}{rest}", $"{function}^{number} {rest}".TrimEnd());
        }

        if (word.Text is "abs" or "Abs" or "sign" or "Sign" or "sgn" or "signum" or "floor" or "Floor" or "Heaviside" or "Piecewise" or "piecewise")
        {
            return Unknown($"'{word.Text}' is not analytic, so it has no series. Solve each piece as an equation of its own.");
        }

        if (Function(tokens, index) is { } similar)
        {
            return Unknown($"'{word.Text}' is not a known name. For the function, write {similar}(…).", new Remedy($"Change to '{similar}'", word.Site, similar));
        }

        if (called && !Spelling.IsSingle(word.Text) && Undeclared(word.Text, vocabulary) == word.Text)
        {
            return Unknown($"'{word.Text}' is not a known function. There are sqrt, exp, ln, and the trigonometric and hyperbolic functions.");
        }

        if (Regex.Match(word.Text, "^([^0-9_]+)([0-9]+)(.*)$", RegexOptions.CultureInvariant) is { Success: true, Groups: var parts } && vocabulary.Variables.Count > 0 &&
            (vocabulary.Variables.Contains(Spelling.Symbol(parts[1].Value)) || vocabulary.Solutions.Contains(Spelling.Symbol(parts[1].Value))))
        {
            advice = $"If a copy lost a superscript or primes, write them again, as in x^2 y''. {advice}";
        }

        string hint = word.Symbol switch
        {
            "i" or "I" => "Coefficients must be real. ",
            "E" => "Euler's number is e. ",
            "gamma" => "Euler's constant is euler_gamma, and the function is gamma(…) or Γ(…). ",
            "d" or "∂" or ['d' or '∂', _] => "A derivative is written as dy/dx or d^2y/dx^2. ",
            _ when called && index + 3 < tokens.Count && vocabulary.IsVariable(tokens[index + 2].Symbol) && tokens[index + 3].Kind == TokenKind.Close => "Write the formula of a function in its place. ",
            _ => "",
        };
        var names = Enumerable.Range(index, tokens.Count - index).Where(i => tokens[i].Kind == TokenKind.Name && vocabulary.Parts(tokens, i) is null).Take(8 * MostNames)
            .Where(i => Function(tokens, i) is null).Select(i => Undeclared(tokens[i].Text, vocabulary)).GroupBy(Spelling.Symbol).Select(group => group.Key).Take(MostNames);
        return Unknown($"'{word.Text}' is not a known symbol. {hint}{advice}", word.Text.Contains('∂') ? [] : Declaration([.. names], vocabulary));
    }

    /// <summary>The remedy that adds names to <c>Parameters</c>, where there is one.</summary>
    public static Remedy[] Declaration(IReadOnlyList<string> names, Vocabulary vocabulary)
    {
        string title = names.Count == 1 ? $"Declare '{names[0]}' as a parameter" : $"Declare {string.Join(", ", names.Select(name => $"'{name}'"))} as parameters";
        return vocabulary.ParameterList is { } list && names.Count > 0
            ? [new(title, new(Argument.Parameters), string.Join(", ", list.Length == 0 ? names : [list, .. names]))]
            : [];
    }

    private static bool IsCalled(IReadOnlyList<Token> tokens, int index) => tokens[index + 1] is { Kind: TokenKind.Open, Tight: true };

    /// <summary>The function that a word is a slip for. Without a bracket after it, only its case may be wrong.</summary>
    private static string? Function(IReadOnlyList<Token> tokens, int index) =>
        tokens[index].Text is var word && Spelling.IsSingle(word) ? null
        : tokens[index + 1].Kind == TokenKind.Open ? Misspelling.Nearest(word, BuiltInNames.Functions)
        : BuiltInNames.Function(word.ToLowerInvariant());

    /// <summary>The k of <c>ky</c>, <c>kxy</c> or <c>xk</c>. A longer word is a name as a whole.</summary>
    private static string Undeclared(string word, Vocabulary vocabulary)
    {
        bool IsKnown(string part) => part.Length == 0 || (part.Length <= 2 && part.All(letter => vocabulary.IsDeclared(Spelling.Symbol(letter.ToString()))));
        var cuts = Spelling.IsSingle(word) || word.Length > Vocabulary.LongestPart ? [] : new[] { (0, 1), (0, 2), (1, 0), (1, 1) }.Where(cut => cut.Item1 + cut.Item2 < word.Length);
        return cuts.Where(cut => IsKnown(word[..cut.Item1]) && IsKnown(word[^cut.Item2..])).Select(cut => word[cut.Item1..^cut.Item2])
            .FirstOrDefault(name => char.IsLetter(name[0]) && Spelling.IsSingle(name)) ?? word;
    }
}
