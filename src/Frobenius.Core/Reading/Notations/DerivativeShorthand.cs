using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// The operator D and subscripts as in <c>u_xx</c>. Beside another derivative they are more likely undeclared
/// constants, so they are read only in an equation that has none.
/// </summary>
internal static class DerivativeShorthand
{
    public static List<Token> Rewrite(List<Token> tokens, Vocabulary vocabulary) =>
        HasDerivative(tokens) ? tokens : [.. tokens.SelectMany(token => Expanded(token, vocabulary))];

    /// <summary>
    /// A definition declares no names, so there they are read in each word that has no other meaning.
    /// </summary>
    public static List<Token> RewriteInDefinition(List<Token> tokens, Vocabulary vocabulary)
    {
        bool IsKnown(Token token) => token.IsName && WordSplitter.CanSplit(token.Text, vocabulary);
        return [.. tokens.SelectMany(token => IsKnown(token) ? [token] : Expanded(token, vocabulary))];
    }

    private static bool HasDerivative(List<Token> tokens) =>
        tokens.Any(token => token.Differentiates)
        || tokens.NameIndices().Any(i => tokens[i].Text != "D" && tokens.RaisedOrder(i + 1) is not null);

    private static List<Token> Expanded(Token word, Vocabulary vocabulary)
    {
        if (!word.IsName || vocabulary.IsDeclared(word.Symbol) || Spelling.IsLetterName(word.Text))
        {
            return [word];
        }

        return WithSubscript(word, vocabulary) ?? WithOperator(word) ?? [word];
    }

    /// <summary><c>u_xx</c> is u with a prime of order 2.</summary>
    private static List<Token>? WithSubscript(Token word, Vocabulary vocabulary)
    {
        int underscore = word.Text.IndexOf('_');
        if (underscore <= 0 || underscore + 1 == word.Text.Length)
        {
            return null;
        }

        if (Derivatives.InSubscript(word, underscore + 1) is not var (variable, order))
        {
            return null;
        }

        if (!BuiltInNames.IsUsualVariable(variable.Symbol) && !vocabulary.IsVariable(variable.Symbol))
        {
            return null;
        }

        return [word.Slice(0, underscore), Derivatives.Prime("_", order, variable, word.Site, tight: true)];
    }

    /// <summary>A D with at most one letter on each side, as in <c>xDy</c>.</summary>
    private static List<Token>? WithOperator(Token word)
    {
        int d = word.Text.IndexOf('D');
        if (d is not (0 or 1))
        {
            return null;
        }

        string operand = word.Text[(d + 1)..];
        bool hasSubscript = operand is ['_' or (>= '0' and <= '9'), ..];
        if (hasSubscript || (operand.Length > 0 && !Spelling.IsSingle(operand)))
        {
            return null;
        }

        var parts = new List<Token>();
        if (d > 0)
        {
            parts.Add(word.Slice(0, d));
        }

        parts.Add(word.Slice(d, d + 1).WithKind(TokenKind.Operator));
        if (operand.Length > 0)
        {
            parts.Add(word.SliceFrom(d + 1));
        }

        return parts;
    }
}
