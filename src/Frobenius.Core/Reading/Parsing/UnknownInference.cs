using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Finds the name of the unknown function of an equation.</summary>
/// <param name="tokens">The equation in the plain notation.</param>
/// <param name="vocabulary">The constants, and every name that could be the variable.</param>
internal sealed class UnknownInference(IReadOnlyList<Token> tokens, Vocabulary vocabulary)
{
    private bool IsVariableOpen => vocabulary.Variables.Count > 1;

    public string Infer()
    {
        var primed = Words(i => tokens[i + 1].IsPrime);
        if (primed.Count > 0)
        {
            return CommonEnding(primed);
        }

        if (tokens.Any(token => token.Differentiates))
        {
            return UndeclaredName();
        }

        return !StandsAlone("y") && RaisedWord() is { } raised ? CommonEnding([raised]) : "y";
    }

    /// <summary>The ways to cut a word into factors and a last name, the longest name first.</summary>
    private static IEnumerable<Ending> Endings(string word)
    {
        for (int start = Math.Max(0, word.Length - WordSplitter.LongestPart); start < word.Length; start++)
        {
            bool isSubscript = start > 0 && word[start - 1] == '_';
            if (char.IsLetter(word[start]) && !isSubscript)
            {
                yield return new(word[..start], Spelling.Symbol(word[start..]));
            }
        }
    }

    private static OdeException TwoUnknowns(List<Token> primed)
    {
        var first = primed[0];
        var other = primed.FindLast(word => word.Symbol != first.Symbol) ?? first;
        return new(
            Fault.NotLinear,
            $"Both '{first.Text}' and '{other.Text}' are differentiated. Write one equation in one unknown.",
            other.Site
        );
    }

    private List<Token> Words(Func<int, bool> test) => [.. tokens.NameIndices().Where(test).Select(i => tokens[i])];

    private bool StandsAlone(string name) => tokens.Any(token => token.IsName && token.Symbol == name);

    /// <summary>The u of u^(4) = x u, or the x of x^(4) = t x.</summary>
    private Token? RaisedWord()
    {
        var raised = Words(i => tokens.RaisedOrder(i + 1) is not null);
        return raised.Find(word => !vocabulary.IsSymbol(word.Symbol))
            ?? raised.Find(word => IsVariableOpen && vocabulary.IsVariable(word.Symbol));
    }

    /// <summary>Each primed word ends in the unknown, and may start with factors: xy'.</summary>
    private string CommonEnding(List<Token> primed)
    {
        var spellings = primed.Select(word => word.Text).Distinct();
        string[] words = [.. spellings.OrderBy(word => Spelling.Symbol(word).Length)];
        var common = Endings(words[0]).ToList();
        foreach (string word in words.Skip(1))
        {
            common.RemoveAll(ending => Endings(word).All(other => other.Name != ending.Name));
        }

        if (common.Count == 0)
        {
            throw TwoUnknowns(primed);
        }

        var likeliest = common.Find(ending => IsConstantTimesU(ending, words[0])) ?? common.Find(IsPlausible);
        return (likeliest ?? common[0]).Name;
    }

    private bool IsPlausible(Ending ending) =>
        Spelling.IsSingle(ending.Name)
        && (
            ending.Factors.Length == 0 || StandsAlone(ending.Name) || WordSplitter.CanSplit(ending.Factors, vocabulary)
        );

    /// <summary>mu'' + ku is m·u'' where m is declared.</summary>
    private bool IsConstantTimesU(Ending ending, string word) =>
        ending is { Factors.Length: 1, Name: "u" }
        && vocabulary.IsConstant(ending.Factors)
        && IsPlausible(ending)
        && tokens.Any(token => token.Text is [.., 'u'] && token.Text != word && !Greek.IsName(token.Text));

    /// <summary>
    /// Where only brackets are differentiated, as in (x u)'', the unknown is the name that has no other meaning.
    /// </summary>
    private string UndeclaredName()
    {
        var usesByName = vocabulary.UnknownWords(tokens).GroupBy(i => LastName(tokens[i].Text));
        var ranked = usesByName
            .OrderByDescending(uses => uses.Key == "y")
            .ThenByDescending(uses => uses.Any(HasArgument))
            .ThenByDescending(uses => uses.Count())
            .ThenByDescending(uses => uses.Last());
        if (ranked.FirstOrDefault() is { } likeliest)
        {
            return likeliest.Key;
        }

        // (D^2 + 1) x has no other symbol.
        bool hasX = tokens.Any(token => token is { IsName: true, Text: "x" });
        return IsVariableOpen && hasX ? "x" : "y";
    }

    /// <summary>The last letter of a word whose others are known factors, or else the whole word.</summary>
    private string LastName(string word)
    {
        bool isProduct =
            !Spelling.IsSingle(word) && char.IsLetter(word[^1]) && WordSplitter.CanSplit(word[..^1], vocabulary);
        return Spelling.Symbol(isProduct ? word[^1..] : word);
    }

    private bool HasArgument(int index) =>
        tokens[index + 1] is { Kind: TokenKind.Open, Tight: true }
        && tokens[index + 2].IsName
        && tokens[index + 3].Kind == TokenKind.Close;

    /// <summary>A word cut in two: what would be factors, and the name that would be the unknown.</summary>
    private sealed record Ending(string Factors, string Name);
}
