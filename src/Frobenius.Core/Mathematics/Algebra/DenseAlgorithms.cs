using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Algorithms on plain arrays, for any kind of number.</summary>
internal static class DenseAlgorithms
{
    /// <summary>The first coefficients of p(at + δ) in powers of δ, by repeated Horner division.</summary>
    public static T[] TaylorShift<T>(IReadOnlyList<T> coefficients, T at, int count)
        where T : struct, IField<T>
    {
        T[] shifted = [.. coefficients];
        for (int done = 0; done < count && !at.IsZero; done++)
        {
            for (int k = shifted.Length - 2; k >= done; k--)
            {
                shifted[k] = shifted[k].Plus(at.Times(shifted[k + 1]));
            }
        }

        Array.Resize(ref shifted, count);
        return shifted;
    }

    /// <summary>
    /// Solves a linear system by elimination. Each row ends with its right side. Null if it is singular.
    /// </summary>
    public static T[]? Solve<T>(IEnumerable<T[]> system, Func<T, int> magnitude)
        where T : struct, IField<T>
    {
        var rows = system.Select(row => row.ToArray()).ToArray();
        int n = rows.Length;
        for (int column = 0; column < n; column++)
        {
            var candidates = Enumerable.Range(column, n - column);
            int pivot = candidates.OrderByDescending(i => magnitude(rows[i][column])).First();
            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);
            if (rows[column][column].IsZero)
            {
                return null;
            }

            foreach (var row in rows.Where(row => row != rows[column]))
            {
                Eliminate(row, rows[column], column);
            }
        }

        return [.. rows.Select((row, i) => row[n].Over(row[i]))];
    }

    /// <summary>Subtracts the multiple of the pivot row that clears a column. Only later columns are written.</summary>
    private static void Eliminate<T>(T[] row, T[] pivotRow, int column)
        where T : struct, IField<T>
    {
        var factor = row[column].Over(pivotRow[column]).Negated();
        for (int k = column + 1; k < row.Length; k++)
        {
            row[k] = row[k].Plus(factor.Times(pivotRow[k]));
        }
    }
}
