namespace Frobenius.Core.Spectra;

/// <summary>
/// The coefficients on a cell, as series in u and in plain doubles. With the invariant I = Q + μ W − P′/2 − P²/4, Sturm's
/// comparison theorem says that zeros are at least π/√(max I) apart, and that there is at most one where I is negative.
/// </summary>
internal sealed class CellBounds
{
    /// <summary>A little below (π/2)², so that a cell, whose length is 2, holds at most one zero.</summary>
    private const double LargestInvariant = 2.3;

    /// <summary>These bound the e-foldings in one step, and with them the bits that it cancels.</summary>
    private const double LargestQ = 12;
    private const double LargestP = 5;

    private const int FewestTerms = 24;
    private const double Rounding = 1e-15;

    private readonly double[] p;
    private readonly double[] q;
    private readonly double[] w;
    private readonly double[] invariant;

    /// <param name="series">The factors of μ y, y, y′ and y″. The last starts with 1.</param>
    public CellBounds(double[][] series)
    {
        int count = Math.Max(FewestTerms, 2 * series.Max(terms => terms.Length));
        LeadingChange = Size(series[3]) - 1;
        (w, q, p) = (
            Over(series[0], series[3], count),
            Over(series[1], series[3], count),
            Over(series[2], series[3], count)
        );
        invariant = [.. q];
        for (int m = 0; m < count; m++)
        {
            invariant[m] -= m + 1 < count ? (m + 1) * p[m + 1] / 2 : 0;
            for (int j = 0; j <= m; j++)
            {
                invariant[m] -= p[j] * p[m - j] / 4;
            }
        }
    }

    /// <summary>How much the factor of y″ changes, against its value at the centre.</summary>
    public double LeadingChange { get; }

    /// <summary>The μ that adds about a radian on the cell.</summary>
    public double Unit => 1 / Size(w);

    /// <summary>A u at which the weight is clearly negative, if there is one. Of those, it is next to a change of sign.</summary>
    public double? NegativeWeight()
    {
        const int Samples = 256;
        const double Clearly = 1e-9;
        var places = Enumerable.Range(0, Size(w) < 2 * w[0] ? 0 : Samples + 1).Select(i => (2.0 * i / Samples) - 1);
        return places
            .Where(u => ValueAt(w, u) < -Clearly * Size(w))
            .OrderByDescending(u => ValueAt(w, u))
            .Cast<double?>()
            .FirstOrDefault();
    }

    /// <summary>P at an end.</summary>
    public double Damping(int direction) => ValueAt(p, direction);

    /// <summary>The change of μ that matters as much as a change of all the coefficients by their own size.</summary>
    public double Scale(double mu) => Math.Abs(mu) + ((1 + Size(q)) * Unit);

    public Range At(double mu)
    {
        double spread = 0;
        double size = 0;
        double slack = 0;
        for (int m = 0; m < q.Length; m++)
        {
            spread += m == 0 ? 0 : Math.Abs(invariant[m] + (mu * w[m]));
            size += Math.Abs(q[m] + (mu * w[m]));
            slack += Rounding * (Math.Abs(q[m]) + Math.Abs(invariant[m]) + Math.Abs(mu * w[m]));
        }

        double middle = invariant[0] + (mu * w[0]);
        double highest = middle + spread + slack;
        bool isOneStep = highest < LargestInvariant && size <= LargestQ && Size(p) <= LargestP;
        return new(middle - spread - slack, middle, highest, isOneStep);
    }

    private static double Size(double[] series)
    {
        double sum = 0;
        foreach (double term in series)
        {
            sum += Math.Abs(term);
        }

        return sum;
    }

    private static double ValueAt(double[] series, double u) =>
        Enumerable.Reverse(series).Aggregate(0.0, (sum, term) => (sum * u) + term);

    private static double[] Over(double[] series, double[] divisor, int count)
    {
        var quotient = new double[count];
        for (int m = 0; m < count; m++)
        {
            quotient[m] = m < series.Length ? series[m] : 0;
            for (int j = 1; j <= m && j < divisor.Length; j++)
            {
                quotient[m] -= divisor[j] * quotient[m - j];
            }
        }

        return quotient;
    }

    /// <summary>The invariant on a cell, for one μ.</summary>
    /// <param name="Lowest">A bound from below.</param>
    /// <param name="Middle">Its value at the centre.</param>
    /// <param name="Highest">A bound from above.</param>
    /// <param name="IsOneStep">Whether the cell need not be halved.</param>
    internal readonly record struct Range(double Lowest, double Middle, double Highest, bool IsOneStep)
    {
        /// <summary>Whether a particle could not be here, so that solutions only grow or decay.</summary>
        public bool IsForbidden => Highest < 0;

        /// <summary>The least e-foldings over the cell.</summary>
        public double Foldings => IsForbidden ? 2 * Math.Sqrt(-Highest) : 0;

        /// <summary>Each solution has at least the whole part of this many zeros on the cell.</summary>
        public double HalfTurns => Lowest > 0 ? 2 * Math.Sqrt(Lowest) / Math.PI : 0;
    }
}
