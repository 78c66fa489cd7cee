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

    private readonly long stride = table.Pieces.Stride;

    /// <summary>Where the row of one point starts, for a processor that has no gather instruction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Offset(double x)
    {
        if (!(x >= From && x <= To))
        {
            return 0;
        }

        long segment = 0;
        for (long i = 1; i < Segments; i++)
        {
            segment += x >= Boundaries[i - 1] ? 1 : 0;
        }

        long bits = BitConverter.DoubleToInt64Bits(x - Anchors[segment]) & long.MaxValue;
        long binade = (bits >> 52) - LowestBinade;
        binade &= ~(binade >> 63);
        if (binade >= Binades)
        {
            return 0;
        }

        long entry = Directory[(segment * Binades) + binade];
        long row = (uint)((bits >> (int)entry) + (entry >> 32));
        return row < Rows ? row * stride : 0;
    }
}
