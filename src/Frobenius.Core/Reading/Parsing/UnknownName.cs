using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Says what is most likely wrong with a word that has no reading, and how to cure it.</summary>
/// <param name="tokens">The text in the plain notation.</param>
/// <param name="index">The index of the word.</param>
/// <param name="vocabulary">The declared names.</param>
internal sealed class UnknownName(IReadOnlyList<Token> tokens, int index, Vocabulary vocabulary)
{
    /// <summary>The most names that one remedy declares.</summary>
    private const int MostNames = 32;

    /// <summary>The most unknown words that are searched for those names.</summary>
    private const int MostWords = 8 * MostNames;

    /// <summary>A word with a number in it, such as <c>cos2x</c> or <c>x2y</c>.</summary>
    private static readonly Regex Numbered = new(
        "^(?<head>[^0-9_]+)(?<number>[0-9]+)(?<tail>.*)$",
        RegexOptions.CultureInvariant
    );

    private static readonly string[] NotAnalytic = "abs sign sgn signum floor heaviside piecewise".Split(' ');

    private static readonly string[] Abbreviations =
        "sinc atan2 arctan2 expm1 log1p exp2 exp10 lg loggamma lngamma lgamma digamma".Split(' ');

    /// <summary>How many known letters may stand before and after an undeclared name in one word.</summary>
    private static readonly (int Before, int After)[] KnownLetterCounts = [(0, 1), (0, 2), (1, 0), (1, 1)];

    private readonly Token word = tokens[index];

    private bool IsCalled => tokens[index + 1] is { Kind: TokenKind.Open, Tight: true };

    /// <summary>The remedy that adds names to <c>Parameters</c>, where there is one.</summary>
    public static Remedy[] Declaration(IReadOnlyList<string> names, Vocabulary vocabulary)
    {
        if (vocabulary.ParameterList is not { } declared || names.Count == 0)
        {
            return [];
        }

        string quoted = string.Join(", ", names.Select(name => $"'{name}'"));
        string role = names.Count == 1 ? "a parameter" : "parameters";
        var parameters = declared.Length == 0 ? names : [declared, .. names];
        return [new($"Declare {quoted} as {role}", new(Argument.Parameters), string.Join(", ", parameters))];
    }

    public OdeException Refusal(string advice)
    {
        if (OtherFunctionMessage() is { } message)
        {
            return Unknown(message);
        }

        if (FunctionWithNumber() is { } ambiguity)
        {
            return ambiguity;
        }

        if (IntendedFunction(index) is { } function)
        {
            var remedy = new Remedy($"Change to '{function}'", word.Site, function);
            return Unknown($"is not a known name. For the function, write {function}(…).", remedy);
        }

        if (IsCalled && !Spelling.IsSingle(word.Text) && UndeclaredPart(word.Text) == word.Text)
        {
            return Unknown(
                "is not a known function. There are sqrt, exp, ln, and the trigonometric and hyperbolic functions."
            );
        }

        var remedies = word.Text.Contains('∂') ? [] : Declaration(UndeclaredNames(), vocabulary);
        return Unknown($"is not a known symbol. {Hint()}{advice}", remedies);
    }

    private OdeException Unknown(string message, params Remedy[] remedies) =>
        new(Fault.UnknownSymbol, $"'{word.Text.Shortened()}' {message}", word.Site) { Remedies = remedies };

    /// <summary>Functions of other systems. To correct their spelling would change their meaning.</summary>
    private string? OtherFunctionMessage()
    {
        string name = word.Text.ToLowerInvariant();
        if (NotAnalytic.Contains(name))
        {
            return "is not analytic, so it has no series. Solve each piece as an equation of its own.";
        }

        if (Abbreviations.Contains(name))
        {
            return "is not a known function. Write the formula that it stands for.";
        }

        if (name.StartsWith("log_", StringComparison.Ordinal))
        {
            return "is not a known function. For a logarithm to the base b, write log(x, b).";
        }

        return null;
    }

    /// <summary>The refusal of a word such as <c>cos2x</c>, if it is one.</summary>
    private OdeException? FunctionWithNumber()
    {
        var parts = Numbered.Match(word.Text).Groups;
        string function = parts["head"].Value;
        string number = parts["number"].Value;
        string rest = parts["tail"].Value;
        bool startsWithFunction = BuiltInNames.Function(function) is not (null or "gamma");
        if (!startsWithFunction || (rest.Length > 0 && !WordSplitter.CanSplit(rest, vocabulary)))
        {
            return null;
        }

        if (BuiltInNames.IsTrigonometric(function))
        {
            string power = $"{function}^{number} {rest}".TrimEnd();
            return Ambiguity.Between(word.Text, word.Site, $"{function} {number}{rest}", power);
        }

        return Ambiguity.Of(
            $"It is not clear where the argument in '{word.Text.Shortened()}' starts and ends. Put it in brackets.",
            word.Site,
            $"{function}({number}{rest})"
        );
    }

    /// <summary>The function that a word is a slip for. With no bracket after it, only its case may be wrong.</summary>
    private string? IntendedFunction(int wordIndex)
    {
        string written = tokens[wordIndex].Text;
        if (Spelling.IsSingle(written))
        {
            return null;
        }

        if (tokens[wordIndex + 1].Kind == TokenKind.Open)
        {
            return Misspelling.Nearest(written, BuiltInNames.Functions);
        }

        return BuiltInNames.Function(written.ToLowerInvariant());
    }

    /// <summary>All that the text leaves undeclared, so that one remedy cures it. This word is the first.</summary>
    private List<string> UndeclaredNames()
    {
        var unknownWords = vocabulary.UnknownWords(tokens).Take(MostWords);
        var symbols = unknownWords.Where(i => IntendedFunction(i) is null);
        var names = symbols.Select(i => Spelling.Symbol(UndeclaredPart(tokens[i].Text)));
        return [.. names.Distinct().Take(MostNames)];
    }

    /// <summary>The k of <c>ky</c>, <c>kxy</c> or <c>xk</c>. A longer word is a name as a whole.</summary>
    private string UndeclaredPart(string written)
    {
        if (Spelling.IsSingle(written) || written.Length > WordSplitter.LongestPart)
        {
            return written;
        }

        foreach (var (before, after) in KnownLetterCounts)
        {
            if (before + after >= written.Length)
            {
                continue;
            }

            string name = written[before..^after];
            string others = written[..before] + written[^after..];
            if (others.All(IsDeclared) && char.IsLetter(name[0]) && Spelling.IsSingle(name))
            {
                return name;
            }
        }

        return written;
    }

    private bool IsDeclared(char letter) => vocabulary.IsDeclared(Spelling.Symbol(letter.ToString()));

    /// <summary>A sentence on the likely cause, with a space after it, or nothing.</summary>
    private string Hint()
    {
        char cyrillic = word.Text.FirstOrDefault(c => c is >= '\u0400' and <= '\u04FF');
        bool isVariableInWhere = word.Site.Argument == Argument.Where && BuiltInNames.IsUsualVariable(word.Symbol);
        return word.Symbol switch
        {
            "i" or "I" => "Coefficients must be real. ",
            "E" => "Euler's number is e. ",
            "gamma" => "Euler's constant is euler_gamma, and the function is gamma(…) or Γ(…). ",
            "d" or "∂" or ['d' or '∂', _] => "A derivative is written as dy/dx or d^2y/dx^2. ",
            _ when isVariableInWhere => "A constant cannot depend on the variable. ",
            _ when cyrillic != '\0' => $"Its '{cyrillic}' is the Cyrillic letter {Advice.CodePoint(cyrillic)}. ",
            _ when MayHaveLostSuperscript() =>
                "If a copy lost a superscript or primes, write them again, as in x^2 y''. ",
            _ when IsCalledWithVariable() => "Write the formula of a function in its place. ",
            _ => "",
        };
    }

    /// <summary>As in <c>x2</c> or <c>y00</c>.</summary>
    private bool MayHaveLostSuperscript()
    {
        string head = Spelling.Symbol(Numbered.Match(word.Text).Groups["head"].Value);
        return vocabulary.Variables.Count > 0 && (vocabulary.Variables.Contains(head) || vocabulary.IsSolution(head));
    }

    private bool IsCalledWithVariable() =>
        IsCalled && vocabulary.IsVariable(tokens[index + 2].Symbol) && tokens[index + 3].Kind == TokenKind.Close;
}
