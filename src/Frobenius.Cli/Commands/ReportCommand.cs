using System.CommandLine;
using System.CommandLine.Parsing;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Commands;

/// <summary>A command that prints mathematics, as text, LaTeX or JSON.</summary>
internal abstract class ReportCommand : EquationCommand
{
    private readonly Option<OdeFormat> format = new("--format")
    {
        Description = "The form of the output. The default is text, and LaTeX is a whole document.",
        HelpName = "text|latex|json",
        CustomParser = ReadFormat,
    };

    protected ReportCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal) => Add(format);

    protected OdeFormat Format(ParseResult parsed) => parsed.GetValue(format);

    protected void Print(string report, Problem problem, ProgressLine progress)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        progress.Dispose();
        Terminal.Output.WriteLine(report);
        Terminal.Output.Flush();
    }

    private static OdeFormat ReadFormat(ArgumentResult result)
    {
        string word = result.Tokens[0].Value;
        if (word.All(char.IsLetter) && Enum.TryParse(word, ignoreCase: true, out OdeFormat format))
        {
            return format;
        }

        result.AddError($"'{word}' is not a format. Write text, latex or json.");
        return default;
    }
}
