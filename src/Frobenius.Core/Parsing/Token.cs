using Frobenius.Core.Faults;

namespace Frobenius.Core.Parsing;

internal enum TokenKind
{
    Number,
    Name,
    Prime,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Open,
    Close,
    Equals,
    Comma,
    End,
}

/// <param name="Kind">What the token is.</param>
/// <param name="Text">Its characters.</param>
/// <param name="Site">Where they are.</param>
/// <param name="Tight">Whether it follows the token before it without a space.</param>
internal readonly record struct Token(TokenKind Kind, string Text, Site Site, bool Tight)
{
    /// <summary>The symbol that a name stands for.</summary>
    public string Symbol => Greek.Spelled(Text);
}
