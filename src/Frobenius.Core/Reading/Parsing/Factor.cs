using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>A factor of a product, with what decides how far an operator reaches.</summary>
/// <param name="Node">Its tree.</param>
/// <param name="Sign">The * or / before it, if any.</param>
/// <param name="HasSolution">Whether the unknown is in it.</param>
/// <param name="HasVariable">Whether the variable is in it.</param>
/// <param name="IsBracket">Whether it starts with a bracket that a reader sees.</param>
internal readonly record struct Factor(Syntax Node, TokenKind? Sign, bool HasSolution, bool HasVariable, bool IsBracket)
{
    public bool Divides => Sign == TokenKind.Divide;

    public bool IsOperator => Node is OperatorSyntax;

    public Site Site => Node.Site;
}
