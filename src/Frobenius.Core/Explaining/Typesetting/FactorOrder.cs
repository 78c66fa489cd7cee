using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>The order in which a textbook writes the factors of a product, as in a x (x − 1)(x + 1) sin(x).</summary>
internal static class FactorOrder
{
    /// <summary>Factors of a lower rank come first.</summary>
    public enum Rank
    {
        Constant,
        Variable,
        FunctionOfVariable,
    }

    /// <summary>Within a rank, the shape of a factor decides.</summary>
    private enum Shape
    {
        Name,
        Sum,
        Function,
    }

    public static Rank RankOf(Symbol symbol)
    {
        if (!symbol.HasVariable)
        {
            return Rank.Constant;
        }

        return symbol.Kind == SymbolKind.Variable ? Rank.Variable : Rank.FunctionOfVariable;
    }

    public static List<Factor> Sorted(IEnumerable<Factor> factors) =>
        factors
            .OrderBy(factor => factor.Base.Symbols.Max(RankOf))
            .ThenBy(factor => ShapeOf(factor.Base))
            .ThenBy(factor => TotalDegree(factor.Base))
            .ThenBy(factor => factor.Base.Symbols.Count)
            .ThenBy(factor => factor.Base.Symbols.Max(symbol => symbol.Id))
            .ThenBy(factor => SizeOfConstantTerm(factor.Base))
            .ThenBy(factor => factor.Base.Terms[^1].Coefficient.Sign)
            .ToList();

    private static Shape ShapeOf(Multinomial polynomial) =>
        polynomial.AsSymbol switch
        {
            null => Shape.Sum,
            { Kind: SymbolKind.Power or SymbolKind.Function or SymbolKind.Call } => Shape.Function,
            _ => Shape.Name,
        };

    private static int TotalDegree(Multinomial polynomial) => polynomial.Terms.Max(term => term.Powers.Sum());

    /// <summary>Relative to the leading coefficient, so that 2k + 1 comes before k + 1.</summary>
    private static double SizeOfConstantTerm(Multinomial polynomial)
    {
        var last = polynomial.Terms[^1];
        if (last.Powers.Length > 0)
        {
            return 0;
        }

        var ratio = last.Coefficient / polynomial.Terms[0].Coefficient;
        return Math.Abs(ratio.ToDouble());
    }
}
