using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>
/// Carries y, y′, … over one Taylor step. The polynomials that it sums miss the equation by a residual, from rounding and
/// from where they are cut, and that is what it bounds.
/// </summary>
internal sealed class StepSeries<T>(StepEquation<T> step, RoughSeries rough)
    where T : struct, IMidpoint<T>
{
    /// <summary>Terms within this factor of the tolerance lose nothing as plain doubles.</summary>
    private const double RoughRange = 1L << 44;

    /// <summary>The error of a few operations on doubles.</summary>
    private const double RoughUnit = 1.0 / (1L << 51);

    private readonly double[] sizes = new double[Room.Derivatives];
    private T[] terms = [];
    private int lastPrecise;

    public static int MostTerms => (2 * default(T).Bits) + 100;

    /// <summary>For each y⁽ʲ⁾ below the order, the integral over the step of the residual in its derivative.</summary>
    public double[] Residuals { get; } = new double[Room.Derivatives];

    /// <summary>The same for the terms in plain doubles and those that are cut, which have high powers of s.</summary>
    public double[] LateResiduals { get; } = new double[Room.Derivatives];

    /// <summary>The lowest of those powers.</summary>
    public int LatePower { get; private set; }

    /// <summary>Replaces the values at the start of the step by those at its end, if the series converges.</summary>
    public bool Carry(T[] state, double tolerance)
    {
        Scratch.Reserve(ref terms, step.Place(MostTerms + 2));
        int order = step.Order;
        int last = lastPrecise = SumLeadingTerms(state, tolerance * RoughRange);
        for (int i = step.Place(last - step.Depth); i < step.Place(last) + order; i++)
        {
            rough.Terms[i] = terms[i].Rounded;
        }

        double floor = (default(T).Unit * sizes[order - 1]) + Ball<T>.Tiny;
        if (!rough.Run(last, state[order - 1].Rounded, tolerance, floor))
        {
            return false;
        }

        BoundResiduals();
        for (int j = 0; j < order; j++)
        {
            if (!Doubles.IsFinite(rough.Sums[j]))
            {
                return false;
            }

            state[j] = state[j].Plus(state[j].Of(rough.Sums[j]));
        }

        return true;
    }

    /// <summary>The term in sᵐ of y⁽ʲ⁾ on the last step, for a j below the order.</summary>
    public T Term(int j, int m) =>
        m <= lastPrecise ? terms[step.Place(m) + j] : default(T).Of(rough.Terms[step.Place(m) + j]);

    /// <summary>Sums until all terms that the recurrence still needs are below a share of the sum, and returns the last power.</summary>
    [MethodImpl(Jit.Hot)]
    private int SumLeadingTerms(T[] sums, double share)
    {
        var (series, products, coefficients, length) = (terms, step.Products, step.Coefficients, step.Length);
        var (order, stride, count) = (step.Order, step.Stride, step.Count);
        int at = step.Place(0);
        Array.Clear(series, 0, at);
        sizes[order] = 0;
        for (int j = 0; j < order; j++)
        {
            series[at + j] = sums[j];
            sizes[j] = Math.Abs(sums[j].Rounded);
        }

        int m = 0;
        for (int quiet = 0; quiet < step.Memory && m < MostTerms; at += stride)
        {
            m++;
            T top = default;
            for (int p = count - 1; p >= 0; p--)
            {
                top = top.PlusProduct(coefficients[p], series[at + products[p].Offset]);
            }

            series[at + order] = top.Normalized();
            sizes[order] += Math.Abs(top.Rounded);
            var factor = length.Times(Reciprocals<T>.Of(m));
            double size = 0;
            for (int j = 0; j < order; j++)
            {
                var term = series[at + j + 1].Times(factor);
                series[at + stride + j] = term;
                sums[j] = sums[j].Plus(term);
                size = Math.Abs(term.Rounded);
                sizes[j] += size;
            }

            quiet = size <= share * Math.Abs(sums[order - 1].Rounded) ? quiet + 1 : 0;
        }

        return m;
    }

    private void BoundResiduals()
    {
        int order = step.Order;
        double unit = 4 * default(T).Unit;

        // A residual in sᵐ is divided by m + 1 when it is integrated.
        double early = 0;
        double late = 0;
        for (int p = 0; p < step.Count; p++)
        {
            var (j, lag, _, a, radius) = step.Products[p];
            double roughSizes = rough.Sizes[j] + Window(lastPrecise, j, lag);
            early += (radius + (unit * Math.Abs(a))) * (sizes[j] + roughSizes);
            late += Math.Abs(a) * ((RoughUnit * roughSizes) + Window(rough.Last, j, lag));
        }

        double leading = Math.Min(1, Math.Abs(step.LeadingAtEnd));
        for (int j = 0; j < order; j++)
        {
            bool isHighest = j + 1 == order;
            double cut = isHighest ? late / leading : Window(rough.Last, j + 1, lag: 0);
            Residuals[j] = (unit * sizes[j]) + (isHighest ? early / leading : 0) + Ball<T>.Tiny;
            LateResiduals[j] =
                (RoughUnit * (rough.Sizes[j] + Window(lastPrecise, j, lag: 0))) + (cut / (lastPrecise + 1));
        }

        LatePower = lastPrecise - step.Depth;
    }

    /// <summary>The sizes of the terms of y⁽ʲ⁾ that a product with this lag still has to use, after those up to a power.</summary>
    private double Window(int power, int j, int lag)
    {
        double sum = 0;
        for (int back = j == step.Order ? 1 : 0; back <= lag; back++)
        {
            sum += Math.Abs(rough.Terms[step.Place(power - back) + j]);
        }

        return sum;
    }
}
