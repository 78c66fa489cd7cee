using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Reads one word of a text, in the light of what follows it.</summary>
internal static class Words
{
    /// <summary>The indices of the words that are not made of known names.</summary>
    public static IEnumerable<int> UnknownWords(this Vocabulary vocabulary, IReadOnlyList<Token> tokens) =>
        tokens.NameIndices().Where(i => vocabulary.PartsOfWord(tokens, i) is null);

    /// <summary>The names that the word at an index is made of, or null.</summary>
    public static List<Token>? PartsOfWord(this Vocabulary vocabulary, IReadOnlyList<Token> tokens, int index)
    {
        if (NamedConstants.Plain(tokens, index, vocabulary) is { } constant)
        {
            return constant;
        }

        var word = tokens[index];
        bool isCalled = MayBeCalled(word, tokens[index + 1]);
        if (new WordSplitter(word.Text, isCalled, vocabulary).Split() is not { } names)
        {
            return null;
        }

        var parts = new List<Token>(names.Count);
        int start = 0;
        foreach (string name in names)
        {
            var part = word.Slice(start, start + name.Length);
            parts.Add(vocabulary.IsSymbol(part.Symbol) ? part : AsFunction(part));
            start += name.Length;
        }

        return parts;
    }

    /// <summary>An undeclared γ, or gamma before a space, is more likely a constant than the function.</summary>
    private static bool MayBeCalled(Token word, Token next)
    {
        bool isSpacedGamma = !next.Tight && word.Text.EndsWith("gamma", StringComparison.Ordinal);
        return next.Kind == TokenKind.Open && !isSpacedGamma && word.Text[^1] != 'γ';
    }

    private static Token AsFunction(Token name) =>
        name.WithKind(TokenKind.Function).WithText(BuiltInNames.Function(name.Symbol)!);
}
