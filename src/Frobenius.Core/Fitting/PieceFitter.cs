using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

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
    private static readonly double[][] Grids =
    [
        .. Enumerable
            .Range(0, Terms + 1)
            .Select(n =>
                Enumerable
                    .Range(0, (2 * n) + 1)
                    .Select(j => Math.Round(Math.Cos(Math.PI * j / Math.Max(1, 2 * n)) * (1 << 20)) / (1 << 20))
                    .ToArray()
            ),
    ];

    private readonly List<double> probes = [];
    private readonly Sample[] samples = new Sample[Terms];

    public Piece? Fit(double low, double high)
    {
        if (low != high)
        {
            return low > high ? Piece.Constant(0) : Fit(low, high, low + ((high - low) / 2), 0, Sample.Zero);
        }

        // A lone double needs only its value. A close neighbour gives the slope, for the scale.
        double step = curve.GrainAt(low) / (1 << 20);
        Sample only = curve.SampleAt(low),
            next = curve.SampleAt(DoubleDouble.Sum(low, step));
        double scale = Math.Max(
            Math.Abs(only.Value.High),
            Math.Abs((next.In(only.Exponent) - only.Value).High) * (1 << 20)
        );
        return Sample.Uncertainty * only.Size <= tolerance / 2 * scale
            ? Piece.Constant(Doubles.Scale(only.Value.High, only.Exponent))
            : null;
    }

    /// <summary>A piece that starts at a station, and keeps the exact value there or a zero of the given order.</summary>
    public Piece? FitFrom(double point, double other, PairFloat value, int orderOfZero)
    {
        var start = new Sample(value.ToDoubleDouble(value.Magnitude), 1, value.Magnitude);
        var piece = Fit(Math.Min(point, other), Math.Max(point, other), point, Math.Max(1, orderOfZero), start);

        // Scaling a tiny x − point could underflow before the result does.
        return piece is { IsPlain: false } && orderOfZero > 0 ? null : piece;
    }

    private static double? Saturation(Sample sample) =>
        sample.Magnitude > 1030 ? Math.Sign(sample.Value.High) * double.PositiveInfinity
        : sample.Magnitude < Doubles.MinExponent - 6 ? 0
        : null;

    private static DoubleDouble Reduced(DoubleDouble value, double v, int pinned)
    {
        for (int i = 0; i < pinned; i++)
        {
            value /= v;
        }

        return value;
    }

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
    [MethodImpl(Jit.Hot)]
    private Piece? Fit(double low, double high, double centre, int pinned, Sample start)
    {
        budget.Spend(40);
        var frame = new Frame(centre, Math.Max(Doubles.Exponent(Math.Max(centre - low, high - centre)) + 1, -1020));
        double from = frame.V(low),
            to = frame.V(high);
        double[] grid = [.. Grids[Terms - pinned]];
        for (int j = 0; j < grid.Length; j++)
        {
            // A pinned piece is not sampled at the station itself.
            double v = ((from + to) / 2) + ((to - from) / 2 * grid[j]);
            grid[j] = v == 0 && pinned > 0 ? (from + to) / 1024 : v;
        }

        var (nodes, g, exponent) = (
            new double[Terms - pinned],
            new DoubleDouble[Terms - pinned],
            BigFloat.ZeroMagnitude
        );
        for (int i = 0; i < nodes.Length; i++)
        {
            samples[i] = curve.SampleAt(frame.X(nodes[i] = grid[(2 * i) + 1]));
            exponent = Math.Max(exponent, samples[i].Magnitude);
        }

        if (
            Saturation(samples[0]) is { } constant
            && grid.Concat(Probes(low, high, frame, 8))
                .Select(v => Probe(frame, v))
                .Concat(pinned > 0 ? [start] : [])
                .All(sample => Saturation(sample) == constant)
        )
        {
            return Piece.Constant(constant);
        }

        var offset = start.In(exponent);
        for (int i = 0; i < nodes.Length; i++)
        {
            g[i] = Reduced(samples[i].In(exponent) - offset, nodes[i], pinned);
        }

        Interpolate(nodes, g);
        double truncation = 0,
            uncertainty = 0,
            largest = 0;
        foreach (var coefficient in g)
        {
            largest = Math.Max(largest, Math.Abs(coefficient.High) + Math.Abs(offset.High));
        }

        // A piece that spans several patches is also held against each, so that it cannot miss a feature between nodes.
        bool fromZero = pinned > 0 && offset.High == 0;
        var between = Probes(low, high, frame, 1);
        for (int j = 0; j <= nodes.Length + between.Count; j++)
        {
            double v = j <= nodes.Length ? grid[2 * j] : between[j - nodes.Length - 1];
            var sample = Probe(frame, v);
            truncation = Math.Max(
                truncation,
                Math.Abs((Sample.Horner(g, v, 0).Value - Reduced(sample.In(exponent) - offset, v, pinned)).High)
            );
            uncertainty = Math.Max(
                uncertainty,
                Sample.Uncertainty * sample.SizeIn(exponent) / (fromZero ? Math.Pow(Math.Abs(v), pinned) : 1)
            );
            if (!(truncation <= 64 * ((tolerance * largest) + uncertainty)))
            {
                return null;
            }
        }

        // What is left of a coefficient that is zero in a polynomial solution is dropped.
        var (exact, rounded) = (new DoubleDouble[Terms], new double[Terms]);
        for (int k = 0; k < Terms; k++)
        {
            exact[k] =
                k >= pinned ? g[k - pinned]
                : k == 0 ? offset
                : 0;
            rounded[k] =
                k >= pinned + (fromZero ? 1 : 0) && Math.Abs(exact[k].High) < 1e-22 * largest ? 0 : exact[k].High;
        }

        bool exactArgument =
            centre == 0
            || (centre > 0 ? low >= centre / 2 && high <= 2 * centre : high <= centre / 2 && low >= 2 * centre);
        var check = new PieceCheck(exact, rounded, (Overshoot * truncation) + (4 * uncertainty), pinned, exactArgument);
        return check.Passes(
            grid,
            v => Doubles.Scale(curve.LengthAt(frame.X(v)), -frame.Log2Width),
            curve.Order,
            tolerance
        )
            ? new(centre, rounded, frame.Log2Width, exponent)
            : null;
    }

    /// <summary>Values of v in each patch that the piece meets. The list is reused.</summary>
    private List<double> Probes(double low, double high, Frame frame, int perPatch)
    {
        probes.Clear();
        curve.AddProbes(low, high, perPatch, probes);
        for (int i = 0; i < probes.Count; i++)
        {
            probes[i] = frame.V(probes[i]);
        }

        probes.RemoveAll(v => v == 0);
        return probes;
    }

    private Sample Probe(Frame frame, double v)
    {
        budget.Spend(3);
        return curve.SampleAt(frame.X(v));
    }

    /// <summary>The variable v = (x − Centre) / 2^Log2Width of a piece.</summary>
    private readonly record struct Frame(double Centre, int Log2Width)
    {
        public double V(double x) => Doubles.Scale(x - Centre, -Log2Width);

        public DoubleDouble X(double v) => DoubleDouble.Sum(Centre, Doubles.Scale(v, Log2Width));
    }
}
