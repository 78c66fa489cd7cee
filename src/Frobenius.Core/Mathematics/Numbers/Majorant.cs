using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>
/// A sum Σ |c| h^m that bounds a series on the disc of radius h. Sizes are held as log₂, so none overflows.
/// </summary>
internal sealed class Majorant
{
    /// <summary>Added to log₂ of a radius, so that a tie does not depend on the platform's rounding.</summary>
    private const double Slack = 1e-6;

    /// <summary>The bisection of log₂ of the radius ends at this step.</summary>
    private const double Resolution = 0.02;

    private readonly List<(int Power, double Log2)> terms = [];

    /// <summary>Adds 2^log2 · h^power, with a power of at least 1.</summary>
    public void Add(int power, double log2)
    {
        if (!double.IsNegativeInfinity(log2))
        {
            terms.Add((power, log2));
        }
    }

    /// <summary>log₂ of a radius, at most 2% short of the largest at which the sum stays within the bound.</summary>
    public double Log2Radius(double bound)
    {
        if (terms.Count == 0)
        {
            return double.PositiveInfinity;
        }

        // No single term may exceed the bound.
        double log2Bound = Doubles.Log2(bound);
        double log2Radius = double.PositiveInfinity;
        foreach (var (power, log2) in terms)
        {
            log2Radius = Math.Min(log2Radius, ((log2Bound - log2) / power) + Slack);
        }

        return IsWithin(bound, log2Radius) ? log2Radius : Log2RadiusBelow(log2Radius, bound);
    }

    /// <summary>Halves a radius that is too large until the sum is within the bound, and then bisects.</summary>
    private double Log2RadiusBelow(double tooLarge, double bound)
    {
        double log2Radius = tooLarge - 1;
        while (!IsWithin(bound, log2Radius))
        {
            log2Radius--;
        }

        for (double step = 0.5; step > Resolution; step /= 2)
        {
            if (IsWithin(bound, log2Radius + step))
            {
                log2Radius += step;
            }
        }

        return log2Radius;
    }

    private bool IsWithin(double bound, double log2Radius)
    {
        double sum = 0;
        foreach (var (power, log2) in terms)
        {
            double log2Term = log2 + (power * (log2Radius - (2 * Slack)));
            sum += Math.Exp(log2Term / Doubles.Log2OfE);
        }

        return sum <= bound;
    }
}
