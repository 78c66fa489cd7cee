using System.ComponentModel;
using System.Runtime.CompilerServices;
using Frobenius.Evaluation;
#if NET
using System.Runtime.InteropServices;
#endif

namespace Frobenius;

/// <summary>For generated code: the pieces and series of one function, and its evaluation over spans.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeTable
{
    /// <summary>
    /// <see cref="From"/> for the usual table, with one segment and plain rows. For any other it is NaN.
    /// </summary>
    private readonly double plainFrom;

    // Copies from the pieces, which spare a scalar call a chain of loads.
    private readonly double anchor;
    private readonly uint lastRow;
    private readonly int lowestBinade;
    private readonly double[] rows;

    /// <summary>For each binade of the first segment, the shift in the low half and the offset in the high half.</summary>
    private readonly long[] directory;

    /// <summary>Wraps the tables of a function, without copying them.</summary>
    /// <param name="from">The lower end of the interval.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="boundaries">The lower end of each segment but the first.</param>
    /// <param name="anchors">The point of each segment from which distances are taken.</param>
    /// <param name="lowestBinade">The biased exponent of the first entry of a segment in the directory.</param>
    /// <param name="directory">
    /// For each segment and binade, a shift and an offset that turn a distance into a row.
    /// </param>
    /// <param name="rows">For each piece its centre and 11 coefficients.</param>
    /// <param name="scaled">Whether each row ends with a factor for the argument and one for the result.</param>
    /// <param name="series">The series that serve where the row is 0.</param>
    public OdeTable(
        double from,
        double to,
        double[] boundaries,
        double[] anchors,
        int lowestBinade,
        int[] directory,
        double[] rows,
        bool scaled,
        params OdeSeries[] series
    )
        : this(
            new(boundaries, anchors, lowestBinade, directory, rows, scaled, ZonesOf(series)) { From = from, To = to }
        ) { }

    internal OdeTable(PieceTable pieces)
    {
        From = pieces.From;
        To = pieces.To;
        Pieces = pieces;
        plainFrom = pieces is { Boundaries.Length: 0, IsScaled: false } ? From : double.NaN;
        anchor = pieces.Anchors[0];
        lastRow = (uint)Math.Max(0, (pieces.Rows.Length / PieceTable.PlainStride) - 1);
        lowestBinade = pieces.LowestBinade;
        rows = pieces.Rows;
        directory = new long[pieces.Binades];
        for (int i = 0; i < directory.Length; i++)
        {
            directory[i] = ((long)pieces.Directory[(2 * i) + 1] << 32) | (uint)pieces.Directory[2 * i];
        }

        if (pieces.Zones.Length + pieces.Tails.Length > 0)
        {
            // They are loaded now, so that no later evaluation allocates.
            RuntimeHelpers.RunClassConstructor(typeof(Constants).TypeHandle);
        }
    }

    internal double From { get; }

    internal double To { get; }

    internal PieceTable Pieces { get; }

    /// <summary>The function at an x of the interval that has no row.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public double Series(double x)
    {
        if (FormFor(x) is { } form)
        {
            return form.At(x);
        }

        foreach (var zone in Pieces.Zones)
        {
            if (zone.Contains(x))
            {
                return zone.Evaluate(x);
            }
        }

        return double.NaN;
    }

    /// <summary>This table, with tails that serve beyond its ends.</summary>
    public OdeTable With(params OdeTail[] tails) =>
        new(Pieces with { Tails = Array.ConvertAll(tails, tail => tail.Zone) });

    /// <summary>This table, with the Horner forms of its series and tails.</summary>
    public OdeTable WithForms(params OdeForm[] forms) =>
        new(Pieces with { Forms = Array.ConvertAll(forms, form => form.Form) });

    /// <summary>The function at an x beyond the pieces. Outside the interval it is NaN.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public double Tail(double x)
    {
        if (FormFor(x) is { } form)
        {
            return form.At(x);
        }

        foreach (var tail in Pieces.Tails)
        {
            if (tail.Contains(x))
            {
                return tail.Evaluate(x);
            }
        }

        return double.NaN;
    }

    /// <summary>The function at each x.</summary>
    /// <exception cref="ArgumentException">
    /// The destination is too short, or overlaps x without starting at the same place.
    /// </exception>
    public void Evaluate(ReadOnlySpan<double> x, Span<double> destination)
    {
        OdeKernel.CheckSpans(x, destination);
        int done = 0;
#if NET
        done = Runtime.Vectors.SpanKernel.Evaluate(this, x, destination);
#endif
        for (int i = done; i < x.Length; i++)
        {
            destination[i] = Evaluate(x[i]);
        }
    }

    /// <summary>
    /// The function at x: what a generated scalar method does, with the constants read from the table.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Evaluate(double x)
    {
        if (!(x >= plainFrom && x <= To))
        {
            return EvaluateAny(x);
        }

        long bits = BitConverter.DoubleToInt64Bits(x - anchor) & long.MaxValue;
        int binade = (int)(bits >> 52) - lowestBinade;
        binade &= ~(binade >> 31);
        long[] entries = directory;
        if ((uint)binade >= (uint)entries.Length)
        {
            return Series(x);
        }

        // Row 0 and any beyond the last fail one test.
        long entry = entries[binade];
        int row = unchecked((int)(bits >> (int)entry) + (int)(entry >> 32));
        if (unchecked((uint)(row - 1)) >= lastRow)
        {
            return Series(x);
        }

#if NET
        ref double first = ref Unsafe.Add(
            ref MemoryMarshal.GetArrayDataReference(rows),
            (uint)row * PieceTable.PlainStride
        );
        var c = MemoryMarshal.CreateReadOnlySpan(ref first, PieceTable.PlainStride);
#else
        var c = new ReadOnlySpan<double>(rows, row * PieceTable.PlainStride, PieceTable.PlainStride);
#endif
        return Horner(c, x - c[0]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HornerForm? FormFor(double x)
    {
        foreach (var form in Pieces.Forms)
        {
            if (form.Contains(x))
            {
                return form;
            }
        }

        return null;
    }

    /// <summary>The first call of a generated method runs this, and LINQ would cost it a millisecond.</summary>
    private static Zone[] ZonesOf(OdeSeries[] series)
    {
        var zones = new Zone[series.Length];
        for (int i = 0; i < zones.Length; i++)
        {
            zones[i] = series[i].Zone;
        }

        return zones;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Horner(ReadOnlySpan<double> c, double u)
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double EvaluateAny(double x)
    {
        if (!(x >= From && x <= To))
        {
            return Tail(x);
        }

        int row = Pieces.Row(x);
        if (row == 0)
        {
            return Series(x);
        }

        int start = row * Pieces.Stride;
        int factors = start + PieceTable.PlainStride;
        var c = new ReadOnlySpan<double>(rows, start, PieceTable.PlainStride);
        return Pieces.IsScaled ? Horner(c, (x - c[0]) * rows[factors]) * rows[factors + 1] : Horner(c, x - c[0]);
    }
}
