using System.CommandLine;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

internal sealed class PointsCommand : ReportCommand
{
    public PointsCommand(Terminal terminal)
        : base("points", "List the singular points, infinity included, with their kinds and exponents.", terminal) =>
        At.Description = "Of infinitely many singular points, list those nearest to this one. The default is 0.";

    public override IReadOnlyList<string> Examples { get; } =
    [
        "points \"(1 - x^2) y'' - 2x y' + 6y = 0\"",
        """points "x (1 - x) y'' + (c - (a + b + 1) x) y' - a b y = 0" --parameters "a, b, c" --format json""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        string report = problem.Derivation.Points(Format.ValueIn(parsed).OdeFormat, problem.Cancellation);
        Print(report, problem, progress);
    }
}
