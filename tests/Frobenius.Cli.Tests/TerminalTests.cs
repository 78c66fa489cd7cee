using System.Diagnostics;
using Frobenius.Cli.Terminals;

namespace Frobenius.Cli.Tests;

public class TerminalTests
{
    private static readonly string[] Endless = ["table", "y'=0", "--to", "1", "--step", "1e-8"];

    [Fact]
    public async Task Long_work_shows_progress_on_a_screen_and_an_interruption_erases_it()
    {
        using var interruption = new CancellationTokenSource();
        using var error = new WatchedWriter(text => _ = text.Contains("Writing") ? interruption.CancelAsync() : null);
        Assert.Equal(
            130,
            await Tool.RunAsync(Endless, new Terminal(TextWriter.Null, error, ErrorIsScreen: true), interruption.Token)
        );
        Assert.Matches(@"\r. Writing, \d+% *\r +\r$", error.ToString());
    }

    [Fact]
    public async Task A_closed_pipe_ends_the_tool_quietly()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        using var process = StartEndless();
        Assert.Equal("x,y1", await process.StandardOutput.ReadLineAsync());
        process.StandardOutput.Close();
        Assert.Equal("", await process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
    }

    /// <summary>
    /// SIGTERM takes the path of Ctrl+C. A test run in the background ignores SIGINT, and so would the tool.
    /// </summary>
    [Fact]
    public async Task A_signal_ends_the_tool_after_a_whole_row()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        using var process = StartEndless();
        Assert.Equal("x,y1", await process.StandardOutput.ReadLineAsync());
        var rest = process.StandardOutput.ReadToEndAsync();
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        Assert.EndsWith(",1\n", await rest);
        await process.WaitForExitAsync();
        Assert.Equal((130, ""), (process.ExitCode, await process.StandardError.ReadToEndAsync()));
    }

    [Fact]
    public async Task A_full_disk_is_an_error_even_where_it_cannot_be_reported()
    {
        using var full = new WatchedWriter(_ => throw new IOException("No space left on device"));
        Assert.Equal(1, await Tool.RunAsync(["table", "y'=0"], new Terminal(full, full)));
    }

    private static Process StartEndless() =>
        Process.Start(
            new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. Endless])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );

    private sealed class WatchedWriter(Action<string> watch) : StringWriter
    {
        public override void Write(string value)
        {
            base.Write(value);
            watch(value);
        }

        public override void WriteLine(string value) => Write(value + NewLine);
    }
}
