namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Linear equations with formulas for their coefficients.</summary>
internal static class LinearSystem
{
    /// <summary>Gauss–Jordan elimination, in place. Each row ends with its right side.</summary>
    public static Formula[] Solve(Formula[][] rows)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            int found = Array.FindIndex(rows, i, row => !row[i].IsZero);
            if (found < 0)
            {
                throw new OutOfReachException();
            }

            (rows[i], rows[found]) = (rows[found], rows[i]);
            var pivot = rows[i][i];
            rows[i] = Array.ConvertAll(rows[i], entry => entry / pivot);
            for (int j = 0; j < rows.Length; j++)
            {
                if (j != i)
                {
                    var multiple = rows[j][i];
                    rows[j] = [.. rows[j].Zip(rows[i], (a, b) => a - (b * multiple))];
                }
            }
        }

        return Array.ConvertAll(rows, row => row[^1]);
    }
}
