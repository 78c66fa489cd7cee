using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>
/// Gauss–Jordan elimination of any number of linear equations. It follows the bits that each entry loses, and asks
/// for more guard bits only where cancellation has really happened.
/// </summary>
internal sealed class Elimination
{
    private readonly Cancellation cancellation;
    private readonly List<(int Column, Entry[] Row)> pivots = [];
    private readonly int unknowns;

    /// <summary>Eliminates equations whose numbers have all their bits.</summary>
    public Elimination(WorkingPrecision precision, IEnumerable<Number[]> equations)
        : this(new Cancellation(precision), equations.Select(Entry.Row)) { }

    /// <param name="cancellation">The arithmetic.</param>
    /// <param name="equations">Each ends with its right side.</param>
    public Elimination(Cancellation cancellation, IEnumerable<Entry[]> equations)
    {
        this.cancellation = cancellation;
        var rest = equations.Select(row => row.ToArray()).Where(row => row.Any(entry => !entry.IsZero)).ToList();
        unknowns = rest.Count == 0 ? 0 : rest[0].Length - 1;
        for (int column = 0; column < unknowns; column++)
        {
            if (Pivot(rest, column) is not { } pivot)
            {
                continue;
            }

            rest.Remove(pivot);
            var divisor = pivot[column];
            Entry[] scaled = [.. pivot.Select((entry, k) => k == column ? new Entry(1) : entry / divisor)];
            foreach (var row in rest.Concat(pivots.Select(earlier => earlier.Row)))
            {
                Clear(row, scaled, column);
            }

            pivots.Add((column, scaled));
        }

        IsConsistent = rest.All(row => row[^1].IsZero);
        if (IsConsistent && rest.Count > 0)
        {
            cancellation.ConfirmZeros();
        }
    }

    public bool IsConsistent { get; }

    public int Rank => pivots.Count;

    /// <summary>Independent equations with the same solutions, if there are any.</summary>
    public IEnumerable<Entry[]> Equations => pivots.Select(pivot => pivot.Row);

    /// <summary>The unknowns that are zero in every solution.</summary>
    public List<int> VanishingUnknowns() =>
        [.. pivots.Where(pivot => pivot.Row.Count(entry => !entry.IsZero) == 1).Select(pivot => pivot.Column)];

    /// <summary>The solution, if there is just one.</summary>
    public Number[] Solution() => [.. pivots.Select(pivot => cancellation.Settled(pivot.Row[^1]))];

    /// <summary>A solution of the homogeneous equations that is not zero, if the rank is below a count of unknowns.</summary>
    public Entry[] FreeSolution(int count)
    {
        int free = Enumerable.Range(0, count).First(column => pivots.All(pivot => pivot.Column != column));
        var solution = Entry.Row(BasisValues.Unit(free, count));
        foreach (var (column, row) in pivots)
        {
            solution[column] = -row[free];
        }

        return solution;
    }

    /// <summary>An exact equation keeps weights exact. Among the others the largest entry loses least.</summary>
    private static Entry[]? Pivot(List<Entry[]> rows, int column) =>
        rows.Where(row => !row[column].IsZero)
            .OrderByDescending(row => row.All(entry => entry.Value.IsExact))
            .ThenByDescending(row => row[column].Value.Estimate.Magnitude)
            .FirstOrDefault();

    private void Clear(Entry[] row, Entry[] pivot, int column)
    {
        var factor = -row[column];
        row[column] = default;
        for (int k = column + 1; k <= unknowns; k++)
        {
            row[k] = cancellation.Sum(row[k], factor * pivot[k], isFactor: k < unknowns);
        }
    }
}
