using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// The grammar, by recursive descent over plain tokens whose names are resolved:
/// <code>
/// statement = sum {"=" sum}
/// sum       = product {("+" | "-") product}
/// product   = signed {"*" signed | "/" signed | power}
/// signed    = {"+" | "-"} power
/// power     = primary {"'"} ["!"] ["^" signed]
/// primary   = number | name | solution | call | operator | "(" sum ")"
/// solution  = name ({"'"} | "^(" number ")") ["(" sum ")"]
/// call      = function ["^" primary] ("(" sum ")" | power {power})
/// </code>
/// </summary>
internal sealed partial class Parser(string text, IReadOnlyList<Token> tokens, Vocabulary vocabulary)
{
    private readonly int[] solutionsBefore = Tally(tokens, vocabulary.Solutions),
        variablesBefore = Tally(tokens, vocabulary.Variables);
    private int position;
    private int depth;

    private Token Current => tokens[position];

    private Token Previous => tokens[position - 1];

    /// <summary>Reads the whole text as statements between commas.</summary>
    public List<Statement> Statements()
    {
        var statements = new List<Statement>();
        RequireOneVariable();
        do
        {
            // In y(0) = y(1) = 0 each value equals the last side.
            List<Syntax> sides = [Side()];
            while ((sides.Count == 1 || sides[^1] is ValueSyntax) && Take(TokenKind.Equals))
            {
                sides.Add(Side());
            }

            statements.AddRange(
                sides is [var only]
                    ? [new(only, null)]
                    : sides.Take(sides.Count - 1).Select(side => new Statement(side, sides[^1]))
            );
        } while ((TakeAll(TokenKind.Comma) || StartsCondition()) && Current.Kind != TokenKind.End);

        string advice = IsDefinition ? "Put a comma between conditions." : "Write one equation, with one '='.";
        return Current.Kind == TokenKind.End
            ? statements
            : throw Current.Site.Unreadable($"'{Shown(Current)}' cannot stand here. {advice}");
    }

    /// <summary>For each index, how many of the tokens before it are one of the names.</summary>
    private static int[] Tally(IReadOnlyList<Token> tokens, IReadOnlyCollection<string> names)
    {
        int[] counts = new int[tokens.Count + 1];
        for (int i = 0; i < tokens.Count; i++)
        {
            counts[i + 1] = counts[i] + (tokens[i].Kind == TokenKind.Name && names.Contains(tokens[i].Symbol) ? 1 : 0);
        }

        return counts;
    }

    private Syntax Side()
    {
        int start = position;
        var side = Operators.Applied(Sum());
        if (Enumerable.Range(start, position - start).Any(i => tokens[i].Kind == TokenKind.Operator))
        {
            Operators.RequireSize(side);
        }

        return side;
    }

    private Syntax Sum()
    {
        var terms = new List<(Syntax Term, bool Subtracted)> { (Product(), false) };
        while (Take(TokenKind.Plus) || Take(TokenKind.Minus))
        {
            bool subtracted = Previous.Kind == TokenKind.Minus;
            terms.Add((Product(), subtracted));
        }

        return terms.Count == 1 ? terms[0].Term : Operators.Sum(terms, terms[0].Term.Site.With(terms[^1].Term.Site));
    }

    private Syntax Product()
    {
        var factors = new List<Factor>();
        do
        {
            var sign =
                factors.Count > 0 && (Take(TokenKind.Times) || Take(TokenKind.Divide))
                    ? Previous.Kind
                    : (TokenKind?)null;
            int start = position;
            var node = factors.Count == 0 || sign is not null ? Signed() : Juxtaposed(factors);
            factors.Add(
                new(node, sign, HasSolution(start), HasVariable(start), tokens[start].Text is "(" or "[" or "{")
            );
        } while (Current.Kind is TokenKind.Times or TokenKind.Divide || (StartsFactor(Current) && !StartsCondition()));

        return Operators.Product(factors, text);
    }

    private Syntax Signed()
    {
        var (start, negative) = (Current.Site, false);
        while (Take(TokenKind.Plus) || Take(TokenKind.Minus))
        {
            negative ^= Previous.Kind == TokenKind.Minus;
        }

        var operand = Power();
        return negative ? Operators.Sum([(operand, true)], start.With(operand.Site)) : operand;
    }

    private Syntax Postfix(Syntax operand)
    {
        if (Current.Kind == TokenKind.Prime)
        {
            operand =
                Previous.Kind == TokenKind.Number
                    ? throw Current.Site.Unreadable(
                        "A prime cannot follow a number. Put brackets around what is differentiated."
                    )
                    : Primes(Operators.Applied(operand));
        }

        if (!Take(TokenKind.Factorial))
        {
            return operand;
        }

        return Current.Kind != TokenKind.Factorial
            ? Call("factorial", Operators.Applied(operand), operand.Site.With(Previous.Site))
            : throw Previous
                .Site.With(Current.Site)
                .Unreadable("A double factorial is not known. Write it with gamma.");
    }

    private Syntax Primary()
    {
        var token = Current;
        switch (token.Kind)
        {
            case TokenKind.Open:
                return Grouped();
            case TokenKind.Function:
                return Call();
            case TokenKind.Name:
                return vocabulary.Solutions.Contains(token.Symbol) ? Solution() : Symbol();
            case TokenKind.Operator:
                position++;
                return Operators.Derivative(token);
            case TokenKind.Number:
                position++;
                return Number(token);
            default:
                throw Missing(token);
        }
    }

    private NumberSyntax Number(Token token)
    {
        string letter = string.Concat(token.Text.Where(char.IsLetter));
        return vocabulary.IsDeclared(letter) && !vocabulary.Solutions.Contains(letter)
            ? throw token.Site.Unreadable(
                $"'{token.Text}' can be a number, or use the constant {letter}. "
                    + $"Write the number with {(letter == "e" ? "a capital E" : "a small e")}, or put spaces around {letter}."
            )
            : new NumberSyntax(Lexer.Value(token), token.Site);
    }

    private SymbolSyntax Symbol()
    {
        var name = tokens[position++];
        if (Current.Tight && IsVariableInBrackets(position) && vocabulary.IsConstant(name.Symbol))
        {
            var site = name.Site.With(Current.Site);
            throw Ambiguity.Between(
                Source(site),
                site,
                $"{Source(name.Site)}*{Source(tokens[position + 1].Site)}",
                Source(name.Site)
            );
        }

        if (Current.Tight && IsNumberInBrackets(position))
        {
            var site = name.Site.With(Current.Site);
            string product = $"{Source(name.Site)}*{tokens[position + 1].Text}";
            throw Ambiguity.Of(
                $"'{Source(site)}' can be a value, a subscript or a product. Write {product} for the product.",
                site,
                product
            );
        }

        return new(name.Symbol, name.Site);
    }

    /// <summary>The site of an opening bracket covers the pair.</summary>
    private Syntax Bracketed()
    {
        bool isSide = position > 0 && Previous.Text is [Glyph.OpenFraction] or "/";
        var open = tokens[position++];

        // A fraction is one level together with its sides, and so is a root with its argument.
        int level = open.Text is [Glyph.OpenGroup] && (isSide || Current.Kind == TokenKind.Function) ? 0 : 1;
        (open.Site with { Length = 1 }).RequireDepth(depth += level);
        var inside = Sum();
        depth -= level;
        return Take(TokenKind.Close) ? inside with { Site = open.Site } : throw Stray(open);
    }

    private OdeException Stray(Token open) =>
        Current.Kind == TokenKind.Comma
            ? Current.Site.Unreadable("A comma cannot stand inside these brackets. Each function takes one argument.")
        : Current.Site == open.Site ? open.Site.Unreadable("An equation cannot be part of a term. Let it stand alone.")
        : Current.Site.Unreadable(
            $"'{Shown(Current)}' cannot stand inside '{Source(open.Site)}'. Close the bracket before it."
        );

    private OdeException Missing(Token token) =>
        token.Site.Unreadable(
            token.Kind != TokenKind.End
                ? $"A term is missing before '{Shown(token)}'. Add it, or remove the '{Shown(token)}'."
            : position > 0 ? $"A term is missing after '{Shown(Previous)}'. Add it, or remove the '{Shown(Previous)}'."
            : "The text is empty. Write an equation such as y'' + y = 0."
        );

    private static bool StartsFactor(Token token) =>
        token.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Function or TokenKind.Operator or TokenKind.Open;

    private static NumberSyntax Constant(Fraction value, Site site) => new(value, site);

    /// <summary>Whether a solution is among the tokens from an index to the current one.</summary>
    private bool HasSolution(int start) => solutionsBefore[position] > solutionsBefore[start];

    private bool HasVariable(int start) => variablesBefore[position] > variablesBefore[start];

    private bool Take(TokenKind kind)
    {
        bool found = Current.Kind == kind;
        position += found ? 1 : 0;
        return found;
    }

    private bool TakeAll(TokenKind kind)
    {
        int start = position;
        while (Take(kind)) { }

        return position > start;
    }

    private string Shown(Token token) => token.Kind == TokenKind.Open ? token.Text : Source(token.Site);

    private string Source(Site site) => site.In(text);
}
