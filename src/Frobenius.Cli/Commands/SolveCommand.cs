using System.CommandLine;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

internal sealed class SolveCommand : ReportCommand
{
    private const int DefaultTerms = 5;

    private readonly Option<bool> steps = new("--steps") { Description = "Show the derivation, step by step." };

    public SolveCommand(Terminal terminal)
        : base("solve", "Print the exponents, the recurrence, the first terms and any closed forms.", terminal)
    {
        Terms.Description = "How many terms to show of each series, not counting zeros. The default is 5.";

        // They are accepted so that one set of options serves table and plot too.
        From.Hidden = To.Hidden = true;
        Add(steps, Terms, Solutions, From, To);
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """solve "x y'' + y' + x y = 0" --steps""",
        """solve "(1 - x^2) y'' - 2x y' + p (p + 1) y = 0" --parameters p""",
        """solve "y'' = x y" --at 1 --terms 6 --solution "u=y(1) = 2, y'(1) = -1" --format latex""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        problem = problem.AboutExactPoint();
        var (derivation, format, terms) = (problem.Derivation, Format(parsed), problem.Terms ?? DefaultTerms);
        string Report() =>
            parsed.GetValue(steps)
                ? derivation.Steps(format, terms, problem.Cancellation)
                : derivation.Summary(format, terms, problem.Cancellation);
        if (derivation.Refusal(problem.Cancellation) is { } refusal)
        {
            // The steps show where the method fails, and JSON has the kind of point. A summary would only repeat the refusal.
            if (parsed.GetValue(steps) || format == OdeFormat.Json)
            {
                Print(Report(), problem, progress);
            }

            throw refusal;
        }

        Print(Report(), problem, progress);
    }
}
