using Frobenius.Core.Faults;
using Frobenius.Core.Parsing.Notations;

namespace Frobenius.Core.Parsing;

/// <summary>The unknown with its primes and its argument, and in a definition the value of a solution at a point.</summary>
internal sealed partial class Parser
{
    private bool? alwaysHasArgument;
    private bool? hasConditions;

    private bool IsDefinition => vocabulary.Variables.Count == 0;

    /// <summary>The n of a <c>^(n)</c> at an index.</summary>
    public static int? RaisedOrder(IReadOnlyList<Token> tokens, int index) =>
        index + 3 < tokens.Count && tokens[index].Text == "^" && tokens[index + 1].Text == "(" && tokens[index + 3].Kind == TokenKind.Close ? Spelling.Count(tokens[index + 2].Text) : null;

    /// <summary>y, y'', y^(4), each perhaps with an argument.</summary>
    private Syntax Solution()
    {
        var name = tokens[position++];
        Syntax function = new SymbolSyntax(name.Symbol, name.Site);
        if (RaisedOrder(tokens, position) is { } order)
        {
            function = Differentiated(function, order, name.Site.With(tokens[position + 1].Site));
            position += 4;
        }
        else if (Current.Text == "^" && tokens[position + 1].Text == "(" && tokens[position + 2].Kind == TokenKind.Name && tokens[position + 3].Kind == TokenKind.Close)
        {
            var site = name.Site.With(tokens[position + 1].Site);
            throw new OdeException(Fault.NotLinear, $"'{Source(site)}' is a power, which is not linear. For a derivative, write its order as a number, as in y^(4).", site);
        }

        function = Primes(function);
        if (Current.Text is not ("(" or "[" or [Glyph.OpenPoint]))
        {
            return function;
        }

        // \left( x \right) is an argument with or without a space, and so is a bracket that every y has.
        bool isArgument = Current.Tight || (IsDefinition
            ? function is DerivativeSyntax || (hasConditions ??= tokens.Any(token => token.Kind == TokenKind.Equals))
            : IsVariableInBrackets(position) && (text[Current.Site.Start] == '\\' || (alwaysHasArgument ??= AlwaysHasArgument())));
        bool isDoubtful = IsDefinition ? tokens[position + 1].Kind == TokenKind.Number && tokens[position + 2].Kind == TokenKind.Close : IsVariableInBrackets(position);
        return isArgument ? At(function) : isDoubtful ? throw ValueOrProduct(function, Bracketed()) : function;
    }

    /// <summary>A bracket. If it holds a derivative, the next one may be its argument, as in <c>D(y)(x)</c>.</summary>
    private Syntax Grouped()
    {
        var (open, before, start) = (Current, position > 0 ? Previous : null, position);
        if (open.Text is [Glyph.OpenPoint])
        {
            throw open.Site.Unreadable($"Only the unknown or one of its derivatives can be taken at '{Source(open.Site)}'. Write each term as y(0) or y'(0).");
        }

        var inside = Bracketed();
        RequireVisible(open, before, inside);
        bool isFunction = Function(inside) is not null, isImplied = open.Text is not ("(" or "[" or "{");
        if (isFunction && Current.Text is [Glyph.OpenPoint])
        {
            return At(inside);
        }

        if (!HasSolution(start) || inside is OperatorSyntax)
        {
            return inside;
        }

        inside = Primes(inside);
        bool isPoint = Current.Text is "(" or "[" && (Current.Tight || isImplied) &&
            (IsDefinition ? Function(inside) is { Order: > 0 } : IsVariableInBrackets(position) || (isFunction && tokens[position + 1].Kind == TokenKind.Number && tokens[position + 2].Kind == TokenKind.Close));
        return !isPoint ? inside
            : isFunction && (IsDefinition || Current.Text == "[" || (isImplied && (Current.Tight || text[Current.Site.Start] == '\\'))) ? At(inside)
            : throw ValueOrProduct(inside, Bracketed());
    }

    /// <summary>Reads the argument of a solution or of its derivative.</summary>
    private Syntax At(Syntax function)
    {
        bool ofVariable = IsVariableInBrackets(position);
        var argument = Operators.Applied(Bracketed());
        var site = function.Site.With(argument.Site);
        if (IsDefinition && Function(function) is var (name, order))
        {
            var value = new ValueSyntax(name, site.RequireOrder(order), argument, site);
            return Current.Text is [Glyph.OpenPoint] && Function(value) is not null ? At(value) : value;
        }

        return ofVariable ? function with { Site = site }
            : argument is NumberSyntax ? throw site.Unreadable($"'{Source(site)}' is a value at a point. Put conditions in a [Solution] attribute.")
            : throw ValueOrProduct(function, argument);
    }

    /// <summary>The solution and the order, if a tree is nothing but a derivative of a solution at no particular point.</summary>
    private (string Name, int Order)? Function(Syntax node)
    {
        int order = 0;
        for (; node is DerivativeSyntax derivative; node = derivative.Operand)
        {
            order += derivative.Order;
        }

        return node switch
        {
            SymbolSyntax symbol when vocabulary.Solutions.Contains(symbol.Name) => (symbol.Name, order),
            ValueSyntax { Point: SymbolSyntax point } value when vocabulary.IsVariable(point.Name) => (value.Solution, order + value.Order),
            _ => null,
        };
    }

    private OdeException ValueOrProduct(Syntax function, Syntax argument)
    {
        var site = function.Site.With(argument.Site);
        string name = Source(function.Site), point = Source(argument.Site), value = IsDefinition ? name + point : name;
        return Ambiguity.Of(
            $"'{Source(site)}' can be a value of {name} or a product. Write {value}{(IsDefinition ? "" : " alone")}, or {point} {name} for the product.", site, $"{point} {name}", value);
    }

    private Syntax Primes(Syntax operand)
    {
        var (order, site) = (0, operand.Site);
        while (Take(TokenKind.Prime))
        {
            (order, site) = (order + Previous.Order, site.With(Previous.Site));
        }

        return Differentiated(operand, order, site);
    }

    private static Syntax Differentiated(Syntax operand, int order, Site site) => order switch
    {
        0 => operand with { Site = site },
        _ => new DerivativeSyntax(operand, site.RequireOrder(order), site),
    };

    private bool IsVariableInBrackets(int index) =>
        tokens[index].Text is "(" or "[" && tokens[index + 1].Kind == TokenKind.Name && vocabulary.IsVariable(tokens[index + 1].Symbol) && tokens[index + 2].Kind == TokenKind.Close;

    private bool AlwaysHasArgument() => Enumerable.Range(0, tokens.Count).Where(i => solutionsBefore[i + 1] > solutionsBefore[i]).All(i =>
    {
        int next = i + (RaisedOrder(tokens, i + 1) is null ? 1 : 5);
        while (tokens[next].Kind == TokenKind.Prime)
        {
            next++;
        }

        return IsVariableInBrackets(next);
    });

    /// <summary>Every derivative must be taken in the independent variable.</summary>
    private void RequireOneVariable()
    {
        if (tokens.Select(token => token.Respect).FirstOrDefault(name => name is not null && !vocabulary.IsVariable(name.Symbol)) is { } other)
        {
            throw (vocabulary.Abscissa ?? vocabulary.Variables.FirstOrDefault()) is { } variable
                ? new OdeException(Fault.NotLinear, $"The independent variable is '{variable}', not '{other.Text}'. Take each derivative in that.", other.Site)
                : other.Site.Unreadable("A constant cannot hold a derivative. Write its value.");
        }

        if (tokens.FirstOrDefault(token => token.Text is [Glyph.Dot]) is { } dot && tokens.Any(token => token is { Kind: TokenKind.Prime, Text: "'" }))
        {
            throw new OdeException(Fault.NotLinear, "Dots beside primes mean derivatives in two variables. Use only one of the two.", dot.Site);
        }
    }
}
