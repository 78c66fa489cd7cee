namespace Frobenius.Core.Reading.Tokens;

/// <summary>The texts of the tokens of the kind <see cref="TokenKind.Keyword"/>.</summary>
internal static class Keywords
{
    public const string Asymptotic = "~";
    public const string Approaches = "as the variable goes to";
    public const string Bounded = "is finite";

    /// <summary>The + of 0+. In a tree it is a function of the point.</summary>
    public const string FromRight = "from the right";

    /// <summary>The − of 0−.</summary>
    public const string FromLeft = "from the left";
}
