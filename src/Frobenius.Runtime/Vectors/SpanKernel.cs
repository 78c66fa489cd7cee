using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Frobenius.Runtime.Vectors;

/// <summary>Evaluates a table over a span, with the same operations in the same order as the scalar path.</summary>
internal static unsafe class SpanKernel
{
    /// <summary>
    /// Rows are looked up for this many points before any is used, so that the two passes do not wait for each other.
    /// </summary>
    private const int Block = 128;

    /// <summary>Evaluates as many whole vectors as there are, and returns the number of points done.</summary>
    public static int Evaluate(OdeTable table, ReadOnlySpan<double> x, Span<double> destination)
    {
        if (Avx512Lanes.IsSupported)
        {
            return Evaluate<Avx512Lanes, Vector512<double>>(table, x, destination);
        }

        if (Avx2Lanes.IsSupported)
        {
            return Evaluate<Avx2Lanes, Vector256<double>>(table, x, destination);
        }

        return Vector128.IsHardwareAccelerated ? Evaluate<PortableLanes, Vector128<double>>(table, x, destination) : 0;
    }

    [SkipLocalsInit]
    public static int Evaluate<TLanes, TVector>(OdeTable table, ReadOnlySpan<double> x, Span<double> destination)
        where TLanes : struct, ILanes<TVector>
        where TVector : struct
    {
        int total = x.Length - (x.Length % TLanes.Count);
        long* offsets = stackalloc long[Block];
        fixed (double* input = x)
        fixed (double* output = destination)
        fixed (double* rows = table.Pieces.Rows)
        fixed (double* boundaries = table.Pieces.Boundaries)
        fixed (double* anchors = table.Pieces.Anchors)
        fixed (int* directory = table.Pieces.Directory)
        {
            var lookup = new Lookup(table, boundaries, anchors, directory);
            int start = 0;
            while (start < total)
            {
                int count = Math.Min(Block, total - start);
                Locate<TLanes, TVector>(lookup, input + start, offsets, count);
                Horner<TLanes, TVector>(table, rows, offsets, input + start, output + start, count);
                start += count;
            }
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Locate<TLanes, TVector>(in Lookup lookup, double* x, long* offsets, int count)
        where TLanes : struct, ILanes<TVector>
        where TVector : struct
    {
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            TLanes.Locate(lookup, x + i, offsets + i);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Horner<TLanes, TVector>(
        OdeTable table,
        double* rows,
        long* offsets,
        double* x,
        double* results,
        int count
    )
        where TLanes : struct, ILanes<TVector>
        where TVector : struct
    {
        bool scaled = table.Pieces.IsScaled;
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            TLanes.Columns(rows, offsets + i, out var centre, out var c0, out var c1, out var c2);
            TLanes.Columns(rows + 4, offsets + i, out var c3, out var c4, out var c5, out var c6);
            TLanes.Columns(rows + 8, offsets + i, out var c7, out var c8, out var c9, out var y);
            TVector u = TLanes.Subtract(Unsafe.ReadUnaligned<TVector>(x + i), centre);
            TVector outer = default;
            if (scaled)
            {
                TLanes.Columns(rows + 10, offsets + i, out _, out _, out var inner, out outer);
                u = TLanes.Multiply(u, inner);
            }

            y = TLanes.MultiplyAdd(y, u, c9);
            y = TLanes.MultiplyAdd(y, u, c8);
            y = TLanes.MultiplyAdd(y, u, c7);
            y = TLanes.MultiplyAdd(y, u, c6);
            y = TLanes.MultiplyAdd(y, u, c5);
            y = TLanes.MultiplyAdd(y, u, c4);
            y = TLanes.MultiplyAdd(y, u, c3);
            y = TLanes.MultiplyAdd(y, u, c2);
            y = TLanes.MultiplyAdd(y, u, c1);
            y = TLanes.MultiplyAdd(y, u, c0);
            y = scaled ? TLanes.Multiply(y, outer) : y;

            // Row 0 makes a lane NaN. Its x is parked in its offset, since the results may overwrite the input.
            uint missing = TLanes.NaNs(y);
            if (missing != 0)
            {
                Unsafe.WriteUnaligned(offsets + i, Unsafe.ReadUnaligned<TVector>(x + i));
            }

            Unsafe.WriteUnaligned(results + i, y);
            for (; missing != 0; missing &= missing - 1)
            {
                nint lane = i + BitOperations.TrailingZeroCount(missing);
                results[lane] = table.Evaluate(((double*)offsets)[lane]);
            }
        }
    }
}
