using System.Diagnostics;

namespace Frobenius.Cli.Terminals;

/// <summary>A line on standard error that says what is going on. It shows only on a screen, and only once the work has taken a while.</summary>
internal sealed class ProgressLine : IDisposable
{
    private const int Width = 24;

    private readonly object gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly TextWriter error;
    private Timer? timer;
    private (string Stage, double? Share) state = ("Solving", null);
    private int ticks;

    public ProgressLine(Terminal terminal)
    {
        error = terminal.Error;
        lock (gate)
        {
            timer = terminal.ErrorIsScreen ? new(_ => Draw(), null, dueTime: 1000, period: 200) : null;
        }
    }

    public void Report(string stage, double? share = null)
    {
        lock (gate)
        {
            state = (stage, share);
        }
    }

    /// <summary>Erases the line for good.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            timer?.Dispose();
            error.Write(ticks > 0 ? $"\r{"", Width}\r" : "");
            (timer, ticks) = (null, 0);
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (timer is not null)
            {
                FormattableString amount = state.Share is { } share
                    ? (FormattableString)$"{100 * share:F0}%"
                    : $"{clock.Elapsed.TotalSeconds:F0} s";
                error.Write(
                    $"\r{@"|/-\"[ticks++ % 4]} {state.Stage}, {FormattableString.Invariant(amount)}".PadRight(Width + 1)
                );
            }
        }
    }
}
