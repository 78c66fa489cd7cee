using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Algebra;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Derivatives of formulas.</summary>
internal static class Calculus
{
    /// <summary>The derivative with respect to a symbol, by the chain rule through the others.</summary>
    public static Formula Derivative(this Formula formula, Symbol variable)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();

        // The product rule, with (fⁿ)′ = n fⁿ⁻¹ f′ for each factor.
        var terms = new List<Formula>();
        foreach (var factor in formula.Factors)
        {
            var slope = PolynomialDerivative(factor.Base, variable);
            if (!slope.IsZero)
            {
                var others = formula.Part(other => other != factor);
                var lowered = Formula.Of(factor.Base).Pow(factor.Power - 1);
                terms.Add(others * lowered * factor.Power * slope);
            }
        }

        return Formula.Sum(terms);
    }

    /// <summary>f′(u) for the symbol f(u).</summary>
    public static Formula Slope(Symbol symbol)
    {
        var table = symbol.Table;
        var u = symbol.Argument!;
        if (symbol.Kind == SymbolKind.Power)
        {
            return symbol.Exponent! * symbol / u;
        }

        var function = new Atom(symbol.Function, Expression.Variable);
        var slope = table.Numerically(budget => new ExpressionAlgebra(table.Precision, budget).Slope(function));
        return table.Compose(slope, u);
    }

    private static Formula PolynomialDerivative(Multinomial polynomial, Symbol variable)
    {
        var terms = new List<Formula>();
        foreach (var symbol in polynomial.Symbols.Where(symbol => symbol.Closure.Contains(variable)))
        {
            var partial = Formula.Of(polynomial.Derivative(symbol));
            terms.Add(partial * SymbolDerivative(symbol, variable));
        }

        return Formula.Sum(terms);
    }

    private static Formula SymbolDerivative(Symbol symbol, Symbol variable)
    {
        if (symbol == variable)
        {
            return 1;
        }

        if (symbol.Kind == SymbolKind.Gamma || symbol.Exponent?.Has(variable) == true)
        {
            throw new OutOfReachException();
        }

        if (symbol.Kind == SymbolKind.Call)
        {
            return symbol.Table.Call(symbol.Name, symbol.Argument!).Derivative(variable);
        }

        return Slope(symbol) * symbol.Argument!.Derivative(variable);
    }
}
