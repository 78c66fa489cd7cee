using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// The unknown with its primes and its argument, and in a definition the value of a solution at a point.
/// </summary>
internal sealed partial class Parser
{
    private (bool Ever, bool Always)? showsVariable;

    /// <summary>Whether the unknown is ever written as y(x), and whether it always is.</summary>
    private (bool Ever, bool Always) ShowsVariable => showsVariable ??= SurveyArguments();

    private (bool Ever, bool Always) SurveyArguments()
    {
        var afterSolutions = Enumerable.Range(0, tokens.Count).Where(cursor.IsSolution).Select(cursor.AfterPrimes);
        bool[] shows = [.. afterSolutions.Select(cursor.IsVariableInBrackets)];
        return (shows.Any(shown => shown), shows.All(shown => shown));
    }

    /// <summary>y, y'', y^(4), each perhaps with an argument.</summary>
    private Syntax Solution()
    {
        var function = Primes(SolutionWithRaisedOrder());
        if (!Current.IsCallBracket && !Current.Is(Glyph.OpenPoint))
        {
            return function;
        }

        if (Current.Tight || IsSpacedArgumentOf(function))
        {
            return WithArgument(function);
        }

        bool mayBeArgument =
            cursor.AtNumberInBrackets() || cursor.AtVariableInBrackets() || (!IsDefinition && ShowsVariable.Ever);
        if (mayBeArgument)
        {
            throw ValueOrProduct(function, Bracketed());
        }

        return function;
    }

    /// <summary>y or y^(4).</summary>
    private Syntax SolutionWithRaisedOrder()
    {
        var name = cursor.Next();
        var function = new SymbolSyntax(name.Symbol, name.Site);
        if (tokens.RaisedInBrackets(cursor.Position) is not { } raised)
        {
            return function;
        }

        var site = name.Site.With(cursor.Peek(1).Site);
        if (Spelling.Count(raised.Text) is { } order)
        {
            cursor.Advance(TokenLists.RaisedOrderLength);
            return Differentiated(function, order, site);
        }

        if (raised.IsName)
        {
            throw PowerOfUnknown(site);
        }

        return function;
    }

    /// <summary>Whether the bracket that comes next is an argument in spite of the space before it.</summary>
    private bool IsSpacedArgumentOf(Syntax function)
    {
        if (IsDefinition)
        {
            return function is DerivativeSyntax || HasConditions;
        }

        // \left( x \right) is one, and so is a bracket that every y has.
        return cursor.AtVariableInBrackets() && (cursor.IsCommand(Current) || ShowsVariable.Always);
    }

    /// <summary>A bracket with a solution in it may have primes, and an argument as in <c>D(y)(x)</c>.</summary>
    private Syntax AfterBracketedSolution(Syntax inside, Token open)
    {
        bool isFunction = AsDerivativeOfSolution(inside) is not null;
        if (isFunction && Current.Is(Glyph.OpenPoint))
        {
            return WithArgument(inside);
        }

        var function = Primes(inside);
        bool isImplied = !open.IsWrittenBracket;
        bool bracketAdjoins = Current.IsCallBracket && (Current.Tight || isImplied);
        if (!bracketAdjoins || !MayTakeArgument(function, isFunction))
        {
            return function;
        }

        bool isWrittenAsCall = Current.Text == "[" || (isImplied && (Current.Tight || cursor.IsCommand(Current)));
        if (isFunction && (IsDefinition || isWrittenAsCall))
        {
            return WithArgument(function);
        }

        throw ValueOrProduct(function, Bracketed());
    }

    private bool MayTakeArgument(Syntax bracketed, bool isFunction)
    {
        if (IsDefinition)
        {
            return AsDerivativeOfSolution(bracketed) is { Order: > 0 };
        }

        return cursor.AtVariableInBrackets() || (isFunction && cursor.AtNumberInBrackets());
    }

    /// <summary>Reads the argument of a solution or of its derivative.</summary>
    private Syntax WithArgument(Syntax function)
    {
        bool isVariable = cursor.AtVariableInBrackets();
        var argument = Operators.RequireFunction(Bracketed());
        var site = function.Site.With(argument.Site);
        if (isVariable)
        {
            // A point may still follow, as in y(x).subs(x, 0).
            var ofVariable = function with { Site = site };
            return IsDefinition && Current.Is(Glyph.OpenPoint) ? WithArgument(ofVariable) : ofVariable;
        }

        if (IsDefinition && AsDerivativeOfSolution(function) is var (name, order))
        {
            return new ValueSyntax(name, site.RequireOrder(order), argument, site);
        }

        if (argument is NumberSyntax)
        {
            throw site.Unreadable(
                $"'{Source(site)}' is a value at a point. Set a condition off from the equation with a comma."
            );
        }

        throw ValueOrProduct(function, argument);
    }

    /// <summary>The solution and the order, if a tree is nothing but a derivative of a solution at no point.</summary>
    private (string Name, int Order)? AsDerivativeOfSolution(Syntax node)
    {
        int order = 0;
        while (node is DerivativeSyntax derivative)
        {
            order += derivative.Order;
            node = derivative.Operand;
        }

        return node is SymbolSyntax symbol && vocabulary.IsSolution(symbol.Name) ? (symbol.Name, order) : null;
    }

    private OdeException ValueOrProduct(Syntax function, Syntax argument)
    {
        string name = Source(function);
        string point = Source(argument);

        // y (4) may be a y^(4) that lost its superscript.
        if (!IsDefinition && function is SymbolSyntax && argument is NumberSyntax { Value.IsInteger: true })
        {
            return PowerOrProduct(function.Site, argument.Site, point);
        }

        var site = function.Site.With(argument.Site);
        string product = $"{point} {name}";
        string value = IsDefinition ? name + point : name;
        string advice = IsDefinition ? value : $"{value} alone";
        return Ambiguity.Of(
            $"'{Source(site)}' can be a value of {name} or a product. Write {advice}, or {product} for the product.",
            site,
            product,
            value
        );
    }
}
