using System.Runtime.CompilerServices;
using Pair = Frobenius.Evaluation.PackedPair<Frobenius.Evaluation.OneDouble>;

namespace Frobenius.Evaluation;

/// <summary>A polynomial in u^Stride, in plain doubles.</summary>
internal sealed record HornerChain(double[] Coefficients, int Stride)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double u)
    {
        double[] c = Coefficients;
        double v = PackedMath.Power(new OneDouble(u), Stride).Value;
        double sum = c[c.Length - 1];
        for (int k = c.Length - 2; k >= 0; k--)
        {
            sum = Doubles.MultiplyAdd(sum, v, c[k]);
        }

        return sum;
    }
}

/// <summary>Σ Coefficients[m] w^m + OfLog · ln s in pairs of doubles, since an exponent or a phase is large.</summary>
internal sealed record PairChain(DoubleDouble[] Coefficients, DoubleDouble OfLog)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair At(Pair w, Pair log)
    {
        var c = Coefficients;
        var sum = Pair.Of(c[c.Length - 1]);
        for (int m = c.Length - 2; m >= 0; m--)
        {
            sum = c[m].High == 0 ? sum.Times(w) : sum.MultiplyAdd(w, Pair.Of(c[m]));
        }

        return OfLog.High == 0 ? sum : Pair.Of(OfLog).MultiplyAdd(log, sum);
    }
}

/// <summary>The factor sin 2π(Turns + Rates + u · Shift(u)).</summary>
internal sealed record HornerWave(PairChain Turns, HornerChain Shift)
{
    /// <summary>Far out, the parts of the phase that are too large for pairs of doubles.</summary>
    public TurnRate[] Rates { get; init; } = [];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public double At(double s, double u, Pair w, Pair log) =>
        PackedMath.SinOfTurns(TurnsAt(s, w, log), new(Shift.At(u) * u)).Value;

    /// <summary>The phase without its shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair TurnsAt(double s, Pair w, Pair log)
    {
        var turns = Turns.At(w, log);
        return Rates.Length == 0 ? turns : TurnRate.Add(Rates, s, turns);
    }
}

/// <summary>(Leading + Amplitude(u)) · ln^LogPower s · Wave · s^(HalfPower/2) · 2^Exponent.</summary>
/// <param name="Leading">The first coefficient of the series, rounded.</param>
/// <param name="Amplitude">The series less that, so that it starts with what the rounding left.</param>
/// <param name="LogPower">The power of the logarithm.</param>
/// <param name="Wave">Null unless it oscillates.</param>
/// <param name="HalfPower">Twice a small power of s. Any other is part of the exponent.</param>
/// <param name="Exponent">Null if it is 0.</param>
internal sealed record HornerTerm(
    double Leading,
    HornerChain Amplitude,
    int LogPower,
    HornerWave? Wave,
    int HalfPower,
    PairChain? Exponent
)
{
    public bool NeedsLogarithm =>
        LogPower > 0 || Wave is { Turns.OfLog.High: not 0 } || Exponent is { OfLog.High: not 0 };

    /// <summary>Generated code and the span kernel do the same operations in the same order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double s, double root, double u, Pair w, Pair log)
    {
        double y = Amplitude.At(u) + Leading;
        for (int j = 0; j < LogPower; j++)
        {
            y *= log.High.Value;
        }

        if (Wave is { } wave)
        {
            y *= wave.At(s, u, w, log);
        }

        for (int rest = HalfPower; rest > 0; rest -= 2)
        {
            y *= rest == 1 ? root : s;
        }

        for (int rest = -HalfPower; rest > 0; rest -= 2)
        {
            y /= rest == 1 ? root : s;
        }

        return Exponent is { } exponent ? TimesPowerOfTwo(y, exponent, w, log) : y;
    }

    /// <summary>Each elementary function is a call, since the JIT stops inlining once a method has too many locals.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double TimesPowerOfTwo(double y, PairChain exponent, Pair w, Pair log) =>
        PackedMath.TimesPowerOfTwo(y, exponent.At(w, log));
}
