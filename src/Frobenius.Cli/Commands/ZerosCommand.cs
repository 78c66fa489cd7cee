using System.CommandLine;
using Frobenius.Cli.Formats;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;
using Frobenius.Core.Faults;
using Frobenius.Core.Zeros;

namespace Frobenius.Cli.Commands;

/// <summary>Lists the zeros of the solutions on the interval, in a <see cref="ListFormat"/>.</summary>
internal sealed class ZerosCommand : SamplingCommand
{
    private readonly FormatOption<ListFormat> format = new(ListFormat.All);

    public ZerosCommand(Terminal terminal)
        : base("zeros", "List the zeros of the basis, or of the defined solutions if there are any.", terminal)
    {
        Terms.Description = "List the zeros of the partial sums with this many terms instead.";
        Add(format);
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """zeros "x y'' + y' + x y = 0, y(0) = 1" --from 0 --to 20""",
        """zeros "x y'' + y' + x y = 0, y(0) = 1" --from 1e6 --to 1e6+20 --derivatives --format csv""",
        """zeros "(1 - x^2) y'' - 2x y' + 30y = 0" --solution "P=y(1) = 1" --format json""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        var solutions = new Solutions(problem, parsed.GetValue(Derivatives));
        var (from, to) = solutions.Interval;
        var finder = new ZeroFinder(problem.Source, problem.Request, new(problem.Request.At, from.Value, to.Value));
        var functions = solutions.Defined();
        var found = new List<ZerosOfFunction>();
        foreach (var (name, number) in functions)
        {
            progress.Report("Searching", functions.Count > 1 ? (double)found.Count / functions.Count : null);
            try
            {
                found.Add(new(name, finder.Zeros(number, from.Value, to.Value)));
            }
            catch (ArgumentException failure)
            {
                throw new OdeException(Fault.BadOption, $"The zeros of {name} cannot be listed. {failure.Message}");
            }
        }

        Print(format.ValueIn(parsed).Zeros(problem.Variable, found), progress, problem.Cancellation);
    }
}
