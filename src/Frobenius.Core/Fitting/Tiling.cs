using Frobenius.Core.Faults;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Cuts part of one binade of a segment into the fewest equal pieces that pass. A piece is known by its index, which
/// is the bits of its distances shifted to the right.
/// </summary>
/// <param name="segment">The segment.</param>
/// <param name="near">The smallest distance.</param>
/// <param name="far">The largest distance, in the same binade.</param>
/// <param name="fit">Fits the piece between two values of x.</param>
internal sealed class Tiling(Segment segment, double near, double far, Func<double, double, Piece?> fit)
{
    private const int MantissaBits = 52;

    private readonly long nearBits = BitConverter.DoubleToInt64Bits(near);
    private readonly long farBits = BitConverter.DoubleToInt64Bits(far);

    /// <summary>Halves the pieces until all pass.</summary>
    /// <param name="binade">The binade.</param>
    /// <param name="most">With more pieces than this, the result is <see cref="TablesFull"/>.</param>
    /// <param name="objection">For a piece that failed, a reason not to try its halves, or null.</param>
    public Outcome<PieceRegion> Fit(int binade, int most, Func<double, double, Shortfall?> objection)
    {
        long failedBits = nearBits;
        for (int shift = MantissaBits; shift >= 0; shift--)
        {
            long first = nearBits >> shift;
            long last = farBits >> shift;
            var fitted = new Dictionary<long, Piece>();

            // The halves of the last failure and the two ends are the likeliest to fail, so they go first.
            long? failed = FirstFailure([failedBits >> shift, (failedBits >> shift) + 1, first, last], shift, fitted);
            if (failed is null && last - first >= most)
            {
                break;
            }

            failed ??= FirstFailure(Indices(first, last), shift, fitted);
            if (failed is null)
            {
                return new PieceRegion(binade, shift, first, [.. Indices(first, last).Select(index => fitted[index])]);
            }

            failedBits = failed.Value << shift;
            var (low, high) = Range(failed.Value, shift);
            if (objection(low, high) is { } shortfall)
            {
                return shortfall;
            }
        }

        return new TablesFull();
    }

    private static IEnumerable<long> Indices(long first, long last)
    {
        for (long index = first; index <= last; index++)
        {
            yield return index;
        }
    }

    /// <summary>Fits pieces until one fails, and keeps those that pass.</summary>
    private long? FirstFailure(IEnumerable<long> indices, int shift, Dictionary<long, Piece> fitted)
    {
        foreach (long index in indices)
        {
            if (index < nearBits >> shift || index > farBits >> shift || fitted.ContainsKey(index))
            {
                continue;
            }

            var (low, high) = Range(index, shift);
            if (fit(low, high) is not { } piece)
            {
                return index;
            }

            fitted[index] = piece;
        }

        return null;
    }

    private (double Low, double High) Range(long index, int shift) =>
        segment.Between(
            BitConverter.Int64BitsToDouble(index << shift),
            BitConverter.Int64BitsToDouble((index + 1) << shift)
        );
}
