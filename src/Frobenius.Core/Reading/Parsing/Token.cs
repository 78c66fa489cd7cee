using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Parsing;

internal enum TokenKind
{
    Number,
    Name,

    /// <summary>A name that is known to mean a built-in function.</summary>
    Function,

    /// <summary>Differentiates what stands before it.</summary>
    Prime,

    /// <summary>Differentiates what stands after it, as d/dx does.</summary>
    Operator,
    Factorial,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Open,
    Close,
    Equals,
    Comma,

    /// <summary>A sign that only a notation can give a meaning, such as the $ of Maple.</summary>
    Mark,
    End,
}

/// <param name="Kind">What the token is.</param>
/// <param name="Text">Its characters in the plain notation.</param>
/// <param name="Site">The characters that it was read from.</param>
/// <param name="Tight">Whether it follows the token before it without a space.</param>
internal record Token(TokenKind Kind, string Text, Site Site, bool Tight)
{
    /// <summary>The symbol that a name stands for.</summary>
    public string Symbol => Spelling.Symbol(Text);

    /// <summary>What it adds to the depth of brackets.</summary>
    public int Nesting =>
        Kind == TokenKind.Open ? 1
        : Kind == TokenKind.Close ? -1
        : 0;

    /// <summary>For a word, where each character of <see cref="Text"/> was read.</summary>
    public IReadOnlyList<Site>? Letters { get; init; }

    /// <summary>How often a prime or an operator differentiates.</summary>
    public int Order { get; init; } = 1;

    /// <summary>The variable that a derivative is taken in, or that a point is a value of, if the notation names it.</summary>
    public Token? Respect { get; init; }

    /// <summary>A part of a word.</summary>
    public Token Slice(int start, int end)
    {
        Site[]? letters = Letters is null ? null : [.. Enumerable.Range(start, end - start).Select(i => Letters[i])];
        return new(Kind, Text[start..end], letters is null ? Site : letters[0].With(letters[^1]), Tight || start > 0)
        {
            Letters = letters,
        };
    }
}
