using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// A hypergeometric series that has a name. The series is a constant multiple of f(u)/u^Lead, where
/// u = Scale · t^Degree.
/// </summary>
/// <param name="Name">A built-in function, or one of the constants here.</param>
/// <param name="Scale">The factor of the argument.</param>
/// <param name="Degree">The power of t in the argument.</param>
/// <param name="Lead">The lowest power of u in f(u). For Bessel's functions it is the order.</param>
internal sealed record NamedFunction(string Name, Formula Scale, Fraction Degree, Formula Lead)
{
    public const string BesselJ = "J";
    public const string BesselI = "I";

    /// <summary>(1 + u)^<see cref="Exponent"/>.</summary>
    public const string Binomial = "binomial";

    /// <summary>exp(u) − 1.</summary>
    public const string ExpMinusOne = "expm1";

    /// <summary>ln(1 + u).</summary>
    public const string LnOnePlus = "log1p";

    public Formula Exponent { get; private init; } = 1;

    public bool IsBessel => Name is BesselJ or BesselI;

    /// <summary>
    /// The function that the parameters of a series point to, if its own Taylor series is that of the solution.
    /// </summary>
    public static NamedFunction? Of(Hypergeometric series, SymbolicSolution solution, SymbolTable table)
    {
        bool isReal = series.Upper.Concat(series.Lower).Append(series.Scale).All(value => value.IsReal);
        if (!isReal || Candidate(series, table) is not { } function)
        {
            return null;
        }

        // One step of the series is this many powers of u.
        int spacing = (int)(series.Step / function.Degree).Numerator;
        var taylor = function.TaylorCoefficients(table);
        bool matches = series.Matches(solution, j => taylor(spacing * j) * function.Scale.Pow(spacing * j));
        return matches ? function : null;
    }

    private static NamedFunction? Candidate(Hypergeometric series, SymbolTable table)
    {
        var z = series.Scale;
        int step = series.Step;
        bool isNegative = LooksNegative(z);

        // A function of u = factor · √|z|, whose name depends on the sign of z.
        NamedFunction OfRoot(string ifNegative, string ifPositive, int factor, Formula lead)
        {
            string name = isNegative ? ifNegative : ifPositive;
            var root = table.SquareRoot(isNegative ? -z : z);
            return new(name, factor * root, new Fraction(step, 2), lead);
        }

        // The parameters are doubled, so ([1, 2], [3]) is ₂F₁(1/2, 1; 3/2; z).
        return (Doubled(series.Upper), Doubled(series.Lower)) switch
        {
            ([], []) => new("exp", z, step, Lead: 0),
            ([_], []) => new(Binomial, -z, step, Lead: 0) { Exponent = -series.Upper[0] },
            ([], [1]) => OfRoot("cos", "cosh", factor: 2, lead: 0),
            ([], [3]) => OfRoot("sin", "sinh", factor: 2, lead: 1),
            ([], [_]) => OfRoot(BesselJ, BesselI, factor: 2, lead: series.Lower[0] - 1),
            ([2], [4]) => new(ExpMinusOne, z, step, Lead: 1),
            ([2, 2], [4]) => new(LnOnePlus, -z, step, Lead: 1),
            ([1, 2], [3]) => OfRoot("atan", "atanh", factor: 1, lead: 1),
            ([1, 1], [3]) => OfRoot("asinh", "asin", factor: 1, lead: 1),
            _ => null,
        };
    }

    /// <summary>Where the sign depends on the parameters, the sign that the formula is written with decides.</summary>
    private static bool LooksNegative(Formula formula)
    {
        int sign = Signs.Of(formula);
        return sign == Signs.Unknown ? formula.Scale.Sign < 0 : sign < 0;
    }

    /// <summary>Twice each value, or null where that is no integer.</summary>
    private static int?[] Doubled(IEnumerable<Formula> values) => [.. values.Select(value => (2 * value).AsInteger)];

    /// <summary>For each n, the coefficient of u^(Lead + n) in f(u), over that of u^Lead.</summary>
    private Func<int, Formula> TaylorCoefficients(SymbolTable table)
    {
        if (IsBessel)
        {
            return n => BesselCoefficient(n / 2);
        }

        Formula u = table.X;
        var function = Name switch
        {
            Binomial => table.Power(1 + u, Exponent),
            ExpMinusOne => table.Call("exp", u) - 1,
            LnOnePlus => table.Call("ln", 1 + u),
            _ => table.Call(Name, u),
        };
        var series = new SymbolicExpander(table, 0).Expand(function);
        return n => series[Lead.AsInteger!.Value + n];
    }

    /// <summary>(∓1/4)ʲ / (j! (ν + 1)ⱼ), which belongs to u^(ν + 2j). The upper sign is for J.</summary>
    private Formula BesselCoefficient(int j)
    {
        Formula quarter = new Fraction(Name == BesselJ ? -1 : 1, 4);
        return quarter.Pow(j) / (RisingFactorial.Of(1, j) * RisingFactorial.Of(Lead + 1, j));
    }
}
