using System.CommandLine;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Cli.Commands;

/// <summary>
/// What the commands share: the options that mirror the attribute, progress, and the report of a refusal.
/// </summary>
internal abstract class EquationCommand : Command
{
    private readonly Argument<string> equation = new("equation") { Description = "The equation, in double quotes." };
    private readonly Option<string[]> where = new("--where")
    {
        Description = "Constants, such as \"nu = 1/3, k = sqrt(2)\".",
        HelpName = "CONSTANTS",
    };
    private readonly Option<string> variable = new("--variable")
    {
        Description = "The independent variable. By default it is inferred.",
        HelpName = "NAME",
    };

    protected EquationCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Add(equation);
        Add(At, where, Parameters, variable);
        SetAction(InvokeAsync);
    }

    /// <summary>Command lines, without the name of the tool.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    protected Terminal Terminal { get; }

    protected Option<string> At { get; } =
        new("--at") { Description = "The expansion point, such as 1/3, pi or inf. The default is 0.", HelpName = "X" };

    protected Option<string> From { get; } =
        new("--from") { Description = "The lower end of the interval. It may be -inf.", HelpName = "A" };

    protected Option<string> To { get; } =
        new("--to") { Description = "The upper end of the interval. It may be inf.", HelpName = "B" };

    protected Option<string[]> Parameters { get; } =
        new("--parameters") { Description = "Constants that stay symbols, such as \"a, b\".", HelpName = "NAMES" };

    protected Option<string> Terms { get; } = new("--terms") { HelpName = "N" };

    protected Option<string[]> Solutions { get; } =
        new("--solution")
        {
            Description = "A named solution, such as \"u=y1 - 2 y2\" or \"u=y(1) = 1, y'(1) = 0\". It may be repeated.",
            HelpName = "NAME=DEFINITION",
        };

    protected void Add(params ReadOnlySpan<Option> options)
    {
        foreach (var option in options)
        {
            Options.Add(option);
        }
    }

    /// <summary>Does the work, and ends the progress line before it writes to a terminal.</summary>
    protected abstract void Run(Problem problem, ParseResult parsed, ProgressLine progress);

    /// <summary>The texts, with those of the command's own options that a refusal may point into.</summary>
    protected virtual ProblemText Completed(ProblemText text, ParseResult parsed) => text;

    /// <summary>Ends the progress line, and writes a result that is complete.</summary>
    protected void Print(IEnumerable<string> lines, ProgressLine progress, CancellationToken cancellation)
    {
        progress.Dispose();
        foreach (string line in lines)
        {
            cancellation.ThrowIfCancellationRequested();
            Terminal.Output.WriteLine(line);
        }

        Terminal.Output.Flush();
    }

    private async Task<int> InvokeAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var text = Completed(ReadText(parsed), parsed);
        try
        {
            // The work has a thread of its own, so Ctrl+C is answered at once wherever it is.
            using var progress = new ProgressLine(Terminal);
            var work = Task.Run(() => Run(new Problem(text, cancellation), parsed, progress), cancellation);
            await work.WaitAsync(cancellation);
            return ExitCode.Success;
        }
        catch (Exception failure)
            when (failure is not (OperationCanceledException or IOException or PlatformNotSupportedException))
        {
            Refusal.Of(failure, text).WriteTo(Terminal.Error);
            return ExitCode.Failure;
        }
    }

    private ProblemText ReadText(ParseResult parsed)
    {
        var equationText = new EquationText(
            parsed.GetRequiredValue(equation),
            Joined(parsed.GetValue(where)),
            parsed.GetValue(variable),
            Joined(parsed.GetValue(Parameters))
        );
        return new(equationText, parsed.GetValue(Solutions) ?? [])
        {
            At = parsed.GetValue(At),
            From = parsed.GetValue(From),
            To = parsed.GetValue(To),
            Terms = parsed.GetValue(Terms),
        };
    }

    /// <summary>The values of a repeated option as one list, or null if there are none.</summary>
    private static string? Joined(string[]? values) => values is null or [] ? null : string.Join(", ", values);
}
