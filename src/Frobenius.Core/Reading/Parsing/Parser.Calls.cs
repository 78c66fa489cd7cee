using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Calls of the built-in functions.</summary>
internal sealed partial class Parser
{
    /// <summary>A call, with the functions that are only abbreviations written out.</summary>
    private static Syntax WrittenOut(string function, Syntax argument, Site site)
    {
        NumberSyntax Constant(Fraction value) => new(value, site);
        CallSyntax Ln(Syntax operand) => new("ln", operand, site);
        ProductSyntax Logarithm(int radix) => new([(Ln(argument), false), (Ln(Constant(radix)), true)], site);
        SumSyntax PlusOne() => new([(argument, false), (Constant(1), false)], site);

        return function switch
        {
            "cbrt" => new PowerSyntax(argument, Constant(new Fraction(1, 3)), site),
            "factorial" => new CallSyntax("gamma", PlusOne(), site),
            "log2" => Logarithm(2),
            "log10" => Logarithm(10),
            _ => new CallSyntax(function, argument, site),
        };
    }

    private static bool IsMinusOne(Syntax? node) =>
        node is SumSyntax { Terms: [(NumberSyntax { Value: { IsInteger: true, Numerator.IsOne: true } }, true)] };

    private Syntax Call()
    {
        var name = cursor.Next();
        var exponent = cursor.Take(TokenKind.Power) ? FunctionPower(name) : null;
        var first = Current;
        var argument = Operators.RequireFunction(first.IsWrittenBracket ? Bracketed() : BareArgument(name));
        var site = name.Site.With(argument.Site);
        if (IsMinusOne(exponent))
        {
            string bracketed = first.Text == "(" ? Source(argument) : $"({Source(argument)})";
            throw InverseOrReciprocal(name.Text, bracketed, site);
        }

        var call = WrittenOut(name.Text, argument, site);
        return exponent is null ? call : new PowerSyntax(call, exponent, site);
    }

    /// <summary>The 2 of sin^2 x.</summary>
    private Syntax FunctionPower(Token name)
    {
        bool isNegative = cursor.Take(TokenKind.Minus);
        Syntax exponent = Current.Kind switch
        {
            TokenKind.Open => Operators.RequireFunction(Bracketed()),
            TokenKind.Number => Number(),
            TokenKind.Name when vocabulary.IsConstant(Current.Symbol) => ConstantExponent(),
            _ => throw NoArgument(name),
        };
        return isNegative ? new SumSyntax([(exponent, true)], exponent.Site) : exponent;
    }

    /// <summary>The n of sin^n(x), where the bracket belongs to the function.</summary>
    private SymbolSyntax ConstantExponent()
    {
        var name = cursor.Next();
        return new(name.Symbol, name.Site);
    }

    /// <summary>The refusal of sin^-1 x.</summary>
    private OdeException InverseOrReciprocal(string function, string argument, Site site)
    {
        bool hasInverse = BuiltInNames.IsTrigonometric(function);
        string inverse = hasInverse ? $"arc{function}{argument}" : $"its inverse function at {argument}";
        string reciprocal = $"1/{function}{argument}";
        string[] readings = hasInverse ? [inverse, $"({reciprocal})"] : [$"({reciprocal})"];
        return Ambiguity.Of(
            $"'{Source(site)}' can mean {inverse} or {reciprocal}. Write one of those.",
            site,
            readings
        );
    }

    private OdeException NoArgument(Token name) =>
        name.Site.Unreadable(
            $"'{Source(name.Site)}' needs an argument right after it, as in {name.Text}(x) or {name.Text}(x)^2."
        );
}
