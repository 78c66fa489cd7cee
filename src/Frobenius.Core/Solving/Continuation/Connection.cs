using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// The basis at the expansion point in terms of the formal solutions at another point: Rows[m][i] is the weight of
/// formal solution m in yᵢ. On a half-line a growing solution is fixed only up to exponentially smaller ones. So a row
/// is reduced by those of all exponentially larger solutions, and holds for a combination in which they vanish.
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
    /// <param name="basis">The basis at the expansion point.</param>
    /// <param name="side">The side on which the path leaves that point.</param>
    /// <param name="end">The formal solutions.</param>
    /// <param name="trusted">The good bits that results computed from the rows must have.</param>
    public static Outcome<Connection> Of(NumericBasis basis, int side, FormalBasis end, int trusted)
    {
        int bits = trusted + end.Equation.Precision.Guard;
        var wanted = new Agreement(bits + Slack - Agreement.Margin, Floor: BigFloat.ZeroMagnitude / 2);
        for (int spare = SpareBits; ; spare = (2 * spare) + Agreement.Margin)
        {
            int seriesBits = bits + Slack + spare;
            var (node, cancelledBits) = Node(end, seriesBits, Log2Limit(basis.Exact.Point, end));
            var matrices = Match(basis, side, end, node, seriesBits, cancelledBits);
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
        NumericBasis basis,
        int side,
        FormalBasis end,
        BigFloat node,
        int seriesBits,
        int cancelledBits
    )
    {
        var request = new PathRequest(basis, side, new(node.ToFraction()), CostEstimate.WithoutTables)
        {
            StepsBeyond = true,
            ExtraPoints = basis.Exact.Point.IsInfinite && !node.IsZero ? [0] : [],
        };
        var path = ContinuationPath.Of(request);
        if (path.FellShort)
        {
            return path.Shortfall;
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
        var coarse = end.In<BigFloat>(precision + cancelledBits - Agreement.Margin)
            .Matcher(node, Counts(seriesBits - Agreement.Margin));
        var fine = series.Matcher(node, Counts(seriesBits));

        int order = end.Equation.Order;
        var agreement = new Agreement(precision - Agreement.Margin, Floor: BigFloat.ZeroMagnitude / 2);
        var matrices = new ConnectionMatrices(order);
        if (!series.SolvesEquationAt(node, Counts(seriesBits), seriesBits))
        {
            return matrices;
        }

        for (int i = 0; i < order; i++)
        {
            Number[] unit = [.. Enumerable.Range(0, order).Select(j => (Number)(i == j ? 1 : 0))];
            var integration = new PrecisionSearch(path.Value, agreement).Integrate(_ => unit);
            if (integration.FellShort)
            {
                return integration.Shortfall;
            }

            var (coarseState, fineState) = integration.Value.StatesAtTarget;
            matrices.SetColumn(i, coarse(coarseState), fine(fineState));
        }

        return matrices;
    }
}
