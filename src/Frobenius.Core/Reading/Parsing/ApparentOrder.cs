using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Estimates the order of an equation that may be unreadable.</summary>
internal static class ApparentOrder
{
    /// <summary>The most flaws that are cut out of a text to get at its derivatives.</summary>
    private const int Repairs = 8;

    /// <summary>At least 2 and at most the limit. It never throws.</summary>
    public static int Of(string text)
    {
        text = text.Length > Limits.TextLength ? text.Remove(Limits.TextLength) : text;
        List<Token> tokens = [];
        for (int repair = 0; repair <= Repairs; repair++)
        {
            try
            {
                tokens = Lexer.Read(text, default);
                tokens = PlainForm.Of(tokens, new([], [], []));
                break;
            }
            catch (OdeException refusal)
            {
                // A bracket that is still being typed is closed. Anything else is blanked.
                string flaw = refusal.Site.In(text);
                bool isOpen = tokens.Sum(token => token.Nesting) > 0;
                text =
                    flaw is "(" or "[" && isOpen
                        ? text + (flaw == "(" ? ")" : "]")
                        : text.Remove(refusal.Position, refusal.Length)
                            .Insert(refusal.Position, new(' ', refusal.Length));
            }
        }

        return Math.Max(2, Of(tokens));
    }

    /// <summary>The orders within a term add up, and a sum has that of its highest term.</summary>
    private static int Of(List<Token> tokens)
    {
        var outer = new Stack<(int Sum, int Term, bool HasOperator)>();
        var (sum, term, hasOperator, highest) = (0, 0, false, 0);
        for (int i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            int power =
                i + 3 < tokens.Count && tokens[i + 1].Kind == TokenKind.Power
                    ? Spelling.Count(tokens[tokens[i + 2].Kind == TokenKind.Open ? i + 3 : i + 2].Text) ?? 1
                    : 1;
            switch (token.Kind)
            {
                case TokenKind.Open:
                    outer.Push((sum, term, hasOperator));
                    (sum, term, hasOperator) = (0, 0, false);
                    break;
                case TokenKind.Close when outer.Count > 0:
                    var before = outer.Pop();
                    (sum, term, hasOperator) = (
                        before.Sum,
                        before.Term + (Math.Max(sum, term) * (hasOperator ? power : 1)),
                        before.HasOperator || hasOperator
                    );
                    break;
                case TokenKind.Plus or TokenKind.Minus or TokenKind.Equals or TokenKind.Comma:
                    (sum, term) = (Math.Max(sum, term), 0);
                    break;
                case TokenKind.Prime or TokenKind.Operator:
                    term += token.Order * (token.Kind == TokenKind.Operator ? power : 1);
                    hasOperator |= token.Kind == TokenKind.Operator;
                    break;
                case TokenKind.Name when token.Text is not ("x" or "e") || highest == 0:
                    term += Parser.RaisedOrder(tokens, i + 1) ?? 0;
                    break;
            }

            term = Math.Min(term, Limits.Order);
            highest = Math.Max(highest, term);
        }

        return highest;
    }
}
