using System.CommandLine;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

internal sealed class AsymptoticsCommand : SeriesCommand
{
    private readonly Option<bool> fromLeft = new("--left")
    {
        Description = "Approach a finite point from the left, not from the right.",
    };

    public AsymptoticsCommand(Terminal terminal)
        : base("asymptotics", "Print the formal solutions at infinity, or at any other point.", terminal)
    {
        At.Description = "The point that is approached, such as inf, -inf or 0.";
        At.DefaultValueFactory = _ => "inf";
        Add(fromLeft);
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """asymptotics "y'' = x y" --at -inf --steps""",
        """asymptotics "x^2 y'' + x y' + (x^2 - nu^2) y = 0" --parameters nu --terms 3""",
        """asymptotics "x^3 y'' + y = 0" --at 0 --left --format latex""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        problem = problem.AboutExactPoint();
        var format = Format.ValueIn(parsed);
        var (report, refusal) = problem.Derivation.WriteAsymptotics(
            format.OdeFormat,
            problem.Terms ?? DefaultTerms,
            parsed.GetValue(fromLeft),
            parsed.GetValue(Steps),
            problem.Cancellation
        );
        if (refusal is null || format.SummarizesRefusal)
        {
            Print(report, problem, progress);
        }

        if (refusal is not null)
        {
            throw refusal;
        }
    }
}
