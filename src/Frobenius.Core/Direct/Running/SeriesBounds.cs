using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;

namespace Frobenius.Core.Direct.Running;

/// <summary>
/// The recurrence of a local solution with the size of each coefficient in its place. That bounds the terms, and so tells
/// how far a series is worth summing, and what a sum leaves out.
/// </summary>
internal sealed class SeriesBounds
{
    /// <summary>A sum may stop where each term is at most this share of the largest of those that it comes from.</summary>
    public const double LargestRatio = 0.9;

    /// <summary>A convergent series is used only where that share tends to this, or to less.</summary>
    private const double LargestLimit = 0.55;

    private const double Shrinking = 0.9;
    private const int Width = Room.Order + 1;

    private readonly double[] rows = new double[Room.Depth * Width];
    private readonly double[] gaps = new double[Room.Order];
    private readonly double[] weights = new double[Room.Depth];
    private readonly double[] terms = new double[Room.Depth];
    private LocalSolution solution = null!;

    /// <summary>Up to this k a small divisor can make terms grow again.</summary>
    private double LastGap { get; set; }

    private int Depth => solution.Rows.Length;

    public void Load<T>(LocalSolution local, TapeValues<T> values)
        where T : struct, IMidpoint<T>
    {
        solution = local;
        LastGap = 0;
        for (int i = 0; i < local.Gaps.Length; i++)
        {
            gaps[i] = values[local.Gaps[i]].Rounded;
            LastGap = Math.Max(LastGap, -gaps[i]);
        }

        for (int m = 0; m < Depth; m++)
        {
            for (int i = 0; i < local.Rows[m].Length; i++)
            {
                rows[(m * Width) + i] = values[local.Rows[m][i]].Bound;
            }
        }
    }

    /// <summary>Term k is at most this times the largest of those that it comes from.</summary>
    public double Ratio(int k, double tau)
    {
        Weigh(k);
        return WeightedSum(tau);
    }

    /// <summary>Whether the ratio is small after term k, and stays so if the series converges.</summary>
    public bool SettlesAfter(int k, double tau)
    {
        if (!(k >= LastGap && Ratio(k + 1, tau) <= LargestRatio))
        {
            return false;
        }

        WeighInTheLimit();
        return solution.Diverges || WeightedSum(tau) <= LargestRatio;
    }

    /// <summary>
    /// The largest τ up to a given one, or a little less, at which no term passes a peak and the sum can reach a
    /// tolerance. It is NaN if there is none.
    /// </summary>
    public double Reach(double tau, double peak, double tolerance)
    {
        bool diverges = solution.Diverges;
        tau = Math.Min(tau, diverges ? CapAt(36, LargestRatio) : Math.Min(CapAt(32, 1), CapOfConvergence()));
        Array.Clear(terms, 0, Depth);
        terms[0] = 1;
        for (int k = 1; k < Room.Terms && tau > 0; k++)
        {
            Weigh(k);
            while (NextTerm(tau) > peak || (diverges && WeightedSum(tau) > LargestRatio && RisesAfter(k, tau)))
            {
                tau *= Shrinking;
                double shrunk = Math.Pow(Shrinking, k);
                for (int m = 0; m < Depth; m++)
                {
                    shrunk /= Shrinking;
                    terms[m] *= shrunk;
                }
            }

            double largest = Advance(NextTerm(tau));
            bool isSmall = !diverges || largest * k * k <= tolerance;
            if (isSmall && k >= LastGap && WeightedSum(tau) <= LargestRatio)
            {
                return tau;
            }
        }

        return double.NaN;
    }

    private bool RisesAfter(int k, double tau)
    {
        double next = Ratio(k + 1, tau);
        return next > Ratio(k, tau);
    }

    /// <summary>Above this τ, one row alone makes the ratio at k too large.</summary>
    private double CapAt(int k, double ratio)
    {
        Weigh(k);
        return Cap(ratio);
    }

    private void WeighInTheLimit()
    {
        int degree = solution.Gaps.Length + 1;
        for (int m = 0; m < Depth; m++)
        {
            weights[m] = solution.Rows[m].Length > degree ? rows[(m * Width) + degree] : 0;
        }
    }

    private double CapOfConvergence()
    {
        WeighInTheLimit();
        double tau = Cap(LargestLimit);
        while (tau < double.MaxValue && WeightedSum(tau) > LargestLimit)
        {
            tau *= Shrinking;
        }

        return tau;
    }

    private double Cap(double ratio)
    {
        double tau = double.MaxValue;
        for (int m = 0; m < Depth; m++)
        {
            double power = ratio / weights[m];
            tau = Math.Min(tau, m == 0 ? power : Math.Pow(power, 1.0 / (m + 1)));
        }

        return tau;
    }

    /// <summary>The factor of each earlier term in term k. A divisor next to zero makes a term large, but cancels nothing.</summary>
    private void Weigh(int k)
    {
        double divisor = k;
        for (int i = 0; i < solution.Gaps.Length; i++)
        {
            double factor = Math.Abs(k + gaps[i]);
            divisor *= factor < 0.5 ? 0.5 : factor;
        }

        for (int m = 0; m < Depth; m++)
        {
            double row = 0;
            for (int i = solution.Rows[m].Length - 1; i >= 0; i--)
            {
                row = (row * k) + rows[(m * Width) + i];
            }

            weights[m] = row / divisor;
        }
    }

    private double WeightedSum(double tau)
    {
        double sum = 0;
        for (int m = Depth - 1; m >= 0; m--)
        {
            sum = (sum + weights[m]) * tau;
        }

        return sum;
    }

    private double NextTerm(double tau)
    {
        double sum = 0;
        for (int m = Depth - 1; m >= 0; m--)
        {
            sum = (sum + (weights[m] * terms[m])) * tau;
        }

        return sum;
    }

    /// <summary>Puts a term in front of the last ones, and returns the largest of them.</summary>
    private double Advance(double term)
    {
        double largest = term;
        for (int m = Depth - 1; m > 0; m--)
        {
            terms[m] = terms[m - 1];
            largest = Math.Max(largest, terms[m]);
        }

        terms[0] = term;
        return largest;
    }
}
