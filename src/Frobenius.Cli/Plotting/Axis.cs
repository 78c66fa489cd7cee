using System.Globalization;
using ScottPlot;

namespace Frobenius.Cli.Plotting;

/// <summary>
/// An axis that is drawn from 0 to 1, so that its values may be as large, small or close as doubles allow.
/// </summary>
internal sealed record Axis(double Low, double High)
{
    /// <summary>A point that is far outside is drawn this many lengths of the axis away.</summary>
    private const double Beyond = 2;

    /// <summary>Ticks that are closer than this share of their size would have the same labels.</summary>
    private const double RelativeResolution = 1e-14;

    /// <summary>About the smallest power of ten that a double holds.</summary>
    private const double SmallestSpacing = 1e-320;

    /// <summary>The characters between two labels.</summary>
    private const int LabelGap = 3;

    private double Size => Math.Max(Math.Abs(Low), Math.Abs(High));

    public double Position(double value)
    {
        // Differences of halves cannot overflow.
        double halfOffset = (value / 2) - (Low / 2);
        double halfLength = (High / 2) - (Low / 2);
        return Math.Clamp(halfOffset / halfLength, -Beyond, Beyond);
    }

    /// <summary>
    /// Round values, 1, 2 or 5 times a power of ten apart. There are fewer where their labels are long.
    /// </summary>
    public Tick[] Ticks(int most, int characters = int.MaxValue)
    {
        Tick[] ticks = [.. RoundValues(most).Select(value => Tick.Major(Position(value), Label(value)))];
        bool areCrowded = ticks.Sum(tick => tick.Label.Length + LabelGap) > characters;
        return areCrowded && most > 2 ? Ticks(most - 1, characters) : ticks;
    }

    private IEnumerable<double> RoundValues(int most)
    {
        double leastSpacing = Math.Max((High / most) - (Low / most), RelativeResolution * Size);
        int power = (int)Math.Floor(Math.Log10(Math.Max(leastSpacing, SmallestSpacing)));
        int step = Array.Find([1, 2, 5, 10], digits => digits == 10 || Scaled(digits, power) >= leastSpacing);
        long first = (long)Math.Floor(Low / Scaled(step, power));

        // The multiples of the spacing start below the axis, and a few more than fit take them past its end.
        var multiples = Enumerable.Range(0, most + 3).Select(i => Scaled((first + i) * step, power));
        return multiples.Where(value => value >= Low && value <= High);
    }

    /// <summary>digits · 10^power, rounded once.</summary>
    private static double Scaled(long digits, int power) =>
        double.Parse(FormattableString.Invariant($"{digits}e{power}"), CultureInfo.InvariantCulture);

    private string Label(double value)
    {
        bool needsNoExponent = Size is >= 1e-3 and < 1e7 || value == 0;
        string format = needsNoExponent ? "0.##################" : "0.##############e0";
        return value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
    }
}
