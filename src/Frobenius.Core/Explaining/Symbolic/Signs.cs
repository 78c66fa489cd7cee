using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The signs that are plain to see, whatever real values the parameters have.</summary>
internal static class Signs
{
    /// <summary>1 or −1 if the formula has that sign wherever it is defined, otherwise 0.</summary>
    public static int Of(Formula formula) =>
        !formula.IsReal
            ? 0
            : formula.Factors.Aggregate(formula.Scale.Sign, (sign, factor) =>
                sign * (Of(factor.Base) is var own && factor.Power % 2 == 0 ? (factor.Power < 0 ? 1 : own * own) : own)
            );

    /// <summary>Whether no real values of the parameters make a polynomial zero.</summary>
    public static bool IsNeverZero(Multinomial polynomial) =>
        polynomial.Symbols.All(symbol => !symbol.HasParameter)
        || polynomial.AsSymbol is { Kind: SymbolKind.Gamma }
        || Of(polynomial) != 0;

    public static bool IsNeverZero(Formula formula) =>
        !formula.IsZero && formula.Factors.All(factor => factor.Power < 0 || IsNeverZero(factor.Base));

    /// <summary>A sum of terms of one sign has that sign, if one of them cannot vanish.</summary>
    private static int Of(Multinomial polynomial)
    {
        if (polynomial.Symbols.All(symbol => !symbol.HasParameter && !symbol.HasVariable))
        {
            return polynomial.Table.Value(Formula.Of(polynomial)) is { IsReal: true } value ? value.Sign : 0;
        }

        int sign = polynomial.Terms[0].Coefficient.Sign;
        bool Holds(Term term, Func<Symbol, bool> allowed) =>
            polynomial.Symbols.All(symbol => term[symbol.Id] == 0 || IsPositive(symbol) || allowed(symbol));
        return
            polynomial.Terms.All(term =>
                term.Coefficient.IsReal
                && term.Coefficient.Sign == sign
                && Holds(term, symbol => term[symbol.Id] % 2 == 0)
            ) && polynomial.Terms.Any(term => Holds(term, _ => false))
            ? sign
            : 0;
    }

    private static bool IsPositive(Symbol symbol) =>
        symbol.Kind == SymbolKind.Constant
        || symbol.Function is Primitive.Exp or Primitive.Cosh
        || (symbol.Kind == SymbolKind.Power && Of(symbol.Argument!) > 0);
}
