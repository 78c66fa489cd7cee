using System.Runtime.CompilerServices;

namespace Frobenius.Runtime.Vectors;

/// <summary>What the look-up of a row needs, pinned for the length of one call.</summary>
internal readonly unsafe ref struct Lookup(
    OdeTable table,
    double* boundaries,
    double* anchors,
    int* directory,
    double* rows
)
{
    public readonly double* FirstRow = rows;
    public readonly double From = table.From;
    public readonly double To = table.To;
    public readonly double* Boundaries = boundaries;
    public readonly double* Anchors = anchors;

    /// <summary>Each entry has the shift in its low half and the offset in its high half.</summary>
    public readonly long* Directory = (long*)directory;

    public readonly bool IsUniform = table.Pieces.IsUniform;
    public readonly long Segments = table.Pieces.Anchors.Length;
    public readonly long Binades = table.Pieces.Binades;
    public readonly long LowestBinade = table.Pieces.LowestBinade;
    public readonly long ScaledMask = table.Pieces.IsScaled ? -1 : 0;
    public readonly long Rows = table.Pieces.Rows.Length / table.Pieces.Stride;

    /// <summary>The row for the bits of one distance, from an entry of the directory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Row(long bits, long index)
    {
        int* entry = (int*)(Directory + index);
        return (uint)((int)(bits >> entry[0]) + entry[1]);
    }
}
