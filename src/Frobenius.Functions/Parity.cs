using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Frobenius.Functions;

/// <summary>Extends a function of the half-line x ≥ 0 to an even or an odd one.</summary>
internal static class Parity
{
    private const long SignBit = long.MinValue;

    /// <summary>So many points stay in the first-level cache between the three passes over them.</summary>
    private const int Block = 512;

    /// <summary>AggressiveOptimization, which netstandard2.0 does not name. A loop is then fast from its first call.</summary>
    private const MethodImplOptions Hot = (MethodImplOptions)512;

    public delegate void SpanFunction(ReadOnlySpan<double> x, Span<double> destination);

    /// <summary>The value, negated if x is negative or −0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double WithSignOf(double x, double value)
    {
#if NET
        // The bits stay in their vector register, since the way to an integer register and back takes several cycles.
        var sign = Vector128.CreateScalarUnsafe(x) & Vector128.Create(-0.0);
        return (Vector128.CreateScalarUnsafe(value) ^ sign).ToScalar();
#else
        return Flip(value, x, SignBit);
#endif
    }

    public static void Even(SpanFunction function, ReadOnlySpan<double> x, Span<double> destination) =>
        InBlocks(function, x, destination, ofArgument: SignBit, ofResult: 0);

    public static void Odd(SpanFunction function, ReadOnlySpan<double> x, Span<double> destination) =>
        InBlocks(function, x, destination, ofArgument: SignBit, ofResult: SignBit);

    /// <summary>For a function of the whole line that has the sign of x, at −0 too.</summary>
    public static void KeepingSign(SpanFunction function, ReadOnlySpan<double> x, Span<double> destination) =>
        InBlocks(function, x, destination, ofArgument: 0, ofResult: SignBit);

    /// <summary>One mask says whether x loses its sign first, and the other whether the result then gets it.</summary>
    private static void InBlocks(
        SpanFunction function,
        ReadOnlySpan<double> x,
        Span<double> destination,
        long ofArgument,
        long ofResult
    )
    {
        OdeKernel.CheckSpans(x, destination);

        // The destination may be x itself, whose signs are needed to the last.
        Span<double> buffer = stackalloc double[Math.Min(Block, x.Length)];
        for (int start = 0; start < x.Length; start += buffer.Length)
        {
            buffer = buffer.Slice(0, Math.Min(Block, x.Length - start));
            var points = x.Slice(start, buffer.Length);
            Flip(points, points, ofArgument, buffer);
            function(buffer, buffer);
            if (ofArgument == 0)
            {
                Flip(buffer, buffer, SignBit, buffer);
            }

            Flip(buffer, points, ofResult, destination.Slice(start));
        }
    }

    /// <summary>The value, with those of its bits flipped that both x and the mask have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Flip(double value, double x, long mask) =>
        BitConverter.Int64BitsToDouble(
            BitConverter.DoubleToInt64Bits(value) ^ (BitConverter.DoubleToInt64Bits(x) & mask)
        );

    [MethodImpl(Hot)]
    private static void Flip(ReadOnlySpan<double> values, ReadOnlySpan<double> x, long mask, Span<double> results)
    {
        var valueVectors = MemoryMarshal.Cast<double, Vector<long>>(values);
        var xVectors = MemoryMarshal.Cast<double, Vector<long>>(x);
        var resultVectors = MemoryMarshal.Cast<double, Vector<long>>(results);
        var masks = new Vector<long>(mask);
        for (int i = 0; i < valueVectors.Length; i++)
        {
            resultVectors[i] = valueVectors[i] ^ (xVectors[i] & masks);
        }

        for (int i = valueVectors.Length * Vector<long>.Count; i < values.Length; i++)
        {
            results[i] = Flip(values[i], x[i], mask);
        }
    }
}
