namespace Frobenius.Cli.Plotting;

/// <summary>
/// Where curves are sampled: evenly, and many times in each pixel so that a fast oscillation keeps its envelope.
/// </summary>
internal sealed class Abscissae
{
    public const int Columns = 1000;
    public const int PerColumn = 100;

    private const int Last = Columns * PerColumn;

    /// <summary>
    /// The one inner point where a curve may break is sampled exactly, so that no line is drawn across it.
    /// </summary>
    public Abscissae(double from, double to, double pole)
    {
        X = new double[Last + 1];
        for (int i = 0; i < Last; i++)
        {
            double share = (double)i / Last;
            X[i] = Math.Min(to, from + ((to - from) * share));
        }

        X[Last] = to;
        if (pole >= from && pole <= to)
        {
            Centre = IndexOf(pole, from, to);
            X[Centre.Value] = pole;
        }
    }

    public double[] X { get; }

    /// <summary>The index of that point, if it lies in the interval.</summary>
    public int? Centre { get; }

    /// <summary>The nearest sample, except that an inner point never takes the place of an end.</summary>
    private static int IndexOf(double x, double from, double to)
    {
        if (x == from)
        {
            return 0;
        }

        if (x == to)
        {
            return Last;
        }

        int nearest = (int)Math.Round((x - from) / (to - from) * Last);
        return Math.Clamp(nearest, 1, Last - 1);
    }
}
