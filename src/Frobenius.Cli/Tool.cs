using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Frobenius.Cli.Commands;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli;

/// <summary>The command <c>frobenius</c>: arguments in, exit code out.</summary>
internal static class Tool
{
    public static async Task<int> RunAsync(
        string[] arguments,
        Terminal terminal,
        CancellationToken cancellation = default
    )
    {
        var root = new Command("frobenius", "Solves a linear differential equation by the method of Frobenius.")
        {
            new SolveCommand(terminal),
            new PointsCommand(terminal),
            new TableCommand(terminal),
            new PlotCommand(terminal),
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
        };

        // An equation may start with a minus sign, and is no bundle of short options then.
        var parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is not HelpWithExamples && Complaints(parsed) is [_, ..] complaints)
        {
            complaints.ForEach(complaint => terminal.Error.WriteLine($"error: {complaint}"));
            string command =
                parsed.CommandResult.Command == root ? root.Name : $"{root.Name} {parsed.CommandResult.Command.Name}";
            terminal.Error.WriteLine($"Run '{command} --help' for examples.");
            return ExitCode.Usage;
        }

        try
        {
            var configuration = new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };
            int code = await parsed.InvokeAsync(configuration, cancellation);
            terminal.Output.Flush();
            return code;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (IOException failure) when (Terminal.IsClosedPipe(failure))
        {
            return ExitCode.Success;
        }
        catch (Exception failure) when (failure is IOException or PlatformNotSupportedException)
        {
            terminal.Error.WriteLine($"error: {failure.Message}");
            return ExitCode.Failure;
        }
    }

    /// <summary>The parser takes any word for the equation, so a mistyped option and missing quotes need telling apart here.</summary>
    private static List<string> Complaints(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var words = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(result => result.Tokens)
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .ToList();
        static bool IsOption(string word) =>
            word is ['-', '-', var letter, ..] && char.IsLetter(letter) && !word.Contains(' ');
        return words.Find(IsOption) is { } option ? [$"'{command.Name}' has no option {option}."]
            : parsed.UnmatchedTokens is not [var stray, ..] ? [.. parsed.Errors.Select(error => error.Message)]
            : command is EquationCommand
                ?
                [
                    $"'{stray}' was not expected. Put double quotes around the equation, and around any value with spaces.",
                ]
            :
            [
                $"'{stray}' is not a command. The commands are {string.Join(", ", command.Subcommands.Select(known => known.Name))}.",
            ];
    }
}
