using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>
/// The Taylor series of a step in plain doubles. They are enough for the last terms of a solution, and for following its
/// errors.
/// </summary>
internal sealed class RoughSeries(StepShape step, int mostTerms)
{
    private double[] terms = [];

    /// <summary>The terms, laid out as <see cref="StepShape"/> says.</summary>
    public double[] Terms => terms;

    /// <summary>For each derivative below the order, the sum of the terms that the last run added.</summary>
    public double[] Sums { get; } = new double[Room.Derivatives];

    /// <summary>The same for their sizes, up to the order.</summary>
    public double[] Sizes { get; } = new double[Room.Derivatives];

    /// <summary>The highest power of s in the sums.</summary>
    public int Last { get; private set; }

    public void Reserve() => Scratch.Reserve(ref terms, step.Place(mostTerms + 2));

    /// <summary>Sums the solution whose initial values are all 0 but one, well enough to carry errors.</summary>
    public bool RunColumn(int derivative)
    {
        const double Tolerance = 1.0 / (1 << 10);
        Array.Clear(terms, 0, step.Place(1));
        terms[step.Place(0) + derivative] = 1;
        bool converges = Run(first: 0, derivative == step.Order - 1 ? 1 : 0, Tolerance, floor: 0);
        Sums[derivative] += 1;
        return converges;
    }

    /// <summary>Goes on after the terms up to a power, until those of y⁽ⁿ⁻¹⁾ have stayed small for as long as the recurrence looks back.</summary>
    /// <param name="first">That power.</param>
    /// <param name="sumSoFar">The sum of y⁽ⁿ⁻¹⁾ up to there.</param>
    /// <param name="tolerance">The share of the whole sum that is small.</param>
    /// <param name="floor">A size that is small in any case.</param>
    [MethodImpl(Jit.Hot)]
    public bool Run(int first, double sumSoFar, double tolerance, double floor)
    {
        const double Noise = 1e-17;
        var (series, products, sums, sizes) = (terms, step.Products, Sums, Sizes);
        var (order, stride, count, length) = (step.Order, step.Stride, step.Count, step.RoughLength);
        for (int j = 0; j <= order; j++)
        {
            (sums[j], sizes[j]) = (0, 0);
        }

        int quietNeeded = step.Memory;
        int quiet = 0;
        int at = step.Place(first);
        for (int m = first + 1; m <= mostTerms; m++, at += stride)
        {
            double top = 0;
            for (int p = count - 1; p >= 0; p--)
            {
                top = Doubles.MultiplyAdd(products[p].Rough, series[at + products[p].Offset], top);
            }

            series[at + order] = top;
            sizes[order] += Math.Abs(top);
            double factor = length / m;
            double term = 0;
            for (int j = 0; j < order; j++)
            {
                term = series[at + j + 1] * factor;
                series[at + stride + j] = term;
                sums[j] += term;
                sizes[j] += Math.Abs(term);
            }

            double small = (tolerance * Math.Abs(sumSoFar + sums[order - 1])) + (Noise * sizes[order - 1]) + floor;
            quiet = Math.Abs(term) <= small ? quiet + 1 : 0;
            if (quiet >= quietNeeded)
            {
                Last = m;
                return true;
            }
        }

        return false;
    }
}
