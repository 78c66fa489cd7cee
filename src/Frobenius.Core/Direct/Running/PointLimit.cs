using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;

namespace Frobenius.Core.Direct.Running;

/// <summary>The limit of a sum of local solutions, or of its derivative, at their point. A vast number stands for infinity.</summary>
internal sealed class PointLimit<T>(TapeValues<T> values)
    where T : struct, IMidpoint<T>
{
    private enum Trend
    {
        Vanishes,
        Settles,
        GrowsLikePower,
        GrowsExponentially,

        /// <summary>It oscillates, or the balls cannot tell.</summary>
        Unclear,
    }

    /// <summary>The limit, or null unless it is plain to see.</summary>
    public Quantity<T>? Of(LocalPoint point, ArraySegment<WeightedSolution<T>> terms, int derivative)
    {
        Quantity<T> sum = default;
        (WeightedSolution<T> Term, Trend Trend)? dominant = null;
        foreach (var term in terms)
        {
            var trend = TrendOf(point, term, derivative);
            if (trend == Trend.Settles)
            {
                sum += (term.Weight * Settled(term.Solution, derivative)).Re;
            }
            else if (trend != Trend.Vanishes)
            {
                bool? isLarger = dominant is var (other, otherTrend)
                    ? Outgrows(point, term, trend, other, otherTrend)
                    : true;
                if (trend == Trend.Unclear || isLarger is null)
                {
                    return null;
                }

                dominant = isLarger.Value ? (term, trend) : dominant;
            }
        }

        if (!sum.IsKnown)
        {
            return null;
        }

        // The derivative in u has the sign of that in x, unless the point is approached from the left or is −∞.
        var limit = dominant is var (largest, growth) ? Infinity(point, largest, growth, derivative) : sum;
        return derivative == 1 && point.Side < 0 ? -limit : limit;
    }

    private Trend TrendOf(LocalPoint point, in WeightedSolution<T> term, int derivative)
    {
        var solution = term.Solution;
        ref readonly var exponent = ref values[solution.Exponent];
        bool isReal = exponent.IsReal;
        foreach (var (coefficient, _) in solution.Exponential)
        {
            isReal &= values[coefficient].IsReal;
        }

        // The largest term of the exponential part decides, unless it is a pure phase.
        if (solution.Exponential is [var (leading, _), ..] && values[leading].Sign is not 0 and var sign)
        {
            return sign < 0 ? Trend.Vanishes
                : sign > 0 && isReal ? Trend.GrowsExponentially
                : Trend.Unclear;
        }

        if (solution.Exponential.Length > (derivative == 0 ? 1 : 0))
        {
            return Trend.Unclear;
        }

        if (derivative == 1 && exponent.IsZero && term.LogPower == 0)
        {
            bool isSlopeFinite = point.Centre is not null && solution.Step.Rounded >= 1;
            return point.Centre is null ? Trend.Vanishes
                : isSlopeFinite ? Trend.Settles
                : Trend.Unclear;
        }

        int? growth = (exponent - derivative).Sign * (point.Centre is null ? 1 : -1);
        bool isSteady = isReal && solution.Exponential.Length == 0;
        return growth switch
        {
            < 0 => Trend.Vanishes,
            0 when isSteady && term.LogPower == 0 => Trend.Settles,
            >= 0 when isSteady => Trend.GrowsLikePower,
            _ => Trend.Unclear,
        };
    }

    /// <summary>The limit of a solution whose leading term is constant, or of the derivative of one that starts with u or 1.</summary>
    private Quantity<T> Settled(LocalSolution solution, int derivative)
    {
        if (derivative == 0 || !values[solution.Exponent].IsZero)
        {
            return 1;
        }

        // The slope of 1 + c₁ τ + … is c₁ if τ is u. Next to a logarithm the divisor is 0, and the slope unknown.
        if (solution.Step.Rounded > 1 || solution.Rows.Length == 0)
        {
            return default;
        }

        var slope = values.Polynomial(solution.Rows[0], 1);
        foreach (var gap in solution.Gaps)
        {
            var divisor = values[gap] + 1;
            slope = divisor.IsZero && solution.IsAnalytic ? default : slope / divisor;
        }

        return slope;
    }

    /// <summary>Null if that is not plain.</summary>
    private bool? Outgrows(LocalPoint point, in WeightedSolution<T> a, Trend ofA, in WeightedSolution<T> b, Trend ofB)
    {
        if (ofA == Trend.GrowsExponentially || ofB == Trend.GrowsExponentially)
        {
            return ofA == ofB ? null : ofA == Trend.GrowsExponentially;
        }

        int? excess =
            (values[a.Solution.Exponent] - values[b.Solution.Exponent]).Sign * (point.Centre is null ? 1 : -1);
        return excess switch
        {
            0 when a.LogPower != b.LogPower => a.LogPower > b.LogPower,
            1 or -1 => excess > 0,
            _ => null,
        };
    }

    /// <summary>A vast number with the sign of a term that grows. Its ball holds 0 if that of the weight does.</summary>
    private Quantity<T> Infinity(LocalPoint point, in WeightedSolution<T> term, Trend trend, int derivative)
    {
        // Towards the point ln t is negative. What grows there rises with u only at infinity, and uʳ rises for r > 0.
        int sign = term.LogPower % 2 == 0 ? 1 : -1;
        bool isRising =
            trend == Trend.GrowsExponentially ? point.Centre is null : values[term.Solution.Exponent].Sign > 0;
        var weight = term.Weight.Re * (derivative == 0 || isRising ? sign : -sign);
        return weight.IsCertainlyNonzero
            ? weight.Scaled(LeadingFactor<T>.Log2Vast - weight.Magnitude)
            : Quantity<T>.Unknown;
    }
}
