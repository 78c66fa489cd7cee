using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>Formal solutions on one side of a point that a definition keeps out of its solution.</summary>
/// <param name="Point">The point.</param>
/// <param name="Side">The side.</param>
/// <param name="Modes">Their indices in the <see cref="FormalBasis"/> there.</param>
internal sealed record VanishingModes(Point Point, int Side, IReadOnlyList<int> Modes)
{
    /// <summary>The weights of all the formal solutions there, if those that are left grow alike.</summary>
    public IReadOnlyList<Number>? Weights { get; init; }

    /// <summary>What is known at one end.</summary>
    public static VanishingModes At(EndVariable end, IEnumerable<VanishingModes> all)
    {
        bool IsHere(VanishingModes known) =>
            known.Side == end.Side
            && known.Point.IsInfinite == end.Point.IsInfinite
            && known.Point.Location.IsEqualTo(end.Point.Location);
        return all.FirstOrDefault(IsHere) ?? new(end.Point, end.Side, []);
    }
}
