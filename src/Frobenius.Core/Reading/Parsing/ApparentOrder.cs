using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Estimates the order of an equation that may be unreadable.</summary>
internal static class ApparentOrder
{
    /// <summary>The most faults that are cut out of a text to get at its derivatives.</summary>
    private const int MostRepairs = 8;

    private const int LeastOrder = 2;

    /// <summary>At least 2 and at most the limit. It never throws.</summary>
    public static int Of(string text)
    {
        string admitted = text.Length > Limits.TextLength ? text.Remove(Limits.TextLength) : text;
        return Math.Max(LeastOrder, HighestOrder(ReadableTokens(admitted)));
    }

    /// <summary>The tokens of the last attempt to read the text, as far as that got.</summary>
    private static List<Token> ReadableTokens(string text)
    {
        List<Token> tokens = [];
        for (int repair = 0; repair <= MostRepairs; repair++)
        {
            try
            {
                tokens = Lexer.Read(text, default);
                return PlainForm.Of(tokens, Vocabulary.Empty);
            }
            catch (OdeException refusal)
            {
                text = Repaired(text, refusal.Site, hasOpenBracket: tokens.Sum(token => token.Nesting) > 0);
            }
        }

        return tokens;
    }

    /// <summary>A bracket that is still being typed is closed. Anything else is blanked.</summary>
    private static string Repaired(string text, Site fault, bool hasOpenBracket) =>
        fault.In(text) switch
        {
            "(" when hasOpenBracket => text + ")",
            "[" when hasOpenBracket => text + "]",
            _ => text[..fault.Start] + new string(' ', fault.Length) + text[fault.End()..],
        };

    /// <summary>The orders within a term add up, and a sum has that of its highest term.</summary>
    public static int HighestOrder(List<Token> tokens)
    {
        var outer = new Stack<Level>();
        var level = new Level();
        int highest = 0;
        for (int i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            switch (token.Kind)
            {
                case TokenKind.Open:
                    outer.Push(level);
                    level = new();
                    break;
                case TokenKind.Close when outer.Count > 0:
                    var inner = level;
                    level = outer.Pop();
                    level.AddBracket(inner, PowerAfter(tokens, i));
                    break;
                case TokenKind.Prime:
                    level.AddOrder(token.Order);
                    break;
                case TokenKind.Operator:
                    level.AddOperator(token.Order * PowerAfter(tokens, i));
                    break;

                // After a derivative, x^(4) and e^(4) are powers.
                case TokenKind.Name when token.Text is not ("x" or "e") || highest == 0:
                    level.AddOrder(tokens.RaisedOrder(i + 1) ?? 0);
                    break;
                case TokenKind.Plus or TokenKind.Minus or TokenKind.Equals or TokenKind.Comma:
                    level.EndTerm();
                    break;
            }

            highest = Math.Max(highest, level.TermOrder);
        }

        return highest;
    }

    /// <summary>The n of a <c>^n</c> or <c>^(n)</c> after a token, or else 1.</summary>
    private static int PowerAfter(List<Token> tokens, int index)
    {
        if (index + 3 >= tokens.Count || tokens[index + 1].Kind != TokenKind.Power)
        {
            return 1;
        }

        int exponent = tokens[index + 2].Kind == TokenKind.Open ? index + 3 : index + 2;
        return Spelling.Count(tokens[exponent].Text) ?? 1;
    }

    /// <summary>What has been seen of the sum within one pair of brackets.</summary>
    private sealed class Level
    {
        private int earlierTermsOrder;
        private bool hasOperator;

        public int TermOrder { get; private set; }

        private int Order => Math.Max(earlierTermsOrder, TermOrder);

        public void AddOrder(int order) => TermOrder = Math.Min(TermOrder + order, Limits.Order);

        public void AddOperator(int order)
        {
            AddOrder(order);
            hasOperator = true;
        }

        /// <summary>A power multiplies the order of an operator, but not that of a function.</summary>
        public void AddBracket(Level inner, int power)
        {
            if (inner.hasOperator)
            {
                AddOperator(inner.Order * power);
            }
            else
            {
                AddOrder(inner.Order);
            }
        }

        public void EndTerm()
        {
            earlierTermsOrder = Order;
            TermOrder = 0;
        }
    }
}
