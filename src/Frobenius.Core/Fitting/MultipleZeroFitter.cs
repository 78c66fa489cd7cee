using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Fits a piece on or next to a multiple zero, such as those of 1 − cos x. The local scale vanishes there, so no halving
/// helps. The piece is centred on the double nearest to the zero, and its first terms are the Taylor coefficients there.
/// </summary>
/// <param name="function">The function.</param>
/// <param name="bound">The bound on the error.</param>
/// <param name="budget">Pays for the samples.</param>
internal sealed class MultipleZeroFitter(ReferenceFunction function, ErrorBound bound, WorkBudget budget)
{
    /// <summary>Next to a zero of a higher order, the good bits of a precise value are too few.</summary>
    private const int HighestOrder = 4;

    private const int NewtonSteps = 8;

    /// <summary>These bits serve a double zero, unless it happens to be very near a double.</summary>
    private const int FirstPreciseBits = 144;

    /// <summary>The good bits that the last pinned coefficient must have.</summary>
    private const int CoefficientBits = 58;

    /// <summary>The bits of precise values for want of which a fit has failed, if any has.</summary>
    public int NeededBits { get; private set; } = FirstPreciseBits;

    /// <summary>The work of one precise value.</summary>
    private const int SampleCost = 400;

    /// <summary>The terms cancel at the nearest doubles, so a relative bound starts this many away from the zero.</summary>
    private const int NearDoubles = 16;

    /// <summary>The x of a piece at which the scale of its polynomial is far below the largest, if there is one.</summary>
    /// <param name="coefficients">The polynomial.</param>
    /// <param name="frame">The piece.</param>
    /// <param name="length">The local length, in units of v.</param>
    public static double? Dip(double[] coefficients, Frame frame, double length)
    {
        const int Samples = 128;
        const int Depth = 32;
        double Scale(double v)
        {
            double value = 0;
            double slope = 0;
            for (int k = coefficients.Length - 1; k >= 0; k--)
            {
                slope = (slope * v) + value;
                value = (value * v) + coefficients[k];
            }

            return Math.Max(Math.Abs(value), length * Math.Abs(slope));
        }

        double first = frame.V(frame.Low);
        double width = frame.V(frame.High) - first;
        var places = Enumerable
            .Range(0, Samples + 1)
            .Select(j => first + (width * j / Samples))
            .OrderBy(Scale)
            .ToList();

        // A steep power is low at one end too, but does not fall as fast as it would before a zero.
        bool fallsSteeply = Scale(places[Samples / 8]) > 2 * Scale(places[0]);
        return fallsSteeply && Depth * Scale(places[0]) < Scale(places[^1]) ? frame.X(places[0]).High : null;
    }

    /// <summary>The piece from low to high, for a zero near a guess. There may be none.</summary>
    public Piece? Fit(double low, double high, double guess)
    {
        if (function.PreciseBits < NeededBits)
        {
            return null;
        }

        var frames = Enumerable.Range(2, HighestOrder - 1).Select(order => Centred(low, high, guess, order));
        return frames.OfType<Frame>().Select(Fit).FirstOrDefault(piece => piece is not null);
    }

    /// <summary>Newton's method for the derivative of which a zero of this order is a simple one.</summary>
    private Frame? Centred(double low, double high, double x, int order)
    {
        double width = high - low;
        for (int step = 0; step < NewtonSteps && x > low - width && x < high + width; step++)
        {
            if (Derivatives(BigFloat.Of(x), order + 1) is not [.., var value, { IsZero: false } slope])
            {
                return null;
            }

            // A zero at 0 is only ever approached.
            double next = (BigFloat.Of(x) - (value / slope)).ToDouble();
            next = Math.Abs(next) < Doubles.Scale(width, -PairFloat.Wide) ? 0 : next;
            if (next == x)
            {
                return new(low, high, x, order);
            }

            x = next;
        }

        return null;
    }

    private Piece? Fit(Frame frame)
    {
        var rough = function.SampleAt(frame.Centre);
        int noise = rough.Exponent + Doubles.Exponent(rough.Size) - function.PreciseBits;
        var first = FirstTerms(frame, noise);
        if (first[^1].Magnitude < noise + CoefficientBits && function.PreciseBits < function.ConclusiveBits)
        {
            NeededBits = function.ConclusiveBits;
            return null;
        }

        double[] grid = frame.Grid();
        var rest = grid.Select(v => Rest(frame, first, v)).OfType<BigFloat>().ToList();
        if (rest.Count < grid.Length)
        {
            return null;
        }

        // The odd places of the grid are the nodes, and the even ones show the error.
        int exponent = rest.Max(value => value.Magnitude);
        DoubleDouble InUnits(BigFloat value) => value.Scaled(-exponent).ToDoubleDouble();
        DoubleDouble[] g = [.. rest.Where((_, j) => j % 2 == 1).Select(InUnits)];
        Chebyshev.Interpolate([.. grid.Where((_, j) => j % 2 == 1)], g);
        double error = grid.Select((v, j) => Math.Abs((Sample.Horner(g, v, 0).Value - InUnits(rest[j])).High)).Max();

        DoubleDouble[] exact = [.. first.Select(InUnits), .. g];
        double[] rounded = [.. exact.Select(c => c.High)];
        bool isExactZero = first.All(c => c.IsZero);
        var check = new PieceCheck(exact, rounded, PieceFitter.Overshoot * error, frame.Pinned, frame.HasExactArgument)
        {
            ToDouble = frame.NearestDouble,
            RelativeFrom = bound.IsRelative
                ? NearDoubles * Doubles.PowerOfTwo(Doubles.UlpExponent(frame.Centre) - frame.Log2Width)
                : double.PositiveInfinity,
            PinnedError = isExactZero ? 0 : Doubles.PowerOfTwo(noise - exponent),
        };
        double Length(double v) => Doubles.Scale(function.LengthAt(frame.X(v)), -frame.Log2Width);
        if (!check.Passes(frame.GridWithApproach(), Length, function.Order, bound.Tolerance))
        {
            return null;
        }

        // Scaling a tiny distance from the zero could underflow before the result does.
        var piece = new Piece(frame.Centre, rounded, frame.Log2Width, exponent);
        return piece.IsPlain || frame.Centre != 0 ? piece : null;
    }

    /// <summary>The pinned Taylor coefficients in v. If all are noise, the zero is the centre itself.</summary>
    private BigFloat[] FirstTerms(Frame frame, int noise)
    {
        var derivatives = Derivatives(BigFloat.Of(frame.Centre), frame.Pinned)!;
        BigFloat[] terms =
        [
            .. derivatives.Select((y, k) => y.Scaled(k * frame.Log2Width) / new BigFloat(Integers.Factorial(k))),
        ];
        return terms.All(term => term.Magnitude < noise) ? new BigFloat[terms.Length] : terms;
    }

    /// <summary>What the later terms add at v, divided by their first power of v.</summary>
    private BigFloat? Rest(Frame frame, BigFloat[] first, double v)
    {
        var exactV = BigFloat.Of(v);
        if (
            v == 0
            || Derivatives(BigFloat.Of(frame.Centre) + exactV.Scaled(frame.Log2Width), count: 1) is not [var value]
        )
        {
            return null;
        }

        return first.Aggregate(value, (rest, term) => (rest - term) / exactV);
    }

    private BigFloat[]? Derivatives(BigFloat x, int count)
    {
        budget.Spend(SampleCost * count);
        return function.Precise(x, count);
    }
}
