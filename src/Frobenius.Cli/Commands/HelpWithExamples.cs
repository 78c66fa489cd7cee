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
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in ExamplesOf(parseResult.CommandResult.Command))
        {
            output.WriteLine($"  frobenius {example}");
        }

        return code;
    }

    private static IEnumerable<string> ExamplesOf(Command command)
    {
        if (command is EquationCommand equationCommand)
        {
            return equationCommand.Examples;
        }

        return command.Subcommands.OfType<EquationCommand>().Select(subcommand => subcommand.Examples[0]);
    }
}
