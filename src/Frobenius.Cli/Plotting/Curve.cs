namespace Frobenius.Cli.Plotting;

/// <summary>A sampled function, and the range of values in which its shape can be seen.</summary>
internal sealed class Curve
{
    /// <summary>A curve is cut off only if it goes this far beyond the part that is kept.</summary>
    private const double Runaway = 4;

    /// <summary>Where it is cut off, in units of that part.</summary>
    private const double Headroom = 2;

    /// <summary>Turning points this near a pole, as a share of the interval, belong to the blow-up.</summary>
    private const double NearPole = 0.02;

    /// <summary>
    /// The share of the interval on which an oscillating curve stays in view, however small its turning points are.
    /// </summary>
    private const double KeptOfOscillation = 0.3;

    /// <summary>The same for a curve that has only a pole to show.</summary>
    private const double KeptBesidePole = 0.92;

    /// <summary>It leaves room for a range and its margins to be worked out without overflow.</summary>
    private const double LargestValue = double.MaxValue / 4;

    private readonly double[] x;
    private readonly double[] y;

    public Curve(Function function, Abscissae abscissae, int colour)
    {
        Name = function.Name;
        Colour = colour;
        x = abscissae.X;
        y = [.. x.Select(function.Evaluate)];

        foreach (int i in abscissae.Singular.Where(IsBesidePole))
        {
            y[i] = double.NaN;
        }

        // Only the expansion point, the singular points and the ends can be poles.
        int[] centre = abscissae.Centre is { } index ? [index] : [];
        int[] poles =
        [
            .. centre.Concat(abscissae.Singular).Concat([0, y.Length - 1]).Where(i => !double.IsFinite(y[i])),
        ];
        int[] turns = [.. Enumerable.Range(0, y.Length).Where(i => IsTurn(i) && IsClearOf(poles, i))];
        var featureSizes = turns.Concat(centre).Select(i => Math.Abs(y[i]));
        FeatureSize = featureSizes.Where(double.IsFinite).DefaultIfEmpty().Max();

        double cutoff = Cutoff(oscillates: turns.Length >= 2, hasPole: poles.Length > 0);
        double limit = Math.Min(cutoff, LargestValue);
        double[] values = [.. y.Where(value => !double.IsNaN(value)).DefaultIfEmpty()];
        Low = Math.Clamp(values.Min(), -limit, limit);
        High = Math.Clamp(values.Max(), -limit, limit);
    }

    public string Name { get; }

    public int Colour { get; }

    public Curve? PartialSum { get; init; }

    public double Low { get; }

    public double High { get; }

    public double Size => Math.Max(Math.Abs(Low), Math.Abs(High));

    /// <summary>The largest size at a turning point or at the expansion point. No cut may hide those.</summary>
    public double FeatureSize { get; }

    /// <summary>The share of the interval on which its size is within a bound.</summary>
    public double ShareWithin(double bound) => (double)y.Count(value => Math.Abs(value) <= bound) / y.Length;

    /// <summary>The points to join, with NaN for a break.</summary>
    public IEnumerable<(double X, double Y)> Outline()
    {
        var columns = Enumerable.Range(0, y.Length).Chunk(Abscissae.PerColumn);
        return columns.SelectMany(KeptSamples).Select(i => (x[i], y[i]));
    }

    /// <summary>A column keeps its start, its extremes, and both sides of a break.</summary>
    private SortedSet<int> KeptSamples(int[] column)
    {
        var kept = new SortedSet<int>(column.Where(IsAtBreak)) { column[0] };
        if (column.Any(IsTurn))
        {
            kept.Add(column.MinBy(i => y[i]));
            kept.Add(column.MaxBy(i => y[i]));
        }

        return kept;
    }

    /// <summary>A pole such as π/2 is no double, so the value next to it is finite, and dwarfs those of the nearest samples.</summary>
    private bool IsBesidePole(int i) =>
        i > 0
        && i < y.Length - 1
        && double.IsFinite(y[i])
        && Math.Abs(y[i]) > Runaway * (Math.Abs(y[i - 1]) + Math.Abs(y[i + 1]));

    private bool IsTurn(int i)
    {
        if (i == 0 || i == y.Length - 1)
        {
            return false;
        }

        bool isMaximum = y[i] > y[i - 1] && y[i] >= y[i + 1];
        bool isMinimum = y[i] < y[i - 1] && y[i] <= y[i + 1];
        return isMaximum || isMinimum;
    }

    private bool IsClearOf(int[] poles, int i) => poles.All(pole => Math.Abs(i - pole) > NearPole * y.Length);

    private bool IsAtBreak(int i)
    {
        bool isFinite = double.IsFinite(y[i]);
        double previous = y[Math.Max(i - 1, 0)];
        double next = y[Math.Min(i + 1, y.Length - 1)];
        return isFinite != double.IsFinite(previous) || isFinite != double.IsFinite(next);
    }

    /// <summary>The size at which a tail is cut off, if it would dwarf the rest.</summary>
    private double Cutoff(bool oscillates, bool hasPole)
    {
        double[] sizes = [.. y.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty()];
        Array.Sort(sizes);
        double keptShare = KeptShare(oscillates, hasPole || GrowsLikePole(sizes));
        double kept = Math.Max(FeatureSize, Quantile(sizes, keptShare));
        double largest = sizes[^1];
        bool runsAway = largest > Runaway * kept || y.Any(double.IsInfinity);
        return kept > 0 && runsAway ? Headroom * kept : largest;
    }

    private static double KeptShare(bool oscillates, bool hasPole)
    {
        if (oscillates)
        {
            return KeptOfOscillation;
        }

        return hasPole ? KeptBesidePole : 1;
    }

    /// <summary>
    /// Over equal shares an exponential grows by equal factors, and a pole just outside the interval by ever larger
    /// ones.
    /// </summary>
    private static bool GrowsLikePole(double[] sortedSizes)
    {
        double lastFactor = Quantile(sortedSizes, 1) / Quantile(sortedSizes, 0.95);
        double factorBefore = Quantile(sortedSizes, 0.95) / Quantile(sortedSizes, 0.9);
        return lastFactor > Math.Pow(factorBefore, 2);
    }

    private static double Quantile(double[] sorted, double share) => sorted[(int)(share * (sorted.Length - 1))];
}
