using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>
/// A phase k · s or k · s² of a Horner form, in turns and less whole ones, for any s. It is the reduction of
/// <see cref="LinearPhase"/> to 64 bits only, so a product of integers does it, whose overflow drops the whole turns.
/// </summary>
/// <param name="power">The power of s, which is 1 or 2.</param>
/// <param name="sign">The sign of k.</param>
/// <param name="exponent">|k|/2π is 2^exponent · Σ words[j] · 2^(−64 (j + 1)), where the words have no sign.</param>
/// <param name="words">The first two are 0. They go on for two more than the largest s needs.</param>
internal sealed class TurnRate(int power, int sign, int exponent, long[] words)
{
    /// <summary>The error of a phase, in units of 2^-52 radians. Each of up to three products errs by 3 · 2^-64 turns.</summary>
    public const double Error = 0.015;

    public const int WordBits = 64;
    public const int LeadingWords = 2;

    private const int MantissaBits = 52;
    private const int SpareBits = WordBits - MantissaBits - 1;
    private const double TwoToMinus53 = 1.0 / (1L << 53);

    public int Power { get; } = power;

    public int Sign { get; } = sign;

    public int Exponent { get; } = exponent;

    public long[] Words { get; } = words;

    /// <summary>A phase in turns, plus those of some rates at s.</summary>
    [MethodImpl(Jit.Stage)]
    public static PackedPair<OneDouble> Add(TurnRate[] rates, double s, PackedPair<OneDouble> turns)
    {
        long fraction = 0;
        foreach (var rate in rates)
        {
            fraction = unchecked(fraction + rate.At(s));
        }

        double high = (fraction >> SpareBits) * TwoToMinus53;
        double low = (fraction & ((1 << SpareBits) - 1)) * (TwoToMinus53 / (1 << SpareBits));
        var sum = DoubleDouble.Sum(turns.High.Value, high);
        return new(new(sum.High), new(sum.Low + turns.Low.Value + low));
    }

    /// <summary>The fraction of a turn, in units of 2^-64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long At(double s)
    {
        if (Power == 1)
        {
            return Times(s);
        }

        var square = (DoubleDouble)s * s;
        return unchecked(Times(square.High) + Times(square.Low));
    }

    /// <summary>The same for k · x. Any x is safe, since a span also brings those that another form serves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Times(double x)
    {
        long bits = BitConverter.DoubleToInt64Bits(x);
        long mantissa = (bits & ((1L << MantissaBits) - 1)) | (1L << MantissaBits);

        // Times the mantissa, the bits before this place give whole turns. Before the first place, x is too small to matter.
        int place = ((int)(bits >> MantissaBits) & 0x7FF) - Doubles.Bias - MantissaBits + Exponent;
        int first = place / WordBits;
        long[] all = Words;
        if (place < 0 || first + 2 >= all.Length)
        {
            return 0;
        }

        int shift = place % WordBits;
        long upper = Joined(all[first], all[first + 1], shift);
        long lower = Joined(all[first + 1], all[first + 2], shift);
        long ofLower = (long)((lower >>> SpareBits) * TwoToMinus53 * mantissa);
        int signOfX = (int)(bits >> 63) | 1;
        return unchecked(((mantissa * upper) + ofLower) * (Sign * signOfX));
    }

    /// <summary>The word that starts some bits into the first of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Joined(long first, long second, int shift) =>
        (first << shift) | (second >>> 1 >>> (WordBits - 1 - shift));
}
