using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Functions, powers, derivatives and values of formulas. A constant stays a symbol unless it is an exact number.</summary>
internal static class Calculus
{
    /// <summary>An approximation that agrees with a fraction this short, to the working precision, is that fraction.</summary>
    private const int RecognizedBits = 20;

    /// <summary>Higher roots are kept as general powers.</summary>
    private const int HighestRoot = 1000;

    /// <summary>A built-in function, reduced to the primitive ones by the numeric engine's own rules.</summary>
    public static Formula Call(this SymbolTable table, string function, Formula argument)
    {
        if (!argument.HasVariable && !argument.HasParameter)
        {
            var value = table.Recognized(
                table.Compute(algebra => BuiltInFunctions.Call(function, Expression.Of(table.Value(argument)), algebra))
            );
            if (value.IsExact || !argument.IsExact)
            {
                return value;
            }
        }

        return function == "gamma" && !argument.HasVariable
            ? table.Applied(SymbolKind.Gamma, Primitive.Identity, argument)
            : table.Compose(
                table.Numerically(budget =>
                    BuiltInFunctions.Call(function, Expression.Variable, new(table.Precision, budget))
                ),
                argument
            );
    }

    public static Formula Apply(this SymbolTable table, Primitive function, Formula argument)
    {
        if (function == Primitive.Identity)
        {
            return argument;
        }

        var value =
            argument.HasVariable || argument.HasParameter
                ? null
                : table.Recognized(
                    table.Compute(algebra => algebra.Apply(function, Expression.Of(table.Value(argument))))
                );
        return value is not null && (value.IsExact || !argument.IsExact)
            ? value
            : table.Applied(SymbolKind.Function, function, argument);
    }

    public static Formula Power(this SymbolTable table, Formula operand, Formula exponent)
    {
        if (
            !(operand.HasVariable || operand.HasParameter || exponent.HasVariable || exponent.HasParameter)
            && (operand.AsNumber is not null || exponent.AsInteger is null)
        )
        {
            var value = table.Compute(algebra =>
                algebra.Power(Expression.Of(table.Value(operand)), table.Value(exponent))
            );
            if (Simplified(value).IsExact || !operand.IsExact || !exponent.IsExact || exponent.AsInteger is not null)
            {
                return Simplified(value);
            }
        }

        if (exponent.AsInteger is { } whole)
        {
            return operand.Pow(whole);
        }

        if (exponent.HasVariable || operand.AsSymbol is { Function: Primitive.Exp, Argument.AsInteger: 1 })
        {
            return table.Apply(Primitive.Exp, exponent * table.Apply(Primitive.Ln, operand));
        }

        return operand.AsInteger == 1 ? operand
            : operand.IsZero ? throw new OutOfReachException()
            : exponent.AsNumber is { IsRational: true, Bits: < 16, RationalPart: var fraction }
            && fraction.Denominator <= HighestRoot
                ? (
                    (Formula)
                        table.Applied(
                            SymbolKind.Power,
                            Primitive.Identity,
                            operand,
                            new Fraction(1, fraction.Denominator),
                            (int)fraction.Denominator
                        )
                ).Pow((int)fraction.Numerator)
            : table.Applied(SymbolKind.Power, Primitive.Identity, operand, exponent);
    }

    /// <summary>One of the two square roots, with the square factors taken out.</summary>
    public static Formula SquareRoot(this SymbolTable table, Formula square)
    {
        var split = square.Factored();
        var outside = split.Factors.Aggregate((Formula)1, (product, factor) =>
            product * Formula.Of(factor.Base).Pow((int)Math.Floor(factor.Power / 2.0))
        );
        var inside = split / outside.Pow(2);
        if (inside.Factors.Count > 0 && inside.Scale.IsRational)
        {
            var root = Number.SquareRoot(inside.Scale.RationalPart * inside.Scale.Sign, table.Precision.Bits);
            Formula whole = root.IsRational ? root.RationalPart : root.SurdPart.Factor;
            (outside, inside) = (outside * whole, inside / whole.Pow(2));
        }

        return inside.Factors.Count > 0 && !inside.HasParameter && table.Value(inside) is { IsReal: true, Sign: < 0 }
            ? outside * Number.SquareRoot(-1, table.Precision.Bits) * table.Power(-inside, new Fraction(1, 2))
            : outside * table.Power(inside, new Fraction(1, 2));
    }

    /// <summary>The derivative with respect to a symbol, by the chain rule through the others.</summary>
    public static Formula Derivative(this Formula formula, Symbol variable)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Formula Inner(Symbol symbol) =>
            symbol == variable ? 1
            : symbol.Kind == SymbolKind.Gamma || symbol.Exponent?.Has(variable) == true
                ? throw new OutOfReachException()
            : Slope(symbol) * symbol.Argument!.Derivative(variable);
        return Formula.Sum(
            formula.Factors.Select(factor =>
            {
                var slope = Formula.Sum(
                    factor
                        .Base.Symbols.Where(symbol => symbol.Closure.Contains(variable))
                        .Select(symbol => Formula.Of(factor.Base.Derivative(symbol)) * Inner(symbol))
                );
                return slope.IsZero
                    ? slope
                    : formula.Part(other => other != factor)
                        * Formula.Of(factor.Base).Pow(factor.Power - 1)
                        * factor.Power
                        * slope;
            })
        );
    }

    /// <summary>f′(u) for the symbol f(u).</summary>
    public static Formula Slope(Symbol symbol)
    {
        var (table, u) = (symbol.Table, symbol.Argument!);
        return symbol.Kind == SymbolKind.Power
            ? symbol.Exponent! * symbol / u
            : table.Compose(
                table.Numerically(budget =>
                    new ExpressionAlgebra(table.Precision, budget).Slope(new(symbol.Function, Expression.Variable))
                ),
                u
            );
    }

    /// <summary>The value of a formula, given those of its parameters.</summary>
    public static Number Value(this SymbolTable table, Formula formula, Func<Symbol, Number>? parameter = null)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Expression Argument(Symbol symbol) => Expression.Of(table.Value(symbol.Argument!, parameter));
        Number Of(Symbol symbol) =>
            symbol.Value
            ?? symbol.Remember(
                symbol.Kind switch
                {
                    SymbolKind.Constant => symbol.Name == "pi"
                        ? Elementary.Pi(table.Precision.Bits)
                        : Elementary.EulerGamma(table.Precision.Bits),
                    SymbolKind.Function => table.Compute(algebra => algebra.Apply(symbol.Function, Argument(symbol))),
                    SymbolKind.Gamma => table.Compute(algebra =>
                        BuiltInFunctions.Call("gamma", Argument(symbol), algebra)
                    ),
                    SymbolKind.Power => table.Compute(algebra =>
                        algebra.Power(Argument(symbol), table.Value(symbol.Exponent!, parameter))
                    ),
                    _ => symbol.Kind != SymbolKind.Unknown && parameter is not null
                        ? parameter(symbol)
                        : throw new OutOfReachException(),
                }
            );
        return formula.Factors.Aggregate(formula.Scale, (product, factor) =>
            product * factor.Base.ValueAt(Of).Pow(factor.Power)
        );
    }

    /// <summary>The short fraction that an approximation agrees with, or else the number itself.</summary>
    public static Number Simplified(Number number) =>
        !number.IsExact
        && number.IsReal
        && number.Extent <= RecognizedBits
        && Fraction.Simplest(number.ToDouble()) is { Bits: <= RecognizedBits } near
        && number.IsEqualTo(near)
            ? near
            : number;

    /// <summary>The same for the square root of a short fraction, and for such a multiple of π.</summary>
    public static Formula Recognized(this SymbolTable table, Number number) =>
        number.IsExact || !number.IsReal ? number
        : Simplified(number * number) is { IsExact: true } square
            ? number.Sign * Number.SquareRoot(square.RationalPart, table.Precision.Bits)
        : Simplified(number / table.Value(table.Pi)) is { IsExact: true } turns ? turns * (Formula)table.Pi
        : Simplified(number);

    /// <summary>An expression of the numeric engine, with a formula for its variable.</summary>
    private static Formula Compose(this SymbolTable table, Expression expression, Formula u)
    {
        Formula Polynomial(Polynomial polynomial) =>
            Formula.Sum(polynomial.Coefficients.Select((c, power) => table.Recognized(c) * u.Pow(power)));
        return Formula.Sum(
            expression.Terms.Select(term =>
                term.Powers.Aggregate(
                    Polynomial(term.Factor.Numerator) / Polynomial(term.Factor.Denominator),
                    (product, power) =>
                        product
                        * table.Power(
                            table.Apply(power.Atom.Function, table.Compose(power.Atom.Argument, u)),
                            power.Exponent
                        )
                )
            )
        );
    }
}
