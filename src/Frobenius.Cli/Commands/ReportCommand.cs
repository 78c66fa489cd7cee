using Frobenius.Cli.Formats;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

/// <summary>A command that prints mathematics, in a <see cref="ReportChoice"/>.</summary>
internal abstract class ReportCommand : EquationCommand
{
    protected ReportCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal) => Add(Format);

    protected FormatOption<ReportChoice> Format { get; } =
        new(ReportChoice.All)
        {
            Description = "The form of the output. The default is text, and LaTeX is a whole document.",
        };

    protected void Print(string report, Problem problem, ProgressLine progress) =>
        Print([report], progress, problem.Cancellation);
}
