using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Approximates a function on one piece, and returns the polynomial only if it passes the check.</summary>
/// <param name="function">The function.</param>
/// <param name="bound">The bound on the error.</param>
/// <param name="budget">Pays for the samples.</param>
internal sealed class PieceFitter(ReferenceFunction function, ErrorBound bound, WorkBudget budget)
{
    /// <summary>The highest order of a zero that a piece can keep exact and still have terms to spare.</summary>
    private const int HighestZero = 3;

    /// <summary>The error between the checked extrema exceeds that at them by a few percent at most.</summary>
    public const double Overshoot = 1.125;

    /// <summary>A fit that errs by this many times the tolerance is given up without a closer look.</summary>
    private const double Hopeless = 64;

    /// <summary>A coefficient this far below the largest is what is left of a zero in a polynomial solution.</summary>
    private const double Noise = 1e-22;

    private const int Terms = PieceTable.Degree + 1;

    /// <summary>The work of the samples at the nodes, and of interpolating them.</summary>
    private const int SamplingCost = 40;

    private readonly TaylorShift shift = new();
    private readonly List<double> probes = [];
    private readonly Sample[] samples = new Sample[Terms];

    /// <summary>The bits of precise values for want of which a piece has failed, if any has.</summary>
    public int NeededBits { get; private set; }

    public bool IsRelative => bound.IsRelative;

    /// <summary>The piece for the doubles from low to high. There may be none.</summary>
    public Piece? Fit(double low, double high)
    {
        if (low > high)
        {
            return Piece.Constant(0);
        }

        if (low == high)
        {
            return FitOneDouble(low);
        }

        // The relative bound leaves no room for the roundings of a shift.
        var frame = new Frame(low, high, low + ((high - low) / 2), 0);
        var polynomial = IsRelative ? null : function.PolynomialOn(low, high);
        if (polynomial is null || shift.Economized(polynomial, frame) is not var (fit, error))
        {
            return Fit(frame, Sample.Zero);
        }

        budget.Spend(SamplingCost);
        return error <= Hopeless * bound.Tolerance * fit.Largest() ? Checked(fit, error, frame, frame.Grid()) : null;
    }

    /// <summary>
    /// A piece from an expansion point to another x, which keeps the exact value or zero at the point. It needs a
    /// power series there.
    /// </summary>
    public Piece? FitFrom(FrobeniusElement series, double other)
    {
        double point = series.Centre.X;
        if (!series.IsOnDouble || series.Expansion.OrderOfZero is not (<= HighestZero and int zero) || other == point)
        {
            return null;
        }

        var value = series.Expansion.Limit().Finite!.Value;
        var start = new Sample(value.ToDoubleDouble(value.Magnitude), 1, value.Magnitude);
        var piece = Fit(new Frame(Math.Min(point, other), Math.Max(point, other), point, Math.Max(1, zero)), start);

        // Scaling a tiny x − point could underflow before the result does.
        return piece is { IsPlain: false } && zero > 0 ? null : piece;
    }

    /// <summary>A lone double needs only its value.</summary>
    private Piece? FitOneDouble(double x) => function.Rounded(x, bound) is { } value ? Piece.Constant(value) : null;

    [MethodImpl(Jit.Hot)]
    private Piece? Fit(Frame frame, Sample start, bool isNextToZero = false)
    {
        budget.Spend(SamplingCost);
        double[] grid = frame.Grid();
        var nodes = new double[grid.Length / 2];
        int exponent = BigFloat.ZeroMagnitude;
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = grid[(2 * i) + 1];
            samples[i] = function.SampleAt(frame.X(nodes[i]));
            exponent = Math.Max(exponent, samples[i].Magnitude);
        }

        if (OutOfRange.Value(samples[0]) is { } constant && IsConstant(constant, frame, grid, start))
        {
            return Piece.Constant(constant);
        }

        var fit = new Interpolant(frame.Pinned, exponent, start.In(exponent), new DoubleDouble[nodes.Length])
        {
            IsNextToZero = isNextToZero,
        };
        for (int i = 0; i < nodes.Length; i++)
        {
            fit.G[i] = fit.Reduced(samples[i], nodes[i]);
        }

        Chebyshev.Interpolate(nodes, fit.G);
        return MeasuredError(fit, frame, grid) is { } error ? Checked(fit, error, frame, grid) : null;
    }

    /// <summary>Whether the function is out of range in the same way all over the piece.</summary>
    private bool IsConstant(double constant, Frame frame, double[] grid, Sample start)
    {
        bool IsConstantAt(double v) => v == 0 && frame.Pinned > 0 || OutOfRange.Value(Probe(frame, v)) == constant;
        if (!grid.All(IsConstantAt) || (frame.Pinned > 0 && OutOfRange.Value(start) != constant))
        {
            return false;
        }

        probes.Clear();
        function.AddRangeProbes(frame.Low, frame.High, perPart: 8, probes);
        return probes.Select(frame.V).All(IsConstantAt);
    }

    /// <summary>
    /// A bound on the error of g, or null if it is hopeless. It is measured at the extrema between the nodes, and in
    /// each element that the piece meets, so that no feature between nodes is missed.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private double? MeasuredError(Interpolant fit, Frame frame, double[] grid)
    {
        double allowed = bound.Tolerance * fit.Largest();
        double truncation = 0;
        double uncertainty = 0;
        int extrema = fit.G.Length + 1;
        var between = Probes(frame);
        for (int j = 0; j < extrema + between.Count; j++)
        {
            double v = j < extrema ? grid[2 * j] : between[j - extrema];
            var sample = Probe(frame, v);
            var miss = Sample.Horner(fit.G, v, 0).Value - fit.Reduced(sample, v);
            double divisor = fit.StartsAtZero ? Math.Pow(Math.Abs(v), fit.Pinned) : 1;
            truncation = Math.Max(truncation, Math.Abs(miss.High));
            uncertainty = Math.Max(uncertainty, Sample.Uncertainty * sample.SizeIn(fit.Exponent) / divisor);
            if (!(truncation <= Hopeless * (allowed + uncertainty)))
            {
                return null;
            }
        }

        return (Overshoot * truncation) + (4 * uncertainty);
    }

    /// <summary>Rounds the coefficients to doubles, and bounds the error of evaluating them.</summary>
    [MethodImpl(Jit.Hot)]
    private Piece? Checked(Interpolant fit, double error, Frame frame, double[] grid)
    {
        var exact = new DoubleDouble[Terms];
        exact[0] = fit.Start;
        fit.G.CopyTo(exact, fit.Pinned);

        // The lowest term is never noise.
        int firstDroppable = fit.StartsAtZero ? fit.Pinned + 1 : fit.Pinned;
        double noise = Noise * fit.Largest();
        var rounded = new double[Terms];
        for (int k = 0; k < Terms; k++)
        {
            rounded[k] = k >= firstDroppable && Math.Abs(exact[k].High) < noise ? 0 : exact[k].High;
        }

        double Length(double v) => Doubles.Scale(function.LengthAt(frame.X(v)), -frame.Log2Width);
        var check = new PieceCheck(exact, rounded, error, fit.Pinned, frame.HasExactArgument)
        {
            ToDouble = fit.IsNextToZero ? frame.NearestDouble : null,
            RelativeFrom = IsRelative ? 0 : double.PositiveInfinity,
            PinnedError = fit.IsNextToZero ? Math.Abs(fit.Start.High) * ZeroCentre.Uncertainty : 0,
        };
        if (check.Passes(fit.IsNextToZero ? frame.GridWithApproach() : grid, Length, function.Order, bound.Tolerance))
        {
            return new(frame.Centre, rounded, frame.Log2Width, fit.Exponent);
        }

        // If the polynomial is good against its largest values, it may have failed only where it is small.
        bool mayHoldZero = (IsRelative || function.MayHaveMultipleZeros) && frame.Pinned == 0;
        return mayHoldZero && error <= bound.Tolerance * fit.Largest() ? AboutZero(rounded, frame, Length(0)) : null;
    }

    /// <summary>The piece again, centred where its polynomial is least.</summary>
    private Piece? AboutZero(double[] polynomial, Frame frame, double length)
    {
        if (function.MayHaveMultipleZeros && MultipleZeroFitter.Dip(polynomial, frame, length) is { } dip)
        {
            var fitter = new MultipleZeroFitter(function, bound, budget);
            var centred = fitter.Fit(frame.Low, frame.High, dip);
            NeededBits = Math.Max(NeededBits, centred is null ? fitter.NeededBits : 0);
            if (centred is not null || function.PreciseBits < NeededBits)
            {
                return centred;
            }
        }

        if (!IsRelative || ZeroCentre.Find(function, frame) is not { } centre)
        {
            return null;
        }

        var (start, neededBits) = ZeroCentre.ValueAt(centre, function, budget);
        NeededBits = Math.Max(NeededBits, neededBits);
        var piece = start is { } known
            ? Fit(new Frame(frame.Low, frame.High, centre, Pinned: 1), known, isNextToZero: true)
            : null;

        // Scaling a tiny distance from a zero at 0 could underflow before the result does.
        return piece is { IsPlain: false, Centre: 0 } ? null : piece;
    }

    /// <summary>A value of v in each element that the piece meets. The list is reused.</summary>
    private List<double> Probes(Frame frame)
    {
        probes.Clear();
        function.AddProbes(frame.Low, frame.High, perPart: 1, probes);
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
        return function.SampleAt(frame.X(v));
    }
}
