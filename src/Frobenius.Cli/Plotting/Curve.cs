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

    /// <summary>The share of the interval on which an oscillating curve stays in view, however small its turning points are.</summary>
    private const double KeptOfOscillation = 0.3;

    /// <summary>The same for a curve that has only a pole to show.</summary>
    private const double KeptBesidePole = 0.92;

    private readonly double[] x;
    private readonly double[] y;

    public Curve(Function function, Abscissae abscissae, int colour)
    {
        (Name, Colour, x, y) = (function.Name, colour, abscissae.X, [.. abscissae.X.Select(function.Evaluate)]);
        int[] centre = abscissae.Centre is { } index ? [index] : [];
        int[] poles = [.. centre.Concat([0, y.Length - 1]).Where(i => !double.IsFinite(y[i]))];
        int[] turns =
        [
            .. Enumerable
                .Range(0, y.Length)
                .Where(i => IsTurn(i) && poles.All(pole => Math.Abs(i - pole) > NearPole * y.Length)),
        ];
        Features = turns.Concat(centre).Select(i => Math.Abs(y[i])).Where(double.IsFinite).DefaultIfEmpty().Max();

        double limit = Math.Min(Limit(oscillates: turns.Length >= 2, hasPole: poles.Length > 0), double.MaxValue / 4);
        double[] values = [.. y.Where(value => !double.IsNaN(value)).DefaultIfEmpty()];
        (Low, High) = (Math.Clamp(values.Min(), -limit, limit), Math.Clamp(values.Max(), -limit, limit));
    }

    public string Name { get; }

    public int Colour { get; }

    public Curve? PartialSum { get; init; }

    public double Low { get; }

    public double High { get; }

    public double Size => Math.Max(Math.Abs(Low), Math.Abs(High));

    /// <summary>The largest size at a turning point or at the expansion point. No cut may hide those.</summary>
    public double Features { get; }

    /// <summary>The share of the interval on which its size is within a bound.</summary>
    public double ShareWithin(double bound) => (double)y.Count(value => Math.Abs(value) <= bound) / y.Length;

    /// <summary>The points to join, with NaN for a break. Each column keeps its start, its extremes, and both sides of a break.</summary>
    public IEnumerable<(double X, double Y)> Outline() =>
        Enumerable
            .Range(0, y.Length)
            .Chunk(Abscissae.PerColumn)
            .SelectMany(column =>
                column
                    .Where(i => i == column[0] || IsAtBreak(i))
                    .Concat(column.Any(IsTurn) ? [column.MinBy(i => y[i]), column.MaxBy(i => y[i])] : [])
                    .Distinct()
                    .Order()
            )
            .Select(i => (x[i], y[i]));

    private bool IsTurn(int i) =>
        i > 0 && i < y.Length - 1 && ((y[i] > y[i - 1] && y[i] >= y[i + 1]) || (y[i] < y[i - 1] && y[i] <= y[i + 1]));

    private bool IsAtBreak(int i) =>
        double.IsFinite(y[i]) != double.IsFinite(y[Math.Max(i - 1, 0)])
        || double.IsFinite(y[i]) != double.IsFinite(y[Math.Min(i + 1, y.Length - 1)]);

    /// <summary>The size at which a tail is cut off, if it would dwarf the rest.</summary>
    private double Limit(bool oscillates, bool hasPole)
    {
        double[] sizes = [.. y.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty()];
        Array.Sort(sizes);
        double Quantile(double share) => sizes[(int)(share * (sizes.Length - 1))];

        // Over equal shares an exponential grows by equal factors, and a pole just outside the interval by ever larger ones.
        hasPole |= Quantile(1) / Quantile(0.95) > Math.Pow(Quantile(0.95) / Quantile(0.9), 2);
        double kept = Math.Max(
            Features,
            Quantile(
                oscillates ? KeptOfOscillation
                : hasPole ? KeptBesidePole
                : 1
            )
        );
        return kept > 0 && (sizes[^1] > Runaway * kept || y.Any(double.IsInfinity)) ? Headroom * kept : sizes[^1];
    }
}
