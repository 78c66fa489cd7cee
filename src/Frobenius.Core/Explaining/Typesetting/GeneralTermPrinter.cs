using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints the coefficient number k of a hypergeometric series, in powers and factorials.</summary>
internal sealed class GeneralTermPrinter(FormulaPrinter printer)
{
    private readonly Notation notation = printer.Notation;
    private readonly Formula k = printer.Table.K;

    /// <summary>What the notation (z)ₖ means.</summary>
    public string RisingFactorialDefinition
    {
        get
        {
            string index = printer.Letters.Index;
            string symbol = notation.Subscript(notation.Bracket("z"), index);
            string lastFactor = notation.Bracket($"z + {index} {notation.Minus} 1");
            return $"{symbol} = z {notation.Bracket("z + 1")} {notation.Ellipsis} {lastFactor}";
        }
    }

    /// <summary>
    /// Whether a printed term has a rising factorial, which is all that puts a subscript on a bracket.
    /// </summary>
    public static bool HasRisingFactorial(string term) => term.Contains(")_");

    public string Print(GeneralTerm term)
    {
        var bases = Bases(term.Ratio);
        List<string> top = [.. KthPowers(bases, FractionSide.Numerator), .. Factorials(term.Top)];
        List<string> bottom = [.. KthPowers(bases, FractionSide.Denominator), .. Factorials(term.Bottom)];
        return printer.Sum([printer.Product(term.Constant, top, bottom)]);
    }

    /// <summary>The factors of the ratio, each of which gets a k-th power of its own, as in (−1)ᵏ aᵏ/4ᵏ.</summary>
    private static List<(Formula Base, int Power)> Bases(Formula ratio)
    {
        var bases = new List<(Formula Base, int Power)>();
        var size = ratio.Scale;
        if (size is { IsReal: true, Sign: < 0 })
        {
            bases.Add((-1, 1));
            size = -size;
        }

        if (size.IsRational)
        {
            bases.Add(((Number)size.RationalPart.Numerator, 1));
            bases.Add(((Number)size.RationalPart.Denominator, -1));
        }
        else
        {
            bases.Add((size, 1));
        }

        bases.AddRange(ratio.Factors.Select(factor => (Formula.Of(factor.Base), factor.Power)));
        return bases;
    }

    private IEnumerable<string> KthPowers(List<(Formula Base, int Power)> bases, FractionSide side)
    {
        var onSide = bases.Where(one => (int)side * one.Power > 0 && one.Base.AsInteger != 1);
        return onSide.SelectMany(one => printer.Powers(printer.Operand(one.Base), Math.Abs(one.Power) * k));
    }

    /// <summary>Equal factorials are written as a power.</summary>
    private IEnumerable<string> Factorials(IEnumerable<RisingFactorial> factorials)
    {
        foreach (var equal in factorials.GroupBy(Factorial))
        {
            int count = equal.Count();
            yield return count == 1 ? equal.Key : printer.Powers(notation.Bracket(equal.Key), count)[0];
        }
    }

    private string Factorial(RisingFactorial factorial)
    {
        var length = factorial.Multiple * k;
        if (factorial.Shift is { } shift)
        {
            return printer.Operand(length + shift) + "!";
        }

        string start = notation.Bracket(printer.Formula(factorial.Start));
        return notation.Subscript(start, printer.Formula(length));
    }
}
