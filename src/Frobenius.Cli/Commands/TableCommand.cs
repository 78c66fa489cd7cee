using System.CommandLine;
using System.CommandLine.Parsing;
using Frobenius.Cli.Formats;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

/// <summary>Writes the values of the solutions on a grid, in a <see cref="TableFormat"/>.</summary>
internal sealed class TableCommand : SamplingCommand
{
    /// <summary>The characters that a pipe takes at once.</summary>
    private const int BatchLength = 4096;

    /// <summary>The longest line break, which is that of Windows.</summary>
    private const int LineBreakLength = 2;

    private readonly FormatOption<TableFormat> format = new(TableFormat.All);
    private readonly Option<string> step = new(Grid.Option)
    {
        Description = "The distance between rows. The default is a hundredth of the interval.",
        HelpName = "H",
    };
    private readonly Option<string> points = new(ListedPoints.Option)
    {
        Description = "The points of the rows instead, such as \"1, 10, 1e300, inf\".",
        HelpName = "LIST",
    };

    public TableCommand(Terminal terminal)
        : base("table", "Write the values of the solutions as CSV.", terminal)
    {
        Terms.Description = "Tabulate the partial sums with this many terms instead.";
        Add(step, points);
        Validators.Add(CheckChoiceOfRows);
        if (TableFormat.All.Count > 1)
        {
            Add(format);
        }
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """table "x y'' + y' + x y = 0" --from 0 --to 5 --step 0.1""",
        """table "y'' + y = 0" --from -pi --to pi --step pi/4 --solution "u=y(0) = 1, y'(0) = 2" --derivatives""",
        """table "x y'' + y' + x y = 0" --points "1, 10, 1e300, inf" --derivatives""",
        """table "y' = exp(-x^2)" --from 0 --to 3 --step 0.5""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        var listed = parsed.GetValue(points) is { } list ? new ListedPoints(problem, list) : null;
        problem = listed?.Spanning(problem) ?? problem;
        var solutions = new Solutions(problem, parsed.GetValue(Derivatives));
        listed?.RequireWithin(solutions.Interval);
        var grid = listed ?? (IRows)new Grid(problem, solutions.Interval, parsed.GetValue(step));
        var functions = solutions.AsColumns(problem.Terms is null ? solutions.Functions() : solutions.PartialSums());
        if (Terminal.OutputIsScreen)
        {
            progress.Dispose();
        }

        string[] columns = [problem.Variable, .. functions.Select(function => function.Name)];
        var rows = Rows(grid, functions, progress, problem.Cancellation);
        WriteInBatches(format.ValueIn(parsed).Lines(columns, rows));
    }

    private void CheckChoiceOfRows(CommandResult result)
    {
        if (result.GetResult(step) is not null && result.GetResult(points) is not null)
        {
            result.AddError($"Give {step.Name} or {points.Name}, not both.");
        }
    }

    private static IEnumerable<double[]> Rows(
        IRows grid,
        List<Function> functions,
        ProgressLine progress,
        CancellationToken cancellation
    )
    {
        for (int row = 0; row < grid.Count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            progress.Report("Writing", (double)row / grid.Count);
            double x = grid[row];
            yield return [x, .. functions.Select(function => function.Evaluate(x))];
        }
    }

    /// <summary>A batch holds whole lines, so an interrupted table does not end in half a number.</summary>
    private void WriteInBatches(IEnumerable<string> lines)
    {
        int pending = 0;
        foreach (string line in lines)
        {
            int length = line.Length + LineBreakLength;
            if (pending + length > BatchLength)
            {
                Terminal.Output.Flush();
                pending = 0;
            }

            Terminal.Output.WriteLine(line);
            pending += length;
        }
    }
}
