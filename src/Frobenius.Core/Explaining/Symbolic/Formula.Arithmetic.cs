using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

// Sums, products and powers, and the cancelling that keeps their results in lowest terms.
internal sealed partial class Formula
{
    /// <summary>The highest power of a factor that <see cref="Pow"/> gives.</summary>
    private const int HighestPower = short.MaxValue;

    /// <summary>The longest number that <see cref="Pow"/> gives.</summary>
    private const int LongestBits = int.MaxValue >> 8;

    public static Formula operator -(Formula a) => new(-a.Scale, a.Factors);

    public static Formula operator -(Formula a, Formula b) => a + -b;

    public static Formula operator +(Formula a, Formula b)
    {
        if (a.IsZero)
        {
            return b;
        }

        return b.IsZero ? a : Sum([a, b]);
    }

    public static Formula operator *(Formula a, Formula b)
    {
        var scale = a.Scale * b.Scale;
        if (a.Factors.Count == 0)
        {
            return new(scale, b.Factors);
        }

        if (b.Factors.Count == 0)
        {
            return new(scale, a.Factors);
        }

        return Reduced(scale, a.Factors.Concat(b.Factors));
    }

    public static Formula operator /(Formula a, Formula b) => a * b.Pow(-1);

    /// <summary>What the terms have in common stays factored. The rest is multiplied out and added.</summary>
    public static Formula Sum(IEnumerable<Formula> summands)
    {
        var terms = summands.Where(term => !term.IsZero).ToList();
        if (terms.Count == 1)
        {
            return terms[0];
        }

        if (terms.Find(term => term.Factors.Count > 0) is not { } withSymbols)
        {
            return terms.Aggregate(default(Number), (sum, term) => sum + term.Scale);
        }

        var table = withSymbols.Factors[0].Base.Table;
        var common = Common(terms);
        var inverse = common.Factors.Select(factor => factor.Inverse).ToList();
        var expanded = new List<Term>();
        foreach (var term in terms)
        {
            var quotient = new Formula(term.Scale, Factor.Collect(term.Factors.Concat(inverse)));
            expanded.AddRange(quotient.Expanded(table).Terms);
        }

        return common * Of(new Multinomial(table, expanded));
    }

    public static Formula Product(IEnumerable<Formula> factors) =>
        factors.Aggregate((Formula)1, (product, factor) => product * factor);

    /// <summary>
    /// The lowest power of each factor among formulas that are not zero. Dividing by it leaves polynomials.
    /// </summary>
    public static Formula Common(IReadOnlyList<Formula> formulas)
    {
        var occurrences = formulas.SelectMany(formula => formula.Factors).Select(factor => new Factor(factor.Base, 1));
        var common = new List<Factor>();
        foreach (var (polynomial, _) in Factor.Collect(occurrences))
        {
            int lowest = formulas.Min(formula => formula.PowerOf(polynomial));
            if (lowest != 0)
            {
                common.Add(new(polynomial, lowest));
            }
        }

        return new(1, common);
    }

    public Formula Pow(int power)
    {
        if (IsZero && power < 0)
        {
            throw new DivideByZeroException();
        }

        // What goes into a denominator is factored first.
        var operand = power < 0 ? Factored() : this;
        bool isTooHigh = operand.Factors.Any(factor => Math.Abs((long)factor.Power * power) > HighestPower);
        bool isTooLong = Math.Abs((operand.Scale.Extent - 1L) * power) > LongestBits;
        if (isTooHigh || isTooLong)
        {
            throw new OutOfReachException();
        }

        if (power == 1)
        {
            return this;
        }

        var factors = operand.Factors.Select(factor => new Factor(factor.Base, factor.Power * power));
        return Reduced(operand.Scale.Pow(power), factors);
    }

    /// <summary>Collects equal factors, takes whole powers out of roots, and cancels.</summary>
    private static Formula Reduced(Number scale, IEnumerable<Factor> all)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var factors = Factor.Collect(all);
        foreach (var factor in factors)
        {
            if (factor.Base.AsSymbol is { RootIndex: > 0 } root && Math.Abs(factor.Power) >= root.RootIndex)
            {
                // (u^(1/q))^(wq) = u^w.
                int whole = factor.Power / root.RootIndex;
                var others = Reduced(scale, [.. factors, new(factor.Base, -whole * root.RootIndex)]);
                return others * root.Argument!.Pow(whole);
            }

            if (FindDivisor(factor, factors) is { } division)
            {
                // factorⁿ = divisorⁿ · quotientⁿ.
                var (divisor, quotient) = division;
                var rest = Of(quotient).Pow(factor.Power);
                Factor[] replaced = [.. factors, factor.Inverse, new(divisor, factor.Power), .. rest.Factors];
                return Reduced(scale * rest.Scale, replaced);
            }
        }

        return new(scale, factors);
    }

    /// <summary>The first polynomial of the denominator that divides one of the numerator, and the quotient.</summary>
    private static (Multinomial Divisor, Multinomial Quotient)? FindDivisor(Factor top, List<Factor> factors)
    {
        if (top.Power <= 0 || top.Base.Terms.Count <= 1)
        {
            return null;
        }

        foreach (var bottom in factors)
        {
            if (bottom.Power < 0 && bottom.Base.Terms.Count > 1 && top.Base.Over(bottom.Base) is { } quotient)
            {
                return (bottom.Base, quotient);
            }
        }

        return null;
    }

    /// <summary>The power to which a polynomial is one of the factors, or 0.</summary>
    private int PowerOf(Multinomial polynomial) =>
        Factors.FirstOrDefault(factor => factor.Base.IsEqualTo(polynomial)).Power;
}
