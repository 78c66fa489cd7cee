namespace Frobenius.Cli.Plotting;

/// <summary>Where curves are sampled: evenly, and many times in each pixel so that a fast oscillation keeps its envelope.</summary>
internal sealed class Abscissae
{
    public const int Columns = 1000;
    public const int PerColumn = 100;

    private const int Last = Columns * PerColumn;

    /// <summary>The one inner point where a curve may break is sampled exactly, so that no line is drawn across it.</summary>
    public Abscissae(double from, double to, double pole)
    {
        X =
        [
            .. Enumerable
                .Range(0, Last + 1)
                .Select(i => i == Last ? to : Math.Min(to, from + ((to - from) * ((double)i / Last)))),
        ];
        if (pole >= from && pole <= to)
        {
            Centre =
                pole == from ? 0
                : pole == to ? Last
                : Math.Clamp((int)Math.Round((pole - from) / (to - from) * Last), 1, Last - 1);
            X[Centre.Value] = pole;
        }
    }

    public double[] X { get; }

    /// <summary>The index of that point, if it lies in the interval.</summary>
    public int? Centre { get; }
}
