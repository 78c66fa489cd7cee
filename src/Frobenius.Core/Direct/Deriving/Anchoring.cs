using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>A solution as a definition gives it: a sum of local solutions on one side of one point.</summary>
/// <param name="Approach">The point and the side.</param>
/// <param name="Parts">The solutions of the homogeneous equation.</param>
/// <param name="IsForced">Whether the particular solution at that point is added.</param>
internal sealed record Anchoring(Approach Approach, IReadOnlyList<AnchoredPart> Parts, bool IsForced)
{
    /// <summary>For conditions: no solution may be smaller than this, and the particular one must be.</summary>
    public Behaviour? Gauge { get; init; }
}

/// <summary>A weight times the solution that behaves in a way, or else times the one with this index in the Frobenius basis.</summary>
internal sealed record AnchoredPart(Formula Weight, Behaviour? Behaviour, int Rank = 0);
