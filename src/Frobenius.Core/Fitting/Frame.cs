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
