using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The rising factorial (Start)_(Multiple · j). For a whole start it stands for (Multiple · j + Start − 1)! itself.</summary>
internal sealed record RisingFactorial(Formula Start, int Multiple)
{
    /// <summary>Larger starts stay rising factorials, which spares a long constant.</summary>
    private const int LargestStart = 12;

    /// <summary>The s of (Multiple · j + s)!, if this is a factorial.</summary>
    public int? Shift => Start.AsInteger is > 0 and <= LargestStart and var whole ? whole - 1 : null;

    public Formula ValueAt(int j) =>
        Shift is { } shift
            ? (Number)Integers.Factorial((Multiple * j) + shift)
            : Hypergeometric.Rising(Start, Multiple * j);
}

/// <summary>The coefficient number j of a hypergeometric series: Constant · Ratio^j · Π Top / Π Bottom.</summary>
internal sealed record GeneralTerm(
    Formula Constant,
    Formula Ratio,
    IReadOnlyList<RisingFactorial> Top,
    IReadOnlyList<RisingFactorial> Bottom
)
{
    /// <summary>The general term of a solution, or null if it fails to give the first terms.</summary>
    public static GeneralTerm? Of(Hypergeometric series, SymbolicSolution solution)
    {
        List<Formula> upper = [.. series.Upper],
            lower = [1, .. series.Lower];
        Hypergeometric.Cancel(upper, lower);
        var (top, bottom) = (Merged(upper), Merged(lower));
        static Formula Product(IEnumerable<Formula> factors) =>
            factors.Aggregate((Formula)1, (product, factor) => product * factor);
        static Formula Growth(List<RisingFactorial> side) =>
            Product(side.Select(factor => ((Formula)factor.Multiple).Pow(factor.Multiple)));
        Formula Quotient(int j) =>
            Product(top.Select(factor => factor.ValueAt(j))) / Product(bottom.Select(factor => factor.ValueAt(j)));

        var term = new GeneralTerm(1 / Quotient(0), series.Scale * Growth(bottom) / Growth(top), top, bottom);
        return series.Matches(solution, j => term.Constant * term.Ratio.Pow(j) * Quotient(j)) ? term : null;
    }

    /// <summary>By Gauss's formula (a)ⱼ (a + 1/d)ⱼ … (a + (d − 1)/d)ⱼ is (da)_(dj) / d^(dj). It is used where that gives a factorial.</summary>
    private static List<RisingFactorial> Merged(List<Formula> starts)
    {
        var merged = new List<RisingFactorial>();
        for (int d = starts.Count; d > 1; d--)
        {
            List<Formula> Run(Formula first) =>
                [
                    .. Enumerable
                        .Range(0, d)
                        .Select(i => starts.Find((first + new Fraction(i, d)).IsEqualTo))
                        .OfType<Formula>(),
                ];
            while (starts.Find(start => (start * d).AsInteger > 0 && Run(start).Count == d) is { } first)
            {
                merged.Add(new(first * d, d));
                Run(first).ForEach(start => starts.Remove(start));
            }
        }

        return [.. merged, .. starts.Select(start => new RisingFactorial(start, 1))];
    }
}
