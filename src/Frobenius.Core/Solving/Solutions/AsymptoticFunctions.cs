using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>
/// Powers and elementary functions of asymptotic series. A result is null if it is no sum of gauges, or if too few
/// terms are known to tell.
/// </summary>
internal sealed class AsymptoticFunctions(ExpressionAlgebra algebra, WorkingPrecision precision, WorkBudget budget)
{
    /// <summary>The terms of a Taylor series that are summed. They let a phase such as (x + 1)^(7/2) be expanded.</summary>
    private const int TaylorTerms = 10;

    private const int MostTerms = 24;

    /// <summary>The work of sorting one term into a sum.</summary>
    private const int TermCost = 200;

    private static readonly Fraction Half = new(1, 2);

    public AsymptoticSeries Sum(AsymptoticSeries a, AsymptoticSeries b)
    {
        budget.Spend(TermCost * (a.Terms.Count + b.Terms.Count));
        return Checked(a + b);
    }

    public AsymptoticSeries Product(AsymptoticSeries a, AsymptoticSeries b)
    {
        budget.Spend(TermCost * a.Terms.Count * b.Terms.Count);
        var product = Checked(a * b);
        if (product.Terms.Any(term => term.Factor.Bits > Limits.ConstantBits && term.Factor.IsExact))
        {
            throw Limits.Exceeded("A constant has more than 10,000 digits, the limit.");
        }

        return product;
    }

    public AsymptoticSeries? Call(string function, AsymptoticSeries u)
    {
        var i = algebra.ImaginaryUnit;
        return function switch
        {
            "sqrt" => Power(u, Half),
            "exp" => Exp(u),
            "ln" or "log" => Ln(u),
            "cosh" => HalfSumOfExponentials(u, sign: 1),
            "sinh" => HalfSumOfExponentials(u, sign: -1),
            "cos" => HalfSumOfExponentials(u * i, sign: 1),
            "sin" => HalfSumOfExponentials(u * i, sign: -1) is { } sinh ? sinh * -i : null,
            "re" => u.Re,
            "im" => (u * -i).Re,
            "abs" => Power(Product(u, (u.Re * 2) - u), Half),
            _ => null,
        };
    }

    /// <summary>(c g (1 + u))^p = c^p g^p (1 + u)^p.</summary>
    public AsymptoticSeries? Power(AsymptoticSeries series, Number exponent)
    {
        var whole = exponent.AsInteger();
        if (whole?.Sign == 0)
        {
            return AsymptoticSeries.Of(1);
        }

        if (Factored(series) is not var (gauge, factor, small))
        {
            return whole?.Sign > 0 && whole <= Limits.Degree ? WholePower(series, whole.Value) : null;
        }

        if ((whole is null && !gauge.IsReal) || !(gauge.LogPower * exponent).IsReal)
        {
            return null;
        }

        var first = AsymptoticSeries.Of(Constant(algebra.Power(Expression.Of(factor), exponent)), gauge.Pow(exponent));
        return Product(first, Taylor(small, k => (exponent - k) / (k + 1)));
    }

    /// <summary>ln(c g (1 + u)) = ln c + ln g + u − u²/2 + ….</summary>
    public AsymptoticSeries? Ln(AsymptoticSeries series)
    {
        if (Factored(series) is not ({ IsReal: true, LogPower.IsZero: true } gauge, var factor, var small))
        {
            return null;
        }

        var ofFirst = new AsymptoticSeries([
            .. gauge.Exponential.Select(term => (Gauge.OfPower(-term.M), term.C)),
            (Gauge.Logarithm, -gauge.Power),
            (Gauge.One, Constant(algebra.Apply(Primitive.Ln, Expression.Of(factor)))),
        ]);
        return Sum(ofFirst, Product(small, Taylor(small, k => new Fraction(-(k + 1), k + 2))));
    }

    /// <summary>Powers of 1/s make the exponential part, and a logarithm makes a power.</summary>
    public AsymptoticSeries? Exp(AsymptoticSeries u)
    {
        var large = u.Terms.Where(term => term.Gauge.Trend >= 0).ToList();
        var poles = large.FindAll(term => !term.Gauge.IsOne && !(term.Gauge / Gauge.Logarithm).IsOne);
        bool arePowers = poles.All(term => term.Gauge is { Exponential.Count: 0, LogPower.IsZero: true, IsReal: true });
        if (!arePowers || u.Remainder?.Trend >= 0)
        {
            return null;
        }

        var gauge = new Gauge([.. poles.Select(term => (-term.Gauge.Power, term.Factor))], -u[Gauge.Logarithm], 0);
        var first = AsymptoticSeries.Of(Constant(algebra.Apply(Primitive.Exp, Expression.Of(u[Gauge.One]))), gauge);
        return Product(first, Taylor(new(u.Terms.Skip(large.Count), u.Remainder), k => new Fraction(1, k + 1)));
    }

    private static Number Constant(Expression expression) => expression.AsConstant!.Value;

    /// <summary>A series as c g (1 + u) with a small u, if one term outgrows the others.</summary>
    private static (Gauge Gauge, Number Factor, AsymptoticSeries Small)? Factored(AsymptoticSeries series)
    {
        if (series.Leading.Terms is not [var (gauge, factor)])
        {
            return null;
        }

        var rest = new AsymptoticSeries(series.Terms.Skip(1), series.Remainder);
        return (gauge, factor, rest * AsymptoticSeries.Of(1 / factor, gauge.Pow(-1)));
    }

    /// <summary>A part far smaller than another must survive in their sum, since the larger may cancel later.</summary>
    private AsymptoticSeries Checked(AsymptoticSeries series)
    {
        precision.Accommodate(series.LargestGap);
        return series.Truncated(MostTerms);
    }

    private AsymptoticSeries? HalfSumOfExponentials(AsymptoticSeries u, int sign) =>
        Exp(u) is { } rising && Exp(u * -1) is { } falling ? Sum(rising, falling * sign) * Half : null;

    private AsymptoticSeries WholePower(AsymptoticSeries series, BigInteger exponent)
    {
        if (exponent.IsOne)
        {
            return series;
        }

        var half = WholePower(series, exponent / 2);
        return exponent.IsEven ? Product(half, half) : Product(Product(half, half), series);
    }

    /// <summary>Σ aₖ uᵏ for a small u, where a₀ = 1 and aₖ₊₁ = aₖ · ratio(k).</summary>
    private AsymptoticSeries Taylor(AsymptoticSeries u, Func<int, Number> ratio)
    {
        var term = AsymptoticSeries.Of(1);
        var sum = term;
        for (int k = 0; k < TaylorTerms && term.Size is not null; k++)
        {
            term = Product(term, u) * ratio(k);
            sum = Sum(sum, term);
        }

        return Sum(sum, new([], Product(term, u).Size));
    }
}
