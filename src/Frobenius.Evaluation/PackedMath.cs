using System.Runtime.CompilerServices;
using static Frobenius.Evaluation.Packed;

namespace Frobenius.Evaluation;

/// <summary>
/// A logarithm, an exponential and a sine without branches. Each takes a table entry in two doubles, and a short
/// polynomial for the rest. Errors are in units of 2^-52, and hold without fused multiply-add.
/// </summary>
internal static class PackedMath
{
    /// <summary>The absolute error of <see cref="Log"/>.</summary>
    public const double LogError = 0.01;

    /// <summary>The relative error of the power in <see cref="TimesPowerOfTwo"/>, with that of the product.</summary>
    public const double PowerError = 1.02;

    /// <summary>The absolute error of <see cref="SinOfTurns"/>, before its result is rounded.</summary>
    public const double SineError = 0.12;

    /// <summary>log₂ of the largest exponent, or number of turns, that is reduced well enough.</summary>
    public const int Log2LargestArgument = 40;

    // Adding one of these rounds to a whole number, to 1/128 or to 1/256, which then stands in the lowest bits.
    private const double ToWhole = 1.5 * (1L << 52);
    private const double To128ths = ToWhole / 128;
    private const double To256ths = ToWhole / 256;

    private const long MantissaBits = (1L << 52) - 1;
    private const long BitsOfOne = 0x3FFL << 52;
    private const long BitsOfTwoTo52 = (0x3FFL + 52) << 52;

    /// <summary>ln 2 in two parts. The first is a multiple of 2^-42, so an exponent times it is exact.</summary>
    private const double Ln2High = 0.6931471805598903;
    private const double Ln2Low = 5.497923018708371e-14;

    private const double Ln2 = Ln2High + Ln2Low;

    /// <summary>u · u · … · u, from the left, for a power of at least 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Power<T>(T u, int power)
        where T : struct, IPacked<T>
    {
        var product = u;
        for (int k = 1; k < power; k++)
        {
            product *= u;
        }

        return product;
    }

    /// <summary>ln s for a positive s that is not subnormal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedPair<T> Log<T>(T s)
        where T : struct, IPacked<T>
    {
        // s = 2ᵉ c (1 + z), where c is in the table.
        var exponent = s.ExponentAsLowBits().WithBits(~0L, BitsOfTwoTo52) - Of<T>((1L << 52) + Doubles.Bias);
        var mantissa = s.WithBits(MantissaBits, BitsOfOne);
        var index = mantissa + Of<T>(To128ths - 1);
        var centre = index - Of<T>(To128ths - 1);
        var z = (mantissa - centre) / centre;
        var entry = index.Entry(Constants.Logarithms);

        var square = z * z;
        var late = z.MultiplyAdd(Of<T>(1.0 / 7), Of<T>(-1.0 / 6))
            .MultiplyAdd(square, z.MultiplyAdd(Of<T>(1.0 / 5), Of<T>(-0.25)));
        var series = late.MultiplyAdd(square, z.MultiplyAdd(Of<T>(1.0 / 3), Of<T>(-0.5)));
        var large = exponent.MultiplyAdd(Of<T>(Ln2High), entry.High);
        var small = series.MultiplyAdd(square, exponent.MultiplyAdd(Of<T>(Ln2Low), entry.Low)) + z;
        var sum = large + small;
        return new(sum, small - (sum - large));
    }

    /// <summary>y · 2^exponent, for a y within 2^±200. It overflows or underflows only if the true result does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T TimesPowerOfTwo<T>(T y, PackedPair<T> exponent)
        where T : struct, IPacked<T>
    {
        const double Largest = 2040;
        var high = exponent.High.Min(Of<T>(Largest)).Max(Of<T>(-Largest));
        var index = high + Of<T>(To256ths);
        var nearest = index - Of<T>(To256ths);
        var r = (high - nearest + exponent.Low) * Of<T>(Ln2);
        var entry = index.Entry(Constants.PowersOfTwo);

        var square = r * r;
        var late = r.MultiplyAdd(Of<T>(1.0 / 120), Of<T>(1.0 / 24));
        var change = late.MultiplyAdd(square, r.MultiplyAdd(Of<T>(1.0 / 6), Of<T>(0.5))).MultiplyAdd(square, r);
        var mantissa = entry.High.MultiplyAdd(change, entry.Low) + entry.High;

        // The whole part goes in two halves, each of which is a normal double.
        var biased = Of<T>(ToWhole + Doubles.Bias);
        var whole = nearest - Of<T>(255.0 / 512) + biased;
        var half = nearest.MultiplyAdd(Of<T>(0.5), biased);
        return y * mantissa * half.LowBitsAsExponent() * (whole - half + biased).LowBitsAsExponent();
    }

    /// <summary>The same bits for one double. A product that underflows takes a processor many times as long, so it is spared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TimesPowerOfTwo(double y, PackedPair<OneDouble> exponent)
    {
        const int Log2Moderate = 20;
        bool underflows =
            exponent.High.Value < Doubles.MinExponent - Log2Moderate - 2 && Math.Abs(y) < 1 << Log2Moderate;
        return underflows ? y * 0.0 : TimesPowerOfTwo(new OneDouble(y), exponent).Value;
    }

    /// <summary>sin 2π(turns + shift).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SinOfTurns<T>(PackedPair<T> turns, T shift)
        where T : struct, IPacked<T>
    {
        const double QuarterTurn = 0.25;
        var low = turns.Low + shift;
        var index = turns.High + low + Of<T>(To256ths);
        var r = (turns.High - (index - Of<T>(To256ths)) + low) * Of<T>(2 * Math.PI);
        var sine = index.Entry(Constants.Sines);
        var cosine = (index + Of<T>(QuarterTurn)).Entry(Constants.Sines).High;

        var square = r * r;
        var sinOfRest = square.MultiplyAdd(Of<T>(1.0 / 120), Of<T>(-1.0 / 6)).MultiplyAdd(square * r, r);
        var cosOfRestLessOne =
            square.MultiplyAdd(Of<T>(-1.0 / 720), Of<T>(1.0 / 24)).MultiplyAdd(square, Of<T>(-0.5)) * square;
        return cosine.MultiplyAdd(sinOfRest, sine.High.MultiplyAdd(cosOfRestLessOne, sine.Low)) + sine.High;
    }
}
