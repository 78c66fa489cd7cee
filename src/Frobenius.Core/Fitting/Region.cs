using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// A part of a segment in which one form serves the function. <see cref="SegmentFitter"/> chooses the regions, and
/// <see cref="TableLayout"/> gives each kind its place in the table.
/// </summary>
internal abstract record Region;

/// <summary>Equal pieces in one binade of the distance to the anchor.</summary>
/// <param name="Binade">The distances are below 2^(Binade + 1).</param>
/// <param name="Shift">The piece for a distance is (its bits &gt;&gt; Shift) − FirstIndex.</param>
/// <param name="FirstIndex">The shifted bits of the smallest distance.</param>
/// <param name="Pieces">The pieces, outwards.</param>
internal sealed record PieceRegion(int Binade, int Shift, long FirstIndex, IReadOnlyList<Piece> Pieces) : Region
{
    /// <summary>The shift that turns any distance into 0, so that a binade has one row.</summary>
    public const int WholeBinade = 63;

    public static PieceRegion Single(int binade, Piece piece) => new(binade, WholeBinade, 0, [piece]);
}

/// <summary>A formula takes the place of pieces. The look-up gives row 0 there.</summary>
internal sealed record ZoneRegion(Zone Zone) : Region
{
    /// <summary>The same more quickly, if there is such a form.</summary>
    public HornerForm? Form { get; init; }

    /// <summary>Whether it is known to keep the error bound against the value itself.</summary>
    public bool IsRelative { get; init; }
}

/// <summary>The regions of a segment, from the outside in.</summary>
/// <param name="Segment">The segment.</param>
/// <param name="Regions">The regions.</param>
/// <param name="InnermostBinade">What serves this binade serves all those below it too.</param>
/// <param name="OutermostBinade">No binade above this one has pieces.</param>
internal sealed record FittedSegment(
    Segment Segment,
    IReadOnlyList<Region> Regions,
    int InnermostBinade,
    int OutermostBinade
)
{
    public int PieceCount => Regions.OfType<PieceRegion>().Sum(region => region.Pieces.Count);
}
