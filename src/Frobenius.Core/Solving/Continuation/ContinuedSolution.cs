using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The weights wᵢ of a solution Σ wᵢ yᵢ, with at least this many good bits.</summary>
internal delegate IReadOnlyList<Number> WeightsWithBits(int bits);

/// <summary>A function as elements and tails that are right to 80 bits.</summary>
internal sealed record ContinuedFunction(IReadOnlyList<FunctionElement> Elements, IReadOnlyList<Tail> Tails)
{
    /// <summary>For an x and a count, the function and its derivatives in multiprecision, or null if they are not known.</summary>
    public required Func<BigFloat, int, BigFloat[]?> Precise { get; init; }

    /// <summary>Their good bits, or 0 if none were asked for.</summary>
    public required int PreciseBits { get; init; }
}

/// <summary>A solution and its derivative along paths.</summary>
internal sealed record ContinuedSolution(ContinuedFunction Value, ContinuedFunction Derivative)
{
    /// <summary>Integrates along each path, in pairs of doubles if they are enough and nothing more precise is asked for.</summary>
    public static Outcome<ContinuedSolution> Along(
        IEnumerable<ContinuationPath> paths,
        WeightsWithBits weights,
        IReadOnlyList<VanishingModes> vanishing,
        int preciseBits
    )
    {
        var parts = new List<ElementLists>();
        foreach (var path in paths)
        {
            var part =
                preciseBits > 0
                    ? InMultiprecision(path, weights, vanishing, preciseBits)
                    : Along(path, weights, vanishing);
            if (part.FellShort)
            {
                return part.Shortfall;
            }

            parts.Add(part.Value);
        }

        var tails = parts.SelectMany(part => part.Tails).ToList();
        var precise = parts.SelectMany(part => part.Precise).ToList();
        BigFloat[]? Derivatives(BigFloat x, int count) =>
            precise.Find(element => element.Contains(x.ToDouble()))?.Derivatives(x, count);
        return new ContinuedSolution(
            new([.. parts.SelectMany(part => part.Values)], tails.ConvertAll(tail => tail.Value))
            {
                Precise = Derivatives,
                PreciseBits = preciseBits,
            },
            new([.. parts.SelectMany(part => part.Derivatives)], tails.ConvertAll(tail => tail.Derivative))
            {
                Precise = (x, count) => Derivatives(x, count + 1)?.Skip(1).ToArray(),
                PreciseBits = preciseBits,
            }
        );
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
        return inPairs.Run() ? inPairs.Elements : InMultiprecision(path, weights, vanishing, preciseBits: 0);
    }

    private static Outcome<ElementLists> InMultiprecision(
        ContinuationPath path,
        WeightsWithBits weights,
        IReadOnlyList<VanishingModes> vanishing,
        int preciseBits
    )
    {
        // A path with a tail grows with the precision, and may come to take leaps.
        bool mayLeap = path.TakesLeaps || (path.Tail is not null && path.Equation is RationalEquation);
        var agreement = mayLeap ? Agreement.ForLeaps : Agreement.ForTables;
        return new PrecisionSearch(path, preciseBits > 0 ? agreement.WithGoodBits(preciseBits) : agreement, vanishing)
            .Integrate(weights)
            .Then<ElementLists>(precise => precise.Elements);
    }
}
