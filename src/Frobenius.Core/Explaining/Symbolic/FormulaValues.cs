using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>From a formula to its value as a number, and from an approximate number back to a formula.</summary>
internal static class FormulaValues
{
    /// <summary>An approximation that agrees with a fraction this short, to its precision, is that fraction.</summary>
    private const int RecognizedBits = 20;

    /// <summary>The value of a formula, given those of its parameters.</summary>
    public static Number Value(this SymbolTable table, Formula formula, Func<Symbol, Number>? parameter = null)
    {
        Number ValueOf(Symbol symbol) => symbol.Value ?? symbol.Remember(Evaluate(table, symbol, parameter));

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var product = formula.Scale;
        foreach (var factor in formula.Factors)
        {
            product *= factor.Base.ValueAt(ValueOf).Pow(factor.Power);
        }

        return product;
    }

    /// <summary>The short fraction that an approximation agrees with, or else the number itself.</summary>
    public static Number Simplified(Number number)
    {
        if (number.IsExact || !number.IsReal || number.Extent > RecognizedBits)
        {
            return number;
        }

        var near = Fraction.Simplest(number.ToDouble());
        return near.Bits <= RecognizedBits && number.IsEqualTo(near) ? near : number;
    }

    /// <summary>The same for the square root of a short fraction, and for such a multiple of π.</summary>
    public static Formula Recognized(this SymbolTable table, Number number)
    {
        if (number.IsExact || !number.IsReal)
        {
            return number;
        }

        var square = Simplified(number * number);
        if (square.IsExact)
        {
            return number.Sign * Number.SquareRoot(square.RationalPart, table.Precision.Bits);
        }

        var multipleOfPi = Simplified(number / table.Value(table.Pi));
        if (multipleOfPi.IsExact)
        {
            return multipleOfPi * (Formula)table.Pi;
        }

        return Simplified(number);
    }

    private static Number Evaluate(SymbolTable table, Symbol symbol, Func<Symbol, Number>? parameter)
    {
        Expression Argument() => Expression.Of(table.Value(symbol.Argument!, parameter));
        Number Exponent() => table.Value(symbol.Exponent!, parameter);

        return symbol.Kind switch
        {
            SymbolKind.Constant when symbol.Name == "pi" => Elementary.Pi(table.Precision.Bits),
            SymbolKind.Constant => Elementary.EulerGamma(table.Precision.Bits),
            SymbolKind.Function => table.Compute(algebra => algebra.Apply(symbol.Function, Argument())),
            SymbolKind.Gamma => table.Compute(algebra => BuiltInFunctions.Call("gamma", Argument(), algebra)),
            SymbolKind.Call => table.Compute(algebra => BuiltInFunctions.Call(symbol.Name, Argument(), algebra)),
            SymbolKind.Power => table.Compute(algebra => algebra.Power(Argument(), Exponent())),
            SymbolKind.Parameter or SymbolKind.Variable when parameter is not null => parameter(symbol),
            _ => throw new OutOfReachException(),
        };
    }
}
