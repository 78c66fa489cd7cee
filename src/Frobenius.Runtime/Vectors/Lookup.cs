using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Runtime.Vectors;

/// <summary>What the look-up of a row needs, pinned for the length of one call.</summary>
internal readonly unsafe ref struct Lookup(OdeTable table, double* boundaries, double* anchors, int* directory)
{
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

    private readonly PieceTable pieces = table.Pieces;

    /// <summary>The look-up for one lane, where there is no gather instruction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Offset(double x)
    {
        if (!(x >= From && x <= To))
        {
            return 0;
        }

        uint row = (uint)pieces.Row(x);
        return row < Rows ? row * pieces.Stride : 0;
    }
}
