using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Tokens;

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
        Kind switch
        {
            TokenKind.Open => 1,
            TokenKind.Close => -1,
            _ => 0,
        };

    public bool IsName => Kind == TokenKind.Name;

    public bool IsNumber => Kind == TokenKind.Number;

    public bool IsPrime => Kind == TokenKind.Prime;

    /// <summary>Whether it stands between two terms, sides or statements.</summary>
    public bool EndsTerm => Kind is TokenKind.Plus or TokenKind.Minus or TokenKind.Equals or TokenKind.Comma;

    /// <summary>Whether it makes a condition of what stands before it.</summary>
    public bool Relates => Kind == TokenKind.Equals || IsKeyword(Keywords.Asymptotic) || IsKeyword(Keywords.Bounded);

    /// <summary>Whether it ends a side of a statement.</summary>
    public bool SeparatesSides => Kind is TokenKind.Equals or TokenKind.Comma or TokenKind.Keyword or TokenKind.End;

    public bool Differentiates => Kind is TokenKind.Prime or TokenKind.Operator;

    /// <summary>Whether it opens a bracket that the reader of the formula sees.</summary>
    public bool IsWrittenBracket => Text is "(" or "[" or "{";

    /// <summary>Whether it opens a bracket that can hold the arguments of the name before it.</summary>
    public bool IsCallBracket => Text is "(" or "[";

    /// <summary>For a word, where each character of <see cref="Text"/> was read.</summary>
    public IReadOnlyList<Site>? Letters { get; init; }

    /// <summary>How often a prime or an operator differentiates.</summary>
    public int Order { get; init; } = 1;

    /// <summary>
    /// The variable that a derivative is taken in, or that a point is a value of, if the notation names it.
    /// </summary>
    public Token? WithRespectTo { get; init; }

    /// <summary>The token that closes every list of tokens.</summary>
    public static Token EndAt(Site site) => new(TokenKind.End, "", site, Tight: false);

    /// <summary>Whether it is one given character.</summary>
    public bool Is(char glyph) => Text.Length == 1 && Text[0] == glyph;

    public bool IsKeyword(string keyword) => Kind == TokenKind.Keyword && Text == keyword;

    public Token WithKind(TokenKind kind) => this with { Kind = kind };

    public Token WithText(string text) => this with { Text = text };

    /// <summary>A part of a word.</summary>
    public Token Slice(int start, int end)
    {
        var part = new Token(Kind, Text[start..end], Site, Tight || start > 0);
        if (Letters is null)
        {
            return part;
        }

        Site[] letters = [.. Enumerable.Range(start, end - start).Select(i => Letters[i])];
        return part with { Site = letters[0].With(letters[^1]), Letters = letters };
    }

    /// <summary>The rest of a word.</summary>
    public Token SliceFrom(int start) => Slice(start, Text.Length);
}
