using System.Text;

namespace Frobenius.Cli.Terminals;

/// <summary>Standard output and standard error, and whether a person is watching each.</summary>
internal sealed record Terminal(
    TextWriter Output,
    TextWriter Error,
    bool OutputIsScreen = false,
    bool ErrorIsScreen = false
)
{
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

    /// <summary>Says what went wrong, unless standard error cannot be written either.</summary>
    public void TryToReport(string message)
    {
        try
        {
            Error.WriteLine($"error: {message}");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The exit code is all that is left to tell it.
        }
    }

    private static Stream StandardOutput() =>
        UnixOutputStream.IsSupported && Console.IsOutputRedirected
            ? new UnixOutputStream()
            : Console.OpenStandardOutput();
}
