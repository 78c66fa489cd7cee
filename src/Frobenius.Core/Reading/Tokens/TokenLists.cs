using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Tokens;

/// <summary>What several stages ask of a list of tokens.</summary>
internal static class TokenLists
{
    /// <summary>The number of tokens in <c>^(n)</c>.</summary>
    public const int RaisedOrderLength = 4;

    /// <summary>The n of a <c>^(n)</c> at an index.</summary>
    public static int? RaisedOrder(this IReadOnlyList<Token> tokens, int index) =>
        tokens.RaisedInBrackets(index) is { } order ? Spelling.Count(order.Text) : null;

    /// <summary>The one token between the brackets of a <c>^(…)</c> at an index.</summary>
    public static Token? RaisedInBrackets(this IReadOnlyList<Token> tokens, int index)
    {
        bool isRaised =
            index + RaisedOrderLength <= tokens.Count
            && tokens[index].Text == "^"
            && tokens[index + 1].Text == "("
            && tokens[index + 3].Kind == TokenKind.Close;
        return isRaised ? tokens[index + 2] : null;
    }

    /// <summary>The indices of the names.</summary>
    public static IEnumerable<int> NameIndices(this IReadOnlyList<Token> tokens) =>
        Enumerable.Range(0, tokens.Count).Where(i => tokens[i].IsName);

    /// <summary>The variables that derivatives and points name.</summary>
    public static List<Token> NamedVariables(this IReadOnlyList<Token> tokens) =>
        [.. tokens.Select(token => token.WithRespectTo).OfType<Token>()];

    /// <summary>The site of the last few tokens together.</summary>
    public static Site SiteOfLast(this List<Token> tokens, int count) => tokens[^count].Site.With(tokens[^1].Site);

    /// <summary>The parts between the commas.</summary>
    public static List<List<Token>> SplitAtCommas(this List<Token> tokens)
    {
        var parts = new List<List<Token>> { new() };
        foreach (var token in tokens)
        {
            if (token.Kind == TokenKind.Comma)
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(token);
            }
        }

        return parts;
    }
}
