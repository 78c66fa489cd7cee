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
        var real = vocabulary.HasComplexConstants ? vocabulary with { HasComplexConstants = false } : vocabulary;
        var names = new WordSplitter(word.Text, isCalled, real).Split();

        // A product of declared names, such as r e, goes before a name of constants and definitions. The variable is
        // no such factor, since it is not constant.
        if (vocabulary.HasComplexConstants && (names is null || (names.Count > 1 && names.Any(vocabulary.IsVariable))))
        {
            if (DefinitionName(word, tokens[index + 1], vocabulary) is { } meaning)
            {
                return [meaning];
            }

            names ??= new WordSplitter(word.Text, isCalled, vocabulary).Split();
        }

        if (names is null)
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

    /// <summary>The plain token for one of the <see cref="DefinitionNames"/>.</summary>
    private static Token? DefinitionName(Token word, Token next, Vocabulary vocabulary)
    {
        bool isInDefinition = vocabulary.Abscissa is not null;
        if (isInDefinition && DefinitionNames.IsInfinity(word.Text))
        {
            return word.WithText(DefinitionNames.Infinity);
        }

        // Mathematica and SymPy write I for i, as they write E for e.
        if (word.Text == "I" && vocabulary.HasCapitalE && !vocabulary.IsDeclared(DefinitionNames.ImaginaryUnit))
        {
            return word.WithText(DefinitionNames.ImaginaryUnit);
        }

        bool hasArgument = next.Kind is TokenKind.Open or TokenKind.Name;
        string? function = hasArgument ? DefinitionNames.Function(word.Text, isInDefinition) : null;
        return function is null ? null : word.WithKind(TokenKind.Function).WithText(function);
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
