using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Expands formulas in x about one point, for general values of the parameters.</summary>
/// <param name="table">The symbols.</param>
/// <param name="centre">The point, or null for infinity.</param>
internal sealed class SymbolicExpander(SymbolTable table, Formula? centre)
{
    private readonly Dictionary<Symbol, SymbolicSeries> known = [];

    /// <summary>The function that had no series, after a <see cref="NotAnalyticException"/>.</summary>
    public Symbol? Culprit { get; private set; }

    /// <exception cref="NotAnalyticException">The formula has no Laurent series here.</exception>
    public SymbolicSeries Expand(Formula formula)
    {
        static bool Varies(Factor factor) => factor.Base.Symbols.Any(symbol => symbol.HasVariable);
        return formula
            .Factors.Where(Varies)
            .Aggregate(Constant(formula.Part(factor => !Varies(factor))), (product, factor) =>
                product.Times(Expand(factor.Base).Pow(factor.Power))
            );
    }

    private SymbolicSeries Constant(Formula value) => new(table, 0, (_, k) => k == 0 ? value : 0);

    private SymbolicSeries Expand(Multinomial polynomial)
    {
        if (polynomial.Symbols.LastOrDefault(symbol => symbol.HasVariable) is not { } last)
        {
            return Constant(Formula.Of(polynomial));
        }

        if (last == table.X)
        {
            var c = (
                centre is null || centre.IsZero
                    ? Formula.Of(polynomial)
                    : Formula.Of(polynomial).With(last, centre + last)
            ).In(last);
            int sign = centre is null ? -1 : 1;
            return new(table, centre is null ? 1 - c.Length : Array.FindIndex(c, part => !part.IsZero), (_, k) =>
                sign * k >= 0 && sign * k < c.Length ? c[sign * k] : 0
            );
        }

        var parts = polynomial
            .In(last)
            .Select(
                (part, power) =>
                    part.IsZero ? null
                    : power == 0 ? Expand(part)
                    : Expand(part).Times(Expand(last).Pow(power))
            )
            .OfType<SymbolicSeries>()
            .ToList();
        return new(table, parts.Min(part => part.Start), (_, k) => Formula.Sum(parts.Select(part => part[k])));
    }

    private SymbolicSeries Expand(Symbol symbol)
    {
        if (known.TryGetValue(symbol, out var series))
        {
            return series;
        }

        var u = Expand(symbol.Argument!);
        if (symbol.Kind == SymbolKind.Power)
        {
            // A root of t^v is a power of t on both sides only if both powers are even: sqrt(t²) is |t|.
            int v = u.Valuation();
            table.Assumptions.AddRange(v != 0 && symbol.Exponent!.HasParameter ? [null] : []);
            return known[symbol] =
                (symbol.Exponent! * v).AsInteger is { } valuation && v % 2 == 0 && valuation % 2 == 0
                    ? u.Power(symbol.Exponent!, valuation)
                    : throw Singular(symbol, essential: false);
        }

        bool entire =
            symbol.Function is Primitive.Exp or Primitive.Sin or Primitive.Cos or Primitive.Sinh or Primitive.Cosh;
        if (u.Start < 0 && u.Valuation() < 0)
        {
            throw Singular(symbol, essential: entire);
        }

        if (!entire && Expand(Guard(symbol)).Valuation() != 0)
        {
            throw Singular(symbol, essential: false);
        }

        SymbolicSeries? slope = null;
        return known[symbol] = u.Integral(table.Apply(symbol.Function, u[0]), _ =>
            slope ??= Expand(Calculus.Slope(symbol))
        );
    }

    /// <summary>The formula whose zeros are the branch points of a function that is not entire.</summary>
    public static Formula Guard(Symbol symbol) =>
        symbol.Function switch
        {
            Primitive.Asin => 1 - symbol.Argument!.Pow(2),
            Primitive.Atan or Primitive.Asinh => 1 + symbol.Argument!.Pow(2),
            Primitive.Ln or Primitive.Identity => symbol.Argument!,
            _ => 1,
        };

    private NotAnalyticException Singular(Symbol symbol, bool essential)
    {
        Culprit = symbol;
        return new(essential);
    }
}
