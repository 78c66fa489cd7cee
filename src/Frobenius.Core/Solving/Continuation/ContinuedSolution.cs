using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The weights wᵢ of a solution Σ wᵢ yᵢ, with at least this many good bits.</summary>
internal delegate IReadOnlyList<Number> WeightsWithBits(int bits);

/// <summary>A solution and its derivative along paths, as function elements that are right to 80 bits.</summary>
internal sealed record ContinuedSolution(
    IReadOnlyList<FunctionElement> Values,
    IReadOnlyList<FunctionElement> Derivatives
)
{
    /// <summary>The coarse integration has this many more bits than must agree, for the errors of many steps.</summary>
    private const int Headroom = 36;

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
        for (int bits = agreement.Bits + Headroom + Agreement.Margin; ; bits *= 2)
        {
            int coarseBits = bits - Agreement.Margin;
            var integration = new CheckedIntegration<BigFloat>(path, weights(bits), agreement, coarseBits, bits);
            if (integration.Run())
            {
                return integration;
            }

            if (2 * bits > Limits.PrecisionBits + agreement.Bits)
            {
                const string Reason = "a solution loses more than 16,384 bits among faster growing ones";
                return new StoppedAt(integration.Reached.ToDouble(), Fault.Inaccurate, Reason);
            }
        }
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
            return new ContinuedSolution(inPairs.Values, inPairs.Derivatives);
        }

        return InMultiprecision(path, weights, Agreement.ForTables)
            .Then<ContinuedSolution>(precise => new ContinuedSolution(precise.Values, precise.Derivatives));
    }
}
