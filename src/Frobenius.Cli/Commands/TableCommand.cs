using System.CommandLine;
using System.Globalization;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

internal sealed class TableCommand : SamplingCommand
{
    /// <summary>Whole rows are written in batches that a pipe takes at once, so an interrupted table does not end in half a number.</summary>
    private const int Batch = 4096;

    private readonly Option<string> step = new(Grid.Option)
    {
        Description = "The distance between rows. The default is a hundredth of the interval.",
        HelpName = "H",
    };

    public TableCommand(Terminal terminal)
        : base("table", "Write the values of the solutions as CSV.", terminal)
    {
        Terms.Description = "Tabulate the partial sums with this many terms instead.";
        Add(step);
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """table "x y'' + y' + x y = 0" --from 0 --to 5 --step 0.1""",
        """table "y'' + y = 0" --from -pi --to pi --step pi/4 --solution "u=y(0) = 1, y'(0) = 2" --derivatives""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        var solutions = new Solutions(problem, parsed.GetValue(Derivatives));
        var grid = new Grid(problem, solutions.Interval, parsed.GetValue(step));
        var columns = problem.Terms is null ? solutions.Functions() : solutions.PartialSums();
        if (Terminal.OutputIsScreen)
        {
            progress.Dispose();
        }

        var output = Terminal.Output;
        string header = string.Join(',', columns.Select(column => column.Name).Prepend(problem.Variable));
        output.WriteLine(header);
        for (int row = 0, pending = header.Length + 2; row < grid.Count; row++)
        {
            problem.Cancellation.ThrowIfCancellationRequested();
            progress.Report("Writing", (double)row / grid.Count);
            double x = grid[row];
            string line = string.Join(',', columns.Select(column => column.Evaluate(x)).Prepend(x).Select(RoundTrip));
            if (pending + line.Length + 2 > Batch)
            {
                output.Flush();
                pending = 0;
            }

            output.WriteLine(line);
            pending += line.Length + 2;
        }
    }

    /// <summary>Adding 0 drops the sign of −0.</summary>
    private static string RoundTrip(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
}
