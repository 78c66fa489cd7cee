namespace Frobenius.Core.Reading.Tokens;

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

    /// <summary>One of the <see cref="Keywords"/> of a definition.</summary>
    Keyword,

    /// <summary>A sign that only a notation can give a meaning, such as the $ of Maple.</summary>
    Mark,
    End,
}
