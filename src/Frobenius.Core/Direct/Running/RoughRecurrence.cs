using System.Runtime.CompilerServices;
using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>
/// The recurrence of a local solution in plain doubles. Row m gives the factor of term k − 1 − m in term k, and its weight is
/// a bound on that, from the size of each coefficient.
/// </summary>
internal sealed class RoughRecurrence
{
    private const int Width = Room.Order + 1;

    private readonly double[] sizes = new double[Room.Depth * Width];
    private readonly double[] real = new double[Room.Depth * Width];
    private readonly double[] imaginary = new double[Room.Depth * Width];
    private readonly int[] lengths = new int[Room.Depth];

    /// <summary>Their real parts, ascending.</summary>
    private readonly double[] gaps = new double[Room.Order];
    private int gapCount;
    private LocalSolution? loaded;
    private int loadedForCall;

    public int Depth { get; private set; }

    public bool Diverges { get; private set; }

    public bool IsReal { get; private set; }

    /// <summary>Whether the gaps are real, and every constant is known to the last bit of a double.</summary>
    public bool IsSharp { get; private set; }

    /// <summary>Up to this k a small divisor can make terms grow again.</summary>
    public double LastGap { get; private set; }

    /// <summary>The error of a factor as a share of its weight, from k = 2 · <see cref="LastGap"/> on.</summary>
    public double Rounding => Doubles.Roundoff * ((6 * gapCount) + (3 * Depth) + 16);

    public void Load<T>(LocalSolution solution, TapeValues<T> values)
        where T : struct, IMidpoint<T>
    {
        if (ReferenceEquals(loaded, solution) && loadedForCall == values.Call)
        {
            return;
        }

        (loaded, loadedForCall) = (solution, values.Call);
        (Depth, Diverges, gapCount) = (solution.Rows.Length, solution.Diverges, solution.Gaps.Length);
        (IsReal, IsSharp) = (true, true);
        for (int i = 0; i < gapCount; i++)
        {
            ref readonly var gap = ref values[solution.Gaps[i]];
            gaps[i] = gap.Rounded;
            IsReal &= gap.IsReal;
            IsSharp &= gap.IsReal && gap.RelativeError <= Doubles.Roundoff;
        }

        Array.Sort(gaps, 0, gapCount);
        LastGap = gapCount == 0 ? 0 : Math.Max(0, -gaps[0]);
        for (int m = 0; m < Depth; m++)
        {
            lengths[m] = solution.Rows[m].Length;
            for (int i = 0; i < lengths[m]; i++)
            {
                ref readonly var coefficient = ref values[solution.Rows[m][i]];
                sizes[(m * Width) + i] = coefficient.Bound;
                real[(m * Width) + i] = coefficient.Rounded;
                imaginary[(m * Width) + i] = coefficient.IsReal ? 0 : coefficient.Im.Rounded;
                IsReal &= coefficient.IsReal;
                IsSharp &= coefficient.RelativeError <= Doubles.Roundoff;
            }
        }
    }

    /// <summary>k ∏(k + gap).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Divisor(int k)
    {
        double divisor = k;
        for (int i = 0; i < gapCount; i++)
        {
            divisor *= k + gaps[i];
        }

        return divisor;
    }

    /// <summary>Row m at k, before it is divided.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Re, double Im) Row(int m, int k) => (Value(real, m, k), IsReal ? 0 : Value(imaginary, m, k));

    /// <summary>Whether term k may differ in sign from one of those that it comes from.</summary>
    public bool Alternates(int k)
    {
        double divisor = Divisor(k);
        for (int m = 0; m < Depth; m++)
        {
            if (Value(real, m, k) * divisor < 0)
            {
                return true;
            }
        }

        return !IsReal;
    }

    /// <summary>Whether the first row is no more than its rounding at k.</summary>
    public bool MayEndAt(int k) => Math.Abs(Value(real, 0, k)) <= Rounding * Value(sizes, 0, k);

    /// <summary>The weights at k. A divisor next to zero makes a term large, but cancels nothing, so it is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Weigh(int k, double[] weights)
    {
        double divisor = k;
        for (int i = 0; i < gapCount; i++)
        {
            double factor = Math.Abs(k + gaps[i]);
            divisor *= factor < 0.5 ? 0.5 : factor;
        }

        for (int m = 0; m < Depth; m++)
        {
            weights[m] = Value(sizes, m, k) / divisor;
        }
    }

    /// <summary>
    /// Bounds on the weights of a convergent series at k and at every later index, for a k beyond the last gap. With large
    /// gaps the weights may be small at first, and then rise above 1 for a long time.
    /// </summary>
    public void WeighFrom(int k, double[] weights)
    {
        Array.Clear(weights, 0, Depth);
        for (int i = 0; i <= gapCount + 1; i++)
        {
            // Of kⁱ over the divisor, each k/(k + gap) tends to 1 from one side, and the other factors fall.
            double share = i == 0 ? 1.0 / k : 1;
            for (int j = 0; j < gapCount; j++)
            {
                share *= j < i - 1 ? Math.Max(1, k / (k + gaps[j])) : 1 / (k + gaps[j]);
            }

            for (int m = 0; m < Depth; m++)
            {
                weights[m] += i < lengths[m] ? share * sizes[(m * Width) + i] : 0;
            }
        }
    }

    /// <summary>What the weights of a convergent series tend to.</summary>
    public void WeighInTheLimit(double[] weights)
    {
        for (int m = 0; m < Depth; m++)
        {
            weights[m] = lengths[m] > gapCount + 1 ? sizes[(m * Width) + gapCount + 1] : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Value(double[] coefficients, int m, double k)
    {
        double sum = 0;
        for (int i = (m * Width) + lengths[m] - 1; i >= m * Width; i--)
        {
            sum = Doubles.MultiplyAdd(sum, k, coefficients[i]);
        }

        return sum;
    }
}
