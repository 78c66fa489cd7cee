using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// Takes the exponentially small part out of a coefficient that is rational in one unbounded exponential, as tanh x is
/// at infinity.
/// </summary>
/// <param name="table">The symbols.</param>
/// <param name="expander">Expands on the side in question.</param>
internal sealed class ExponentialLimit(SymbolTable table, SymbolicExpander expander)
{
    private readonly Symbol growth = table.Named("growth", SymbolKind.Variable);

    /// <summary>Whether anything has been left out.</summary>
    public bool HasRemainder { get; private set; }

    /// <exception cref="OutOfReachException">The coefficient grows exponentially, or is not of that form.</exception>
    public Formula Of(Formula coefficient)
    {
        var exponentials = coefficient.Symbols.Where(IsUnbounded).ToList();
        if (exponentials.Count == 0)
        {
            return coefficient;
        }

        HasRemainder = true;
        var unit = CommonArgument(exponentials);
        return Limit(
            exponentials.Aggregate(coefficient, (formula, symbol) => formula.With(symbol, InGrowth(symbol, unit)))
        );
    }

    private bool IsUnbounded(Symbol symbol) =>
        symbol is { Kind: SymbolKind.Function, Function: Primitive.Exp or Primitive.Sinh or Primitive.Cosh }
        && expander.Expand(symbol.Argument!) is { Start: < 0 } argument
        && argument.Valuation() < 0;

    /// <summary>A function that tends to +∞, and of which all the arguments are whole multiples.</summary>
    private Formula CommonArgument(List<Symbol> exponentials)
    {
        var unit = exponentials[0].Argument!;
        var series = expander.Expand(unit);
        int sign = Signs.Of(series[series.Valuation()]);
        if (sign == Signs.Unknown)
        {
            // The result rests on a sign, which no formula other than zero can state.
            table.Assumptions.Add(null);
            throw new OutOfReachException();
        }

        foreach (var symbol in exponentials)
        {
            var ratio = (symbol.Argument! / unit).AsNumber;
            BigInteger parts = ratio is { IsRational: true }
                ? ratio.Value.RationalPart.Denominator
                : throw new OutOfReachException();
            unit /= (Number)parts;
        }

        return unit * sign;
    }

    /// <summary>A function in terms of the growth exp(unit).</summary>
    private Formula InGrowth(Symbol function, Formula unit)
    {
        int multiple = (function.Argument! / unit).AsInteger ?? throw new OutOfReachException();
        var exponential = ((Formula)growth).Pow(multiple);
        return function.Function switch
        {
            Primitive.Sinh => (exponential - (1 / exponential)) / 2,
            Primitive.Cosh => (exponential + (1 / exponential)) / 2,
            _ => exponential,
        };
    }

    /// <summary>The highest power of the growth rules each factor.</summary>
    private Formula Limit(Formula formula)
    {
        int degree = formula.Degree(growth);
        if (degree > 0)
        {
            throw new OutOfReachException();
        }

        Formula limit = formula.Scale;
        foreach (var (polynomial, power) in formula.Factors)
        {
            var leading = Formula.Of(polynomial.In(growth)[^1]);
            if (power < 0)
            {
                ParameterConditions.AssumeNonzero(leading, table);
            }

            limit *= leading.Pow(power);
        }

        return degree < 0 ? 0 : limit;
    }
}
