using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>The names that mean something in a text. A declared name hides a built-in one.</summary>
/// <param name="Constants">The declared constants.</param>
/// <param name="Variables">The independent variable, or every name that could be it.</param>
/// <param name="Solutions">The unknown, or in a definition the solutions that it may use.</param>
internal sealed record Vocabulary(
    IReadOnlyCollection<string> Constants,
    IReadOnlyCollection<string> Variables,
    IReadOnlyCollection<string> Solutions
)
{
    /// <summary>No name that a word could be split into is longer.</summary>
    public const int LongestPart = 32;

    private readonly HashSet<string> constants = Constants as HashSet<string> ?? [.. Constants];

    /// <summary>The text of <c>Parameters</c>, where adding to it would cure an unknown symbol.</summary>
    public string? ParameterList { get; init; }

    /// <summary>In a definition, the independent variable, which only says what a derivative is taken in.</summary>
    public string? Abscissa { get; init; }

    /// <summary>Whether an undeclared E is Euler's number wherever it stands.</summary>
    public bool HasCapitalE { get; init; }

    public bool IsConstant(string name) => constants.Contains(name) && name != Abscissa;

    public bool IsVariable(string name) => Variables.Contains(name) || name == Abscissa;

    public bool IsSymbol(string name) => IsDeclared(name) || BuiltInNames.IsConstant(name);

    public bool IsDeclared(string name) =>
        constants.Contains(name) || Variables.Contains(name) || Solutions.Contains(name);

    /// <summary>From the tokens of the lexer to those of the grammar.</summary>
    public List<Token> Resolve(IReadOnlyList<Token> tokens, string advice) =>
        (this with { HasCapitalE = NamedConstants.HasCapitalE(tokens) }).ResolvePlain(
            PlainForm.Of(tokens, this),
            advice
        );

    /// <summary>Splits each word into known names, as <c>xy</c> into x and y, and refuses one that has no such reading.</summary>
    public List<Token> ResolvePlain(IReadOnlyList<Token> tokens, string advice)
    {
        var resolved = new List<Token>(tokens.Count);
        for (int i = 0; i < tokens.Count; i++)
        {
            var parts = tokens[i].Kind == TokenKind.Name ? Parts(tokens, i) : [tokens[i]];
            resolved.AddRange(parts ?? throw UnknownName.Refusal(tokens, i, this, advice));
        }

        RefuseLookalikes(resolved);
        return resolved;
    }

    /// <summary>The names that the word at an index is made of, or null.</summary>
    public IEnumerable<Token>? Parts(IReadOnlyList<Token> tokens, int index)
    {
        if (NamedConstants.Plain(tokens, index, this) is { } constant)
        {
            return constant;
        }

        var (word, next, start) = (tokens[index], tokens[index + 1], 0);

        // An undeclared γ, or gamma before a space, is more likely a constant than the function.
        bool called =
            next.Kind == TokenKind.Open
            && (next.Tight || !word.Text.EndsWith("gamma", StringComparison.Ordinal))
            && word.Text[^1] != 'γ';
        return Split(word.Text, called)
            ?.Select(part => word.Slice(start, start += part.Length))
            .Select(part =>
                !IsSymbol(part.Symbol)
                    ? part with
                    {
                        Kind = TokenKind.Function,
                        Text = BuiltInNames.Function(part.Symbol)!,
                    }
                    : part
            )
            .ToList();
    }

    /// <summary>The fewest names that spell a word. A function stands last, or before the variable as in <c>sinx</c>.</summary>
    public List<string>? Split(string word, bool called)
    {
        bool IsFunction(string name) => BuiltInNames.Function(name) is { } function && (called || function != "gamma");
        if (IsSymbol(Spelling.Symbol(word)) || IsFunction(Spelling.Symbol(word)))
        {
            return [word];
        }

        // An undeclared eta is not e·t·a, but mu'' is m·u''.
        if (
            Spelling.IsLetterName(word) && !(word.Length == 2 && IsConstant(word[..1]) && Solutions.Contains(word[1..]))
        )
        {
            return null;
        }

        var (parts, next, varies) = (new int?[word.Length + 1], new int[word.Length], new bool[word.Length + 1]);
        bool MayEndFunction(int end) =>
            end == word.Length || (varies[end] && !called && !Spelling.IsDigit(word[end - 1]));
        parts[word.Length] = 0;
        for (int start = word.Length - 1; start >= 0; start--)
        {
            for (int end = Math.Min(word.Length, start + LongestPart); end > start && char.IsLetter(word[start]); end--)
            {
                if (
                    parts[end] + 1 < (parts[start] ?? int.MaxValue)
                    && word[end - 1] != '_'
                    && Spelling.Symbol(word[start..end]) is var name
                    && (IsSymbol(name) || (IsFunction(name) && MayEndFunction(end)))
                )
                {
                    (parts[start], next[start], varies[start]) = (
                        parts[end] + 1,
                        end,
                        varies[end] || Variables.Contains(name)
                    );
                }
            }
        }

        var split = new List<string>();
        for (int start = 0; parts[0] is not null && start < word.Length; start = next[start])
        {
            split.Add(word[start..next[start]]);
        }

        return parts[0] is null ? null : split;
    }

    /// <summary>Refuses spellings that are one name here, but that the author may have meant as two.</summary>
    private void RefuseLookalikes(List<Token> tokens)
    {
        var names = tokens.FindAll(token => token.Kind == TokenKind.Name);
        foreach (
            var variant in names
                .Where(name => Spelling.IsVariant(name.Text[0]))
                .GroupBy(name => name.Symbol)
                .Select(group => group.First())
                .Take(LongestPart)
        )
        {
            if (
                names.Find(name =>
                    !Spelling.IsVariant(name.Text[0])
                    && (name.Text[0] > '\x7F' || name.Text[0] == 'l')
                    && name.Symbol == variant.Symbol
                ) is
                { } other
            )
            {
                throw other.Site.Unreadable(
                    $"'{variant.Text}' and '{other.Text}' are two shapes of one letter. "
                        + "Use one shape for one symbol, or rename one of the two."
                );
            }
        }

        // asin(x) may be a sin(x) where a has no other use and the author writes no signs for products.
        static bool IsTypedInverse(Token token) =>
            token is { Kind: TokenKind.Function, Text: ['a', .. var rest] }
            && token.Site.Length == token.Text.Length
            && BuiltInNames.IsTrigonometric(rest);
        if (
            Variables.Count > 0
            && IsConstant("a")
            && names.All(name => name.Text != "a")
            && tokens.All(token => token.Kind != TokenKind.Times)
            && tokens.Find(IsTypedInverse) is { } inverse
        )
        {
            throw Ambiguity.Between(
                inverse.Text,
                inverse.Site,
                "a " + inverse.Text.Remove(0, 1),
                "arc" + inverse.Text.Remove(0, 1)
            );
        }

        if (
            tokens.Find(token => token is { Kind: TokenKind.Function, Text: "arccot" }) is { } arccot
            && tokens.Any(token => token is { Kind: TokenKind.Prime, Text: "diff" or "D" })
        )
        {
            throw Ambiguity.Of(
                "Maple's arccot(u) is pi/2 - atan(u) and Sage's is atan(1/u), which differ for u < 0. "
                    + "Write the first out, or acot for the second.",
                arccot.Site,
                "acot"
            );
        }
    }
}
