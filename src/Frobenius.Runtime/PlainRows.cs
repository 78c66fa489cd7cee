using System.Runtime.CompilerServices;
using Frobenius.Evaluation;
#if NET
using System.Runtime.InteropServices;
#endif

namespace Frobenius.Runtime;

/// <summary>
/// The look-up of a row for the usual table, which has one segment and plain rows. It serves one range of distances from the
/// anchor, in which the constructor has found a row for each. So a call makes a single test, on the bits of its distance.
/// </summary>
internal readonly struct PlainRows
{
    private const int MantissaBits = 52;

    private readonly double anchor;
    private readonly double[] rows;

    /// <summary>The bits of the first distance, and the number of doubles from there on. All have the same sign.</summary>
    private readonly long first;
    private readonly ulong count;

    /// <summary>The sign and the exponent of the first entry.</summary>
    private readonly int lowestBinade;

    /// <summary>For each binade, the shift in the low half and the offset in the high half, for bits that have their sign.</summary>
    private readonly long[] directory;

    /// <summary>The only entry, if the pieces are equal. Otherwise the shift is 0.</summary>
    private readonly int onlyShift;
    private readonly int onlyOffset;

    public PlainRows(PieceTable table)
    {
        (anchor, rows, directory) = (table.Anchors[0], table.Rows, new long[table.Binades]);
        var (low, high) = (table.From - anchor, table.To - anchor);
        if (table.Boundaries.Length > 0 || table.IsScaled || !(low < high && (low >= 0 || high <= 0)))
        {
            return;
        }

        // An x just outside the interval may round to the distance of an end, so those are left out.
        long sign = low < 0 ? long.MinValue : 0;
        long near = BitConverter.DoubleToInt64Bits(Math.Abs(low < 0 ? high : low)) + 1;
        long far = BitConverter.DoubleToInt64Bits(Math.Abs(low < 0 ? low : high)) - 1;
        long end = near;
        for (int i = 0; i < table.Binades; i++)
        {
            long last = Math.Min(far, ((long)(table.LowestBinade + i + 1) << MantissaBits) - 1);
            int shift = table.Directory[2 * i];
            long row = unchecked((int)(end >> shift) + table.Directory[(2 * i) + 1]);
            long lastRow = row + (last >> shift) - (end >> shift);
            bool hasRows = row > 0 && lastRow < rows.Length / PieceTable.PlainStride;
            if (last < end)
            {
                continue;
            }

            if (!hasRows && end > near)
            {
                break;
            }

            directory[i] = (unchecked(row - ((sign | end) >>> shift)) << 32) | (uint)shift;
            end = last + 1;
            near = hasRows ? near : end;
        }

        first = sign | near;
        count = (ulong)(end - near);
        lowestBinade = (int)(sign >>> MantissaBits) + table.LowestBinade;
        (onlyShift, onlyOffset) = directory.Length == 1 ? (table.Directory[0], (int)(directory[0] >> 32)) : (0, 0);
    }

    /// <summary>The bits of the distance of x from the anchor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Distance(double x) => BitConverter.DoubleToInt64Bits(x - anchor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Serves(long distance) => unchecked((ulong)(distance - first)) < count;

    /// <summary>The function at an x whose distance is served.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double x, long distance)
    {
        var c = Row(distance);
        return Horner(c, x - c[0]);
    }

    /// <summary>The polynomial of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Horner(ReadOnlySpan<double> c, double u)
    {
        double y = c[11];
        y = OdeKernel.MultiplyAdd(y, u, c[10]);
        y = OdeKernel.MultiplyAdd(y, u, c[9]);
        y = OdeKernel.MultiplyAdd(y, u, c[8]);
        y = OdeKernel.MultiplyAdd(y, u, c[7]);
        y = OdeKernel.MultiplyAdd(y, u, c[6]);
        y = OdeKernel.MultiplyAdd(y, u, c[5]);
        y = OdeKernel.MultiplyAdd(y, u, c[4]);
        y = OdeKernel.MultiplyAdd(y, u, c[3]);
        y = OdeKernel.MultiplyAdd(y, u, c[2]);
        return OdeKernel.MultiplyAdd(y, u, c[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Row(long distance)
    {
        int row = onlyShift != 0 ? unchecked((int)(distance >>> onlyShift) + onlyOffset) : GradedRow(distance);
#if NET
        ref double start = ref MemoryMarshal.GetArrayDataReference(rows);
        start = ref Unsafe.Add(ref start, (uint)row * PieceTable.PlainStride);
        return MemoryMarshal.CreateReadOnlySpan(ref start, PieceTable.PlainStride);
#else
        return new(rows, row * PieceTable.PlainStride, PieceTable.PlainStride);
#endif
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int GradedRow(long distance)
    {
        int binade = (int)(distance >>> MantissaBits) - lowestBinade;
        binade &= ~(binade >> 31);
#if NET
        long entry = Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(directory), (uint)binade);
#else
        long entry = directory[binade];
#endif
        return unchecked((int)(distance >>> (int)entry) + (int)(entry >> 32));
    }
}
