using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// Tells a differential equation from the statements beside it, before the unknown and the variable are known.
/// </summary>
/// <param name="tokens">One statement in the plain notation.</param>
/// <param name="declared">The constants, and the variable if it is given.</param>
internal sealed class StatementSurvey(List<Token> tokens, Vocabulary declared)
{
    /// <summary>How many tokens of an argument are searched for the variable.</summary>
    private const int Lookahead = 64;

    public StatementKind Kind()
    {
        if (tokens.Any(token => token.Is(Glyph.OpenPoint)))
        {
            return StatementKind.ValueAtPoint;
        }

        var derivatives = Enumerable.Range(0, tokens.Count).Where(Differentiates).ToList();
        if (derivatives.Count > 0)
        {
            return derivatives.Max(index => KindOfArgument(ArgumentAfter(index)));
        }

        bool hasValue = tokens.NameIndices().Any(IsValueAtPoint);
        return hasValue ? StatementKind.ValueAtPoint : StatementKind.WithoutDerivative;
    }

    /// <summary>The words that have a prime.</summary>
    public IEnumerable<string> PrimedWords() =>
        tokens.NameIndices().Where(i => tokens[i + 1].IsPrime).Select(i => tokens[i].Text);

    private bool Differentiates(int index) =>
        tokens[index].Differentiates || (IsFreeName(tokens[index]) && tokens.RaisedOrder(index + 1) is not null);

    private bool IsValueAtPoint(int index) =>
        IsFreeName(tokens[index]) && KindOfArgument(index + 1) != StatementKind.Differential;

    private bool IsFreeName(Token token) =>
        token.IsName
        && !declared.IsConstant(token.Symbol)
        && !BuiltInNames.IsConstant(token.Symbol)
        && !DefinitionNames.IsInfinity(token.Text)
        && !BuiltInNames.IsFunction(token.Symbol);

    /// <summary>Where the argument of a derivative would stand: after its function, primes and brackets.</summary>
    private int ArgumentAfter(int derivative)
    {
        int index = derivative;
        if (tokens[index].Kind == TokenKind.Operator)
        {
            index = tokens.FindIndex(index, token => token.IsName || token.Kind == TokenKind.End);
        }

        int next = tokens.RaisedOrder(index + 1) is null ? index + 1 : index + 1 + TokenLists.RaisedOrderLength;
        int start = Math.Min(next, tokens.Count - 1);
        return tokens.FindIndex(start, token => token.Kind is not (TokenKind.Prime or TokenKind.Close));
    }

    private StatementKind KindOfArgument(int open)
    {
        if (!tokens[open].IsCallBracket)
        {
            return StatementKind.Differential;
        }

        var names = Enclosed(open).Where(IsFreeName).ToList();
        if (names.Any(MayBeVariable))
        {
            return StatementKind.Differential;
        }

        bool isNumber = Enclosed(open).All(token => token.IsNumber);
        bool isPoint = names.Count == 0 && (tokens[open].Tight || isNumber);
        return isPoint ? StatementKind.ValueAtPoint : StatementKind.Doubtful;
    }

    private bool MayBeVariable(Token name) =>
        declared.Variables.Count > 0 ? declared.IsVariable(name.Symbol) : BuiltInNames.IsUsualVariable(name.Symbol);

    private IEnumerable<Token> Enclosed(int open)
    {
        int level = 1;
        int end = Math.Min(tokens.Count, open + Lookahead);
        for (int index = open + 1; index < end; index++)
        {
            level += tokens[index].Nesting;
            if (level == 0)
            {
                yield break;
            }

            yield return tokens[index];
        }
    }
}
