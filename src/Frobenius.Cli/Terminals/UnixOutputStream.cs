using System.Runtime.InteropServices;

namespace Frobenius.Cli.Terminals;

/// <summary>
/// Standard output, written with the system's own calls. The console's stream hides that a pipe is closed, so a long
/// table would run on after <c>head</c> has ended. A FileStream fails when a non-blocking pipe is full, and does not
/// say how much it wrote.
/// </summary>
internal sealed class UnixOutputStream : Stream
{
    private const int Descriptor = 1;

    /// <summary>POLLOUT.</summary>
    private const short Writable = 4;

    private const int NoTimeout = -1;

    /// <summary>EINTR.</summary>
    private const int Interrupted = 4;

    /// <summary>EPIPE.</summary>
    private const int BrokenPipe = 32;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Whether the numbers of this system's errors are known here.</summary>
    public static bool IsSupported =>
        OperatingSystem.IsLinux() || OperatingSystem.IsMacOS() || OperatingSystem.IsFreeBSD();

    /// <summary>EAGAIN.</summary>
    private static int Full => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>ECONNRESET. Node's pipes are sockets, which give this if they are closed with data unread.</summary>
    private static int ConnectionReset => OperatingSystem.IsLinux() ? 104 : 54;

    public static bool IsClosedPipe(IOException failure) =>
        failure.HResult == BrokenPipe || failure.HResult == ConnectionReset;

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            nint written = SystemWrite(Descriptor, ref MemoryMarshal.GetReference(buffer), (nuint)buffer.Length);
            if (written >= 0)
            {
                buffer = buffer[(int)written..];
            }
            else
            {
                WaitOrThrow(Marshal.GetLastPInvokeError());
            }
        }
    }

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private static void WaitOrThrow(int error)
    {
        if (error == Full)
        {
            // Whatever ends the wait, the next write tells what is the matter.
            var request = new PollRequest(Descriptor, Writable, ReturnedEvents: 0);
            _ = SystemPoll(ref request, count: 1, NoTimeout);
        }
        else if (error != Interrupted)
        {
            throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
        }
    }

    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    private static extern nint SystemWrite(int descriptor, ref byte buffer, nuint count);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int SystemPoll(ref PollRequest request, nuint count, int timeout);

    /// <summary>The struct pollfd.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private record struct PollRequest(int Descriptor, short Events, short ReturnedEvents);
}
