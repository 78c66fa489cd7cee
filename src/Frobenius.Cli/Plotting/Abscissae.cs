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
    /// The centre and the singular points, where a curve may break, are sampled exactly.
    /// </summary>
    public Abscissae(double from, double to, double centre, IEnumerable<double> singularPoints)
    {
        X = new double[Last + 1];
        for (int i = 0; i < Last; i++)
        {
            double share = (double)i / Last;
            X[i] = Math.Min(to, from + ((to - from) * share));
        }

        X[Last] = to;
        int Place(double x)
        {
            int index = IndexOf(x, from, to);
            X[index] = x;
            return index;
        }

        Singular = [.. singularPoints.Select(Place)];
        Centre = centre >= from && centre <= to ? Place(centre) : null;
    }

    public double[] X { get; }

    /// <summary>The indices of the singular points.</summary>
    public int[] Singular { get; }

    /// <summary>The index of the centre, if it lies in the interval.</summary>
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
