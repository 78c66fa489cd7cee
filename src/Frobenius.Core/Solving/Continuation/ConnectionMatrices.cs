using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A coarse and a fine connection matrix, side by side. Their difference tells values from noise. Until its columns are set it is singular.</summary>
internal sealed class ConnectionMatrices(int order, int columns)
{
    /// <summary>A pivot need only be told from zero. What it costs the rows that it reduces shows in those.</summary>
    private const int PivotBits = 28;

    private readonly Row[] rows =
    [
        .. Enumerable.Range(0, order).Select(_ => new Row(new BigFloat[columns], new BigFloat[columns])),
    ];

    private bool isSingular;

    /// <summary>A column is null if the precision was too low to find it.</summary>
    public void SetColumn(int column, BigFloat[]? coarse, BigFloat[]? fine)
    {
        if (coarse is null || fine is null)
        {
            isSingular = true;
            return;
        }

        for (int m = 0; m < order; m++)
        {
            (rows[m].Coarse[column], rows[m].Fine[column]) = (coarse[m], fine[m]);
        }
    }

    /// <summary>The rows of a <see cref="Connection"/>, or null if some entry is neither settled nor noise.</summary>
    public BigFloat[][]? Reduced(FormalBasis end, Agreement agreement)
    {
        var reduced = new BigFloat[order][];
        var pivots = new List<(Row Row, int Column)>();
        for (int m = 0; m < order; m++)
        {
            var exponential = end.Solutions[m].Exponential;
            int larger = end.Solutions.Count(other => (other.Exponential - exponential).Trend() > 0);
            var row = Eliminated(rows[m], pivots.Take(larger));
            if (end.Particular?.Parts is [var leading, ..] && (leading.Exponential - exponential).Trend() > 0)
            {
                // The particular solution hides this mode, so no condition can be about its weight.
                row.Coarse[order] = row.Fine[order] = default;
            }

            var independent = Eliminated(row, pivots.Skip(larger));
            var settled = row.Settled(agreement);
            if (
                isSingular
                || settled.Contains(null)
                || independent.Pivot(agreement with { Bits = PivotBits }, order) is not { } column
            )
            {
                return null;
            }

            reduced[m] = [.. settled.Select(entry => entry!.Value)];
            pivots.Add((independent, column));
        }

        return reduced;
    }

    private static Row Eliminated(Row row, IEnumerable<(Row Row, int Column)> pivots) =>
        pivots.Aggregate(row, (rest, pivot) =>
            new(
                Eliminated(rest.Coarse, pivot.Row.Coarse, pivot.Column),
                Eliminated(rest.Fine, pivot.Row.Fine, pivot.Column)
            )
        );

    private static BigFloat[] Eliminated(BigFloat[] row, BigFloat[] pivotRow, int column)
    {
        var factor = row[column] / pivotRow[column];
        return [.. row.Select((entry, i) => i == column ? default : entry - (factor * pivotRow[i]))];
    }

    private sealed record Row(BigFloat[] Coarse, BigFloat[] Fine)
    {
        public List<BigFloat?> Settled(Agreement agreement) => [.. Coarse.Zip(Fine, agreement.Settle)];

        /// <summary>The column of the largest entry that is no noise, among those of the basis.</summary>
        public int? Pivot(Agreement agreement, int order)
        {
            var settled = Settled(agreement);
            var candidates = Enumerable.Range(0, order).Where(i => settled[i] is { IsZero: false });
            return candidates.OrderByDescending(i => Fine[i].Magnitude).Cast<int?>().FirstOrDefault();
        }
    }
}
