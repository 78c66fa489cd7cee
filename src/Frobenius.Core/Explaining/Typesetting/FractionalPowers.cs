using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>The algebra keeps u^(5/3) as u · u^(2/3). In print it has one exponent.</summary>
internal static class FractionalPowers
{
    /// <summary>The factors of a product, with each whole power of u joined to a fractional one.</summary>
    public static List<Factor> Joined(IEnumerable<Factor> product)
    {
        var factors = product.ToList();
        foreach (var fractional in factors.FindAll(IsFractionalPower))
        {
            var power = fractional.Base.AsSymbol!;
            var operand = power.Argument!.Factors[0].Base;
            int whole = factors.FindIndex(factor => factor.Base.IsEqualTo(operand));
            if (whole < 0 || !factors.Contains(fractional))
            {
                continue;
            }

            var exponent = (power.Exponent!.Scale * fractional.Power) + factors[whole].Power;
            if (exponent.AsInteger() is null)
            {
                factors[factors.IndexOf(fractional)] = Raised(power, exponent);
                factors.RemoveAt(whole);
            }
        }

        return factors;
    }

    private static bool IsFractionalPower(Factor factor) =>
        factor.Base.AsSymbol is { Kind: SymbolKind.Power, Exponent.AsNumber.IsRational: true } power
        && power.Argument!.Factors is [{ Power: 1 }]
        && power.Argument.Scale.IsEqualTo(1);

    /// <summary>The same base to another exponent. A negative one goes into the denominator.</summary>
    private static Factor Raised(Symbol power, Number exponent)
    {
        var size = exponent * exponent.Sign;
        int rootIndex = (size * 2).IsEqualTo(1) ? 2 : 0;
        var symbol = power.Table.Applied(SymbolKind.Power, Primitive.Identity, power.Argument!, size, rootIndex);
        return new(Multinomial.Of(symbol), exponent.Sign);
    }
}
