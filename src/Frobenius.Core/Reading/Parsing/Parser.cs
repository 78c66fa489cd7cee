using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// The grammar, by recursive descent over plain tokens whose names are resolved:
/// <code>
/// statement = sum {"=" sum} | behaviour
/// sum       = product {("+" | "-") product}
/// product   = signed {"*" signed | "/" signed | power}
/// signed    = {"+" | "-"} power
/// power     = primary {"'"} ["!"] ["^" signed]
/// primary   = number | name | solution | call | operator | "(" sum ")"
/// solution  = name ({"'"} | "^(" number ")") ["(" sum ")"]
/// call      = function ["^" primary] ("(" sum ")" | power {power})
/// </code>
/// Each rule is a method. Those named Refuse… turn away the texts that readers would understand in two ways.
/// </summary>
internal sealed partial class Parser(string text, IReadOnlyList<Token> tokens, Vocabulary vocabulary)
{
    private readonly TokenCursor cursor = new(text, tokens, vocabulary);

    /// <summary>The levels of nesting around the current token.</summary>
    private int depth;
    private bool? hasConditions;

    private Token Current => cursor.Current;

    private Token Previous => cursor.Previous;

    /// <summary>Whether the text defines a solution or a constant, and so is no differential equation.</summary>
    private bool IsDefinition => vocabulary.Variables.Count == 0;

    /// <summary>Whether it defines a solution by conditions such as y(0) = 1, and not as a combination.</summary>
    private bool HasConditions => hasConditions ??= IsDefinition && tokens.Any(token => token.Relates);

    /// <summary>Reads the whole text as statements between commas.</summary>
    public List<Statement> Statements()
    {
        RequireOneVariable();
        RefuseDotsBesidePrimes();
        var statements = new List<Statement>();
        do
        {
            statements.AddRange(EqualityChain());
        } while (TakeSeparator() && Current.Kind != TokenKind.End);

        if (Current.Kind != TokenKind.End)
        {
            string advice = IsDefinition ? "Put a comma between conditions." : "Write one equation, with one '='.";
            throw Current.Site.Unreadable($"'{Shown(Current)}' cannot stand here. {advice}");
        }

        return statements;
    }

    private static bool StartsFactor(Token token) =>
        token.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Function or TokenKind.Operator or TokenKind.Open;

    /// <summary>Every derivative must be taken in the independent variable.</summary>
    private void RequireOneVariable()
    {
        if (tokens.NamedVariables().Find(name => !vocabulary.IsVariable(name.Symbol)) is not { } other)
        {
            return;
        }

        string? variable = vocabulary.Abscissa ?? vocabulary.Variables.FirstOrDefault();
        if (variable is null)
        {
            throw other.Site.Unreadable("A constant cannot hold a derivative. Write its value.");
        }

        throw new OdeException(
            Fault.NotLinear,
            $"The independent variable is '{variable}', not '{other.Text}'. Take each derivative in that.",
            other.Site
        );
    }

    private void RefuseDotsBesidePrimes()
    {
        var dot = tokens.FirstOrDefault(token => token.Is(Glyph.Dot));
        if (dot is not null && tokens.Any(token => token is { IsPrime: true, Text: "'" }))
        {
            throw new OdeException(
                Fault.NotLinear,
                "Dots beside primes mean derivatives in two variables. Use only one of the two.",
                dot.Site
            );
        }
    }

    private bool TakeSeparator() => cursor.TakeAll(TokenKind.Comma) || StartsCondition();

    /// <summary>Whether a new line starts here with a solution, after a line with an equals sign.</summary>
    private bool StartsCondition() =>
        HasConditions && depth == 0 && cursor.IsSolution(cursor.Position) && cursor.FollowsLineWithEquals();

    /// <summary>One statement, or several: in y(0) = y(1) = 0 each value equals the last side.</summary>
    private List<Statement> EqualityChain()
    {
        var first = Side();
        if (Behaviour(first) is { } behaviour)
        {
            return [behaviour];
        }

        if (!cursor.Take(TokenKind.Equals))
        {
            return [new(first, null)];
        }

        List<Syntax> leftSides = [first];
        var right = Side();
        while (right is ValueSyntax && cursor.Take(TokenKind.Equals))
        {
            leftSides.Add(right);
            right = Side();
        }

        return leftSides.ConvertAll(left => new Statement(left, right));
    }

    private Syntax Side()
    {
        int start = cursor.Position;
        var side = Operators.RequireFunction(Sum());
        if (cursor.IndicesSince(start).Any(i => tokens[i].Kind == TokenKind.Operator))
        {
            TreeSize.RequireWithinLimits(side);
        }

        return side;
    }

    private Syntax Sum()
    {
        var terms = new List<(Syntax Term, bool Subtracted)> { (Product(), false) };
        while (Current.Kind is TokenKind.Plus or TokenKind.Minus)
        {
            bool subtracted = cursor.Next().Kind == TokenKind.Minus;
            terms.Add((Product(), subtracted));
        }

        return terms.Count == 1 ? terms[0].Term : Operators.Sum(terms, terms[0].Term.Site.With(terms[^1].Term.Site));
    }

    private Syntax Product()
    {
        var factors = new List<Factor>();
        do
        {
            bool isFirst = factors.Count == 0;
            var sign = isFirst ? null : TakeProductSign();
            int start = cursor.Position;
            var node = isFirst || sign is not null ? Signed() : Juxtaposed(factors);
            factors.Add(FactorSince(start, node, sign));
        } while (AtProductSign() || (StartsFactor(Current) && !StartsCondition()));

        return Operators.Product(factors, text);
    }

    private bool AtProductSign() => Current.Kind is TokenKind.Times or TokenKind.Divide;

    private TokenKind? TakeProductSign() => AtProductSign() ? cursor.Next().Kind : null;

    private Factor FactorSince(int start, Syntax node, TokenKind? sign) =>
        new(node, sign, cursor.HasSolutionSince(start), cursor.HasVariableSince(start), tokens[start].IsWrittenBracket);

    private Syntax Signed()
    {
        var start = Current.Site;
        bool isNegative = false;
        while (Current.Kind is TokenKind.Plus or TokenKind.Minus)
        {
            isNegative ^= cursor.Next().Kind == TokenKind.Minus;
        }

        var operand = Power();
        return isNegative ? Operators.Sum([(operand, true)], start.With(operand.Site)) : operand;
    }

    private Syntax Primary() =>
        Current.Kind switch
        {
            TokenKind.Open => Grouped(),
            TokenKind.Function => Call(),
            TokenKind.Name => vocabulary.IsSolution(Current.Symbol) ? Solution() : Symbol(),
            TokenKind.Operator => Operators.Derivative(cursor.Next()),
            TokenKind.Number => Number(),
            _ => throw Current.Site.Unreadable(MissingTermMessage()),
        };

    private NumberSyntax Number()
    {
        // 2e3 has a second reading where e is declared.
        var number = cursor.Next();
        string letter = string.Concat(number.Text.Where(char.IsLetter));
        if (vocabulary.IsDeclared(letter) && !vocabulary.IsSolution(letter))
        {
            string otherCase = letter == "e" ? "a capital E" : "a small e";
            throw number.Site.Unreadable(
                $"'{number.Text}' can be a number, or use the constant {letter}. "
                    + $"Write the number with {otherCase}, or put spaces around {letter}."
            );
        }

        return new(NumberLiteral.Value(number), number.Site);
    }

    private SymbolSyntax Symbol()
    {
        var name = cursor.Next();
        if (Current.Tight)
        {
            RefuseArgumentOf(name);
        }

        return new(name.Symbol, name.Site);
    }

    /// <summary>k(x) and a(2) look like values of a function.</summary>
    private void RefuseArgumentOf(Token name)
    {
        var site = name.Site.With(Current.Site);
        if (cursor.AtVariableInBrackets() && vocabulary.IsConstant(name.Symbol))
        {
            throw Ambiguous(site, $"{Source(name.Site)}*{Source(cursor.Peek(1).Site)}", Source(name.Site));
        }

        if (cursor.AtNumberInBrackets())
        {
            string product = $"{Source(name.Site)}*{cursor.Peek(1).Text}";
            throw Ambiguity.Of(
                $"'{Source(site)}' can be a value, a subscript or a product. Write {product} for the product.",
                site,
                product
            );
        }
    }

    private string MissingTermMessage()
    {
        if (Current.Kind != TokenKind.End)
        {
            return $"A term is missing before '{Shown(Current)}'. Add it, or remove the '{Shown(Current)}'.";
        }

        if (cursor.Position > 0)
        {
            return $"A term is missing after '{Shown(Previous)}'. Add it, or remove the '{Shown(Previous)}'.";
        }

        return "The text is empty. Write an equation such as y'' + y = 0.";
    }

    /// <summary>Goes some levels deeper, which the caller takes from <see cref="depth"/> again.</summary>
    private void Descend(int levels, Site site)
    {
        depth += levels;
        site.RequireDepth(depth);
    }

    private OdeException Ambiguous(Site site, string first, string second) =>
        Ambiguity.Between(Source(site), site, first, second);

    private string Shown(Token token) => token.Kind == TokenKind.Open ? token.Text : Source(token.Site);

    private string Source(Site site) => site.In(text);

    private string Source(Syntax node) => node.Site.In(text);
}
