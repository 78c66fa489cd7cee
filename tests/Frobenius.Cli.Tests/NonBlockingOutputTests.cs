using System.Diagnostics;
using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace Frobenius.Cli.Tests;

/// <summary>The tool as a child of Node, whose pipes are sockets that may not block.</summary>
[Collection(ChildProcesses.Name)]
public class NonBlockingOutputTests
{
    private static readonly string[] Table = ["table", "y''=-y", "--to", "10", "--step", "0.001"];

    /// <summary>Long enough for the tool to fill the socket.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(300);

    [Fact]
    public async Task A_slow_reader_gets_every_row()
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        using var process = Start(out var socket);
        using var reader = new StreamReader(new NetworkStream(socket, ownsSocket: true));
        string header = await reader.ReadLineAsync();
        await Task.Delay(Pause);
        string rows = await reader.ReadToEndAsync();

        await AssertEndsQuietly(process);
        Assert.Equal((await Invocation.Of(Table)).Output, $"{header}\n{rows}");
    }

    [Fact]
    public async Task A_reader_that_leaves_rows_unread_ends_the_tool_quietly()
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        using var process = Start(out var socket);
        using (socket)
        {
            await socket.ReceiveAsync(new byte[1]);
            await Task.Delay(Pause);
        }

        await AssertEndsQuietly(process);
    }

    private static async Task AssertEndsQuietly(Process process)
    {
        string error = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.Equal((0, ""), (process.ExitCode, error));
    }

    private static Process Start(out Socket reader)
    {
        const int Unix = 1;
        const int StreamThatClosesOnExec = 0x80001;
        int[] ends = new int[2];
        Assert.Equal(0, SocketPair(Unix, StreamThatClosesOnExec, protocol: 0, ends));
        reader = new Socket(new SafeSocketHandle(ends[0], ownsHandle: true));
        using var writer = new Socket(new SafeSocketHandle(ends[1], ownsHandle: true));
        writer.Blocking = false;
        writer.SendBufferSize = 4096;

        // A child inherits a copy of the descriptor, and the shell makes that its standard output.
        using var inherited = new SafeSocketHandle(Duplicate(ends[1]), ownsHandle: true);
        string script = $"exec dotnet \"$@\" >&{inherited.DangerousGetHandle()}";
        string[] arguments = ["-c", script, "bash", typeof(Tool).Assembly.Location, .. Table];
        return Process.Start(new ProcessStartInfo("bash", arguments) { RedirectStandardError = true });
    }

    [DllImport("libc", EntryPoint = "socketpair")]
    private static extern int SocketPair(int domain, int type, int protocol, [Out] int[] ends);

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Duplicate(int descriptor);
}
