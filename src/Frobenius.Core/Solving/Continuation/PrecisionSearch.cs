using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// Integrates in multiprecision, at the first precision at which a coarse and a fine integration agree everywhere. A
/// solution that decays among growing ones loses digits on the way, so the precision rises until they do.
/// </summary>
/// <param name="path">The path.</param>
/// <param name="agreement">When the two agree.</param>
/// <param name="vanishing">What the definition of the solution tells of its tails.</param>
internal sealed class PrecisionSearch(
    ContinuationPath path,
    Agreement agreement,
    params IReadOnlyList<VanishingModes> vanishing
)
{
    public const string Exhausted = "a solution loses more than 16,384 bits among faster growing ones";

    /// <summary>The coarse integration has this many more bits than must agree, for the errors of many steps.</summary>
    private const int Headroom = 36;

    /// <summary>Up to this many bits, an operation costs little more than its bookkeeping.</summary>
    private const int LowPrecision = 512;

    /// <summary>So many samples of a long section stand for about as many steps as a path may have.</summary>
    private const int ManySamples = 64;

    private WorkBudget Budget => path.Equation.Budget;

    /// <summary>The next pass goes at least as far, with more terms. Where the coefficients are series, so have they.</summary>
    private double LeastCostOfNextPass => path.Equation is RationalEquation ? 1 : 3;

    public Outcome<CheckedIntegration<BigFloat>> Integrate(WeightsWithBits weights)
    {
        bool hasFailedAtTail = false;
        int bits = FirstPrecision();
        while (true)
        {
            var extended = path.For(bits, agreement, resolvesZeros: hasFailedAtTail);
            if (extended.FellShort)
            {
                return extended.Shortfall;
            }

            var integration = new CheckedIntegration<BigFloat>(
                extended.Value,
                weights(WeightBits(bits)),
                agreement,
                bits - Agreement.Margin,
                bits
            )
            {
                Vanishing = vanishing,
            };
            double spentBefore = Budget.Share;
            if (IsCostly(extended.Value, bits) ? Budget.OnLeaps(integration.Run) : integration.Run())
            {
                return integration;
            }

            if (bits >= Limits.PrecisionBits)
            {
                return new StoppedAt(integration.Reached.ToDouble(), Fault.Inaccurate, Exhausted);
            }

            // The first failure at a tail moves its node out. That may be all that is needed.
            bool isNodeToBlame =
                integration.HasReachedTail
                && !hasFailedAtTail
                && new NoiseRule(bits, path.Equation.Precision.Guard).IsConclusive;
            bits = isNodeToBlame ? bits : NextPrecision(bits, integration.HasUnsettledWeights);
            hasFailedAtTail |= integration.HasReachedTail;
            Budget.Foresee(LeastCostOfNextPass * (Budget.Share - spentBefore));
        }
    }

    private static bool IsCostly(ContinuationPath path, int bits) =>
        path.Sections.Any(section =>
            section.TakesLeaps && (bits > LowPrecision || (section.IsLong && section.Steps.Count > ManySamples))
        );

    /// <summary>The first pass of leaps has bits to spare, and makes do with the weights that are known already.</summary>
    private int WeightBits(int bits) =>
        agreement == Agreement.ForLeaps && bits == agreement.Bits + Headroom + Agreement.Margin
            ? WorkingPrecision.Initial.Trusted
            : bits;

    /// <summary>A solution that is known to lack the largest mode of its tail is known to lose bits.</summary>
    private int FirstPrecision()
    {
        int bits = agreement.Bits + agreement.Surplus + Headroom + Agreement.Margin;
        if (path.Tail is not { } tail || !VanishingModes.At(tail.Basis.Variable, vanishing).Modes.Contains(0))
        {
            return bits;
        }

        int lost = tail.For(bits, agreement, resolvesZeros: false).Spread;
        return Math.Min(bits + lost, Limits.PrecisionBits);
    }

    /// <summary>About twice as many bits.</summary>
    private int NextPrecision(int bits, bool hasFailedAtEnd)
    {
        // The cost of leaps grows slowly with the first thousand bits, unless those move a tail out.
        bool skips =
            !hasFailedAtEnd
            && path is { TakesLeaps: true, Tail: null }
            && bits is > LowPrecision / 2 and < LowPrecision;
        int next = bits * (skips ? 5 : 2);
        int conclusive = new NoiseRule(next, path.Equation.Precision.Guard).Conclusive;
        return Math.Min(conclusive > next && conclusive <= 3 * bits ? conclusive : next, Limits.PrecisionBits);
    }
}
