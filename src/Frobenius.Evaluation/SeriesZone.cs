using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>
/// 2^Scale · s^Power · ln^LogPower s · w · Σ Coefficients[k] (s / radius)^k, where w is 1, cos(μ ln s) or sin(−μ ln s).
/// </summary>
/// <param name="Power">The real part of the exponent.</param>
/// <param name="Frequency">μ: positive for the cosine, negative for the sine.</param>
/// <param name="LogPower">The power of the logarithm.</param>
/// <param name="Scale">Keeps the coefficients within the range of a double.</param>
/// <param name="Coefficients">The series.</param>
internal sealed record ZoneTerm(
    DoubleDouble Power,
    DoubleDouble Frequency,
    int LogPower,
    int Scale,
    DoubleDouble[] Coefficients
)
{
    /// <summary>Whole powers up to this one are multiplied out.</summary>
    private const int SmallPower = 32;

    public bool NeedsLogarithm => !HasSmallWholePower || LogPower > 0 || Frequency.High != 0;

    private bool HasSmallWholePower =>
        Power.Low == 0 && Math.Abs(Power.High) <= SmallPower && (int)Power.High == Power.High;

    /// <summary>The term at s = mantissa · 2^exponent, given u = s / radius and, if it is needed, ln s.</summary>
    [MethodImpl(Jit.Hot)]
    public Sample SampleAt(DoubleDouble mantissa, int exponent, DoubleDouble u, DoubleDouble log)
    {
        DoubleDouble factor;
        int scale;
        if (HasSmallWholePower)
        {
            factor = DoubleDoubleMath.WholePower(mantissa, (int)Power.High);
            scale = (int)Power.High * exponent;
        }
        else
        {
            factor = DoubleDoubleMath.Exp(Compressed(Power * log), out scale);
        }

        double size = factor.High;
        for (int j = 0; j < LogPower; j++)
        {
            factor *= log;
            size *= Math.Max(1, Math.Abs(log.High));
        }

        if (Frequency.High > 0)
        {
            factor *= DoubleDoubleMath.SinCos(Frequency * log).Cos;
        }
        else if (Frequency.High < 0)
        {
            var angle = Frequency * log;
            factor *= -DoubleDoubleMath.SinCos(angle).Sin;
            size *= Math.Min(1, Math.Abs(angle.High) + Math.Abs(Frequency.High));
        }

        var series = Sample.Horner(Coefficients, u, Scale + scale);
        return new(series.Value * factor, series.Size * size, series.Exponent);
    }

    /// <summary>
    /// Keeps the binary exponent of e^x within an int. No scale brings so large a power back into range, so only the
    /// order of such powers matters.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Compressed(DoubleDouble x)
    {
        const double Largest = 1.8e8;
        double excess = Math.Abs(x.High) - Largest;
        return excess > 0 ? Math.Sign(x.High) * (Largest + (excess / 16)) : x;
    }
}

/// <summary>
/// The Frobenius form of a function on one side of a point, in s = |x − point|, or s = 1/|x| at infinity. It is summed
/// in pairs of doubles, since powers, logarithms and cancelling terms would each use up the whole error bound in one.
/// </summary>
/// <param name="Point">Three doubles whose sum is the point. At infinity the first is infinite.</param>
/// <param name="Side">The sign of x − point, or of x at infinity.</param>
/// <param name="Log2Radius">The form holds for s up to 2 to this power.</param>
/// <param name="AtPoint">The result at the first double of the point.</param>
/// <param name="Terms">The terms.</param>
internal sealed record SeriesZone(double[] Point, int Side, int Log2Radius, double AtPoint, ZoneTerm[] Terms) : Zone
{
    public bool IsAtInfinity => double.IsInfinity(Point[0]);

    public override bool Contains(double x)
    {
        if (IsAtInfinity)
        {
            return Side * x >= Doubles.PowerOfTwo(-Log2Radius);
        }

        double distance = Side * (x - Point[0]);
        return distance >= 0 && distance < Doubles.PowerOfTwo(Log2Radius);
    }

    public override double Evaluate(double x)
    {
        if (x == Point[0])
        {
            return AtPoint;
        }

        var sample = SampleAt(x);
        return Doubles.Scale(sample.Value.High, sample.Exponent);
    }

    public Sample SampleAt(DoubleDouble x)
    {
        var distance = IsAtInfinity ? x : DoubleDouble.Difference(x, new(Point[0], Point[1])) - Point[2];
        int exponent = Doubles.Exponent(distance.High);
        var mantissa = (Side > 0 ? distance : -distance).Scaled(-exponent);
        return IsAtInfinity ? SampleAt(1 / mantissa, -exponent) : SampleAt(mantissa, exponent);
    }

    /// <summary>The function at s = mantissa · 2^exponent.</summary>
    [MethodImpl(Jit.Hot)]
    public Sample SampleAt(DoubleDouble mantissa, int exponent)
    {
        var u = mantissa.Scaled(exponent - Log2Radius);
        DoubleDouble? log = null;
        var sum = Sample.Zero;
        foreach (var term in Terms)
        {
            if (term.NeedsLogarithm)
            {
                log ??= DoubleDoubleMath.Log(mantissa, exponent);
            }

            sum += term.SampleAt(mantissa, exponent, u, log.GetValueOrDefault());
        }

        return sum;
    }
}
