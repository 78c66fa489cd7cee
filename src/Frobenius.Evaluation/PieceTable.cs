using System.Runtime.CompilerServices;

namespace Frobenius.Evaluation;

/// <summary>
/// One function, ready to evaluate. The interval is cut into segments, each on one side of its anchor. Within a segment
/// each binade of the distance to the anchor is cut into 2^d equal pieces, so the bits of that distance give the piece.
/// </summary>
/// <param name="Boundaries">The lower end of each segment but the first.</param>
/// <param name="Anchors">The anchor of each segment.</param>
/// <param name="LowestBinade">The biased exponent that stands for all smaller distances too.</param>
/// <param name="Directory">
/// For each segment and binade a shift and an offset: row = (bits &gt;&gt; shift) + offset, in 32 bits.
/// </param>
/// <param name="Rows">
/// For each piece its centre, then c₀ … c₁₀ in u = x − centre. Row 0 is NaN, and stands where a zone takes over.
/// </param>
/// <param name="IsScaled">
/// Whether each row ends with a factor for u and one for the result, which keep it in range.
/// </param>
/// <param name="Zones">The formulas that serve where there are no pieces.</param>
internal sealed record PieceTable(
    double[] Boundaries,
    double[] Anchors,
    int LowestBinade,
    int[] Directory,
    double[] Rows,
    bool IsScaled,
    Zone[] Zones
)
{
    /// <summary>
    /// With the centre, a row fills three 256-bit vectors. Rounding, not truncation, limits wider pieces.
    /// </summary>
    public const int Degree = 10;

    public const int PlainStride = Degree + 2;
    public const int ScaledStride = PlainStride + 2;

    /// <summary>The lowest x that the pieces and their zones serve.</summary>
    public double From { get; init; }

    /// <summary>The highest.</summary>
    public double To { get; init; }

    /// <summary>What serves the rest of the interval.</summary>
    public TailZone[] Tails { get; init; } = [];

    /// <summary>What serves most of the zones and the tails more quickly. They have no x in common with the pieces.</summary>
    public HornerForm[] Forms { get; init; } = [];

    /// <summary>Where the error is bounded against the value itself, and not only against the local scale.</summary>
    public (double From, double To)? Relative { get; init; }

    public int Stride => IsScaled ? ScaledStride : PlainStride;

    public int Binades { get; } = Directory.Length / (2 * Anchors.Length);

    /// <summary>Whether one entry of the directory serves the whole interval, which lies right of the anchor and has no zone.</summary>
    public bool IsUniform => Directory.Length == 2 && Zones.Length == 0 && From > Anchors[0];

    /// <summary>
    /// The row for a distance of either sign from the anchor of a segment. It is 0 above the last binade.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Row(double distance, int[] directory, int segment, int binades, int lowestBinade)
    {
        long bits = BitConverter.DoubleToInt64Bits(distance) & long.MaxValue;
        int binade = (int)(bits >> 52) - lowestBinade;
        binade &= ~(binade >> 31);
        if (binade >= binades)
        {
            return 0;
        }

        int entry = 2 * ((segment * binades) + binade);
        return unchecked((int)(bits >> directory[entry]) + directory[entry + 1]);
    }

    /// <summary>1 if x is at or beyond a boundary, and otherwise 0. After a comparison, the JIT waits for the register's old value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Passed(double x, double boundary) =>
        (int)(~BitConverter.DoubleToInt64Bits(0 - boundary + x) >>> 63);

    /// <summary>The row for an x of the interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Row(double x)
    {
        int segment = 0;
        foreach (double boundary in Boundaries)
        {
            segment += Passed(x, boundary);
        }

        return Row(x - Anchors[segment], Directory, segment, Binades, LowestBinade);
    }
}
