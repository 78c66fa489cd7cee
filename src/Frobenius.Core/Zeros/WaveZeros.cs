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
            double step = Step(x, out double rate);
            halfTurn = Math.PI / Math.Abs(rate);
            double distance = double.IsInfinity(point) ? x : x - point;
            double doubt = step * RadiansOfAmplitude / (rate * distance);
            var zero = DoubleDouble.Sum(x, step);
            if (x + (step - doubt) == x + (step + doubt) || i == MostSteps)
            {
                return zero;
            }

            if (zero.High == x || zero.High == previous)
            {
                // The zero is about halfway between two doubles, and the line through both decides.
                double other = Doubles.Next(x, Math.Sign(step));
                return DoubleDouble.Sum(x, (other - x) * (step / (step - Step(other, out _))));
            }

            (previous, x) = (x, zero.High);
        }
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
