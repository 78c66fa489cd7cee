using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Frobenius.Cli.Terminals;

/// <summary>Standard output and standard error, and whether a person is watching each.</summary>
internal sealed record Terminal(
    TextWriter Output,
    TextWriter Error,
    bool OutputIsScreen = false,
    bool ErrorIsScreen = false
)
{
    /// <summary>EPIPE, on Linux and macOS.</summary>
    private const int BrokenPipe = 32;

    private const int StandardOutputDescriptor = 1;

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        Console.OutputEncoding = utf8;
        return new(
            new StreamWriter(StandardOutput(), utf8, bufferSize: 1 << 14),
            Console.Error,
            !Console.IsOutputRedirected,
            !Console.IsErrorRedirected
        );
    }

    public static bool IsClosedPipe(IOException failure) =>
        !OperatingSystem.IsWindows() && failure.HResult == BrokenPipe;

    /// <summary>
    /// The console's own stream hides that a pipe is closed, so a long table would run on after <c>head</c> has ended.
    /// </summary>
    private static Stream StandardOutput()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return Console.OpenStandardOutput();
        }

        var handle = new SafeFileHandle(StandardOutputDescriptor, ownsHandle: false);
        var stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        bool isPipe = !stream.CanSeek;
        return isPipe ? stream : Console.OpenStandardOutput();
    }
}
