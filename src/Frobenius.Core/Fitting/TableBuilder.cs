using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Covers the segments with pieces and zones for one curve, and lays them out as a <see cref="PieceTable"/>.</summary>
/// <param name="curve">The function.</param>
/// <param name="fitter">Fits single pieces.</param>
/// <param name="mostRows">The rows that the limit on tables leaves.</param>
/// <param name="stalled">Told of a place, and of the grain there, where pieces shrink far more than the equation explains.</param>
internal sealed class TableBuilder(Curve curve, PieceFitter fitter, int mostRows, Action<double, double> stalled)
{
    /// <summary>A zone is slow, so it takes at most 2^-9 of the interval, and 2^-4 of the reach of its series.</summary>
    private const int ZoneShare = 9;
    private const int ZoneMargin = 4;

    /// <summary>Towards infinity the pieces go on for this many binades beyond the point where the series could take over.</summary>
    private const int TabulatedBinades = 16;

    /// <summary>The shift that turns any distance into 0, so that a binade has one row.</summary>
    private const int WholeBinade = 63;

    /// <summary>A larger table waits on memory, so a shorter look-up is not worth a second fit.</summary>
    private const int MostUniformRows = 4096;

    private const int Bias = 1023;
    private const int LowestPower = -1000;

    private readonly List<Piece> pieces = [Piece.Constant(double.NaN) with { Centre = double.NaN }];
    private readonly List<SeriesZone> zones = [];

    public PieceTable Build(IReadOnlyList<Segment> segments, Func<SeriesPatch, double> atPoint)
    {
        int widest = Doubles.Exponent(Math.Min(segments[^1].High - segments[0].Low, double.MaxValue)) - ZoneShare;
        var entries = segments.Select(segment => Cover(segment, widest, atPoint)).ToList();

        // A segment's lowest entry serves all the binades below it too.
        int lowest = entries.Min(binades => binades.Keys.Min()),
            highest = entries.Max(binades => binades.Keys.Max());
        int[] directory =
        [
            .. from binades in entries
            let innermost = binades.Keys.Min()
            from power in Enumerable.Range(lowest, highest - lowest + 1)
            let entry = binades.TryGetValue(Math.Max(power, innermost), out var found)
                ? found
                : (Shift: WholeBinade, Offset: 0)
            from part in new[] { entry.Shift, entry.Offset }
            select part,
        ];
        return Uniform(segments[0].Low, segments[^1].High) ?? Table(segments, lowest, directory, pieces);
    }

    private static TooFarException Inaccurate(double x) =>
        new(
            Fault.Inaccurate,
            $"no polynomial or series keeps the error bound next to {Decimals.Shortest(x)}, where a solution cancels or changes too sharply",
            x
        );

    /// <summary>Works inwards, one binade at a time, until a single piece or a zone serves what is left.</summary>
    private Dictionary<int, (int Shift, int Offset)> Cover(
        Segment segment,
        int widestZone,
        Func<SeriesPatch, double> atPoint
    )
    {
        var entries = new Dictionary<int, (int Shift, int Offset)>();
        var (near, far) = segment.Distances;
        var station = curve.Stations.FirstOrDefault(patch =>
            patch.Station.X == segment.Anchor && patch.Station.Side == segment.Side
        );
        for (int power = Top(segment, atPoint); ; power--)
        {
            double radius = Doubles.PowerOfTwo(power);
            var (low, high) = segment.Between(0, radius);
            var piece =
                near >= radius ? null
                : station is null || near > 0 ? fitter.Fit(low, high)
                : Pinned(station, segment.Side > 0 ? high : low);
            bool Zoned() =>
                station is not null
                && power
                    <= Math.Min(station.Station.Reach - ZoneMargin, Math.Max(widestZone, station.Station.Nearest + 1))
                && AddZone(station, power, atPoint);
            if (piece is not null || near >= radius || Zoned())
            {
                entries[power - 1] = (WholeBinade, piece is null ? 0 : pieces.Count);
                pieces.AddRange(piece is null ? [] : [piece]);
                return entries;
            }

            if (power <= Math.Max(LowestPower, Doubles.UlpExponent(segment.Anchor) - 2))
            {
                throw Inaccurate(segment.Anchor);
            }

            entries[power - 1] = Tile(segment, Math.Max(near, radius / 2), Math.Min(far, Doubles.Next(radius, -1)));
        }
    }

    /// <summary>log₂ of a distance above all that the pieces of a segment serve. A zone at infinity serves the rest.</summary>
    private int Top(Segment segment, Func<SeriesPatch, double> atPoint)
    {
        int top = Doubles.Exponent(segment.Distances.Far) + 1;
        if (
            curve.Stations.FirstOrDefault(patch => patch.Station.X == segment.Side * double.PositiveInfinity) is
            { } station
        )
        {
            for (
                int power = Math.Max(-station.Station.Reach + TabulatedBinades, Doubles.Exponent(segment.Anchor) + 2);
                power < top - 1;
                power++
            )
            {
                if (power > -LowestPower + 20)
                {
                    throw Inaccurate(station.Station.X);
                }

                if (AddZone(station, -power, atPoint))
                {
                    return power + 1;
                }
            }
        }

        return Math.Max(top, LowestPower);
    }

    private bool AddZone(SeriesPatch station, int radius, Func<SeriesPatch, double> atPoint)
    {
        var zone = ZoneFitter.Fit(station, radius, atPoint(station));
        zones.AddRange(zone is null ? [] : [zone]);
        return zone is not null;
    }

    private (int Shift, int Offset) Tile(Segment segment, double near, double far)
    {
        bool Failed(double from, double to)
        {
            double grain = curve.GrainAt(from + ((to - from) / 2));
            if (to - from < grain / (1 << 8))
            {
                stalled(from, grain);
            }

            return to > from && to - from >= grain / (1 << 24) ? true : throw Inaccurate(from);
        }

        var tiling = Tiling.Of(segment, near, far, fitter.Fit, mostRows - pieces.Count, Failed)
            ?? throw new TablesFullException();
        pieces.AddRange(tiling.Pieces);
        return tiling.Entry(pieces.Count - tiling.Pieces.Count);
    }

    /// <summary>
    /// Equal pieces over the whole interval, if hardly more are needed. The anchor is so far to the left that one binade
    /// holds the interval, and the look-up shrinks to an addition and a shift.
    /// </summary>
    private PieceTable? Uniform(double from, double to)
    {
        var stations = curve.Stations.Where(patch => patch.Station.X >= from && patch.Station.X <= to).ToList();
        double origin = stations.Select(patch => patch.Station.X).Where(x => x > from && x < to).Append(from).First();
        double length = Doubles.PowerOfTwo(Doubles.Exponent(Math.Max(origin - from, to - origin)) + 3);
        var segment = new Segment(origin - (1.5 * length), 1, from, to);
        if (
            zones.Count > 0
            || pieces.Count > MostUniformRows
            || !Doubles.IsFinite(length)
            || origin - segment.Anchor != 1.5 * length
        )
        {
            return null;
        }

        // Rounded distances let a piece that starts at a station reach a little across it, where the same series holds.
        double slack = Doubles.PowerOfTwo(Doubles.UlpExponent(length) + 1);
        Piece? Fit(double low, double high) =>
            stations.FindAll(patch => patch.Station.X >= low && patch.Station.X <= high) switch
            {
                [] => fitter.Fit(low, high),
                [var station, ..] touched
                    when touched.All(other => other.Station.X == station.Station.X)
                        && Math.Min(station.Station.X - low, high - station.Station.X) <= slack => Pinned(
                    station,
                    high - station.Station.X > station.Station.X - low ? high : low
                ),
                _ => null,
            };
        int most = Math.Min(mostRows - 1, (pieces.Count * 3 / 2) + 8);
        var (near, far) = segment.Distances;
        var tiling = Tiling.Of(segment, near, far, Fit, most, (low, high) => (high - low) * most > (to - from) / 4);
        return tiling?.Entry(1) is var (shift, offset)
            ? Table([segment], Doubles.Exponent(length), [shift, offset], [pieces[0], .. tiling!.Pieces])
            : null;
    }

    /// <summary>A piece from a station to another x, if the function is a power series there and its zero is low enough.</summary>
    private Piece? Pinned(SeriesPatch station, double other) =>
        station is { IsOnDouble: true, Expansion.OrderOfZero: <= PieceFitter.HighestZero and var order }
        && other != station.Station.X
            ? fitter.FitFrom(station.Station.X, other, station.Expansion.Limit().Finite!.Value, order)
            : null;

    private PieceTable Table(IReadOnlyList<Segment> segments, int lowest, int[] directory, List<Piece> rows)
    {
        bool scaled = rows.Any(piece => !piece.IsPlain);
        int stride = scaled ? PieceTable.ScaledStride : PieceTable.PlainStride;
        var numbers = new double[rows.Count * stride];
        for (int i = 0; i < rows.Count; i++)
        {
            rows[i].Write(numbers, i * stride, scaled);
        }

        return new(
            [.. segments.Skip(1).Select(segment => segment.Low)],
            [.. segments.Select(segment => segment.Anchor)],
            lowest + Bias,
            directory,
            numbers,
            scaled,
            [.. zones]
        );
    }
}

/// <summary>The tables of a type would exceed their limit.</summary>
internal sealed class TablesFullException : Exception;
