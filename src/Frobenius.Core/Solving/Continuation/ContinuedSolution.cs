using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The weights wᵢ of a solution Σ wᵢ yᵢ, with at least this many good bits.</summary>
internal delegate IReadOnlyList<Number> WeightsWithBits(int bits);

/// <summary>A function as elements and tails that are right to 80 bits.</summary>
internal sealed record ContinuedFunction(IReadOnlyList<FunctionElement> Elements, IReadOnlyList<Tail> Tails);

/// <summary>A solution and its derivative along paths.</summary>
internal sealed record ContinuedSolution(ContinuedFunction Value, ContinuedFunction Derivative)
{
    public const string PrecisionLimit = "a solution loses more than 16,384 bits among faster growing ones";

    /// <summary>The coarse integration has this many more bits than must agree, for the errors of many steps.</summary>
    private const int Headroom = 36;

    /// <summary>Up to this many bits, an operation costs little more than its bookkeeping.</summary>
    private const int LowPrecision = 512;

    /// <summary>Integrates along each path, in pairs of doubles if they are enough.</summary>
    public static Outcome<ContinuedSolution> Along(
        IEnumerable<ContinuationPath> paths,
        WeightsWithBits weights,
        IReadOnlyList<VanishingModes> vanishing
    )
    {
        var parts = new List<ElementLists>();
        foreach (var path in paths)
        {
            var part = Along(path, weights, vanishing);
            if (part.FellShort)
            {
                return part.Shortfall;
            }

            parts.Add(part.Value);
        }

        var tails = parts.SelectMany(part => part.Tails).ToList();
        return new ContinuedSolution(
            new([.. parts.SelectMany(part => part.Values)], tails.ConvertAll(tail => tail.Value)),
            new([.. parts.SelectMany(part => part.Derivatives)], tails.ConvertAll(tail => tail.Derivative))
        );
    }

    /// <summary>
    /// Integrates at the first precision at which a coarse and a fine integration agree everywhere. A solution that
    /// decays among growing ones loses digits on the way, so the precision doubles until they do.
    /// </summary>
    public static Outcome<CheckedIntegration<BigFloat>> InMultiprecision(
        ContinuationPath path,
        WeightsWithBits weights,
        Agreement agreement,
        IReadOnlyList<VanishingModes>? vanishing = null
    )
    {
        var budget = path.Equation.Budget;
        for (int bits = agreement.Bits + Headroom + Agreement.Margin; ; bits = NextPrecision(bits, path))
        {
            var extended = path.For(bits, agreement);
            if (extended.FellShort)
            {
                return extended.Shortfall;
            }

            var integration = new CheckedIntegration<BigFloat>(
                extended.Value,
                weights(bits),
                agreement,
                bits - Agreement.Margin,
                bits
            )
            {
                Vanishing = vanishing ?? [],
            };
            double spentBefore = budget.Share;
            bool isCostly = extended.Value.Sections.Any(section =>
                section.IsLong || (section.TakesLeaps && bits > LowPrecision)
            );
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

    private static Outcome<ElementLists> Along(
        ContinuationPath path,
        WeightsWithBits weights,
        IReadOnlyList<VanishingModes> vanishing
    )
    {
        var inPairs = new CheckedIntegration<PairFloat>(
            path,
            weights(PairFloat.Wide),
            Agreement.ForPairs,
            PairFloat.Narrow,
            PairFloat.Wide
        )
        {
            Vanishing = vanishing,
        };
        if (inPairs.Run())
        {
            return inPairs.Elements;
        }

        // A path with a tail grows with the precision, and may come to take leaps.
        bool mayLeap = path.TakesLeaps || (path.Tail is not null && path.Equation is RationalEquation);
        var agreement = mayLeap ? Agreement.ForLeaps : Agreement.ForTables;
        return InMultiprecision(path, weights, agreement, vanishing).Then<ElementLists>(precise => precise.Elements);
    }
}
