using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Frobenius.Cli.Commands;

/// <summary>The usual help, then the examples of a command, or the first of each command.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int code = new HelpAction().Invoke(parseResult);
        var (command, output) = (parseResult.CommandResult.Command, parseResult.InvocationConfiguration.Output);
        output.WriteLine("Examples:");
        var examples = command is EquationCommand own
            ? own.Examples
            : command.Subcommands.OfType<EquationCommand>().Select(each => each.Examples[0]);
        foreach (string example in examples)
        {
            output.WriteLine($"  frobenius {example}");
        }

        return code;
    }
}
