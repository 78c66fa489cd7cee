using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>A sum Σ |c| h^m that bounds a series on the disc of radius h. Sizes are held as log₂, so none overflows.</summary>
internal sealed class Majorant
{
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

        // No single term may exceed the bound. The slack keeps a tie from depending on the platform's rounding.
        const double Slack = 1e-6;
        double radius = double.PositiveInfinity,
            log2Bound = Doubles.Log2(bound);
        foreach (var (power, log2) in terms)
        {
            radius = Math.Min(radius, ((log2Bound - log2) / power) + Slack);
        }

        bool Fits(double log2Radius)
        {
            double sum = 0;
            foreach (var (power, log2) in terms)
            {
                sum += Math.Exp((log2 + (power * (log2Radius - (2 * Slack)))) / Doubles.Log2OfE);
            }

            return sum <= bound;
        }

        if (Fits(radius))
        {
            return radius;
        }

        while (!Fits(--radius)) { }

        for (double step = 0.5; step > 0.02; step /= 2)
        {
            radius += Fits(radius + step) ? step : 0;
        }

        return radius;
    }
}
