namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A symbol or a normalized polynomial, to a whole power.</summary>
internal readonly record struct Factor(Multinomial Base, int Power)
{
    public Factor Inverse => new(Base, -Power);

    public bool HasVariable => Base.Symbols.Any(symbol => symbol.HasVariable);

    /// <summary>The same product with each base once, and none to the power 0.</summary>
    public static List<Factor> Collect(IEnumerable<Factor> factors)
    {
        var collected = new List<Factor>();
        foreach (var factor in factors)
        {
            factor.Base.Table.Spend(1 + (collected.Count / 4.0));
            int same = collected.FindIndex(other => other.Base.IsEqualTo(factor.Base));
            if (same < 0)
            {
                collected.Add(factor);
            }
            else
            {
                collected[same] = new(collected[same].Base, collected[same].Power + factor.Power);
            }
        }

        collected.RemoveAll(factor => factor.Power == 0);
        return collected;
    }
}
