using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>Access to the exponent of a double, which netstandard2.0 lacks.</summary>
internal static class Doubles
{
    /// <summary>The exponent of the smallest subnormal double.</summary>
    public const int MinExponent = -1074;

    /// <summary>What the bits of a double add to its exponent.</summary>
    public const int Bias = 1023;

    /// <summary>What stands for log₂ of zero: below that of any other number, and safe to add to.</summary>
    public const int ZeroMagnitude = int.MinValue / 4;

    /// <summary>2^-53, the largest relative error of a rounding.</summary>
    public const double Roundoff = 1.1102230246251565e-16;

    public const double Log2OfE = 1.4426950408889634;

    /// <summary>Whether a fused multiply-add is one instruction, and not a slow emulation.</summary>
    public static bool HasFusedMultiplyAdd
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#if NET
        get => System.Runtime.Intrinsics.X86.Fma.IsSupported || System.Runtime.Intrinsics.Arm.AdvSimd.Arm64.IsSupported;
#else
        get => false;
#endif
    }

    /// <summary>a · b + c, with one rounding where the processor can do that quickly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MultiplyAdd(double a, double b, double c)
    {
#if NET
        if (HasFusedMultiplyAdd)
        {
            return Math.FusedMultiplyAdd(a, b, c);
        }
#endif
        return (a * b) + c;
    }

    public static double Log2(double x) => Math.Log(x) * Log2OfE;

    public static bool IsFinite(double x) => Math.Abs(x) <= double.MaxValue;

    /// <summary>x · 2^power, for any power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Scale(double x, int power) =>
        power is >= -1000 and <= 1000 ? x * Normal(power) : ScaleFar(x, Math.Max(-2400, Math.Min(2400, power)));

    public static double PowerOfTwo(int power) => Scale(1, power);

    /// <summary>The e with 2^e ≤ |x| &lt; 2^(e + 1). For zero it is below that of any other double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Exponent(double x)
    {
        int biased = BiasedExponent(x);

        // A subnormal number is made normal first.
        return biased > 0 ? biased - Bias : BiasedExponent(x * Normal(64)) - Bias - 64;
    }

    /// <summary>The distance from x to the next double away from zero is 2 to this power.</summary>
    public static int UlpExponent(double x) => Math.Max(Exponent(x) - 52, MinExponent);

    /// <summary>The neighbour of a finite double in a direction.</summary>
    public static double Next(double x, int direction)
    {
        if (x == 0)
        {
            return direction * double.Epsilon;
        }

        return BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) + (direction * Math.Sign(x)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BiasedExponent(double x) => (int)(BitConverter.DoubleToInt64Bits(x) >> 52) & 0x7FF;

    private static double ScaleFar(double x, int power) =>
        x * Normal(power / 3) * Normal(power / 3) * Normal(power - (2 * (power / 3)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Normal(int power) => BitConverter.Int64BitsToDouble((long)(power + Bias) << 52);
}
