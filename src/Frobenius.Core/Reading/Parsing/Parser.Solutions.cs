using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>The unknown with its primes and its argument, and in a definition the value of a solution at a point.</summary>
internal sealed partial class Parser
{
    private HashSet<bool>? argumentsGiven;
    private bool? hasConditions;

    private bool IsDefinition => vocabulary.Variables.Count == 0;

    private bool HasConditions => hasConditions ??= IsDefinition && tokens.Any(token => token.Kind == TokenKind.Equals);

    /// <summary>Whether the unknown is ever written with the variable as its argument, and whether it ever lacks that.</summary>
    private HashSet<bool> ArgumentsGiven =>
        argumentsGiven ??= [.. Solutions(0, tokens.Count).Select(i => IsVariableInBrackets(AfterPrimes(i)))];

    /// <summary>The n of a <c>^(n)</c> at an index.</summary>
    public static int? RaisedOrder(IReadOnlyList<Token> tokens, int index) =>
        index + 3 < tokens.Count
        && tokens[index].Text == "^"
        && tokens[index + 1].Text == "("
        && tokens[index + 3].Kind == TokenKind.Close
            ? Spelling.Count(tokens[index + 2].Text)
            : null;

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
        else if (
            Current.Text == "^"
            && tokens[position + 1].Text == "("
            && tokens[position + 2].Kind == TokenKind.Name
            && tokens[position + 3].Kind == TokenKind.Close
        )
        {
            throw PowerOfUnknown(name.Site.With(tokens[position + 1].Site));
        }

        function = Primes(function);
        if (Current.Text is not ("(" or "[" or [Glyph.OpenPoint]))
        {
            return function;
        }

        // \left( x \right) is an argument with or without a space, and so is a bracket that every y has.
        bool isArgument =
            Current.Tight
            || (
                IsDefinition
                    ? function is DerivativeSyntax || HasConditions
                    : IsVariableInBrackets(position)
                        && (text[Current.Site.Start] == '\\' || !ArgumentsGiven.Contains(false))
            );
        bool isDoubtful =
            IsNumberInBrackets(position)
            || IsVariableInBrackets(position)
            || (!IsDefinition && ArgumentsGiven.Contains(true));
        return isArgument ? At(function)
            : isDoubtful ? throw ValueOrProduct(function, Bracketed())
            : function;
    }

    /// <summary>A bracket. If it holds a derivative, the next one may be its argument, as in <c>D(y)(x)</c>.</summary>
    private Syntax Grouped()
    {
        var (open, start) = (Current, position);
        if (open.Text is [Glyph.OpenPoint])
        {
            throw open.Site.Unreadable(
                $"Only the unknown or one of its derivatives can be taken at '{Source(open.Site)}'. Write each term as y(0) or y'(0)."
            );
        }

        var inside = Bracketed();
        RequireVisible(start, inside);
        bool isFunction = Function(inside) is not null,
            isImplied = open.Text is not ("(" or "[" or "{");
        if (isFunction && Current.Text is [Glyph.OpenPoint])
        {
            return At(inside);
        }

        if (!HasSolution(start) || inside is OperatorSyntax)
        {
            return inside;
        }

        inside = Primes(inside);
        bool mayBePoint = IsDefinition
            ? Function(inside) is { Order: > 0 }
            : IsVariableInBrackets(position) || (isFunction && IsNumberInBrackets(position));
        if (!mayBePoint || Current.Text is not ("(" or "[") || !(Current.Tight || isImplied))
        {
            return inside;
        }

        bool isPoint =
            IsDefinition || Current.Text == "[" || (isImplied && (Current.Tight || text[Current.Site.Start] == '\\'));
        return isFunction && isPoint ? At(inside) : throw ValueOrProduct(inside, Bracketed());
    }

    /// <summary>Reads the argument of a solution or of its derivative.</summary>
    private Syntax At(Syntax function)
    {
        bool ofVariable = IsVariableInBrackets(position);
        var argument = Operators.Applied(Bracketed());
        var site = function.Site.With(argument.Site);
        if (ofVariable)
        {
            return IsDefinition && Current.Text is [Glyph.OpenPoint]
                ? At(function with { Site = site })
                : function with
                {
                    Site = site,
                };
        }

        return IsDefinition && Function(function) is var (name, order)
                ? new ValueSyntax(name, site.RequireOrder(order), argument, site)
            : argument is NumberSyntax
                ? throw site.Unreadable(
                    $"'{Source(site)}' is a value at a point. Put conditions in a [Solution] attribute."
                )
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

        return node is SymbolSyntax symbol && vocabulary.Solutions.Contains(symbol.Name) ? (symbol.Name, order) : null;
    }

    private OdeException ValueOrProduct(Syntax function, Syntax argument)
    {
        var site = function.Site.With(argument.Site);
        string name = Source(function.Site),
            point = Source(argument.Site),
            value = IsDefinition ? name + point : name;
        if (!IsDefinition && function is SymbolSyntax && argument is NumberSyntax { Value.IsInteger: true })
        {
            return Ambiguity.Between(Source(site), site, $"{name}^{point}", $"{name}*{point}");
        }

        return Ambiguity.Of(
            $"'{Source(site)}' can be a value of {name} or a product. "
                + $"Write {value}{(IsDefinition ? "" : " alone")}, or {point} {name} for the product.",
            site,
            $"{point} {name}",
            value
        );
    }

    private Syntax Primes(Syntax operand)
    {
        var (order, site) = (0, operand.Site);
        while (Take(TokenKind.Prime))
        {
            (order, site) = (order + Previous.Order, site.With(Previous.Site));
        }

        return order > 0 && Previous.Text == "d"
            ? Operators.Leibniz(operand, order, site)
            : Differentiated(operand, order, site);
    }

    private static Syntax Differentiated(Syntax operand, int order, Site site) =>
        order switch
        {
            0 => operand with { Site = site },
            _ => new DerivativeSyntax(operand, site.RequireOrder(order), site),
        };

    private bool IsVariableInBrackets(int index) =>
        tokens[index].Text is "(" or "["
        && tokens[index + 1].Kind == TokenKind.Name
        && vocabulary.IsVariable(tokens[index + 1].Symbol)
        && tokens[index + 2].Kind == TokenKind.Close;

    private bool IsNumberInBrackets(int index) =>
        tokens[index].Text is "(" or "["
        && tokens[index + 1].Kind == TokenKind.Number
        && tokens[index + 2].Kind == TokenKind.Close;

    /// <summary>The indices of the solutions within a range of tokens.</summary>
    private IEnumerable<int> Solutions(int start, int end) =>
        Enumerable.Range(start, end - start).Where(i => solutionsBefore[i + 1] > solutionsBefore[i]);

    /// <summary>As <see cref="HasSolution"/>, except that in a combination a value such as <c>y2(1)</c> is a constant.</summary>
    private bool HasUnknown(int start) =>
        !IsDefinition || HasConditions
            ? HasSolution(start)
            : Solutions(start, position)
                .Select(AfterPrimes)
                .Any(i => tokens[i] is not { Kind: TokenKind.Open, Tight: true } || IsVariableInBrackets(i));

    /// <summary>Whether a new line starts here with a solution, after a line with an equals sign.</summary>
    private bool StartsCondition() =>
        HasConditions
        && depth == 0
        && solutionsBefore[position + 1] > solutionsBefore[position]
        && text.BreaksLine(Previous.Site, Current.Site)
        && Enumerable
            .Range(1, position)
            .Select(back => tokens[position - back])
            .TakeWhile(token => !text.BreaksLine(token.Site, Previous.Site))
            .Any(token => token.Kind == TokenKind.Equals);

    /// <summary>The index that follows a solution and its order.</summary>
    private int AfterPrimes(int solution)
    {
        int next = solution + (RaisedOrder(tokens, solution + 1) is null ? 1 : 5);
        while (tokens[next].Kind == TokenKind.Prime)
        {
            next++;
        }

        return next;
    }

    /// <summary>Every derivative must be taken in the independent variable.</summary>
    private void RequireOneVariable()
    {
        var variables = tokens.Select(token => token.Respect).OfType<Token>();
        if (variables.FirstOrDefault(name => !vocabulary.IsVariable(name.Symbol)) is { } other)
        {
            throw (vocabulary.Abscissa ?? vocabulary.Variables.FirstOrDefault()) is { } variable
                ? new OdeException(
                    Fault.NotLinear,
                    $"The independent variable is '{variable}', not '{other.Text}'. Take each derivative in that.",
                    other.Site
                )
                : other.Site.Unreadable("A constant cannot hold a derivative. Write its value.");
        }

        if (
            tokens.FirstOrDefault(token => token.Text is [Glyph.Dot]) is { } dot
            && tokens.Any(token => token is { Kind: TokenKind.Prime, Text: "'" })
        )
        {
            throw new OdeException(
                Fault.NotLinear,
                "Dots beside primes mean derivatives in two variables. Use only one of the two.",
                dot.Site
            );
        }
    }
}
