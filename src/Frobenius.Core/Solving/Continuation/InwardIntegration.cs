using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A solution whose tail is known from its definition, followed inward from the node. That is the stable direction for
/// one that decays, so pairs of doubles do where the way out would take many hundreds of bits.
/// </summary>
internal static class InwardIntegration
{
    /// <summary>Adds the tails and the elements from the node back to a point, and returns whether it got there.</summary>
    public static bool Run(PathSection section, IReadOnlyList<Number> weights, BigFloat target, ElementLists elements)
    {
        var end = section.Tail!;
        var basis = end.Basis;
        AsymptoticExpansion<PairFloat> Solution(int bits)
        {
            int[] counts = basis.In<PairFloat>(PairFloat.Wide).Counts(end.Log2Tau, bits);
            return basis
                .In<PairFloat>(bits)
                .Solution([.. weights.Select(weight => Real.Of<PairFloat>(weight, bits).Re)], counts);
        }

        var node = section.Target;
        var series = basis.In<PairFloat>(PairFloat.Wide);
        if (!series.SolvesEquationAt(node, series.Counts(end.Log2Tau, end.SeriesBits), end.SeriesBits))
        {
            return false;
        }

        var fine = Solution(PairFloat.Wide);
        int count = Math.Max(basis.Equation.Order, 2) + 1;
        var start = new Checkpoint<PairFloat>(
            node,
            Solution(PairFloat.Narrow).DerivativesAt(node, count),
            fine.DerivativesAt(node, count)
        );
        var reached = March.InPairs(start, target, section, elements, patience: int.MaxValue)?.End ?? node;
        elements.Tails.Add((new(basis, node, fine.ToPairs()), new(basis, node, fine.Derivative().ToPairs())));
        return (reached - target).IsZero;
    }
}
