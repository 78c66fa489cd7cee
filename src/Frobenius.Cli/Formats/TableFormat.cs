using System.Globalization;

namespace Frobenius.Cli.Formats;

/// <summary>The lines of a table. Rows are computed as they are read, so a line should follow each at once.</summary>
/// <param name="columns">The names of the variable and of the functions.</param>
/// <param name="rows">For each point, a value for each column.</param>
internal delegate IEnumerable<string> TableLines(IReadOnlyList<string> columns, IEnumerable<double[]> rows);

/// <summary>A format of <c>table</c>.</summary>
internal sealed record TableFormat(string Name, TableLines Lines) : INamedFormat
{
    /// <summary>Every format, the default first. The command has <c>--format</c> when there is a choice.</summary>
    public static IReadOnlyList<TableFormat> All { get; } = [new("csv", Csv)];

    private static IEnumerable<string> Csv(IReadOnlyList<string> columns, IEnumerable<double[]> rows)
    {
        yield return string.Join(',', columns);
        foreach (double[] row in rows)
        {
            yield return string.Join(',', row.Select(RoundTrip));
        }
    }

    /// <summary>Adding 0 drops the sign of −0.</summary>
    private static string RoundTrip(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
}
