using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Where a piece lies, and its variable v = (x − Centre) / 2^Log2Width, which stays within ±1.</summary>
/// <param name="Low">The first double of the piece.</param>
/// <param name="High">The last.</param>
/// <param name="Centre">The middle, or the expansion point at which the piece starts.</param>
/// <param name="Pinned">The order to which the piece must match the function at the centre.</param>
internal readonly record struct Frame(double Low, double High, double Centre, int Pinned)
{
    /// <summary>2^-Log2Width must not overflow.</summary>
    private const int Narrowest = -1020;

    public int Log2Width { get; } = Math.Max(Doubles.Exponent(Math.Max(Centre - Low, High - Centre)) + 1, Narrowest);

    /// <summary>By Sterbenz's lemma, x − Centre is exact within a factor of two of the centre.</summary>
    public bool HasExactArgument =>
        Centre switch
        {
            0 => true,
            > 0 => Low >= Centre / 2 && High <= 2 * Centre,
            _ => High <= Centre / 2 && Low >= 2 * Centre,
        };

    public double V(double x) => Doubles.Scale(x - Centre, -Log2Width);

    public DoubleDouble X(double v) => DoubleDouble.Sum(Centre, Doubles.Scale(v, Log2Width));

    /// <summary>The v of the double that is nearest to another.</summary>
    public double NearestDouble(double v) => V(X(v).High);

    /// <summary>The grid, and values of v that close in on the centre from both sides, as far as the doubles next to it.</summary>
    public double[] GridWithApproach()
    {
        // Its fourth power does not underflow.
        const double Closest = 1e-70;
        double nearest = Math.Max(Doubles.PowerOfTwo(Doubles.UlpExponent(Centre) - Log2Width - 2), Closest);
        List<double> places = [0];

        // Between the first doubles and the grid, only the lowest terms count, and nothing changes quickly.
        for (double v = 1; v > nearest; v /= v < 64 * nearest || v > 1.0 / 64 ? Math.Sqrt(2) : 4)
        {
            places.AddRange([v, -v]);
        }

        var (first, last) = (V(Low), V(High));
        return [.. places.Where(v => v >= first && v <= last), .. Grid()];
    }

    /// <summary>The Chebyshev grid in v. A pinned piece is not sampled at the centre itself.</summary>
    public double[] Grid()
    {
        double[] grid = Chebyshev.Grid(PieceTable.Degree + 1 - Pinned, V(Low), V(High));
        for (int j = 0; j < grid.Length; j++)
        {
            if (grid[j] == 0 && Pinned > 0)
            {
                grid[j] = (V(Low) + V(High)) / 1024;
            }
        }

        return grid;
    }
}
