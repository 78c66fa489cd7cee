using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// Where a section hands over to the formal solutions at an irregular end. Their series diverge, so the more bits an
/// integration has, the further out that is.
/// </summary>
/// <param name="Basis">The formal solutions.</param>
/// <param name="Start">The node where the section starts.</param>
/// <param name="Log2Tau">log₂ of the τ of the node, or of one just before it.</param>
/// <param name="SeriesBits">The good bits of the series there.</param>
internal sealed record AsymptoticEnd(FormalBasis Basis, BigFloat Start, double Log2Tau, int SeriesBits)
{
    /// <summary>Pieces are quicker than a tail, so they serve the first 16 zeros or as many e-foldings.</summary>
    private const double TabulatedFoldings = 17 * Math.PI;

    /// <summary>Without an exponential part, they serve this many binades of what the series could.</summary>
    private const int TabulatedBinades = 6;

    /// <summary>The bits of the series beyond those that the coarse integration must get right.</summary>
    private const int SpareBits = 12;

    /// <summary>If the series hold where the section starts, it has no steps.</summary>
    public BigFloat Node =>
        Log2Tau >= Log2TauOf(Start, Basis.Variable)
            ? Start
            : Basis.Variable.NodeWithin(Log2Tau * Basis.Variable.Ramification, Basis.Equation.Precision);

    /// <summary>
    /// The bits to which a weight can be told from zero. A small solution that is cut off adds less to the weight of a
    /// large one, by the bits that set them apart.
    /// </summary>
    public int Resolution => SeriesBits + Bits(Basis.Separations(Log2Tau, withParticular: true).DefaultIfEmpty().Min());

    /// <summary>The bits that the smallest solution loses on its way to the node.</summary>
    public int Spread => Bits(Basis.Separations(Log2Tau, withParticular: true).DefaultIfEmpty().Max());

    /// <summary>The end for pairs of doubles.</summary>
    /// <param name="basis">The formal solutions.</param>
    /// <param name="start">The node where the section starts.</param>
    /// <param name="fartherBinades">How much further out it is to be than it might.</param>
    public static AsymptoticEnd Of(FormalBasis basis, BigFloat start, int fartherBinades)
    {
        var variable = basis.Variable;
        double? tabulated = basis.Log2TauAfter(TabulatedFoldings);
        double limit = Math.Min(Log2TauOf(start, variable), tabulated ?? 0);
        if (basis.HidesDerivative)
        {
            limit = Math.Min(limit, basis.Log2Limit(GrowthBound.RangeOfDoubles));
        }

        double reach = basis.In<PairFloat>(PairFloat.Wide).Log2Reach(PairFloat.Wide, limit);
        int binades = fartherBinades + (tabulated is null && !basis.HasRemainder ? TabulatedBinades : 0);
        return new(basis, start, reach - ((double)binades / variable.Ramification), PairFloat.Wide);
    }

    /// <summary>The end for multiprecision.</summary>
    /// <param name="precision">The bits of the fine integration.</param>
    /// <param name="agreement">What the coarse one must get right.</param>
    /// <param name="resolvesZeros">Whether to go so far out that the <see cref="Resolution"/> is the precision.</param>
    public AsymptoticEnd For(int precision, Agreement agreement, bool resolvesZeros)
    {
        const int LeastStride = 16;
        var series = Basis.In<BigFloat>(precision);
        int bits = Math.Min(precision, agreement.Bits + Agreement.Margin + SpareBits);
        while (true)
        {
            var end = new AsymptoticEnd(Basis, Start, series.Log2Reach(bits, Log2Tau), bits);
            int missing = precision - end.Resolution;
            if (missing <= 0 || !resolvesZeros)
            {
                return end;
            }

            bits = Math.Min(precision, bits + Math.Max(LeastStride, missing / 3));
        }
    }

    /// <summary>An x of the other sign comes before every τ towards an infinity.</summary>
    private static double Log2TauOf(BigFloat x, EndVariable variable) =>
        variable.Point.IsInfinite && x.Sign != variable.Side ? double.PositiveInfinity : variable.Log2Tau(x);

    private static int Bits(double separation) => (int)Math.Min(separation, Limits.PrecisionBits);
}
