using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// The basis at the expansion point in terms of the formal solutions at another point: Rows[m][i] is the weight of
/// formal solution m in yᵢ. On a half-line a growing solution is fixed only up to exponentially smaller ones. So a row
/// is reduced by those of all exponentially larger solutions, and holds for a combination in which they vanish. If the equation is forced, a row ends with the weight in the particular solution.
/// </summary>
internal sealed record Connection(Number[][] Rows)
{
    /// <summary>How far the entries are right beyond the bits that <see cref="Number"/> tells from zero.</summary>
    private const int Slack = 16;

    /// <summary>The bits that the series have beyond that, for what the matching loses.</summary>
    private const int SpareBits = 56;

    /// <summary>The matching is no nearer than where an exponential part has grown to this, so that the solutions differ.</summary>
    private const double LeastFoldings = 8;

    /// <summary>The connection, or else <see cref="Blocked"/> or <see cref="StoppedAt"/>.</summary>
    /// <param name="bases">The basis at the expansion point.</param>
    /// <param name="side">The side on which the path leaves that point.</param>
    /// <param name="end">The formal solutions.</param>
    /// <param name="trusted">The good bits that results computed from the rows must have.</param>
    public static Outcome<Connection> Of(LocalBases bases, int side, FormalBasis end, int trusted)
    {
        int bits = trusted + end.Equation.Precision.Guard;
        var wanted = new Agreement(bits + Slack - Agreement.Margin, Floor: BigFloat.ZeroMagnitude / 2);
        for (int spare = SpareBits; ; spare = (2 * spare) + Agreement.Margin)
        {
            int seriesBits = bits + Slack + spare;
            var (node, cancelledBits) = Node(end, seriesBits, Log2Limit(bases.Whole.Exact.Point, end));
            var matrices = Match(bases, side, end, node, seriesBits, cancelledBits);
            if (matrices.FellShort)
            {
                return matrices.Shortfall;
            }

            if (matrices.Value.Reduced(end, wanted) is { } rows)
            {
                return new Connection([.. rows.Select(row => Array.ConvertAll(row, c => Number.Of(c, 2 * bits)))]);
            }

            if (2 * seriesBits > Limits.PrecisionBits)
            {
                return new StoppedAt(node.ToDouble(), Fault.Inaccurate, "the solutions cannot be told apart there");
            }
        }
    }

    /// <summary>With large constants the terms rise at first. Paying for that in bits can save most of the way.</summary>
    private static (BigFloat Node, int CancelledBits) Node(FormalBasis end, int seriesBits, double limit)
    {
        var series = end.In<BigFloat>(seriesBits);
        int q = end.Variable.Ramification;
        double plain = q * series.Log2Reach(seriesBits, limit);
        double cancelling = q * series.Log2Reach(seriesBits, limit, largestTerm: seriesBits);
        bool isWorthIt = cancelling >= plain + 1;
        return (
            end.Variable.NodeWithin(isWorthIt ? cancelling : plain, end.Equation.Precision),
            isWorthIt ? seriesBits : 0
        );
    }

    /// <summary>log₂ of the largest τ for the node, which lies between the two points.</summary>
    private static double Log2Limit(Point start, FormalBasis end)
    {
        var (point, side, q) = end.Variable;
        double? apart = end.Log2TauAfter(LeastFoldings);
        if (point.IsInfinite)
        {
            bool startsOnThisSide = !start.IsInfinite && start.Location.Sign == side;
            double beyondStart = startsOnThisSide
                ? (-start.Location.Estimate.Log2 - 0.25) / q
                : double.PositiveInfinity;
            return Math.Min(beyondStart, apart ?? 0);
        }

        double halfway = start.IsInfinite ? 0 : ((point.Location - start.Location).Estimate.Log2 - 1) / q;
        return Math.Min(halfway, apart ?? halfway);
    }

    /// <summary>The weights from a coarse and from a fine integration, with series that are cut accordingly.</summary>
    private static Outcome<ConnectionMatrices> Match(
        LocalBases bases,
        int side,
        FormalBasis end,
        BigFloat node,
        int seriesBits,
        int cancelledBits
    )
    {
        Outcome<ContinuationPath> PathFrom(NumericBasis basis) =>
            ContinuationPath.Of(
                new(basis, side, new(node.ToFraction()), CostEstimate.WithoutTables)
                {
                    StepsBeyond = true,
                    ExtraPoints = basis.Exact.Point.IsInfinite && !node.IsZero ? [0] : [],
                }
            );

        var whole = PathFrom(bases.Whole);
        var homogeneous = bases.Forced is null || whole.FellShort ? whole : PathFrom(bases.Homogeneous);
        if (homogeneous.FellShort)
        {
            return homogeneous.Shortfall;
        }

        // A small solution must show beside a large one.
        double log2Tau = end.Variable.Log2Tau(node);
        double spread = end.Separations(log2Tau).DefaultIfEmpty().Max();
        if (seriesBits + spread > Limits.PrecisionBits)
        {
            return new StoppedAt(node.ToDouble(), Fault.Inaccurate, PrecisionSearch.Exhausted);
        }

        int precision = seriesBits + (int)spread;
        var series = end.In<BigFloat>(precision + cancelledBits);
        int[] Counts(int bits) => end.In<BigFloat>(seriesBits).Counts(log2Tau, bits);
        var coarseSeries = end.In<BigFloat>(precision + cancelledBits - Agreement.Margin);
        int[] counts = Counts(seriesBits);
        int[] coarseCounts = Counts(seriesBits - Agreement.Margin);
        var coarse = coarseSeries.Matcher(node, coarseCounts);
        var fine = series.Matcher(node, counts);

        int order = end.Equation.Order;
        int columns = bases.Forced is null ? order : order + 1;
        var agreement = new Agreement(precision - Agreement.Margin, Floor: BigFloat.ZeroMagnitude / 2);
        var matrices = new ConnectionMatrices(order, columns);
        if (!series.SolvesEquationAt(node, counts, seriesBits))
        {
            return matrices;
        }

        for (int i = 0; i < columns; i++)
        {
            Number[] unit = [.. Enumerable.Range(0, order).Select(j => (Number)(i == j ? 1 : 0))];
            var integration = new PrecisionSearch(i < order ? homogeneous.Value : whole.Value!, agreement).Integrate(
                _ => unit
            );
            if (integration.FellShort)
            {
                return integration.Shortfall;
            }

            var (coarseState, fineState) = integration.Value.StatesAtTarget;
            if (i == order)
            {
                coarseState = coarseSeries.WithoutParticular(coarseState, node, coarseCounts);
                fineState = series.WithoutParticular(fineState, node, counts);
            }

            matrices.SetColumn(i, coarse(coarseState), fine(fineState));
        }

        return matrices;
    }
}
