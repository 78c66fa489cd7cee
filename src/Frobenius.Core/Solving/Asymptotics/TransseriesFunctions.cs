using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>Powers and elementary functions of transseries.</summary>
/// <param name="algebra">Sums and products.</param>
/// <param name="depth">The powers of an exponentially small part that are kept.</param>
/// <param name="exact">Whether series that never end stay exact, which is slower.</param>
/// <param name="precision">The precision of approximate numbers.</param>
/// <param name="budget">Pays for the arithmetic.</param>
internal sealed class TransseriesFunctions(
    TransseriesAlgebra algebra,
    int depth,
    bool exact,
    int precision,
    WorkBudget budget
)
{
    /// <summary>How much the exponent of e may change within the range, so that no steep part is overlooked.</summary>
    private const double ArgumentChange = 2;

    private static readonly Fraction Half = new(1, 2);

    private readonly Number i = Elementary.ImaginaryUnit(precision);

    /// <summary>Where the results so far hold.</summary>
    public ExpansionRange Range { get; } = new();

    /// <exception cref="NoExpansionException">The result is no transseries.</exception>
    /// <exception cref="RamificationException">It is one in a root of τ.</exception>
    /// <exception cref="TooFewTermsException">The length or the depth is too small to tell.</exception>
    public Transseries Apply(Primitive function, Transseries u) =>
        function switch
        {
            Primitive.Exp => Exp(u),
            Primitive.Ln => Ln(u),
            Primitive.Sinh => Odd(Exp, u),
            Primitive.Cosh => Even(Exp, u),
            Primitive.Sin => Odd(Exp, u.Times(i)).Times(-i),
            Primitive.Cos => Even(Exp, u.Times(i)),
            Primitive.Atan => Odd(z => Ln(algebra.Sum(algebra.Constant(1), z)), u.Times(i)).Times(-i),
            Primitive.Asin => Asinh(u.Times(i)).Times(-i),
            Primitive.Asinh => Asinh(u),
            _ => u,
        };

    /// <summary>(m (1 + ε))^p = m^p (1 + ε)^p.</summary>
    public Transseries Power(Transseries u, Number exponent)
    {
        if (exponent.AsInteger() is { Sign: > 0 } whole)
        {
            return algebra.WholePower(u, (int)whole);
        }

        var (main, small) = Factored(u);
        return algebra.Product(Power(main, exponent), Taylor(small, k => (exponent - k) / (k + 1)));
    }

    /// <summary>The refusal of terms whose exponents differ by this much, unless a root of τ makes that whole.</summary>
    private static Exception BreakOff(Number gap)
    {
        const int LongestDenominator = 8;
        return gap.IsRational && Integers.BitLength(gap.RationalPart.Denominator) <= LongestDenominator
            ? new RamificationException((int)gap.RationalPart.Denominator)
            : new NoExpansionException("has a function of a power that is no simple fraction");
    }

    private Transseries Even(Func<Transseries, Transseries> f, Transseries u) =>
        algebra.Sum(f(u), f(u.Times(-1))).Times(Half);

    private Transseries Odd(Func<Transseries, Transseries> f, Transseries u) =>
        algebra.Sum(f(u), f(u.Times(-1)).Times(-1)).Times(Half);

    /// <summary>ln(u + √(u² + 1)). For a large negative u that sum would cancel, so the symmetry serves.</summary>
    private Transseries Asinh(Transseries u)
    {
        var root = Power(algebra.Sum(algebra.Product(u, u), algebra.Constant(1)), Half);
        int sign = Largest(u) is [var first, ..] && first.Series.Terms[0].Sign < 0 ? -1 : 1;
        return Ln(algebra.Sum(u.Times(sign), root)).Times(sign);
    }

    private static List<TransseriesTerm> Largest(Transseries u) =>
        [.. u.Terms.Where(term => !u.Terms.Any(other => (other.Exponential - term.Exponential).Trend() > 0))];

    /// <summary>A transseries as m (1 + ε), where m is one term without a logarithm and ε is exponentially small.</summary>
    private (TransseriesTerm Main, Transseries Small) Factored(Transseries u)
    {
        var largest = Largest(u);
        if (largest.Count == 0)
        {
            throw new TooFewTermsException();
        }

        var main = largest[0];
        RequirePlain(largest, main.Exponential, main.Exponent);
        Range.KeepFromZero(main.Series.Terms);
        var rest = new Transseries([.. u.Terms.Except(largest)], u.Remainder);
        return (main, rest.Sizes.Any() ? algebra.Product(rest, Power(main, -1)) : rest);
    }

    /// <summary>Makes sure that some terms are one series, with this exponential part and a whole step from this exponent.</summary>
    private static void RequirePlain(List<TransseriesTerm> terms, Polynomial exponential, Number exponent)
    {
        if (terms.Any(term => !(term.Exponential - exponential).IsZero))
        {
            throw new NoExpansionException("oscillates within a divisor or a function");
        }

        if (terms.Any(term => term.LogPower > 0))
        {
            throw new NoExpansionException("has a logarithm within a divisor or a function");
        }

        if (terms.Find(term => (term.Exponent - exponent).AsInteger() is null) is { } other)
        {
            throw BreakOff(other.Exponent - exponent);
        }
    }

    private Transseries Power(TransseriesTerm term, Number exponent)
    {
        var u = Working(term.Series);
        Range.KeepWithin([.. u.Terms.Select(c => c * exponent / u[0])], ArgumentChange);
        budget.Spend(precision, precision, precision);
        var series = u.Power(exponent, valuation: 0, Elementary.Power(u[0], exponent, precision), budget);
        return Transseries.Of(new TransseriesTerm(term.Exponential * exponent, term.Exponent * exponent, 0, series));
    }

    /// <summary>ln(exp(E) τʳ u (1 + ε)) = E + r ln τ + ln u + ε − ε²/2 + ….</summary>
    private Transseries Ln(Transseries argument)
    {
        var (main, small) = Factored(argument);
        var u = Working(main.Series);
        budget.Spend(precision, precision, precision);
        var ofSeries = u.Integral(
            Elementary.Apply(Primitive.Ln, u[0], precision),
            u.Power(-1, 0, 1 / u[0], budget),
            budget
        );
        Transseries[] parts =
        [
            algebra.Of(main.Exponential.Reversed(), -main.Exponential.Degree),
            Transseries.Of(algebra.Constant(main.Exponent).Terms.Select(term => term with { LogPower = 1 })),
            TransseriesAlgebra.Of(ofSeries),
            algebra.Product(small, Taylor(small, k => new Fraction(-(k + 1), k + 2))),
        ];
        return parts.Aggregate(algebra.Sum);
    }

    /// <summary>The pole of the argument becomes the exponential part, and a multiple of ln τ becomes the exponent.</summary>
    private Transseries Exp(Transseries u)
    {
        if (Largest(u) is [var first, ..] && first.Exponential.Trend() > 0)
        {
            return DoubleExponential(Factored(u).Main);
        }

        bool IsMultipleOfLog(TransseriesTerm term) =>
            term is { LogPower: 1, Exponential.IsZero: true, Exponent.IsZero: true } && IsConstant(term.Series);
        var large = u.Terms.Where(term => term.Exponential.Trend() == 0).ToList();
        var plain = large.FindAll(term => !IsMultipleOfLog(term));
        RequirePlain(plain, exponential: new(), exponent: 0);

        var exponent = large.Find(IsMultipleOfLog)?.Series[0] ?? 0;
        var main = plain is [var only]
            ? ExpOfSeries(new((int)only.Exponent.AsInteger()!, only.Series.Terms))
            : algebra.Constant(1).Terms[0];
        var small = new Transseries([.. u.Terms.Except(large)], u.Remainder);
        return algebra.Product(
            Transseries.Of(main with { Exponent = exponent }),
            Taylor(small, k => new Fraction(1, k + 1))
        );
    }

    private TransseriesTerm ExpOfSeries(Laurent u)
    {
        if (u.Order < 1)
        {
            throw new TooFewTermsException();
        }

        var pole = new Polynomial(Enumerable.Range(0, Math.Max(0, 1 - u.Valuation)).Select(m => m == 0 ? 0 : u[-m]));
        Number[] rest = [.. Enumerable.Range(0, u.Order).Select(k => u[k])];
        Range.KeepWithin(rest, ArgumentChange);
        budget.Spend(precision, precision, precision);
        return new(
            pole,
            0,
            0,
            Working(new(0, rest)).Exponential(Elementary.Apply(Primitive.Exp, u[0], precision), budget)
        );
    }

    /// <summary>exp(−v) is at most (K/v)^K for every K, and so all remainder if v grows exponentially.</summary>
    private static Transseries DoubleExponential(TransseriesTerm argument)
    {
        if (argument.Series[0] is not { IsReal: true, Sign: < 0 } || !argument.Exponential.Im().IsZero)
        {
            throw new NoExpansionException("grows or oscillates faster than any exponential");
        }

        // With this K the bound underflows at about the v at which the function does.
        const int K = GrowthBound.RangeOfDoubles * 2 / 3;
        var share = argument.Size with { Log2Factor = argument.Size.Log2Factor - Doubles.Log2(K) };
        return new([], [share.Pow(-K)]);
    }

    /// <summary>Σ aₖ εᵏ for an exponentially small ε, where a₀ = 1 and aₖ₊₁ = aₖ · ratio(k).</summary>
    private Transseries Taylor(Transseries small, Func<int, Number> ratio)
    {
        foreach (var size in small.Sizes)
        {
            Range.KeepSmall(size.Exponential.Trend() < 0 ? size : throw new TooFewTermsException());
        }

        var term = algebra.Constant(1);
        var sum = term;
        for (int k = 0; k < depth; k++)
        {
            term = algebra.Product(term, small).Times(ratio(k));
            sum = algebra.Sum(sum, term);
        }

        return algebra.Sum(sum, new([], [.. algebra.Product(term, small).Times(ratio(depth)).Sizes]));
    }

    private static bool IsConstant(Laurent series) => series.Valuation == 0 && series.Terms.Skip(1).All(c => c.IsZero);

    /// <summary>A constant stays exact, since it may come to be the rate of a phase.</summary>
    private Laurent Working(Laurent series) =>
        exact || IsConstant(series) ? series : new(series.Valuation, series.Terms.Select(c => c.Round(precision)));
}
