using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>
/// The zeros of a tail that is one wave, A cos φ + B sin φ, where A and B change slowly against φ. There is one in each half
/// turn, so each follows from those before it, and Newton's method on the phase corrects it.
/// </summary>
internal sealed class WaveZeros(TailZone tail, Phase phase)
{
    /// <summary>The wave must turn by this many radians over its distance from the end, and from 0.</summary>
    public const double LeastRadians = 32;

    /// <summary>Over that distance, A and B turn it by less than this.</summary>
    private const double RadiansOfAmplitude = 4;

    private const int MostSteps = 40;

    /// <summary>The first steps take A and B in plain doubles, which moves the phase by less than this error.</summary>
    private const int RoughSteps = 2;
    private const double RoughError = 2e-15;
    private const double MostRoughRadians = 1L << 40;

    /// <summary>k, if the phase is k · |x| and the series are in 1/|x|. Otherwise it is 0.</summary>
    private readonly DoubleDouble linearRate =
        tail.Variable.Ramification == 1
        && tail.Terms[0].Phase is { Linear: { } linear, Pole: [], Frequency.High: 0, Quadratic: null }
            ? linear.Rate
            : 0;

    private readonly TailTerm term = tail.Terms[0];
    private readonly double point = tail.Variable.Point[0];

    [MethodImpl(Jit.Hot)]
    public void AddZeros(double low, double high, ZeroList zeros)
    {
        var zero = Nearest(low, out double halfTurn);
        double gap = double.NaN;
        double gapBefore = double.NaN;
        while (zero.High <= high)
        {
            zeros.Add(zero.High);
            double expected = double.IsNaN(gapBefore) ? halfTurn : (2 * gap) - gapBefore;
            var next = Nearest((zero + expected).High, out halfTurn);
            (gapBefore, gap) = (gap, DoubleDouble.Difference(next, zero).High);
            if (!(Math.Abs(gap - halfTurn) < halfTurn / 2))
            {
                throw ZeroList.Uncertain(zero.High, "they are not spaced as the phase of the function says");
            }

            zero = next;
        }
    }

    /// <summary>The zero next to x. Its first double is the one nearest to it.</summary>
    [MethodImpl(Jit.Hot)]
    private DoubleDouble Nearest(double x, out double halfTurn)
    {
        double previous = double.NaN;
        for (int i = 0; ; i++)
        {
            bool isRough = i < RoughSteps && Math.Abs(linearRate.High * x) is > 0 and < MostRoughRadians;
            double step = isRough ? RoughStep(x, out double rate) : Step(x, out rate);
            halfTurn = Math.PI / Math.Abs(rate);
            double distance = double.IsInfinity(point) ? x : x - point;
            double doubt = (Math.Abs(step * RadiansOfAmplitude / distance) + (isRough ? RoughError : 0)) / rate;
            var zero = DoubleDouble.Sum(x, step);
            if (x + (step - doubt) == x + (step + doubt) || i == MostSteps)
            {
                return zero;
            }

            if (!isRough && (zero.High == x || zero.High == previous))
            {
                // The zero is about halfway between two doubles, and the line through both decides.
                double other = Doubles.Next(x, Math.Sign(step));
                return DoubleDouble.Sum(x, (other - x) * (step / (step - Step(other, out _))));
            }

            (previous, x) = (x, zero.High);
        }
    }

    [MethodImpl(Jit.Hot)]
    private static double Horner(DoubleDouble[] coefficients, double u)
    {
        double sum = 0;
        for (int k = coefficients.Length - 1; k >= 0; k--)
        {
            sum = (sum * u) + coefficients[k].High;
        }

        return sum;
    }

    /// <summary>The same as <see cref="Step"/> for a linear phase. The wave is a multiple of sin(φ + atan(A/B)).</summary>
    [MethodImpl(Jit.Hot)]
    private double RoughStep(double x, out double rate)
    {
        double u = Doubles.Scale(1 / Math.Abs(x), -tail.Variable.Log2Unit);
        u = term.Stride == 1 ? u : Math.Pow(u, term.Stride);
        var angle = (linearRate * Math.Abs(x)) + Math.Atan(Horner(term.Cosine, u) / Horner(term.Sine, u));
        var excess = angle - (DoubleDoubleMath.Turn * (Math.Round(angle.High / Math.PI) / 2));
        rate = x > 0 ? linearRate.High : -linearRate.High;
        return -excess.High / rate;
    }

    /// <summary>The way from x to the next zero, if A and B stayed as they are.</summary>
    [MethodImpl(Jit.Hot)]
    private double Step(double x, out double rate)
    {
        var variable = tail.Variable;
        var at = variable.At(x);
        var u = at.Power(term.Stride);
        var a = Sample.Horner(term.Cosine, u, 0).Value;
        var b = Sample.Horner(term.Sine, u, 0).Value;
        var (sin, cos) = DoubleDoubleMath.SinCos(term.Phase!.At(at) ?? throw ZeroList.TooFine(x));

        double tau = Doubles.Scale(at.Mantissa.High, at.Exponent + variable.Log2Unit);
        rate = phase.LogarithmicSlope(tau) / variable.Ramification / (double.IsInfinity(point) ? -x : x - point);
        double tangent = ((a * cos) + (b * sin)).High / ((b.High * cos.High) - (a.High * sin.High));
        return -Math.Atan(tangent) / rate;
    }
}
