using System.CommandLine;
using System.CommandLine.Help;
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
        try
        {
            return await ParseAndInvokeAsync(arguments, terminal, cancellation);
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (IOException failure) when (UnixOutputStream.IsClosedPipe(failure))
        {
            return ExitCode.Success;
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or PlatformNotSupportedException)
        {
            terminal.TryToReport(failure.Message);
            return ExitCode.Failure;
        }
    }

    private static async Task<int> ParseAndInvokeAsync(
        string[] arguments,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        var root = RootCommand(terminal);

        // An equation may start with a minus sign, and is no bundle of short options then.
        var configuration = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, configuration);
        var errors = parsed.Action is HelpWithExamples ? [] : UsageErrors.Of(parsed);
        if (errors.Count == 0)
        {
            return await InvokeAsync(parsed, terminal, cancellation);
        }

        foreach (string error in errors)
        {
            terminal.Error.WriteLine($"error: {error}");
        }

        var command = parsed.CommandResult.Command;
        string commandLine = command == root ? root.Name : $"{root.Name} {command.Name}";
        terminal.Error.WriteLine($"Run '{commandLine} --help' for examples.");
        return ExitCode.Usage;
    }

    private static Command RootCommand(Terminal terminal) =>
        new("frobenius", "Solves a linear differential equation by the method of Frobenius.")
        {
            new SolveCommand(terminal),
            new PointsCommand(terminal),
            new AsymptoticsCommand(terminal),
            new TableCommand(terminal),
            new PlotCommand(terminal),
            new ZerosCommand(terminal),
            new EigenvaluesCommand(terminal),
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
        };

    private static async Task<int> InvokeAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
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
}
