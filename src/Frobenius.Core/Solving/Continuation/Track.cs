using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// Follows a solution Σ wᵢ yᵢ along a route, at the first precision at which two runs agree everywhere: a solution that
/// decays among growing ones loses digits on the way. The weights are asked for with the good bits that they need.
/// </summary>
internal static class Track
{
    /// <summary>The coarse run has this many more bits than must agree, for the rounding errors of many steps.</summary>
    private const int Headroom = 36;

    /// <summary>For y and for y′, the patches in the order of the route. Pairs of doubles are tried first.</summary>
    public static IReadOnlyList<IReadOnlyList<Patch>> Patches(Route route, Func<int, IReadOnlyList<Number>> weights)
    {
        var quick = new RunPair<PairFloat>(
            route,
            weights(PairFloat.Wide),
            Agreement.ForPairs,
            PairFloat.Narrow,
            PairFloat.Wide
        );
        return quick.Follow() ? quick.Patches : Precise(route, weights, Agreement.ForTables).Patches;
    }

    /// <summary>The runs in multiprecision, which doubles until they agree.</summary>
    public static RunPair<BigFloat> Precise(Route route, Func<int, IReadOnlyList<Number>> weights, Agreement agreement)
    {
        for (int precision = agreement.Bits + Headroom + Agreement.Margin; ; precision *= 2)
        {
            var runs = new RunPair<BigFloat>(
                route,
                weights(precision),
                agreement,
                precision - Agreement.Margin,
                precision
            );
            if (runs.Follow())
            {
                return runs;
            }

            if (2 * precision > Limits.PrecisionBits + agreement.Bits)
            {
                throw new TooFarException(
                    Fault.Inaccurate,
                    "a solution loses more than 16,384 bits among faster growing ones",
                    runs.Reached.ToDouble()
                );
            }
        }
    }
}
