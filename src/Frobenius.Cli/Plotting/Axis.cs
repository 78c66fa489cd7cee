using System.Globalization;
using ScottPlot;

namespace Frobenius.Cli.Plotting;

/// <summary>An axis that is drawn from 0 to 1, so that its values may be as large, small or close as doubles allow.</summary>
internal sealed record Axis(double Low, double High)
{
    /// <summary>A point that is far outside is drawn this many lengths of the axis away.</summary>
    private const double Beyond = 2;

    public double Position(double value) =>
        Math.Clamp(((value / 2) - (Low / 2)) / ((High / 2) - (Low / 2)), -Beyond, Beyond);

    /// <summary>Round values, 1, 2 or 5 times a power of ten apart. There are fewer where their labels are long.</summary>
    public Tick[] Ticks(int most, int characters = int.MaxValue)
    {
        double least = Math.Max((High / most) - (Low / most), 1e-14 * Math.Max(Math.Abs(Low), Math.Abs(High)));
        int power = (int)Math.Floor(Math.Log10(Math.Max(least, 1e-320)));
        double Value(long digits) =>
            double.Parse(FormattableString.Invariant($"{digits}e{power}"), CultureInfo.InvariantCulture);
        int step = Array.Find([1, 2, 5, 10], digits => digits == 10 || Value(digits) >= least);
        long first = (long)Math.Floor(Low / Value(step));
        Tick[] ticks =
        [
            .. Enumerable
                .Range(0, most + 3)
                .Select(i => Value((first + i) * step))
                .Where(value => value >= Low && value <= High)
                .Select(value => Tick.Major(Position(value), Label(value))),
        ];
        return most > 2 && ticks.Sum(tick => tick.Label.Length + 3) > characters ? Ticks(most - 1, characters) : ticks;
    }

    private string Label(double value) =>
        (
            Math.Max(Math.Abs(Low), Math.Abs(High)) is >= 1e-3 and < 1e7 || value == 0
                ? value.ToString("0.##################", CultureInfo.InvariantCulture)
                : value.ToString("0.##############e0", CultureInfo.InvariantCulture)
        ).Replace('-', '−');
}
