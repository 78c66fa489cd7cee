using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A hypergeometric series that has a name. The series is a constant multiple of f(u)/u^Lead, where u = Scale · t^Degree.</summary>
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

    /// <summary>The function that the parameters of a series point to, if its own Taylor series is that of the solution.</summary>
    public static NamedFunction? Of(Hypergeometric series, SymbolicSolution solution, SymbolTable table)
    {
        if (
            !series.Upper.Concat(series.Lower).Append(series.Scale).All(value => value.IsReal)
            || Candidate(series, table) is not { } function
        )
        {
            return null;
        }

        int spacing = (int)(series.Step / function.Degree).Numerator;
        var taylor = function.Taylor(table);
        return series.Matches(solution, j => taylor(spacing * j) * function.Scale.Pow(spacing * j)) ? function : null;
    }

    private static NamedFunction? Candidate(Hypergeometric series, SymbolTable table)
    {
        var (z, step) = (series.Scale, series.Step);
        bool negative = (Signs.Of(z) is not 0 and var sign ? sign : z.Scale.Sign) < 0;
        NamedFunction OfRoot(string ifNegative, string ifPositive, int factor, Formula lead) =>
            new(
                negative ? ifNegative : ifPositive,
                factor * table.SquareRoot(negative ? -z : z),
                new Fraction(step, 2),
                lead
            );

        static int?[] Halves(IEnumerable<Formula> values) => [.. values.Select(value => (2 * value).AsInteger)];
        return (Halves(series.Upper), Halves(series.Lower)) switch
        {
            ([], []) => new("exp", z, step, 0),
            ([_], []) => new(Binomial, -z, step, 0) { Exponent = -series.Upper[0] },
            ([], [1]) => OfRoot("cos", "cosh", 2, 0),
            ([], [3]) => OfRoot("sin", "sinh", 2, 1),
            ([], [_]) => OfRoot(BesselJ, BesselI, 2, series.Lower[0] - 1),
            ([2], [4]) => new(ExpMinusOne, z, step, 1),
            ([2, 2], [4]) => new(LnOnePlus, -z, step, 1),
            ([1, 2], [3]) => OfRoot("atan", "atanh", 1, 1),
            ([1, 1], [3]) => OfRoot("asinh", "asin", 1, 1),
            _ => null,
        };
    }

    /// <summary>The coefficient of u^(Lead + n) in f(u), over that of u^Lead.</summary>
    private Func<int, Formula> Taylor(SymbolTable table)
    {
        if (IsBessel)
        {
            return n =>
                ((Formula)new Fraction(Name == BesselJ ? -1 : 1, 4)).Pow(n / 2)
                / (Hypergeometric.Rising(1, n / 2) * Hypergeometric.Rising(Lead + 1, n / 2));
        }

        Formula u = table.X;
        var series = new SymbolicExpander(table, 0).Expand(
            Name switch
            {
                Binomial => table.Power(1 + u, Exponent),
                ExpMinusOne => table.Call("exp", u) - 1,
                LnOnePlus => table.Call("ln", 1 + u),
                _ => table.Call(Name, u),
            }
        );
        return n => series[Lead.AsInteger!.Value + n];
    }
}
