namespace Frobenius.Core.Fitting;

/// <summary>Equal pieces over part of one binade. The piece for a distance is (bits &gt;&gt; Shift) − FirstIndex.</summary>
internal sealed record Tiling(int Shift, long FirstIndex, IReadOnlyList<Piece> Pieces)
{
    /// <summary>Cuts the distances from near to far into the fewest equal pieces that pass.</summary>
    /// <param name="segment">The segment.</param>
    /// <param name="near">The smallest distance.</param>
    /// <param name="far">The largest distance, in the same binade.</param>
    /// <param name="fit">Fits the piece between two values of x.</param>
    /// <param name="most">The most pieces to try. With more the result is null.</param>
    /// <param name="failed">Told of a piece that failed, before its halves are tried. It returns whether to go on.</param>
    public static Tiling? Of(
        Segment segment,
        double near,
        double far,
        Func<double, double, Piece?> fit,
        int most,
        Func<double, double, bool> failed
    )
    {
        long first = BitConverter.DoubleToInt64Bits(near),
            last = BitConverter.DoubleToInt64Bits(far),
            suspect = first;
        for (int shift = 52; shift >= 0; shift--)
        {
            var fitted = new Dictionary<long, Piece>();
            (double Low, double High) Range(long index) =>
                segment.Between(
                    BitConverter.Int64BitsToDouble(index << shift),
                    BitConverter.Int64BitsToDouble((index + 1) << shift)
                );
            bool Fails(long index)
            {
                if (index < first >> shift || index > last >> shift || fitted.ContainsKey(index))
                {
                    return false;
                }

                var (low, high) = Range(index);
                if (fit(low, high) is not { } piece)
                {
                    suspect = index << shift;
                    return true;
                }

                fitted[index] = piece;
                return false;
            }

            // The halves of the last failure and the two ends are the likeliest to fail, so they go first.
            long count = (last >> shift) - (first >> shift) + 1;
            if (!new[] { suspect >> shift, (suspect >> shift) + 1, first >> shift, last >> shift }.Any(Fails))
            {
                if (count > most)
                {
                    return null;
                }

                var indices = Enumerable.Range(0, (int)count).Select(i => (first >> shift) + i).ToList();
                if (!indices.Any(Fails))
                {
                    return new(shift, indices[0], [.. indices.Select(index => fitted[index])]);
                }
            }

            if (Range(suspect >> shift) is var (from, to) && !failed(from, to))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>The entry of the directory, if the first piece has this row.</summary>
    public (int Shift, int Offset) Entry(int firstRow) => (Shift, unchecked((int)(firstRow - FirstIndex)));
}
