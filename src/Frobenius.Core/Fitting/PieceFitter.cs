using System.Runtime.CompilerServices;
using Frobenius.Core.Evaluation;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;

namespace Frobenius.Core.Fitting;

/// <summary>Interpolates a curve on one piece at Chebyshev nodes, and returns the polynomial only if it passes the check.</summary>
/// <param name="curve">The function.</param>
/// <param name="tolerance">The bound on the error, as a share of the local scale.</param>
/// <param name="budget">Pays for the samples.</param>
internal sealed class PieceFitter(Curve curve, double tolerance, WorkBudget budget)
{
    /// <summary>The highest order of a zero that a piece can keep exact and still have terms to spare.</summary>
    public const int HighestZero = 3;

    /// <summary>The error between the checked extrema exceeds that at them by a few percent at most.</summary>
    private const double Overshoot = 1.125;

    private const int Terms = PieceTable.Degree + 1;

    /// <summary>cos(πj / 2n) for j = 0 … 2n: odd j are the n nodes, even j the extrema of the error between them.</summary>
    private static readonly double[][] Grids = [.. Enumerable.Range(0, Terms + 1).Select(n =>
        Enumerable.Range(0, (2 * n) + 1).Select(j => Math.Round(Math.Cos(Math.PI * j / Math.Max(1, 2 * n)) * (1 << 20)) / (1 << 20)).ToArray())];

    public Piece? Fit(double low, double high)
    {
        if (low != high)
        {
            return low > high ? Piece.Constant(0) : Fit(low, high, low + ((high - low) / 2), 0, Sample.Zero);
        }

        // A lone double needs only its value. A close neighbour gives the slope, for the scale.
        double step = curve.GrainAt(low) / (1 << 20);
        Sample only = curve.SampleAt(low), next = curve.SampleAt(DoubleDouble.Sum(low, step));
        double scale = Math.Max(Math.Abs(only.Value.High), Math.Abs((next.In(only.Exponent) - only.Value).High) * (1 << 20));
        return Sample.Uncertainty * only.Size <= tolerance / 2 * scale ? Piece.Constant(Doubles.Scale(only.Value.High, only.Exponent)) : null;
    }

    /// <summary>A piece that starts at a station, and keeps the exact value there or a zero of the given order.</summary>
    public Piece? FitFrom(double point, double other, BigFloat value, int orderOfZero)
    {
        var start = new Sample(value.Scaled(-value.Magnitude).ToDoubleDouble(), 1, value.Magnitude);
        var piece = Fit(Math.Min(point, other), Math.Max(point, other), point, Math.Max(1, orderOfZero), start);

        // Scaling a tiny x − point could underflow before the result does.
        return piece is { IsPlain: false } && orderOfZero > 0 ? null : piece;
    }

    private static double? Saturation(Sample sample) =>
        sample.Magnitude > 1030 ? Math.Sign(sample.Value.High) * double.PositiveInfinity : sample.Magnitude < Doubles.MinExponent - 6 ? 0 : null;

    /// <summary>Newton's divided differences, then his form multiplied out.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Interpolate(double[] nodes, DoubleDouble[] values)
    {
        for (int level = 1; level < nodes.Length; level++)
        {
            for (int i = nodes.Length - 1; i >= level; i--)
            {
                values[i] = (values[i] - values[i - 1]) / DoubleDouble.Sum(nodes[i], -nodes[i - level]);
            }
        }

        for (int level = nodes.Length - 2; level >= 0; level--)
        {
            for (int i = level; i < nodes.Length - 1; i++)
            {
                values[i] -= values[i + 1] * nodes[level];
            }
        }
    }

    /// <summary>Fits f = start + v^pinned · g(v).</summary>
    private Piece? Fit(double low, double high, double centre, int pinned, Sample start)
    {
        budget.Spend(200);
        int width = Math.Max(Doubles.Exponent(Math.Max(centre - low, high - centre)) + 1, -1020);
        double from = Doubles.Scale(low - centre, -width), to = Doubles.Scale(high - centre, -width);
        DoubleDouble X(double v) => DoubleDouble.Sum(centre, Doubles.Scale(v, width));

        // A pinned piece is not sampled at the station itself.
        double[] grid = [.. Grids[Terms - pinned].Select(c => ((from + to) / 2) + ((to - from) / 2 * c)).Select(v => v == 0 && pinned > 0 ? (from + to) / 1024 : v)];
        Sample[] samples = [.. grid.Select(v => curve.SampleAt(X(v)))];
        IEnumerable<double> Probes(int count) => curve.Parts(low, high)
            .SelectMany(part => Enumerable.Range(0, count).Select(i => part.Low + ((part.High - part.Low) * (i + 0.5) / count)))
            .Select(x => Doubles.Scale(x - centre, -width)).Where(v => v != 0);
        Sample Probe(double v)
        {
            budget.Spend(8);
            return curve.SampleAt(X(v));
        }

        if (Saturation(samples[0]) is { } constant && samples.Concat(pinned > 0 ? [start] : []).Concat(Probes(8).Select(Probe)).All(sample => Saturation(sample) == constant))
        {
            return Piece.Constant(constant);
        }

        int exponent = samples.Max(sample => sample.Magnitude);
        var offset = start.In(exponent);
        bool fromZero = pinned > 0 && offset.High == 0;
        DoubleDouble Reduced(Sample sample, double v)
        {
            var g = sample.In(exponent) - offset;
            for (int i = 0; i < pinned; i++)
            {
                g /= v;
            }

            return g;
        }

        double[] nodes = [.. grid.Where((_, j) => j % 2 == 1)];
        DoubleDouble[] g = [.. nodes.Select((v, i) => Reduced(samples[(2 * i) + 1], v))];
        Interpolate(nodes, g);

        // A piece that spans several patches is also held against each, so that it cannot miss a feature between nodes.
        double truncation = 0, uncertainty = 0, largest = g.Max(c => Math.Abs(c.High)) + Math.Abs(offset.High);
        foreach (var (v, sample) in grid.Zip(samples, (v, sample) => (v, sample)).Where((_, j) => j % 2 == 0).Concat(Probes(1).Select(v => (v, Probe(v)))))
        {
            truncation = Math.Max(truncation, Math.Abs((Sample.Horner(g, v, 0).Value - Reduced(sample, v)).High));
            uncertainty = Math.Max(uncertainty, Sample.Uncertainty * sample.SizeIn(exponent) / (fromZero ? Math.Pow(Math.Abs(v), pinned) : 1));
            if (!(truncation <= 64 * ((tolerance * largest) + uncertainty)))
            {
                return null;
            }
        }

        // What is left of a coefficient that is zero in a polynomial solution is dropped.
        DoubleDouble[] exact = [.. Enumerable.Range(0, pinned).Select(k => k == 0 ? offset : 0), .. g];
        double[] rounded = [.. exact.Select((c, k) => k >= pinned + (fromZero ? 1 : 0) && Math.Abs(c.High) < 1e-22 * largest ? 0 : c.High)];
        bool exactArgument = centre == 0 || (centre > 0 ? low >= centre / 2 && high <= 2 * centre : high <= centre / 2 && low >= 2 * centre);
        var check = new PieceCheck(exact, rounded, (Overshoot * truncation) + (4 * uncertainty), pinned, exactArgument);
        return check.Passes(grid, v => Doubles.Scale(curve.LengthAt(X(v)), -width), curve.Order, tolerance) ? new(centre, rounded, width, exponent) : null;
    }
}
