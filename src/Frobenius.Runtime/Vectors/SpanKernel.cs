using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Frobenius.Evaluation;

namespace Frobenius.Runtime.Vectors;

/// <summary>Evaluates a table over a span, with the same operations in the same order as the scalar path.</summary>
internal static unsafe class SpanKernel
{
    /// <summary>
    /// Rows are looked up for this many points before any is used, so that the two passes do not wait for each other.
    /// </summary>
    public const int Block = 128;

    /// <summary>Evaluates as many whole vectors as there are, and returns the number of points done.</summary>
    public static int Evaluate(OdeTable table, ReadOnlySpan<double> x, Span<double> destination)
    {
        if (Avx512Lanes.IsSupported)
        {
            return Evaluate<Avx512Lanes, Vector512<double>, FourDoubles>(table, x, destination);
        }

        if (Avx2Lanes.IsSupported)
        {
            return Evaluate<Avx2Lanes, Vector256<double>, FourDoubles>(table, x, destination);
        }

        return Vector128.IsHardwareAccelerated
            ? Evaluate<PortableLanes, Vector128<double>, TwoDoubles>(table, x, destination)
            : 0;
    }

    [MethodImpl(Jit.Hot)]
    public static int Evaluate<TLanes, TVector, TPacked>(
        OdeTable table,
        ReadOnlySpan<double> x,
        Span<double> destination
    )
        where TLanes : struct, ILanes<TVector>
        where TVector : struct
        where TPacked : unmanaged, IPackedVector<TPacked>
    {
        int total = x.Length - (x.Length % TLanes.Count);
        fixed (double* input = x)
        fixed (double* output = destination)
        fixed (double* rows = table.Pieces.Rows)
        fixed (double* boundaries = table.Pieces.Boundaries)
        fixed (double* anchors = table.Pieces.Anchors)
        fixed (int* directory = table.Pieces.Directory)
        {
            var lookup = new Lookup(table, boundaries, anchors, directory, rows);
            int start = 0;
            while (start < total)
            {
                int count = Math.Min(Block, total - start);
                if (table.Pieces.Forms.Length == 0)
                {
                    EvaluatePieces<TLanes, TVector>(table, lookup, input + start, output + start, count, skipped: null);
                }
                else
                {
                    RegionKernel<TLanes, TVector, TPacked>.Evaluate(
                        table,
                        lookup,
                        input + start,
                        output + start,
                        count
                    );
                }

                start += count;
            }
        }

        return total;
    }

    /// <summary>Evaluates up to a block of points by their rows.</summary>
    /// <param name="table">The table.</param>
    /// <param name="lookup">Its arrays.</param>
    /// <param name="x">The points.</param>
    /// <param name="results">Gets the results.</param>
    /// <param name="count">A multiple of the lanes.</param>
    /// <param name="skipped">A bit for each point without a row that the caller will see to, or null if there are none.</param>
    [SkipLocalsInit]
    [MethodImpl(Jit.Hot)]
    public static void EvaluatePieces<TLanes, TVector>(
        OdeTable table,
        in Lookup lookup,
        double* x,
        double* results,
        int count,
        ulong* skipped
    )
        where TLanes : struct, ILanes<TVector>
        where TVector : struct
    {
        long* rows = stackalloc long[Block];
        ulong* missing = stackalloc ulong[Block / 64];
        Locate<TLanes, TVector>(lookup, x, rows, count);
        Horner<TLanes, TVector>(lookup, rows, x, results, count, missing);
        for (int word = 0; 64 * word < count; word++)
        {
            for (ulong bits = missing[word] & (skipped is null ? ~0UL : ~skipped[word]); bits != 0; bits &= bits - 1)
            {
                int place = (64 * word) + BitOperations.TrailingZeroCount(bits);
                results[place] = table.Evaluate(((double*)rows)[place]);
            }
        }
    }

    [MethodImpl(Jit.Stage)]
    private static void Locate<TLanes, TVector>(in Lookup lookup, double* x, long* rows, int count)
        where TLanes : struct, ILanes<TVector>
        where TVector : struct
    {
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            TLanes.Locate(lookup, x + i, rows + i);
        }
    }

    [MethodImpl(Jit.Stage)]
    private static void Horner<TLanes, TVector>(
        in Lookup lookup,
        long* rows,
        double* x,
        double* results,
        int count,
        ulong* missing
    )
        where TLanes : struct, ILanes<TVector>
        where TVector : struct
    {
        bool scaled = lookup.ScaledMask != 0;
        new Span<ulong>(missing, Block / 64).Clear();
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            TLanes.Columns(rows + i, 0, out var centre, out var c0, out var c1, out var c2);
            TLanes.Columns(rows + i, 4, out var c3, out var c4, out var c5, out var c6);
            TLanes.Columns(rows + i, 8, out var c7, out var c8, out var c9, out var y);
            TVector u = TLanes.Subtract(Unsafe.ReadUnaligned<TVector>(x + i), centre);
            TVector outer = default;
            if (scaled)
            {
                TLanes.Columns(rows + i, 10, out _, out _, out var inner, out outer);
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

            // Row 0 makes a lane NaN. Its x is parked in place of its row, since the results may overwrite the input.
            uint lanes = TLanes.NaNs(y);
            if (lanes != 0)
            {
                missing[i >> 6] |= (ulong)lanes << (int)i;
                Unsafe.WriteUnaligned(rows + i, Unsafe.ReadUnaligned<TVector>(x + i));
            }

            Unsafe.WriteUnaligned(results + i, y);
        }
    }
}
