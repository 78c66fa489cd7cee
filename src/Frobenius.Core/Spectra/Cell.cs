using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Spectra;

/// <summary>
/// A stretch x = Centre + Radius · u, for u from −1 to 1, on which the series of the coefficients converge fast. They do not
/// depend on μ, so every shot shares them. A cell on which the solutions change too much for one step is halved.
/// </summary>
internal sealed class Cell
{
    /// <summary>The series are expanded with at least these bits, and rounded for pairs of doubles.</summary>
    public const int LeastBits = 128;

    private readonly EigenvalueProblem problem;
    private readonly Dictionary<(Type Number, int Bits), object> rounded = [];

    public Cell(EigenvalueProblem problem, BigFloat centre, BigFloat radius)
    {
        this.problem = problem;
        (Centre, Radius) = (centre, radius);
        var form = problem.With(bits: 0, rough => rough.Coefficients.TaylorFormAt(centre));
        Log2Convergence = form.Log2Radius;
        Bounds = new(Array.ConvertAll(InCellVariable(form.FirstTerms, PairFloat.Narrow), InDoubles));
    }

    public BigFloat Centre { get; }

    public BigFloat Radius { get; }

    /// <summary>log₂ of the radius that suits coefficients which are not rational.</summary>
    public double Log2Convergence { get; }

    public CellBounds Bounds { get; }

    /// <summary>The left half and the right one.</summary>
    public Cell[] Halves => field ??= [Half(-1), Half(1)];

    /// <summary>Its left end for the direction −1, and its right end for 1.</summary>
    public BigFloat End(int direction) => direction > 0 ? Centre + Radius : Centre - Radius;

    /// <summary>Carries y and y′ from one end to the other, which lies in a direction.</summary>
    public (T Y, T Slope) Carry<T>((T Y, T Slope) start, int direction, T mu, int bits)
        where T : struct, IReal<T>
    {
        var series = Series<T>(bits);
        var ofY = new T[Math.Max(series[0].Length, series[1].Length)];
        series[1].CopyTo(ofY, 0);
        for (int m = 0; m < series[0].Length; m++)
        {
            ofY[m] += mu * series[0][m];
        }

        // The start is a f + b g, for the two solutions that are normalised at the centre.
        T[][] equation = [ofY, series[2], series[3]];
        var one = Real.One<T>(bits);
        var (fBefore, fAfter) = AtEnds(equation, one, default, direction, bits);
        var (gBefore, gAfter) = AtEnds(equation, default, one, direction, bits);
        var radius = Real.Of<T>(Radius, bits);
        var slope = start.Slope * radius;
        var wronskian = (fBefore.Y * gBefore.Slope) - (gBefore.Y * fBefore.Slope);
        var a = ((start.Y * gBefore.Slope) - (slope * gBefore.Y)) / wronskian;
        var b = ((slope * fBefore.Y) - (start.Y * fBefore.Slope)) / wronskian;
        return ((a * fAfter.Y) + (b * gAfter.Y), ((a * fAfter.Slope) + (b * gAfter.Slope)) / radius);
    }

    private static double[] InDoubles(BigFloat[] series) => Array.ConvertAll(series, term => term.ToDouble());

    private Cell Half(int direction) => new(problem, Centre + (Radius.Scaled(-1) * direction), Radius.Scaled(-1));

    /// <summary>A solution and its slope in u, at the end where the way starts and at the other.</summary>
    private ((T Y, T Slope) Before, (T Y, T Slope) After) AtEnds<T>(
        T[][] equation,
        T y,
        T slope,
        int direction,
        int bits
    )
        where T : struct, IReal<T>
    {
        var recurrence = new TaylorRecurrence<T>(equation, bits, problem.Budget);
        recurrence.Add(y);
        recurrence.Add(slope);
        while (!recurrence.HasConverged())
        {
            recurrence.Add(recurrence.NextTerm());
        }

        var terms = recurrence.Terms();
        (T Y, T Slope) even = default;
        (T Y, T Slope) odd = default;
        for (int k = terms.Length - 1; k >= 0; k--)
        {
            ref var sum = ref k % 2 == 0 ? ref even : ref odd;
            sum = (sum.Y + terms[k], sum.Slope + (terms[k] * k));
        }

        var left = (even.Y - odd.Y, odd.Slope - even.Slope);
        var right = (even.Y + odd.Y, odd.Slope + even.Slope);
        return direction > 0 ? (left, right) : (right, left);
    }

    /// <summary>The factors of μ y, y, y′ and y″, as series in u.</summary>
    private T[][] Series<T>(int bits)
        where T : struct, IReal<T>
    {
        if (!rounded.TryGetValue((typeof(T), bits), out object? series))
        {
            BigFloat[][] Expand(SturmLiouvilleForm form) =>
                form.Coefficients.TaylorFormAt(Centre).Series(bits, Radius.Log2);
            var precise =
                bits < LeastBits ? Series<BigFloat>(LeastBits) : InCellVariable(problem.With(bits, Expand), bits);
            series = Array.ConvertAll(precise, terms => Array.ConvertAll(terms, term => Real.Of<T>(term, bits)));
            rounded[(typeof(T), bits)] = series;
        }

        return (T[][])series;
    }

    /// <summary>Each derivative takes a factor of the radius. The factor of y″ is scaled to start with 1.</summary>
    private BigFloat[][] InCellVariable(BigFloat[][] series, int bits)
    {
        var radius = Radius.Round(bits);
        BigFloat[] Scaled(BigFloat[] terms, BigFloat power)
        {
            power /= series[3][0].Round(bits);
            var scaled = new BigFloat[terms.Length];
            for (int m = 0; m < terms.Length; m++, power *= radius)
            {
                scaled[m] = terms[m].Round(bits) * power;
            }

            // Terms that are too small to matter only cost time.
            int negligible = scaled.Select(term => term.Magnitude).Append(Doubles.ZeroMagnitude).Max() - bits - 8;
            return
            [
                .. scaled.Take(Array.FindLastIndex(scaled, term => !term.IsZero && term.Magnitude > negligible) + 1),
            ];
        }

        var square = radius * radius;
        return
        [
            Scaled(series[0], square * problem.Sign),
            Scaled(series[1], square),
            Scaled(series[2], radius),
            Scaled(series[3], 1),
        ];
    }
}
