using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>The parser's position in the tokens, and what it can see from there without reading on.</summary>
internal sealed class TokenCursor(string text, IReadOnlyList<Token> tokens, Vocabulary vocabulary)
{
    private readonly int[] solutionsBefore = RunningCounts(tokens, vocabulary.Solutions);
    private readonly int[] variablesBefore = RunningCounts(tokens, vocabulary.Variables);
    private bool? isLatex;

    public int Position { get; private set; }

    public Token Current => tokens[Position];

    public Token Previous => tokens[Position - 1];

    /// <summary>
    /// Whether no space shows before the current token. The one that ends a command, as in <c>\pi x</c>, does not.
    /// </summary>
    public bool Adjoins => Current.Tight || FollowsCommand();

    /// <summary>
    /// LaTeX prints no typed space, so <c>1/2 \omega</c> shows as 1/2ω. One such as <c>\,</c> does show.
    /// </summary>
    public bool AdjoinsInPrint => Adjoins || (IsLatex && FollowsTypedSpace());

    private bool IsLatex => isLatex ??= Latex.IsUsedIn(text);

    public Token Peek(int offset) => tokens[Position + offset];

    public void Advance(int count) => Position += count;

    public Token Next() => tokens[Position++];

    public bool Take(TokenKind kind)
    {
        if (Current.Kind != kind)
        {
            return false;
        }

        Position++;
        return true;
    }

    /// <summary>Takes every token of a kind that comes next, and says whether there was one.</summary>
    public bool TakeAll(TokenKind kind)
    {
        int start = Position;
        while (Current.Kind == kind)
        {
            Position++;
        }

        return Position > start;
    }

    /// <summary>The indices from a start up to the current token.</summary>
    public IEnumerable<int> IndicesSince(int start) => Enumerable.Range(start, Position - start);

    public bool HasSolutionSince(int start) => solutionsBefore[Position] > solutionsBefore[start];

    public bool HasVariableSince(int start) => variablesBefore[Position] > variablesBefore[start];

    public bool IsSolution(int index) => solutionsBefore[index + 1] > solutionsBefore[index];

    /// <summary>Whether the name or the bracket that comes next has a solution in it.</summary>
    public bool HasSolutionAhead(int offset = 0)
    {
        int start = Position + offset;
        int last = start;
        int level = tokens[start].Nesting;
        while (level > 0 && tokens[last].Kind != TokenKind.End)
        {
            last++;
            level += tokens[last].Nesting;
        }

        return solutionsBefore[last + 1] > solutionsBefore[start];
    }

    /// <summary>Whether <c>(x)</c> comes next.</summary>
    public bool AtVariableInBrackets() => IsVariableInBrackets(Position);

    public bool IsVariableInBrackets(int index) =>
        tokens[index].IsCallBracket
        && tokens[index + 1].IsName
        && vocabulary.IsVariable(tokens[index + 1].Symbol)
        && tokens[index + 2].Kind == TokenKind.Close;

    /// <summary>Whether a bracket such as <c>(2)</c> comes next.</summary>
    public bool AtNumberInBrackets() => Current.IsCallBracket && Peek(1).IsNumber && Peek(2).Kind == TokenKind.Close;

    /// <summary>The index that follows a solution and its order.</summary>
    public int AfterPrimes(int solution)
    {
        int next = solution + 1;
        if (tokens.RaisedOrder(next) is not null)
        {
            next += TokenLists.RaisedOrderLength;
        }

        while (tokens[next].IsPrime)
        {
            next++;
        }

        return next;
    }

    /// <summary>Whether the current token is the first of its line, and the line before has a condition.</summary>
    public bool FollowsLineWithEquals()
    {
        if (!text.BreaksLine(Previous.Site, Current.Site))
        {
            return false;
        }

        for (int i = Position - 1; i >= 0 && !text.BreaksLine(tokens[i].Site, Previous.Site); i--)
        {
            if (tokens[i].Relates)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a token was written as a command of LaTeX.</summary>
    public bool IsCommand(Token token) => text[token.Site.Start] == '\\';

    /// <summary>For each index, how many of the tokens before it are one of the names.</summary>
    private static int[] RunningCounts(IReadOnlyList<Token> tokens, IReadOnlyCollection<string> names)
    {
        int[] counts = new int[tokens.Count + 1];
        for (int i = 0; i < tokens.Count; i++)
        {
            bool isOfNames = tokens[i].IsName && names.Contains(tokens[i].Symbol);
            counts[i + 1] = counts[i] + (isOfNames ? 1 : 0);
        }

        return counts;
    }

    private bool FollowsCommand()
    {
        if (!Previous.IsName || !IsCommand(Previous))
        {
            return false;
        }

        int end = Previous.Site.End();
        return Current.Site.Start == end + 1 && text[end] == ' ' && char.IsLetter(text[end - 1]);
    }

    private bool FollowsTypedSpace()
    {
        int end = Previous.Site.End();
        return Current.Site.Start >= end && text[end..Current.Site.Start].All(char.IsWhiteSpace);
    }
}
