using System.ComponentModel;
using System.Runtime.CompilerServices;
using Frobenius.Core.Evaluation;

namespace Frobenius;

/// <summary>For generated code: the pieces and series of one function, and its evaluation over spans.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeTable
{
    /// <summary>Wraps the tables of a function, without copying them.</summary>
    /// <param name="from">The lower end of the interval.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="boundaries">The lower end of each segment but the first.</param>
    /// <param name="anchors">The point of each segment from which distances are taken.</param>
    /// <param name="lowestBinade">The biased exponent of the first entry of a segment in the directory.</param>
    /// <param name="directory">For each segment and binade, a shift and an offset that turn a distance into a row.</param>
    /// <param name="rows">For each piece its centre and 11 coefficients.</param>
    /// <param name="scaled">Whether each row ends with a factor for the argument and one for the result.</param>
    /// <param name="series">The series that serve where the row is 0.</param>
    public OdeTable(double from, double to, double[] boundaries, double[] anchors, int lowestBinade, int[] directory, double[] rows, bool scaled, params OdeSeries[] series)
    {
        (From, To) = (from, to);
        Pieces = new(boundaries, anchors, lowestBinade, directory, rows, scaled, [.. series.Select(form => form.Zone)]);
    }

    internal double From { get; }

    internal double To { get; }

    internal PieceTable Pieces { get; }

    /// <summary>The function at an x of the interval that has no row.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public double Series(double x)
    {
        foreach (var zone in Pieces.Zones)
        {
            if (zone.Contains(x))
            {
                return zone.Evaluate(x);
            }
        }

        return double.NaN;
    }

    /// <summary>The function at each x.</summary>
    /// <exception cref="ArgumentException">The destination is too short, or overlaps x without starting at the same place.</exception>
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

    /// <summary>What a generated scalar method does, with the constants read from the table.</summary>
    internal double Evaluate(double x)
    {
        if (!(x >= From && x <= To))
        {
            return double.NaN;
        }

        var pieces = Pieces;
        int row = pieces.Row(x);
        if (row == 0)
        {
            return Series(x);
        }

        var c = new ReadOnlySpan<double>(pieces.Rows, row * pieces.Stride, pieces.Stride);
        double u = pieces.IsScaled ? (x - c[0]) * c[PieceTable.PlainStride] : x - c[0], y = c[PieceTable.Degree + 1];
        for (int k = PieceTable.Degree; k > 0; k--)
        {
            y = OdeKernel.MultiplyAdd(y, u, c[k]);
        }

        return pieces.IsScaled ? y * c[PieceTable.PlainStride + 1] : y;
    }
}
