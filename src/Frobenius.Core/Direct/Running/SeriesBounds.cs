namespace Frobenius.Core.Direct.Running;

/// <summary>How large the terms of a series may get.</summary>
/// <param name="Peak">A bound on them, in units of the first.</param>
/// <param name="MayRise">Whether they may pass it for as long as they keep one sign, and so cancel nothing.</param>
internal readonly record struct TermLimit(double Peak, bool MayRise = false);

/// <summary>Bounds on the terms of a local series. They tell how far it is worth summing, and what a sum leaves out.</summary>
internal sealed class SeriesBounds(RoughRecurrence recurrence)
{
    /// <summary>A sum may stop where each term is at most this share of the largest of those that it comes from.</summary>
    public const double LargestRatio = 0.9;

    /// <summary>A convergent series is used only where that share tends to this, or to less.</summary>
    private const double LargestLimit = 0.55;

    private const double Shrinking = 0.9;

    private readonly double[] weights = new double[Room.Depth];
    private readonly double[] terms = new double[Room.Depth];

    private int Depth => recurrence.Depth;

    /// <summary>Term k is at most this times the largest of those that it comes from.</summary>
    public double Ratio(int k, double tau)
    {
        recurrence.Weigh(k, weights);
        return WeightedSum(tau);
    }

    /// <summary>Whether the ratio is small after term k, and stays so if the series converges.</summary>
    public bool SettlesAfter(int k, double tau)
    {
        if (!(k >= recurrence.LastGap))
        {
            return false;
        }

        if (recurrence.Diverges)
        {
            return Ratio(k + 1, tau) <= LargestRatio;
        }

        recurrence.WeighFrom(k + 1, weights);
        return WeightedSum(tau) <= LargestRatio;
    }

    /// <summary>
    /// The largest τ up to a given one, or a little less, at which the terms keep within a limit and the sum can reach a
    /// tolerance. It is NaN if there is none.
    /// </summary>
    public double Reach(double tau, TermLimit limit, double tolerance)
    {
        tau = Math.Min(tau, FirstGuess(limit));
        while (tau > 0)
        {
            if (Follow(ref tau, limit, tolerance))
            {
                return tau;
            }

            tau *= Shrinking;
        }

        return double.NaN;
    }

    /// <summary>A τ beyond which the terms cannot have begun to fall by the index at which that is expected of them.</summary>
    private double FirstGuess(TermLimit limit)
    {
        // Terms of one sign may rise for longer. A convergent series gives way to steps much sooner than a divergent one,
        // for which they are the long way round.
        var (k, last, ratio) = recurrence.Diverges ? (36, 20_000, LargestRatio) : (32, 128, 1);
        double tau = CapAt(k, ratio);
        for (; limit.MayRise && k < last && !recurrence.Alternates(k); k *= 2)
        {
            tau = Math.Max(tau, CapAt(2 * k, ratio));
        }

        return recurrence.Diverges ? tau : Math.Min(tau, CapOfConvergence());
    }

    /// <summary>
    /// Follows the bounds on the terms until they have settled, and shrinks τ on the way where they ask for it. Once they
    /// have risen past the peak, that takes a fresh start instead.
    /// </summary>
    private bool Follow(ref double tau, TermLimit limit, double tolerance)
    {
        Array.Clear(terms, 0, Depth);
        terms[0] = 1;
        bool hasRisen = false;
        for (int k = 1; k < Room.Terms && tau > 0; k++)
        {
            recurrence.Weigh(k, weights);
            while (IsTooFar(k, tau, hasRisen ? 0 : limit.Peak, limit.MayRise))
            {
                if (hasRisen)
                {
                    return false;
                }

                tau *= Shrinking;
                ScaleTerms(Math.Pow(Shrinking, k - 1), 1 / Shrinking);
            }

            // From here on the unit is the largest term so far, which the sum is no less than.
            double largest = Advance(NextTerm(tau));
            if (largest > (hasRisen ? 1 : limit.Peak))
            {
                ScaleTerms(1 / largest, 1);
                (largest, hasRisen) = (1, true);
            }

            bool isSmall = !recurrence.Diverges || largest * k * k <= tolerance;
            if (isSmall && WeightedSum(tau) <= LargestRatio && SettlesAfter(k, tau))
            {
                return tau > 0;
            }
        }

        return false;
    }

    /// <summary>Whether term k passes a peak and may cancel, or a divergent series turns to grow.</summary>
    private bool IsTooFar(int k, double tau, double peak, bool mayRise)
    {
        double ratio = WeightedSum(tau);
        bool cancels = NextTerm(tau) > peak && (!mayRise || (ratio > 1 && recurrence.Alternates(k)));
        return cancels
            || !(ratio <= double.MaxValue)
            || (recurrence.Diverges && ratio > LargestRatio && RisesAfter(k, tau));
    }

    /// <summary>Multiplies the last term by a factor, and each earlier one by a ratio more.</summary>
    private void ScaleTerms(double factor, double ratio)
    {
        for (int m = 0; m < Depth; m++, factor *= ratio)
        {
            terms[m] *= factor;
        }
    }

    private bool RisesAfter(int k, double tau)
    {
        double next = Ratio(k + 1, tau);
        return next > Ratio(k, tau);
    }

    /// <summary>Above this τ, one row alone makes the ratio at k too large.</summary>
    private double CapAt(int k, double ratio)
    {
        recurrence.Weigh(k, weights);
        return Cap(ratio);
    }

    private double CapOfConvergence()
    {
        recurrence.WeighInTheLimit(weights);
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
            tau = Math.Min(
                tau,
                m == 0 ? power
                    : m == 1 ? Math.Sqrt(power)
                    : Math.Pow(power, 1.0 / (m + 1))
            );
        }

        return tau;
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
