using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Some terms of a <see cref="LogSeries"/> as a function of x, which can be put into the equation.</summary>
internal sealed class FiniteSum(SymbolicEquation equation, Approach approach)
{
    private readonly SymbolTable table = equation.Table;
    private readonly Formula u = (equation.Table.X - (approach.Centre ?? 0)) * approach.Side;

    private Formula Logarithm => table.Apply(Primitive.Ln, u);

    public Formula Of(LogSeries series, IReadOnlyList<LogTerm> terms)
    {
        Formula Exponential(Func<Number, Number> part) =>
            Formula.Sum(series.Exponential.Select(term => part(term.Coefficient.Scale) * Power(term.Power)));

        Formula Sum(Func<Formula, Formula> part) =>
            Formula.Sum(
                terms.Select(term => part(term.Value) * Power(term.K * series.Step) * Logarithm.Pow(term.LogPower))
            );

        var growth = table.Apply(Primitive.Exp, Exponential(c => c.Re));
        if (series.IsReal)
        {
            return growth * Power(series.Exponent) * Sum(c => c);
        }

        var exponent = series.Exponent.Scale;
        var angle = Exponential(c => c.Im) + (exponent.Im * Logarithm);
        var cosine = table.Apply(Primitive.Cos, angle) * Sum(c => c.Scale.Re);
        var sine = table.Apply(Primitive.Sin, angle) * Sum(c => c.Scale.Im);
        return growth * Power(exponent.Re) * (cosine - sine);
    }

    /// <summary>The algebra does not know that u^(a + 1) is u · uᵃ, so a power in the right side is used where one fits.</summary>
    private Formula Power(Formula exponent)
    {
        var powers = equation.RightSide.Symbols.Where(symbol =>
            symbol.Kind == SymbolKind.Power && symbol.Argument!.IsEqualTo(u)
        );
        foreach (var power in powers)
        {
            if ((exponent - power.Exponent!).AsInteger is { } whole)
            {
                return power * u.Pow(whole);
            }
        }

        return table.Power(u, exponent);
    }
}
