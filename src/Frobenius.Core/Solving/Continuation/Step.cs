using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A Taylor step from an exact origin, in the variable u = (x − origin) / Length, which runs from 0 to 1.</summary>
internal sealed class Step
{
    /// <summary>How much the leading coefficient may change, which keeps the step within 0.4 of its radius.</summary>
    private const double LeadingChange = 0.4;

    /// <summary>The most radians or e-foldings in a step. It bounds the cancellation in the Taylor series.</summary>
    private const double Growth = 5;

    private readonly TaylorForm form;
    private (int Precision, BigFloat[][] Series) known = (0, []);
    private LocalLength? length;

    /// <summary>The longest safe step towards a target, at most 2^limit long.</summary>
    public Step(Equation equation, BigFloat origin, BigFloat target, double limit)
    {
        (form, Origin) = (equation.TaylorFormAt(origin), origin);
        var (leading, growth) = (new Majorant(), new Majorant());
        int order = equation.Order;
        for (int i = 0; i <= order; i++)
        {
            for (int m = i == order ? 1 : 0; m < form.Sketch[i].Length; m++)
            {
                (i == order ? leading : growth).Add(
                    m + order - i,
                    form.Sketch[i][m].Log2 - form.Sketch[order][0].Log2 - ((order - i) * Math.Log(Growth, 2))
                );
            }
        }

        // The second bound is Cauchy's, on the roots of the characteristic polynomial.
        Log2Safe = new[]
        {
            leading.Log2Radius(LeadingChange),
            growth.Log2Radius(1 - LeadingChange),
            form.Log2Radius,
            limit,
        }.Min();

        // Short binary numbers as nodes keep the exact shifts cheap.
        int direction = (target - origin).Sign,
            power = (int)Math.Floor(Log2Safe) - 3;
        var end = (origin + new BigFloat(direction * (int)Math.Pow(2, Log2Safe - power), power)).ToMultiple(
            power,
            -direction
        );
        End = (target - end).Sign == direction ? end : target;
        Length = End - origin;
    }

    public BigFloat Origin { get; }

    public BigFloat End { get; }

    /// <summary>Negative for a step to the left.</summary>
    public BigFloat Length { get; }

    /// <summary>log₂ of the length that the step would have if no target stopped it.</summary>
    public double Log2Safe { get; }

    /// <summary>The local length at u, as a share of the step.</summary>
    public double RelativeLength(double u) =>
        (
            length ??= new([
                .. Scaled<PairFloat>(form.Sketch, PairFloat.Narrow)
                    .Select(c => Array.ConvertAll(c, term => term.ToDouble())),
            ])
        ).At(u);

    /// <summary>Each λ for which e^(λu) solves the equation with its coefficients frozen at the origin.</summary>
    public List<Complex> CharacteristicRoots(WorkBudget budget)
    {
        // The root finder takes neither zero roots nor multiple ones, so the first are set aside and the second split.
        var c = Scaled<BigFloat>([.. form.Sketch.Select(series => series.Take(1).ToArray())], 64)
            .Select(w => w.FirstOrDefault())
            .SkipWhile(w => w.Magnitude < -64)
            .ToList();
        c[0] += c[0].Scaled(-47) * 3;
        var roots = c.Count < 2 ? [] : Aberth.Roots(new(c.Select(w => Number.Of(w, 64))), 16, budget);
        return
        [
            .. roots
                .SelectMany(z => z.Im.IsZero ? [z] : new[] { z, z.Conjugate })
                .Select(z => new Complex(z.Re.ToDouble(), z.Im.ToDouble())),
            .. new Complex[form.Sketch.Length - c.Count],
        ];
    }

    /// <summary>The coefficients of the equation in u: w[i][m] multiplies u^m y⁽ⁱ⁾.</summary>
    public T[][] Weights<T>(int precision)
        where T : struct, IReal<T>
    {
        known = precision > known.Precision ? (precision, form.Series(precision, Length.Log2)) : known;
        return Scaled<T>(known.Series, precision);
    }

    private T[][] Scaled<T>(BigFloat[][] series, int precision)
        where T : struct, IReal<T>
    {
        int order = series.Length - 1;
        T length = Real.Of<T>(Length, precision),
            first = Real.One<T>(precision).Scaled(-series[order][0].Magnitude);
        var weights = new T[series.Length][];
        for (int i = order; i >= 0; i--, first *= length)
        {
            weights[i] = new T[series[i].Length];
            var power = first;
            for (int m = 0; m < weights[i].Length; m++, power *= length)
            {
                weights[i][m] = Real.Of<T>(series[i][m], precision) * power;
            }
        }

        return weights;
    }
}
