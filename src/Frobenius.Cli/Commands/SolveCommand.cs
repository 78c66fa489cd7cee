using System.CommandLine;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

internal sealed class SolveCommand : SeriesCommand
{
    public SolveCommand(Terminal terminal)
        : base("solve", "Print the exponents, the recurrence, the first terms and any closed forms.", terminal)
    {
        // They are accepted so that one set of options serves table and plot too.
        From.Hidden = true;
        To.Hidden = true;
        Add(Solutions, From, To);
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        """solve "x y'' + y' + x y = 0" --steps""",
        """solve "y'' + 4y = 0, y(0) = 3, y'(0) = 2" --terms 4""",
        """solve "y'' + y = cos(x), y(0) = 1, y'(0) = 0" --steps""",
        """solve "(1 - x^2) y'' - 2x y' + p (p + 1) y = 0" --parameters p""",
        """solve "y'' = x y" --at 1 --terms 6 --solution "u=y(1) = 2, y'(1) = -1" --format latex""",
    ];

    protected override void Run(Problem problem, ParseResult parsed, ProgressLine progress)
    {
        problem = problem.AboutExactPoint();
        var derivation = problem.Derivation;
        var format = Format.ValueIn(parsed);
        bool withSteps = parsed.GetValue(Steps);
        var refusal = derivation.Refusal(problem.Cancellation);

        // The steps show where the method fails. Most summaries would only repeat the refusal.
        if (refusal is null || withSteps || format.SummarizesRefusal)
        {
            Print(Report(derivation, format.OdeFormat, withSteps, problem), problem, progress);
        }

        if (refusal is not null)
        {
            throw refusal;
        }
    }

    private static string Report(OdeDerivation derivation, OdeFormat format, bool withSteps, Problem problem)
    {
        int terms = problem.Terms ?? DefaultTerms;
        if (withSteps)
        {
            return derivation.Steps(format, terms, problem.Cancellation);
        }

        return derivation.Summary(format, terms, problem.Cancellation);
    }
}
