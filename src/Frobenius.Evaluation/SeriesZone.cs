using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>2^Scale · s^Power · ln^LogPower s · w · Σ Coefficients[k] (s / radius)^k, where w is 1, cos(μ ln s) or sin(−μ ln s).</summary>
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
);

/// <summary>
/// The Frobenius form of a function on one side of a point, in s = |x − point|, or s = 1/|x| at infinity. It is summed
/// in pairs of doubles, since powers, logarithms and cancelling terms would each use up the whole error bound in one.
/// </summary>
/// <param name="Point">Three doubles whose sum is the point. At infinity the first is infinite.</param>
/// <param name="Side">The sign of x − point, or of x at infinity.</param>
/// <param name="Log2Radius">The form holds for s up to 2 to this power.</param>
/// <param name="AtPoint">The result at the first double of the point.</param>
/// <param name="Terms">The terms.</param>
internal sealed record SeriesZone(double[] Point, int Side, int Log2Radius, double AtPoint, ZoneTerm[] Terms)
{
    /// <summary>Whole powers up to this one are multiplied out.</summary>
    private const int SmallPower = 32;

    public bool Contains(double x) =>
        double.IsInfinity(Point[0])
            ? Side * x >= Doubles.PowerOfTwo(-Log2Radius)
            : Side * (x - Point[0]) is >= 0 and var distance && distance < Doubles.PowerOfTwo(Log2Radius);

    public double Evaluate(double x)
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
        bool infinite = double.IsInfinity(Point[0]);
        var distance = infinite ? x : DoubleDouble.Difference(x, new(Point[0], Point[1])) - Point[2];
        int exponent = Doubles.Exponent(distance.High);
        var mantissa = (Side > 0 ? distance : -distance).Scaled(-exponent);
        return infinite ? SampleAt(1 / mantissa, -exponent) : SampleAt(mantissa, exponent);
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
            DoubleDouble factor = 1;
            int scale;
            if (
                term.Power is { Low: 0, High: >= -SmallPower and <= SmallPower }
                && (int)term.Power.High is var whole
                && whole == term.Power.High
            )
            {
                var step = whole < 0 ? 1 / mantissa : mantissa;
                for (int i = Math.Abs(whole); i > 0; i--)
                {
                    factor *= step;
                }

                scale = whole * exponent;
            }
            else
            {
                factor = DoubleDoubleMath.Exp(
                    term.Power * (log ??= DoubleDoubleMath.Log(mantissa, exponent)),
                    out scale
                );
            }

            double size = factor.High;
            for (int j = 0; j < term.LogPower; j++)
            {
                log ??= DoubleDoubleMath.Log(mantissa, exponent);
                (factor, size) = (factor * log.Value, size * Math.Max(1, Math.Abs(log.Value.High)));
            }

            if (term.Frequency.High != 0)
            {
                var angle = term.Frequency * (log ??= DoubleDoubleMath.Log(mantissa, exponent));
                var (sin, cos) = DoubleDoubleMath.SinCos(angle);
                factor *= term.Frequency.High > 0 ? cos : -sin;
                size *= term.Frequency.High > 0 ? 1 : Math.Min(1, Math.Abs(angle.High) + Math.Abs(term.Frequency.High));
            }

            var series = Sample.Horner(term.Coefficients, u, term.Scale + scale);
            sum += series with { Value = series.Value * factor, Size = series.Size * size };
        }

        return sum;
    }
}
