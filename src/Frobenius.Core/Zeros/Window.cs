using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>
/// A function between two doubles, as the polynomial through samples at Chebyshev nodes. It is one in t, from −1 to 1, and
/// stands for the function over 2^(Unit + trend · t), which has the same zeros.
/// </summary>
internal sealed class Window
{
    private const int Degree = 8;

    /// <summary>The polynomial resolves the function if its last Chebyshev coefficients are below 2^-10 of it.</summary>
    private const double Resolution = 1.0 / 1024;

    /// <summary>The rounding of the coefficients, as a share of the largest value: 2^-42.</summary>
    private const double Rounding = 1.0 / (1L << 42);

    /// <summary>A size that changes by more bits than this over half the window is worth dividing out.</summary>
    private const int SteepBits = 2;

    private static readonly double[] Nodes =
    [
        .. Enumerable.Range(0, Degree + 1).Select(i => -Math.Cos(Math.PI * i / Degree)),
    ];

    private readonly SampledFunction function;
    private readonly double trend;
    private readonly double[] coefficients = new double[Degree + 1];
    private readonly double truncation;
    private readonly double largest;

    [MethodImpl(Jit.Hot)]
    private Window(SampledFunction function, double[] x, Sample[] samples, double trend)
    {
        this.function = function;
        this.trend = trend;
        (Low, High) = (x[0], x[Degree]);
        Unit = samples[Degree / 2].Exponent + Doubles.Exponent(samples[Degree / 2].Size);

        double[] t = new double[Degree + 1];
        for (int i = 0; i <= Degree; i++)
        {
            t[i] = Position(x[i]);
            coefficients[i] = InUnits(samples[i].Value.High, samples[i].Exponent, t[i]);
            largest = Math.Max(largest, Math.Abs(coefficients[i]));
            Noise = Math.Max(Noise, InUnits(samples[i].Size, samples[i].Exponent - function.GoodBits, t[i]));
        }

        (AtLow, AtHigh) = (coefficients[0], coefficients[Degree]);
        ToPowers(t, coefficients);

        // Tₙ starts with 2^(n − 1) tⁿ.
        truncation = (Math.Abs(coefficients[Degree]) + (2 * Math.Abs(coefficients[Degree - 1]))) / (1 << (Degree - 1));
    }

    public double Low { get; }

    public double High { get; }

    public int Unit { get; }

    public double AtLow { get; }

    public double AtHigh { get; }

    /// <summary>The error of a value.</summary>
    public double Noise { get; }

    /// <summary>Whether the values are so near their errors that halving the window would tell no more.</summary>
    public bool IsNoise => largest * Resolution <= 4 * Noise && Doubles.IsFinite(Noise);

    public bool IsResolved => truncation <= Resolution * largest && Doubles.IsFinite(largest);

    public bool HasNoZero => Math.Abs(coefficients[0]) > SumFrom(1, weighted: false) + Error;

    /// <summary>A bound from below on the slope in t. If it is positive there is at most one zero. Markov's inequality gives the n².</summary>
    public double LeastSlope => Math.Abs(coefficients[1]) - SumFrom(2, weighted: true) - (Degree * Degree * Error);

    private double Error => truncation + (4 * Noise) + (Rounding * largest);

    [MethodImpl(Jit.Hot)]
    public static Window Of(SampledFunction function, double low, double high)
    {
        double[] x = new double[Degree + 1];
        var samples = new Sample[Degree + 1];
        for (int i = 0; i <= Degree; i++)
        {
            x[i] = i == Degree ? high : low + ((high - low) * ((1 + Nodes[i]) / 2));
            samples[i] = function.At(x[i]);
        }

        static double Log2Size(Sample sample) => sample.Exponent + Doubles.Log2(sample.Size);
        var plain = new Window(function, x, samples, trend: 0);
        double trend = plain.IsResolved ? 0 : (Log2Size(samples[Degree]) - Log2Size(samples[0])) / 2;
        return Math.Abs(trend) > SteepBits && Doubles.IsFinite(trend) ? new(function, x, samples, trend) : plain;
    }

    /// <summary>A new sample, in the units of the polynomial.</summary>
    public double ValueAt(double x)
    {
        var sample = function.At(x);
        return InUnits(sample.Value.High, sample.Exponent, Position(x));
    }

    /// <summary>Turns values at the nodes into Newton's divided differences, and those into the coefficients of powers.</summary>
    [MethodImpl(Jit.Hot)]
    private static void ToPowers(double[] t, double[] c)
    {
        for (int k = 1; k <= Degree; k++)
        {
            for (int i = Degree; i >= k; i--)
            {
                c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - k]);
            }
        }

        for (int k = Degree - 1; k >= 0; k--)
        {
            for (int i = k; i < Degree; i++)
            {
                c[i] -= t[k] * c[i + 1];
            }
        }
    }

    private double Position(double x) => (2 * ((x - Low) / (High - Low))) - 1;

    private double InUnits(double value, int exponent, double t) =>
        trend == 0 ? Doubles.Scale(value, exponent - Unit) : value * Math.Pow(2, exponent - Unit - (trend * t));

    private double SumFrom(int first, bool weighted)
    {
        double sum = 0;
        for (int k = first; k <= Degree; k++)
        {
            sum += Math.Abs(coefficients[k]) * (weighted ? k : 1);
        }

        return sum;
    }
}
