using System.CommandLine;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

/// <summary>A command that prints mathematics, as text, LaTeX or JSON.</summary>
internal abstract class ReportCommand : EquationCommand
{
    private readonly Option<string> format = new("--format") { Description = "The form of the output. LaTeX is a whole document.", DefaultValueFactory = _ => "text" };

    protected ReportCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal) => Add(format.AcceptOnlyFromAmong("text", "latex", "json"));

    protected OdeFormat Format(ParseResult parsed) => Enum.Parse<OdeFormat>(parsed.GetRequiredValue(format), ignoreCase: true);

    protected void Print(string report, Problem problem, ProgressLine progress)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        progress.Dispose();
        Terminal.Output.WriteLine(report);
        Terminal.Output.Flush();
    }
}
