using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The weights wᵢ of a solution Σ wᵢ yᵢ, with at least this many good bits.</summary>
internal delegate IReadOnlyList<Number> WeightsWithBits(int bits);

/// <summary>A solution and its derivative along paths, as function elements that are right to 80 bits.</summary>
internal sealed record ContinuedSolution(
    IReadOnlyList<FunctionElement> Values,
    IReadOnlyList<FunctionElement> Derivatives
)
{
    public const string PrecisionLimit = "a solution loses more than 16,384 bits among faster growing ones";

    /// <summary>The coarse integration has this many more bits than must agree, for the errors of many steps.</summary>
    private const int Headroom = 36;

    /// <summary>Up to this many bits, an operation costs little more than its bookkeeping.</summary>
    private const int LowPrecision = 512;

    /// <summary>Integrates along each path, in pairs of doubles if they are enough.</summary>
    public static Outcome<ContinuedSolution> Along(IEnumerable<ContinuationPath> paths, WeightsWithBits weights)
    {
        var values = new List<FunctionElement>();
        var derivatives = new List<FunctionElement>();
        foreach (var path in paths)
        {
            var part = Along(path, weights);
            if (part.FellShort)
            {
                return part;
            }

            values.AddRange(part.Value.Values);
            derivatives.AddRange(part.Value.Derivatives);
        }

        return new ContinuedSolution(values, derivatives);
    }

    /// <summary>
    /// Integrates at the first precision at which a coarse and a fine integration agree everywhere. A solution that
    /// decays among growing ones loses digits on the way, so the precision doubles until they do.
    /// </summary>
    public static Outcome<CheckedIntegration<BigFloat>> InMultiprecision(
        ContinuationPath path,
        WeightsWithBits weights,
        Agreement agreement
    )
    {
        var budget = path.Equation.Budget;
        for (int bits = agreement.Bits + Headroom + Agreement.Margin; ; bits = NextPrecision(bits, path))
        {
            var integration = new CheckedIntegration<BigFloat>(
                path,
                weights(bits),
                agreement,
                bits - Agreement.Margin,
                bits
            );
            double spentBefore = budget.Share;
            bool isCostly = path.Sections.Any(section => section.IsLong || (section.TakesLeaps && bits > LowPrecision));
            if (isCostly ? budget.OnLeaps(integration.Run) : integration.Run())
            {
                return integration;
            }

            if (bits >= Limits.PrecisionBits)
            {
                return new StoppedAt(integration.Reached.ToDouble(), Fault.Inaccurate, PrecisionLimit);
            }

            budget.Foresee(LeastCostOfDoubling(path) * (budget.Share - spentBefore));
        }
    }

    /// <summary>The next pass goes at least as far, with more terms. Where the coefficients are series, so have they.</summary>
    private static double LeastCostOfDoubling(ContinuationPath path) => path.Equation is RationalEquation ? 1 : 3;

    /// <summary>The cost of leaps grows slowly with the first thousand bits, so they skip a doubling there.</summary>
    private static int NextPrecision(int bits, ContinuationPath path)
    {
        bool skips = path.TakesLeaps && bits is > LowPrecision / 2 and < LowPrecision;
        return Math.Min(bits * (skips ? 5 : 2), Limits.PrecisionBits);
    }

    private static Outcome<ContinuedSolution> Along(ContinuationPath path, WeightsWithBits weights)
    {
        var inPairs = new CheckedIntegration<PairFloat>(
            path,
            weights(PairFloat.Wide),
            Agreement.ForPairs,
            PairFloat.Narrow,
            PairFloat.Wide
        );
        if (inPairs.Run())
        {
            return new ContinuedSolution(inPairs.Elements.Values, inPairs.Elements.Derivatives);
        }

        var agreement = path.TakesLeaps ? Agreement.ForLeaps : Agreement.ForTables;
        return InMultiprecision(path, weights, agreement)
            .Then<ContinuedSolution>(precise => new ContinuedSolution(
                precise.Elements.Values,
                precise.Elements.Derivatives
            ));
    }
}
