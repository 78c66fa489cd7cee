using System.Runtime.CompilerServices;
using Pair = Frobenius.Evaluation.PackedPair<Frobenius.Evaluation.OneDouble>;

namespace Frobenius.Evaluation;

/// <summary>
/// Sums the terms of a <see cref="HornerForm"/> that may cancel, as in beats. The series stay in plain doubles, but each
/// product and the sum keep two, so the result is good until it is some bits below the amplitudes.
/// </summary>
internal static class CancellingSum
{
    /// <summary>
    /// What a term errs by besides its series and its logarithm, in units of 2^-52 of its amplitude. It covers the sine, a phase
    /// of 2^40 radians in two doubles, and the terms that the form leaves out.
    /// </summary>
    public const double Error = 0.03;

    /// <summary>Below this size, the second double of a term may be subnormal.</summary>
    private const double Tiny = 1e-280;

    /// <summary>The sum, or NaN where it has cancelled too much, or is near an end of the range of a double.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double At(HornerForm form, double s, double root, double u, Pair w, Pair log)
    {
        DoubleDouble sum = 0;
        double size = 0;
        foreach (var term in form.Terms)
        {
            var y = Amplitude(term, s, root, u, log);
            y = term.Exponent is { } exponent ? TimesPowerOfTwo(y, exponent.At(w, log)) : y;
            size += Math.Abs(y.High);
            sum += term.Wave is { } wave ? y * Sine(wave, s, u, w, log) : y;
        }

        bool isGood = size == 0 || (size > Tiny && Math.Abs(sum.High) > form.LeastShare * size);
        return isGood ? sum.High : double.NaN;
    }

    private static DoubleDouble Of(Pair pair) => new(pair.High.Value, pair.Low.Value);

    /// <summary>The series, times the logarithms and the small power.</summary>
    private static DoubleDouble Amplitude(HornerTerm term, double s, double root, double u, Pair log)
    {
        var y = DoubleDouble.Sum(term.Leading, term.Amplitude.At(u));
        for (int j = 0; j < term.LogPower; j++)
        {
            y *= Of(log);
        }

        for (int rest = Math.Abs(term.HalfPower); rest > 0; rest -= 2)
        {
            var factor = rest == 1 ? Of(Pair.Root(new(s), new(root))) : s;
            y = term.HalfPower > 0 ? y * factor : y / factor;
        }

        return y;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static DoubleDouble TimesPowerOfTwo(DoubleDouble y, Pair exponent)
    {
        const double BeyondRange = 2400;
        double high = exponent.High.Value;
        var limited = Math.Abs(high) < BeyondRange ? Of(exponent) : Math.Sign(high) * BeyondRange;
        return (y * DoubleDoubleMath.Exp(limited * DoubleDoubleMath.Ln2, out int power)).Scaled(power);
    }

    /// <summary>sin(a + r) = sin a + r cos a + the rest, which is below 10⁻⁴. The angle a is in the table.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static DoubleDouble Sine(HornerWave wave, double s, double u, Pair w, Pair log)
    {
        const int Parts = 256;
        var turns = Of(wave.TurnsAt(s, w, log));
        double low = turns.Low + (wave.Shift.At(u) * u);
        double parts = Math.Round((turns.High + low) * Parts);
        var r = DoubleDouble.Sum(turns.High - (parts / Parts), low) * DoubleDoubleMath.Turn;
        var sine = Constants.Entry(Constants.Sines, (long)parts & (Parts - 1));
        var cosine = Constants.Entry(Constants.Sines, ((long)parts + (Parts / 4)) & (Parts - 1));

        double square = r.High * r.High;
        double sinLessR = r.High * square * ((-1.0 / 6) + (square * ((1.0 / 120) - (square * (1.0 / 5040)))));
        double cosLessOne = square * (-0.5 + (square * ((1.0 / 24) - (square * (1.0 / 720)))));
        return DoubleDouble.MultiplyAdd(cosine, r, sine) + ((cosine.High * sinLessR) + (sine.High * cosLessOne));
    }
}
