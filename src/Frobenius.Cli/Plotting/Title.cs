using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Cli.Plotting;

/// <summary>
/// An equation and its constants as they were read, whatever notation they were typed in, and its conditions.
/// </summary>
internal static class Title
{
    private const int MostDigits = 17;

    private static readonly Notation Notation = Notation.Unicode;

    /// <summary>How firmly a formula holds together. It needs brackets in a place that asks for more.</summary>
    private enum Binding
    {
        Sum,
        Quotient,
        Product,
        Power,
        Atom,
    }

    public static string Of(EquationSyntax syntax)
    {
        var (left, right) = syntax.Statement;
        string equation = $"{Print(left)} = {(right is null ? "0" : Print(right))}";
        if (syntax.Conditions is { } conditions)
        {
            equation += $", {conditions.Quoted}";
        }

        var constants = syntax.Constants.Select(one => $"{Captions.Symbol(one.Name)} = {Print(one.Value.Left)}");
        return syntax.Constants.Count == 0 ? equation : $"{equation}, where {string.Join(", ", constants)}";
    }

    private static string Print(Syntax node, Binding least = Binding.Sum)
    {
        var (text, binding) = Formula(node);
        return binding < least ? Notation.Bracket(text) : text;
    }

    private static (string Text, Binding Binding) Formula(Syntax node) =>
        node switch
        {
            _ when WithoutMinus(node) is { } size => (Notation.Minus + Print(size, Binding.Quotient), Binding.Sum),
            NumberSyntax number => Number(number.Value),
            SymbolSyntax symbol => (Captions.Symbol(symbol.Name), Binding.Atom),
            CallSyntax call => (Notation.Call(call.Function, Print(call.Argument)), Binding.Atom),
            DerivativeSyntax derivative => (Derivative(derivative), Binding.Power),
            PowerSyntax power => (Power(power), Binding.Power),
            ProductSyntax product => Product(product),
            SumSyntax sum => (Sum(sum), Binding.Sum),
            _ => (Notation.Ellipsis, Binding.Atom),
        };

    /// <summary>A number that was typed in digits is a decimal again. Others come from signs such as ⅓.</summary>
    private static (string Text, Binding Binding) Number(Fraction value)
    {
        var powerOfTen = BigInteger.Pow(10, (int)value.Denominator.GetBitLength());
        if (!(powerOfTen % value.Denominator).IsZero)
        {
            return (FormattableString.Invariant($"{value.Numerator}/{value.Denominator}"), Binding.Quotient);
        }

        string digits = value.IsZero ? "0" : Decimals.Digits(value, MostDigits);
        return (Notation.Decimal(digits), digits.Contains('e') ? Binding.Product : Binding.Atom);
    }

    /// <summary>The reader applies an operator one step at a time, so D² y comes as (y′)′.</summary>
    private static string Derivative(DerivativeSyntax derivative)
    {
        if (derivative.Operand is DerivativeSyntax inner)
        {
            return Derivative(inner with { Order = inner.Order + derivative.Order });
        }

        return Notation.Derivative(Print(derivative.Operand, Binding.Atom), derivative.Order);
    }

    private static string Power(PowerSyntax power) =>
        Notation.Power(Print(power.Base, Binding.Atom), Print(power.Exponent));

    private static (string Text, Binding Binding) Product(ProductSyntax product)
    {
        var top = product.Factors.Where(one => !one.Divides).Select(one => Print(one.Factor, Binding.Product));
        var bottom = product.Factors.Where(one => one.Divides).Select(one => Print(one.Factor, Binding.Power)).ToList();
        return (Notation.Quotient([.. top], bottom), bottom.Count == 0 ? Binding.Product : Binding.Quotient);
    }

    private static string Sum(SumSyntax sum)
    {
        var terms = sum.Terms.Select(one => Summand(one.Term, one.Subtracted));
        return new NumberPrinter(Notation, MostDigits, longest: 0).Sum(terms);
    }

    private static Summand Summand(Syntax term, bool subtracted)
    {
        if (WithoutMinus(term) is { } size)
        {
            return Summand(size, !subtracted);
        }

        return new(subtracted, Print(term, Binding.Quotient));
    }

    /// <summary>What follows a leading minus, which the reader gives to the first factor. Null if there is none.</summary>
    private static Syntax? WithoutMinus(Syntax node)
    {
        if (node is SumSyntax { Terms: [(var negated, Subtracted: true)] })
        {
            return negated;
        }

        if (node is ProductSyntax { Factors: [var first, ..] } product && WithoutMinus(first.Factor) is { } size)
        {
            return product with { Factors = [(size, first.Divides), .. product.Factors.Skip(1)] };
        }

        return null;
    }
}
