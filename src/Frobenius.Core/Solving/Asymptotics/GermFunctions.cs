using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// Arithmetic and elementary functions of germs. A result is null where too few terms are known to go on with.
/// </summary>
/// <param name="length">The number of terms of a constant.</param>
/// <param name="precision">The precision of approximate numbers.</param>
/// <param name="budget">Pays for the arithmetic.</param>
/// <param name="range">Is told what is left out, and what must converge.</param>
internal sealed class GermFunctions(int length, int precision, WorkBudget budget, ExpansionRange range)
{
    private const string Oscillates = "oscillates for ever";
    private const string HasLogarithm = "has a logarithm";

    private static readonly Fraction Half = new(1, 2);

    /// <summary>A germ that is a series, or exponentially small.</summary>
    /// <exception cref="NoExpansionException">It is neither.</exception>
    public Laurent AsSeries(Germ germ)
    {
        Note(germ);
        if (germ.Trend < 0)
        {
            LeaveOut(germ, beside: Constant(1));
            return new(length, []);
        }

        return germ is { Trend: 0, Series: { } series }
            ? series
            : throw new NoExpansionException(germ.Trend > 0 ? "grows exponentially" : germ.Obstacle!);
    }

    public Germ Sum(Germ a, Germ b)
    {
        var difference = a.Exponential - b.Exponential;
        if (difference.IsZero)
        {
            return new(
                a.Exponential,
                a.Series is null || b.Series is null ? null : a.Series + b.Series,
                a.Obstacle ?? b.Obstacle
            );
        }

        var (large, small) = difference.Trend() > 0 ? (a, b) : (b, a);
        LeaveOut(small, beside: large);
        return large;
    }

    public Germ Product(Germ a, Germ b)
    {
        Note(a, b);
        var series = a.Series is null || b.Series is null ? null : a.Series.Times(b.Series, budget);
        return new(a.Exponential + b.Exponential, series, a.Obstacle ?? b.Obstacle);
    }

    public Germ? Power(Germ germ, Number exponent)
    {
        if (exponent.IsEqualTo(1))
        {
            return germ;
        }

        Note(germ);
        var exponential = germ.Exponential * exponent;
        if (exponent.AsInteger() is { Sign: > 0 } whole)
        {
            var half = Power(germ, whole / 2)!;
            return whole.IsEven ? Product(half, half) : Product(Product(half, half), germ);
        }

        // Any other power is singular wherever the germ vanishes.
        var series = germ.Series ?? throw new NoExpansionException(germ.Obstacle!);
        if (series.Terms.Count == 0)
        {
            return null;
        }

        range.KeepFromZero(series.Terms);
        var valuation = exponent * series.Valuation;
        if (valuation.AsInteger() is not { } power)
        {
            const int LongestDenominator = 8;
            return valuation.IsRational && Integers.BitLength(valuation.RationalPart.Denominator) <= LongestDenominator
                ? throw new RamificationException((int)valuation.RationalPart.Denominator)
                : new(exponential, null, "has a power that is no simple fraction");
        }

        budget.Spend(precision, precision, precision);
        var first = Elementary.Power(series.Terms[0], exponent, precision);
        return new(exponential, series.Power(exponent, (int)power, first, budget));
    }

    public Germ? Apply(Primitive function, Germ argument)
    {
        if (function == Primitive.Identity)
        {
            return argument;
        }

        budget.Spend(precision, precision, precision);
        bool isLarge =
            argument is { Series.Terms.Count: > 0 } and ({ Trend: > 0 } or { Trend: 0, Series.Valuation: < 0 });
        return function switch
        {
            Primitive.Ln => Ln(argument),
            Primitive.Sin or Primitive.Cos when isLarge => Germ.WithoutSeries(Oscillates),
            Primitive.Atan when isLarge => AtanOfLarge(argument),
            Primitive.Asinh when isLarge => AsinhOfLarge(argument),
            _ => OfSeries(function, AsSeries(argument)),
        };
    }

    private Germ Constant(Number value) => Germ.Of(new(0, [value, .. new Number[length - 1]]));

    private Germ Scaled(Germ germ, Number factor) => Product(germ, Constant(factor));

    private void Note(params Germ[] germs)
    {
        foreach (var series in germs.Select(germ => germ.Series).OfType<Laurent>())
        {
            range.Note(series);
        }
    }

    private void LeaveOut(Germ small, Germ beside)
    {
        static double Log2Size(Germ germ) => germ.Series?.Terms is [var first, ..] ? first.Estimate.Log2 : 0;

        Note(small, beside);
        range.LeaveOut(new(small.Exponential - beside.Exponential, Log2Size(small) - Log2Size(beside), Power: 0));
    }

    private Germ? OfSeries(Primitive function, Laurent u)
    {
        if (u.Order < 1)
        {
            return null;
        }

        Number At(Primitive primitive) => Elementary.Apply(primitive, u[0], precision);
        return function switch
        {
            Primitive.Exp => Exp(u),
            Primitive.Sinh when u.Valuation < 0 => Scaled(Sum(Exp(u), Scaled(Exp(-u), -1)), Half),
            Primitive.Cosh when u.Valuation < 0 => Scaled(Sum(Exp(u), Exp(-u)), Half),
            Primitive.Sinh => Germ.Of(u.Hyperbolic(At(Primitive.Sinh), At(Primitive.Cosh), budget)),
            Primitive.Cosh => Germ.Of(u.Hyperbolic(At(Primitive.Cosh), At(Primitive.Sinh), budget)),
            Primitive.Sin => Germ.Of(u.Trigonometric(At(Primitive.Sin), At(Primitive.Cos), budget)),
            Primitive.Cos => Germ.Of(u.Trigonometric(At(Primitive.Cos), -At(Primitive.Sin), budget)),
            _ when u.Valuation < 0 => throw new NoExpansionException("is not real"),
            _ => InverseFunction(function, u, At(function)),
        };
    }

    /// <summary>The pole of the argument becomes the exponential part.</summary>
    private Germ Exp(Laurent u)
    {
        var pole = new Polynomial(Enumerable.Range(0, Math.Max(0, 1 - u.Valuation)).Select(m => m == 0 ? 0 : u[-m]));
        var rest = new Laurent(0, Enumerable.Range(0, u.Order).Select(k => u[k]));
        return new(pole, rest.Exponential(Elementary.Apply(Primitive.Exp, u[0], precision), budget));
    }

    /// <summary>atan, asin or asinh, as the integral of a power of 1 ± u².</summary>
    private Germ? InverseFunction(Primitive function, Laurent u, Number value)
    {
        var square = Scaled(Germ.Of(u.Times(u, budget)), function == Primitive.Asin ? -1 : 1);
        var slope = Power(Sum(Constant(1), square), function == Primitive.Atan ? -1 : -Half);
        return slope is null ? null : Germ.Of(u.Integral(value, slope.Series!, budget));
    }

    /// <summary>ln(exp(E) · u) = E + ln u, which has a series if u starts with a constant.</summary>
    private Germ? Ln(Germ germ)
    {
        var u = germ.Series ?? throw new NoExpansionException(germ.Obstacle!);
        if (Power(Germ.Of(u), -1) is not { Series: { } inverse })
        {
            return null;
        }

        if (u.Valuation != 0)
        {
            return Germ.WithoutSeries(HasLogarithm);
        }

        var logarithm = u.Integral(Elementary.Apply(Primitive.Ln, u[0], precision), inverse, budget);
        var pole = germ.Exponential;
        var terms = Enumerable.Range(-Math.Max(pole.Degree, 0), Math.Max(pole.Degree, 0) + logarithm.Order);
        return Germ.Of(new(-Math.Max(pole.Degree, 0), terms.Select(k => k < 0 ? pole[-k] : logarithm[k])));
    }

    /// <summary>atan u = ±π/2 − atan(1/u).</summary>
    private Germ? AtanOfLarge(Germ u)
    {
        var limit = Elementary.Pi(precision) * new Fraction(u.Series!.Terms[0].Sign, 2);
        return Apply(Primitive.Atan, Power(u, -1)!) is { } rest ? Sum(Constant(limit), Scaled(rest, -1)) : null;
    }

    /// <summary>asinh u = ±ln(|u| + √(u² + 1)).</summary>
    private Germ? AsinhOfLarge(Germ u)
    {
        int sign = u.Series!.Terms[0].Sign;
        var root = Power(Sum(Product(u, u), Constant(1)), Half)!;
        return Ln(Sum(Scaled(u, sign), root)) is { } logarithm ? Scaled(logarithm, sign) : null;
    }
}
