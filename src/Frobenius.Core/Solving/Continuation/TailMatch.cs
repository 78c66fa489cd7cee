using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A function from a node to an infinite or irregular end.</summary>
internal sealed record Tail(FormalBasis Basis, BigFloat Node, AsymptoticExpansion<PairFloat> Function);

/// <summary>Writes a solution at the node of an <see cref="AsymptoticEnd"/> as a sum of the formal solutions.</summary>
/// <param name="end">The end.</param>
/// <param name="agreement">When the coarse and the fine result are the same.</param>
/// <param name="coarse">The coarse integration, at the node.</param>
/// <param name="fine">The fine one.</param>
internal sealed class TailMatch<T>(AsymptoticEnd end, Agreement agreement, Integration<T> coarse, Integration<T> fine)
    where T : struct, IReal<T>
{
    private readonly FormalBasis basis = end.Basis;
    private readonly RoundedFormalBasis<T> series = end.Basis.In<T>(fine.Precision);

    private NoiseRule Noise => new(Math.Min(fine.Precision, end.Resolution), basis.Equation.Precision.Guard);

    /// <summary>The tails of y and y′, or null if the precision is too low.</summary>
    /// <param name="vanishing">The formal solutions that are known to have no weight.</param>
    public (Tail Value, Tail Derivative)? Run(IReadOnlyList<int> vanishing)
    {
        // The coarse series are cut sooner, so that the error of cutting them shows as rounding errors do.
        var node = end.Node;
        int[] counts = series.Counts(end.Log2Tau, end.SeriesBits);
        int[] coarseCounts = series.Counts(end.Log2Tau, end.SeriesBits - (fine.Precision - coarse.Precision));
        T[]? Weights(RoundedFormalBasis<T> rounded, int[] terms, T[] state) =>
            rounded.Matcher(node, terms)(rounded.WithoutParticular(state, node, terms));
        var coarseWeights = Weights(basis.In<T>(coarse.Precision), coarseCounts, coarse.State);
        var weights = Weights(series, counts, fine.State);
        if (coarseWeights is null || weights is null || !series.SolvesEquationAt(node, counts, end.SeriesBits))
        {
            return null;
        }

        foreach (int mode in vanishing)
        {
            coarseWeights[mode] = weights[mode] = default;
        }

        if (!SettleZeros(coarseWeights, weights, vanishing, out bool allAgree))
        {
            return null;
        }

        var value = series.Solution(weights, counts);
        var derivative = value.Derivative();
        if (!allAgree)
        {
            var error = series.Combination(
                [.. coarseWeights.Zip(weights, (rough, precise) => precise - rough)],
                counts
            );
            if (!IsSmall(error, value) || !IsSmall(error.Derivative(), derivative))
            {
                return null;
            }
        }

        return (new(basis, node, value.ToPairs()), new(basis, node, derivative.ToPairs()));
    }

    /// <summary>Whether a solution and its derivative both outgrow those of another, which then has no part in a limit.</summary>
    private static bool Hides(FormalSolution large, FormalSolution small)
    {
        var difference = large.Exponential - small.Exponential;
        return difference.IsZero
            ? !large.StartsWithConstant && FormalSolution.CompareGrowth(large, small) > 0
            : difference.Trend() > 0;
    }

    /// <summary>
    /// Each weight must agree, or be noise that counts as zero, or belong to a solution that is hidden by one
    /// whose weight agrees or by the particular one. A conjugate pair has one complex weight.
    /// </summary>
    private bool SettleZeros(T[] coarseWeights, T[] weights, IReadOnlyList<int> vanishing, out bool allAgree)
    {
        allAgree = true;
        List<FormalSolution> known = [.. basis.Particular?.Parts ?? []];
        foreach (int first in Enumerable.Range(0, weights.Length).Where(i => !basis.Solutions[i].IsLower))
        {
            var solution = basis.Solutions[first];
            int[] modes = solution.IsReal ? [first] : [first, first + 1];
            int size = modes.Max(i => weights[i].Magnitude);
            if (modes.Max(i => (weights[i] - coarseWeights[i]).Magnitude) < size - agreement.Bits)
            {
                known.Add(solution);
                continue;
            }

            int coarseSize = modes.Max(i => coarseWeights[i].Magnitude);
            bool isExactlyZero =
                Math.Max(size, coarseSize) == BigFloat.ZeroMagnitude && fine.Precision > PairFloat.Wide;
            if (isExactlyZero || modes.All(vanishing.Contains))
            {
                continue;
            }

            allAgree = false;
            if (Noise.CanTell && size < coarseSize - (Agreement.Margin / 2))
            {
                // Noise that is left in the coarse weights must show that dropping it is harmless.
                Array.Clear(weights, first, modes.Length);
                Array.Clear(coarseWeights, first, Noise.IsConclusive ? modes.Length : 0);
            }
            else if (!known.Any(other => Hides(other, solution)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether, from the node to the last double, each part of an error is small against some part of a function.</summary>
    private bool IsSmall(AsymptoticExpansion<T> error, AsymptoticExpansion<T> function)
    {
        foreach (var part in error.Parts)
        {
            var own = ExponentialParts.RealValues(part.Exponential);
            var excesses = function
                .Parts.Select(other => ExponentialParts.RealValues(part.Exponential - other.Exponential))
                .ToList();
            foreach (double log2Tau in basis.Variable.SamplesBelow(end.Log2Tau))
            {
                double size = part.Log2Size(log2Tau) + agreement.Bits;
                bool IsBelow(AsymptoticPart<T> other, int i) =>
                    size + (excesses[i](log2Tau) * Doubles.Log2OfE) < other.Log2Size(log2Tau);
                bool underflows = size + (own(log2Tau) * Doubles.Log2OfE) < agreement.Floor;
                if (!underflows && !function.Parts.Where(IsBelow).Any())
                {
                    return false;
                }
            }
        }

        return true;
    }
}
