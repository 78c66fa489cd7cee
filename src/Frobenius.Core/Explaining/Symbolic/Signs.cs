using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The signs that are plain to see, whatever real values the parameters have.</summary>
internal static class Signs
{
    /// <summary>The sign of what may vanish, change its sign or be complex.</summary>
    public const int Unknown = 0;

    /// <summary>1 or −1 if the formula has that sign wherever it is defined, otherwise 0.</summary>
    public static int Of(Formula formula)
    {
        if (!formula.IsReal)
        {
            return Unknown;
        }

        int sign = formula.Scale.Sign;
        foreach (var factor in formula.Factors)
        {
            sign *= Of(factor);
        }

        return sign;
    }

    /// <summary>Whether no real values of the parameters make a polynomial zero.</summary>
    public static bool IsNeverZero(Multinomial polynomial) =>
        polynomial.Symbols.All(symbol => !symbol.HasParameter)
        || polynomial.AsSymbol is { Kind: SymbolKind.Gamma }
        || Of(polynomial) != Unknown;

    public static bool IsNeverZero(Formula formula) =>
        !formula.IsZero
        && formula.Factors.All(factor => factor.Power < 0 ? !HasPoles(factor.Base) : IsNeverZero(factor.Base));

    /// <summary>The divisors that can make a formula zero, each as 1/divisor.</summary>
    public static IEnumerable<Formula> ReciprocalGammas(Formula formula)
    {
        var divisors = formula.Factors.Where(factor => factor.Power < 0 && HasPoles(factor.Base));
        return divisors.Select(divisor => 1 / Formula.Of(divisor.Base));
    }

    /// <summary>Whether it is Γ of the parameters, or a power of that, so that dividing by it may give 0.</summary>
    private static bool HasPoles(Multinomial polynomial) => polynomial.AsSymbol is { } symbol && HasGamma(symbol);

    private static bool HasGamma(Symbol symbol) =>
        symbol.Kind switch
        {
            SymbolKind.Gamma => symbol.HasParameter,
            SymbolKind.Power => symbol.Argument!.Symbols.Any(HasGamma),
            _ => false,
        };

    private static int Of(Factor factor)
    {
        int sign = Of(factor.Base);
        if (factor.Power % 2 != 0)
        {
            return sign;
        }

        // A square is positive unless it vanishes, which in a denominator it does only at a pole of Γ.
        return factor.Power < 0 && !HasPoles(factor.Base) ? 1 : sign * sign;
    }

    /// <summary>A sum of terms of one sign has that sign, if one of them cannot vanish.</summary>
    private static int Of(Multinomial polynomial)
    {
        var symbols = polynomial.Symbols;
        if (symbols.All(symbol => !symbol.HasParameter && !symbol.HasVariable))
        {
            var value = polynomial.Table.Value(Formula.Of(polynomial));
            return value.IsReal ? value.Sign : Unknown;
        }

        int sign = polynomial.Terms[0].Coefficient.Sign;
        if (!polynomial.Terms.All(term => HasSignOrIsZero(term, symbols, sign)))
        {
            return Unknown;
        }

        return polynomial.Terms.Any(term => HasOnlyPositiveSymbols(term, symbols)) ? sign : Unknown;
    }

    private static bool HasSignOrIsZero(Term term, IReadOnlyList<Symbol> symbols, int sign) =>
        term.Coefficient.IsReal
        && term.Coefficient.Sign == sign
        && symbols.All(symbol => term[symbol.Id] == 0 || IsPositive(symbol) || term[symbol.Id] % 2 == 0);

    private static bool HasOnlyPositiveSymbols(Term term, IReadOnlyList<Symbol> symbols) =>
        symbols.All(symbol => term[symbol.Id] == 0 || IsPositive(symbol));

    private static bool IsPositive(Symbol symbol) =>
        symbol.Kind == SymbolKind.Constant
        || symbol.Function is Primitive.Exp or Primitive.Cosh
        || (symbol.Kind == SymbolKind.Power && Of(symbol.Argument!) > 0);
}
