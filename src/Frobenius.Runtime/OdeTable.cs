using System.ComponentModel;
using System.Runtime.CompilerServices;
using Frobenius.Evaluation;
using Frobenius.Runtime;

namespace Frobenius;

/// <summary>For generated code: the pieces and series of one function, and its evaluation over spans.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeTable
{
    private readonly PlainRows plainRows;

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
        plainRows = new(pieces);
        if (pieces.Zones.Length + pieces.Tails.Length > 0)
        {
            // They are loaded now, so that no later evaluation allocates.
            RuntimeHelpers.RunClassConstructor(typeof(Constants).TypeHandle);
        }
    }

    internal double From { get; }

    internal double To { get; }

    internal PieceTable Pieces { get; }

    internal PlainRows PlainRows => plainRows;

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
        double ofForm = FormFor(x)?.At(x) ?? double.NaN;
        if (!double.IsNaN(ofForm))
        {
            return ofForm;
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
        long distance = plainRows.Distance(x);
        return plainRows.Serves(distance) ? plainRows.At(x, distance) : EvaluateAny(x);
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

        double[] rows = Pieces.Rows;
        int start = row * Pieces.Stride;
        int factors = start + PieceTable.PlainStride;
        var c = new ReadOnlySpan<double>(rows, start, PieceTable.PlainStride);
        return Pieces.IsScaled
            ? PlainRows.Horner(c, (x - c[0]) * rows[factors]) * rows[factors + 1]
            : PlainRows.Horner(c, x - c[0]);
    }
}
