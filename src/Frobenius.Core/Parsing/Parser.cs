using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Parsing;

/// <summary>
/// The grammar, by recursive descent over tokens whose names are resolved:
/// <code>
/// statement = sum ["=" sum]
/// sum       = product {("+" | "-") product}
/// product   = signed {"*" signed | "/" signed | power}
/// signed    = {"+" | "-"} power
/// power     = primary {"'"} ["^" signed]
/// primary   = number | name | name "(" sum ")" | "(" sum ")"
/// </code>
/// </summary>
internal sealed class Parser(string text, IReadOnlyList<Token> tokens, Vocabulary vocabulary)
{
    private int position;
    private int depth;

    private Token Current => tokens[position];

    private Token Previous => tokens[position - 1];

    /// <summary>Reads the whole text as statements between commas.</summary>
    public List<Statement> Statements()
    {
        var statements = new List<Statement>();
        do
        {
            var left = Sum();
            statements.Add(new(left, Take(TokenKind.Equals) ? Sum() : null));
        }
        while (Take(TokenKind.Comma) && Current.Kind != TokenKind.End);

        return Current.Kind switch
        {
            TokenKind.End => statements,
            TokenKind.Close => throw Unreadable($"This '{Current.Text}' closes nothing. Remove it, or open a bracket before it.", Current.Site),
            _ => throw Unreadable($"'{Current.Text}' cannot stand here. Write one equation, with one '='.", Current.Site),
        };
    }

    private static OdeException Unreadable(string message, Site site) => new(Fault.Unreadable, message, site);

    private Syntax Sum()
    {
        var terms = new List<(Syntax Term, bool Subtracted)> { (Product(), false) };
        while (Take(TokenKind.Plus) || Take(TokenKind.Minus))
        {
            bool subtracted = Previous.Kind == TokenKind.Minus;
            terms.Add((Product(), subtracted));
        }

        return terms.Count == 1 ? terms[0].Term : new SumSyntax(terms, terms[0].Term.Site.Through(Previous.Site));
    }

    private Syntax Product()
    {
        var factors = new List<(Syntax Factor, bool Divides)> { (Signed(), false) };
        while (true)
        {
            if (Take(TokenKind.Times) || Take(TokenKind.Divide))
            {
                bool divides = Previous.Kind == TokenKind.Divide;
                factors.Add((Signed(), divides));
            }
            else if (Current.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Open)
            {
                factors.Add((Juxtaposed(factors), false));
            }
            else
            {
                return factors.Count == 1 ? factors[0].Factor : new ProductSyntax(factors, factors[0].Factor.Site.Through(Previous.Site));
            }
        }
    }

    /// <summary>A factor with no operator before it. Without a space it might belong to a divisor or an exponent.</summary>
    private Syntax Juxtaposed(List<(Syntax Factor, bool Divides)> factors)
    {
        var (before, first, start) = (Previous, Current, position);
        if (before.Kind == TokenKind.Number && first.Kind == TokenKind.Number)
        {
            throw Unreadable($"'{Source(before.Site.Through(first.Site))}' is two numbers in a row. Put an operator between them.", before.Site.Through(first.Site));
        }

        var factor = Power();
        var (last, divides) = factors[^1];
        if (!first.Tight || Enumerable.Range(start, position - start).Any(i => vocabulary.Solutions.Contains(tokens[i].Symbol)))
        {
            return factor;
        }

        string next = Source(factor.Site);
        if (divides)
        {
            var site = factors[^2].Factor.Site.Through(factor.Site);
            string top = Source(factors[^2].Factor.Site), bottom = Source(last.Site);
            throw Ambiguity.Between(Source(site), site, $"{(top == "1" && !factors[^2].Divides ? next : top + " " + next)}/{bottom}", $"{top}/({bottom}{next})");
        }

        // x^2y is x² y to everyone, but e^2x is e^(2x) to most.
        if ((last is SumSyntax { Terms: [var signed] } ? signed.Term : last) is PowerSyntax power && before.Kind != TokenKind.Close && first.Kind == TokenKind.Name &&
            (power.Base is NumberSyntax || before.Kind == TokenKind.Name || (power.Base is SymbolSyntax { Name: "e" } && !vocabulary.IsDeclared("e"))))
        {
            var site = power.Site.Through(factor.Site);
            throw Ambiguity.Between(Source(site), site, $"{Source(power.Base.Site)}^({Source(power.Exponent.Site)}{next})", $"{Source(power.Site)} {next}");
        }

        return factor;
    }

    private Syntax Signed()
    {
        var (start, negative) = (Current.Site, false);
        while (Take(TokenKind.Plus) || Take(TokenKind.Minus))
        {
            negative ^= Previous.Kind == TokenKind.Minus;
        }

        var operand = Power();
        return negative ? new SumSyntax([(operand, true)], start.Through(Previous.Site)) : operand;
    }

    private Syntax Power()
    {
        if (++depth > Limits.Nesting + 1)
        {
            throw Limits.Exceeded("The text is nested more than 200 levels deep, the limit.", Current.Site);
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var operand = Primary();
        operand = Differentiated(operand, Primes());
        if (Take(TokenKind.Power))
        {
            operand = new PowerSyntax(operand, Signed(), operand.Site.Through(Previous.Site));
        }

        depth--;
        return operand;
    }

    private Syntax Primary()
    {
        var token = Current;
        if (token.Kind == TokenKind.Open)
        {
            return Bracketed();
        }

        if (Take(TokenKind.Number))
        {
            return token.Text.Contains('e') && vocabulary.IsDeclared("e")
                ? throw Unreadable($"'{token.Text}' can be a number, or use the constant e. Write the number with a capital E, or put spaces around e.", token.Site)
                : new NumberSyntax(Lexer.Value(token), token.Site);
        }

        if (!Take(TokenKind.Name))
        {
            throw Unreadable(
                token.Kind != TokenKind.End ? $"A term is missing before '{token.Text}'. Add it, or remove the '{token.Text}'."
                : position > 0 ? $"A term is missing after '{Previous.Text}'. Add it, or remove the '{Previous.Text}'."
                : "The text is empty. Write an equation such as y'' + y = 0.",
                token.Site);
        }

        if (vocabulary.IsFunction(token.Symbol))
        {
            return Current.Kind == TokenKind.Open
                ? new CallSyntax(token.Symbol, Bracketed(), token.Site.Through(Previous.Site))
                : throw Unreadable($"'{token.Text}' needs its argument in brackets right after it, as in {token.Text}(x) or {token.Text}(x)^2.", token.Site);
        }

        var symbol = new SymbolSyntax(token.Symbol, token.Site);
        return vocabulary.Solutions.Contains(token.Symbol) ? Solution(symbol) : symbol;
    }

    /// <summary>y, y'', y^(4), each perhaps with an argument.</summary>
    private Syntax Solution(SymbolSyntax symbol)
    {
        int order = Primes();
        if (order == 0 && Ahead(TokenKind.Power, TokenKind.Open, TokenKind.Number, TokenKind.Close) && Lexer.Value(tokens[position + 2]) is { IsInteger: true } count)
        {
            order = count.Numerator > Limits.Order ? Limits.Order + 1 : (int)count.Numerator;
            position += 4;
        }

        var derivative = Differentiated(symbol, order);
        bool ofVariable = Ahead(TokenKind.Open, TokenKind.Name, TokenKind.Close) && vocabulary.Variables.Contains(tokens[position + 1].Symbol);
        if (Current.Kind != TokenKind.Open || !(Current.Tight || ofVariable))
        {
            return derivative;
        }

        bool tight = Current.Tight;
        var argument = Bracketed();
        var site = symbol.Site.Through(Previous.Site);
        return vocabulary.Variables.Count == 0 ? new ValueSyntax(symbol.Name, order, argument, site)
            : ofVariable && tight ? derivative with { Site = site }
            : argument is NumberSyntax ? throw Unreadable($"'{Source(site)}' is a value at a point. Put conditions in a [Solution] attribute.", site)
            : throw Unreadable(
                $"'{Source(site)}' can be a value of {Source(derivative.Site)} or a product. Write {Source(derivative.Site)} alone, or {Source(argument.Site)} {Source(derivative.Site)} for the product.",
                site);
    }

    private Syntax Bracketed()
    {
        var open = tokens[position++];
        string close = open.Text == "(" ? ")" : "]";
        var inside = Sum();
        return Current.Text == close
            ? inside with { Site = open.Site.Through(tokens[position++].Site) }
            : throw Unreadable($"This '{open.Text}' is never closed. Add a '{close}'.", open.Site);
    }

    private Syntax Differentiated(Syntax operand, int order) =>
        order == 0 ? operand
        : order <= Limits.Order ? new DerivativeSyntax(operand, order, operand.Site.Through(Previous.Site))
        : throw Limits.Exceeded("The order of this derivative is above 16, the limit.", operand.Site.Through(Previous.Site));

    private int Primes()
    {
        int count = 0;
        while (Take(TokenKind.Prime))
        {
            count++;
        }

        return count;
    }

    private bool Ahead(params TokenKind[] kinds) => kinds.Select((kind, i) => position + i < tokens.Count && tokens[position + i].Kind == kind).All(found => found);

    private bool Take(TokenKind kind)
    {
        bool found = Current.Kind == kind;
        position += found ? 1 : 0;
        return found;
    }

    private string Source(Site site) => text.Substring(site.Start, site.Length);
}
