using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Lays fitted segments out as a <see cref="PieceTable"/>.</summary>
internal sealed class TableLayout
{
    private readonly List<Piece> rows = [Piece.Constant(double.NaN) with { Centre = double.NaN }];
    private readonly List<Zone> zones = [];
    private readonly List<int> directory = [];

    public static PieceTable Of(IReadOnlyList<FittedSegment> segments)
    {
        int lowest = segments.Min(segment => segment.InnermostBinade);
        int highest = segments.Max(segment => segment.OutermostBinade);
        var layout = new TableLayout();
        foreach (var segment in segments)
        {
            layout.Add(segment, lowest, highest);
        }

        double[] boundaries = [.. segments.Skip(1).Select(fitted => fitted.Segment.Low)];
        double[] anchors = [.. segments.Select(fitted => fitted.Segment.Anchor)];
        bool isScaled = layout.rows.Any(piece => !piece.IsPlain);
        double[] rows = layout.Numbers(isScaled);
        return new(boundaries, anchors, lowest + Doubles.Bias, [.. layout.directory], rows, isScaled, [.. layout.zones])
        {
            Forms =
            [
                .. segments
                    .SelectMany(segment => segment.Regions)
                    .OfType<ZoneRegion>()
                    .Select(region => region.Form)
                    .OfType<HornerForm>(),
            ],
        };
    }

    /// <summary>A table in which every look-up leads to row 0. Outside the zones the result is NaN.</summary>
    public static PieceTable WithoutPieces(params Zone[] zones)
    {
        var everywhere = new Segment(Anchor: 0, Side: 1, double.NegativeInfinity, double.PositiveInfinity);
        return Of([new(everywhere, [.. zones.Select(zone => new ZoneRegion(zone))], 0, 1)]);
    }

    /// <summary>The function that is 0 on an interval.</summary>
    public static PieceTable Zero(double from, double to) =>
        WithoutPieces(new ZeroZone()) with
        {
            From = from,
            To = to,
        };

    private void Add(FittedSegment segment, int lowestBinade, int highestBinade)
    {
        var entries = new Dictionary<int, (int Shift, int Offset)>();
        foreach (var region in segment.Regions)
        {
            switch (region)
            {
                case PieceRegion pieces:
                    entries[pieces.Binade] = (pieces.Shift, unchecked((int)(rows.Count - pieces.FirstIndex)));
                    rows.AddRange(pieces.Pieces);
                    break;
                case ZoneRegion zone:
                    zones.Add(zone.Zone);
                    break;
                default:
                    throw new NotSupportedException($"A table has no place for a {region.GetType().Name}.");
            }
        }

        // A binade without pieces leads to row 0.
        for (int binade = lowestBinade; binade <= highestBinade; binade++)
        {
            bool hasPieces = entries.TryGetValue(Math.Max(binade, segment.InnermostBinade), out var entry);
            directory.Add(hasPieces ? entry.Shift : PieceRegion.WholeBinade);
            directory.Add(hasPieces ? entry.Offset : 0);
        }
    }

    private double[] Numbers(bool isScaled)
    {
        int stride = isScaled ? PieceTable.ScaledStride : PieceTable.PlainStride;
        var numbers = new double[rows.Count * stride];
        for (int i = 0; i < rows.Count; i++)
        {
            rows[i].Write(numbers, i * stride, isScaled);
        }

        return numbers;
    }

    private sealed record ZeroZone : Zone
    {
        public override bool Contains(double x) => true;

        public override double Evaluate(double x) => 0;
    }
}
