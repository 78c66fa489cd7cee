using System.Diagnostics;

namespace Frobenius.Cli.Terminals;

/// <summary>
/// A line on standard error that says what is going on. It shows only on a screen, and only once the work has taken a
/// while.
/// </summary>
internal sealed class ProgressLine : IDisposable
{
    private const int Width = 24;
    private const int DelayInMilliseconds = 1000;
    private const int PeriodInMilliseconds = 200;
    private const string Spinner = @"|/-\";

    private readonly object gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly TextWriter error;
    private Timer? timer;
    private (string Stage, double? Share) state = ("Solving", null);
    private int timesDrawn;

    public ProgressLine(Terminal terminal)
    {
        error = terminal.Error;
        lock (gate)
        {
            if (terminal.ErrorIsScreen)
            {
                timer = new Timer(_ => Draw(), state: null, DelayInMilliseconds, PeriodInMilliseconds);
            }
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
            timer = null;
            if (timesDrawn > 0)
            {
                error.Write($"\r{new string(' ', Width)}\r");
                timesDrawn = 0;
            }
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (timer is null)
            {
                return;
            }

            string line = $"{Spinner[timesDrawn % Spinner.Length]} {state.Stage}, {Amount()}";
            timesDrawn++;
            error.Write("\r" + line.PadRight(Width));
        }
    }

    /// <summary>The share that is done if that is known, or else the time so far.</summary>
    private string Amount()
    {
        if (state.Share is { } share)
        {
            return FormattableString.Invariant($"{100 * share:F0}%");
        }

        return FormattableString.Invariant($"{clock.Elapsed.TotalSeconds:F0} s");
    }
}
