using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A step from an exact origin, in the variable u = (x − origin) / Length, which runs from 0 to 1.</summary>
internal sealed class TaylorStep
{
    /// <summary>How much the leading coefficient may change, which keeps the step within 0.4 of its radius.</summary>
    private const double LeadingChange = 0.4;

    /// <summary>The most radians or e-foldings in a step. It bounds the cancellation in the Taylor series.</summary>
    private const double Growth = 5;

    /// <summary>The precision of the characteristic polynomial, whose roots only serve estimates.</summary>
    private const int RoughBits = 64;

    /// <summary>log₂ of how much longer a step must become for a drift to be divided out.</summary>
    private const int Log2WorthwhileGain = 3;

    /// <summary>Pairs of doubles give the exponential of up to 2^18 e-foldings to 86 bits.</summary>
    private const double MostSharedFoldings = 1 << 18;

    private readonly TaylorForm form;

    /// <summary>The equation whose series is summed: that of y, or of what is left of y without the drift.</summary>
    private readonly TaylorForm summed;

    /// <summary>The series of the coefficients, at the highest precision that was asked for.</summary>
    private (int Precision, BigFloat[][] Series) expanded = (0, []);

    /// <summary>The same for the right side.</summary>
    private (int Precision, BigFloat[] Series) expandedRightSide = (0, []);

    private LocalLength? localLength;

    /// <summary>The longest safe step towards a target, at most 2^log2Limit long.</summary>
    public TaylorStep(Equation equation, BigFloat origin, BigFloat target, double log2Limit, bool mayDrift = false)
    {
        summed = form = equation.TaylorFormAt(origin);
        Origin = origin;
        Log2SafeLength = Math.Min(Log2Convergent(form, Growth), log2Limit);
        double log2Longest = Math.Min(log2Limit, (target - origin).Magnitude);
        if (mayDrift && WithoutDrift(equation, form, Growth, log2Longest, MostSharedFoldings) is { } longer)
        {
            (Drift, summed, Log2SafeLength) = longer;
        }

        // Short binary numbers as nodes keep the exact shifts cheap.
        int direction = (target - origin).Sign;
        int power = (int)Math.Floor(Log2SafeLength) - 3;
        var safeLength = new BigFloat(direction * (int)Math.Pow(2, Log2SafeLength - power), power);
        var end = (origin + safeLength).ToMultiple(power, -direction);
        End = (target - end).Sign == direction ? end : target;
        Length = End - origin;
    }

    private TaylorStep(TaylorForm form, TaylorForm summed, BigFloat origin, int direction, double log2Length)
    {
        this.form = form;
        this.summed = summed;
        Origin = origin;
        Log2SafeLength = Math.Floor(log2Length);
        Length = new(direction, (int)Log2SafeLength);
        End = origin + Length;
    }

    public BigFloat Origin { get; }

    public BigFloat End { get; }

    /// <summary>The factor that is divided out of the series, if any.</summary>
    public Drift? Drift { get; private init; }

    /// <summary>About how many e-foldings that factor has.</summary>
    public double SharedFoldings => Drift is null ? 0 : Math.Abs((Drift.Rate[0] * Length).ToDouble());

    /// <summary>Negative for a step to the left.</summary>
    public BigFloat Length { get; }

    /// <summary>log₂ of the length that the step would have if no target stopped it.</summary>
    public double Log2SafeLength { get; }

    /// <summary>A step with up to this many e-foldings, whose length is a power of two. It may pass the target.</summary>
    public static TaylorStep Leap(Equation equation, BigFloat origin, BigFloat target, double growth)
    {
        var form = equation.TaylorFormAt(origin);
        var way = target - origin;
        return WithoutDrift(equation, form, growth, way.Magnitude, Limits.Magnitude) is var (drift, steady, log2Length)
            ? new(form, steady, origin, way.Sign, log2Length) { Drift = drift }
            : new(form, form, origin, way.Sign, Math.Min(Log2Convergent(form, growth), way.Magnitude));
    }

    /// <summary>log₂ of a distance from x, to either side, with no more than this many e-foldings or radians.</summary>
    public static double Log2Reach(Equation equation, BigFloat x, double growth) =>
        Log2Convergent(equation.TaylorFormAt(x), growth);

    /// <summary>The local length at u, as a share of the step.</summary>
    public double RelativeLength(double u)
    {
        if (localLength is null)
        {
            var coefficients = InStepVariable<PairFloat>(form.FirstTerms, PairFloat.Narrow);
            var g = RightSideInStepVariable<PairFloat>(form.RightSide?.FirstTerms ?? [], PairFloat.Narrow);
            int unit = g.Select(term => term.Magnitude).DefaultIfEmpty().Max();
            localLength = new([.. coefficients.Select(series => Array.ConvertAll(series, term => term.ToDouble()))])
            {
                RightSide = Array.ConvertAll(g, term => term.ToDoubleDouble(unit).High),
            };
        }

        return localLength.At(u);
    }

    /// <summary>Each λ for which e^(λu) solves the equation with its coefficients frozen at the origin.</summary>
    public List<Complex> CharacteristicRoots(WorkBudget budget)
    {
        BigFloat[][] frozen = [.. form.FirstTerms.Select(series => series.Take(1).ToArray())];
        var all = InStepVariable<BigFloat>(frozen, RoughBits).Select(series => series.FirstOrDefault());

        // The root finder takes neither zero roots nor multiple ones, so the first are set aside and the second split.
        var coefficients = all.SkipWhile(c => c.Magnitude < -RoughBits).ToList();
        coefficients[0] += coefficients[0].Scaled(-47) * 3;
        var polynomial = new Polynomial(coefficients.Select(c => Number.Of(c, RoughBits)));

        var roots = new List<Complex>();
        foreach (var root in coefficients.Count < 2 ? [] : Aberth.Roots(polynomial, 16, budget))
        {
            roots.Add(new(root.Re.ToDouble(), root.Im.ToDouble()));
            if (!root.Im.IsZero)
            {
                roots.Add(Complex.Conjugate(roots[^1]));
            }
        }

        roots.AddRange(Enumerable.Repeat(Complex.Zero, form.FirstTerms.Length - coefficients.Count));
        return roots;
    }

    /// <summary>The coefficients of the equation in u: the entry [i][m] multiplies u^m y⁽ⁱ⁾.</summary>
    public T[][] Coefficients<T>(int precision)
        where T : struct, IReal<T>
    {
        if (precision > expanded.Precision)
        {
            expanded = (precision, summed.Series(precision, Length.Log2));
        }

        return InStepVariable<T>(expanded.Series, precision);
    }

    /// <summary>The series in u on the right of those <see cref="Coefficients"/>. It has no terms unless the equation is forced.</summary>
    public T[] RightSide<T>(int precision)
        where T : struct, IReal<T>
    {
        if (precision > expandedRightSide.Precision && form.RightSide is { } rightSide)
        {
            expandedRightSide = (precision, rightSide.Series(precision, Length.Log2));
        }

        return RightSideInStepVariable<T>(expandedRightSide.Series, precision);
    }

    /// <summary>The drift, the equation without it, and log₂ of the length that then serves. Null unless that pays.</summary>
    private static (Drift Drift, TaylorForm Form, double Log2Length)? WithoutDrift(
        Equation equation,
        TaylorForm form,
        double growth,
        double log2Limit,
        double mostFoldings
    )
    {
        if (Drift.Of(form) is not { } drift)
        {
            return null;
        }

        // The mean rate always gains a little. Unless all the solutions share it, it would swamp the derivative of
        // one that hardly changes.
        double log2Least = drift.Log2LengthOf(2 * growth);
        double log2Most = Math.Min(log2Limit, Math.Min(drift.Log2LengthOf(mostFoldings), drift.Log2MonotonicLength()));
        if (log2Most < log2Least)
        {
            return null;
        }

        var steady = drift.DividedOut(form, equation.Budget);
        double log2Length = Math.Min(Log2Convergent(steady, growth), log2Most);
        bool pays = log2Length >= Math.Max(log2Least, Log2Convergent(form, growth) + Log2WorthwhileGain);
        return pays ? (drift, steady, log2Length) : null;
    }

    /// <summary>
    /// log₂ of a length on which the Taylor series of every solution converge fast, within so many e-foldings.
    /// </summary>
    private static double Log2Convergent(TaylorForm form, double foldings)
    {
        var c = form.FirstTerms;
        int order = c.Length - 1;
        double log2Leading = c[order][0].Log2;

        var change = new Majorant();
        for (int m = 1; m < c[order].Length; m++)
        {
            change.Add(m, c[order][m].Log2 - log2Leading);
        }

        // Cauchy's bound on the roots of the characteristic polynomial.
        var growth = new Majorant();
        for (int i = 0; i < order; i++)
        {
            for (int m = 0; m < c[i].Length; m++)
            {
                growth.Add(m + order - i, c[i][m].Log2 - log2Leading - ((order - i) * Math.Log(foldings, 2)));
            }
        }

        double log2Length = Math.Min(change.Log2Radius(LeadingChange), growth.Log2Radius(1 - LeadingChange));
        return Math.Min(log2Length, form.Log2Radius);
    }

    /// <summary>
    /// With x − origin = h u, the term of t^m y⁽ⁱ⁾ gains h^(m + n − i). The leading one is scaled near 1.
    /// </summary>
    private T[][] InStepVariable<T>(BigFloat[][] series, int precision)
        where T : struct, IReal<T>
    {
        int order = series.Length - 1;
        var length = Real.Of<T>(Length, precision);
        var firstPower = Real.One<T>(precision).Scaled(-series[order][0].Magnitude);
        var coefficients = new T[series.Length][];
        for (int i = order; i >= 0; i--)
        {
            coefficients[i] = new T[series[i].Length];
            var power = firstPower;
            for (int m = 0; m < coefficients[i].Length; m++)
            {
                coefficients[i][m] = Real.Of<T>(series[i][m], precision) * power;
                power *= length;
            }

            firstPower *= length;
        }

        return coefficients;
    }

    /// <summary>A right side gains the same factors as the coefficient of y.</summary>
    private T[] RightSideInStepVariable<T>(BigFloat[] series, int precision)
        where T : struct, IReal<T> =>
        series.Length == 0
            ? []
            : InStepVariable<T>([series, .. form.FirstTerms.Skip(1).Select(c => c.Take(1).ToArray())], precision)[0];
}
