using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Interpolation at Chebyshev nodes, in pairs of doubles.</summary>
internal static class Chebyshev
{
    /// <summary>The points are rounded to 20 bits, so they do not depend on the platform's cosine.</summary>
    private const int Resolution = 1 << 20;

    private static readonly double[][] Grids = [.. Enumerable.Range(0, PieceTable.Degree + 2).Select(UnitGrid)];

    /// <summary>2n + 1 points downwards. Odd places hold the n nodes, even ones the extrema of the error.</summary>
    public static double[] Grid(int nodes, double from, double to)
    {
        double[] grid = [.. Grids[nodes]];
        for (int j = 0; j < grid.Length; j++)
        {
            grid[j] = ((from + to) / 2) + ((to - from) / 2 * grid[j]);
        }

        return grid;
    }

    /// <summary>Turns values into coefficients: Newton's divided differences, then his form multiplied out.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Interpolate(double[] nodes, DoubleDouble[] values)
    {
        for (int level = 1; level < nodes.Length; level++)
        {
            for (int i = nodes.Length - 1; i >= level; i--)
            {
                values[i] = (values[i] - values[i - 1]) / DoubleDouble.Sum(nodes[i], -nodes[i - level]);
            }
        }

        for (int level = nodes.Length - 2; level >= 0; level--)
        {
            for (int i = level; i < nodes.Length - 1; i++)
            {
                values[i] -= values[i + 1] * nodes[level];
            }
        }
    }

    /// <summary>cos(πj / 2n) for j = 0 … 2n.</summary>
    private static double[] UnitGrid(int n)
    {
        double Point(int j) => Math.Round(Math.Cos(Math.PI * j / Math.Max(1, 2 * n)) * Resolution) / Resolution;
        return [.. Enumerable.Range(0, (2 * n) + 1).Select(Point)];
    }
}
