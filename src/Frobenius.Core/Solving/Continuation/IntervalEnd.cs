using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// What the equation is like where a path ends. <see cref="Waypoints"/> finds the kind, and
/// <see cref="ContinuationPath.Of"/> has a way to reach each.
/// </summary>
internal abstract record IntervalEnd;

/// <summary>Taylor steps run right up to it.</summary>
internal sealed record OrdinaryEnd(Point Point) : IntervalEnd;

/// <summary>
/// A regular singular point, where a solution is matched to the Frobenius basis. An ordinary point is reached in this
/// way too if it is infinite, or if it is a waypoint.
/// </summary>
internal sealed record FrobeniusEnd(Point Point) : IntervalEnd
{
    /// <summary>The formal solutions, where it took them to see that the right side has only powers and logarithms.</summary>
    public FormalBasis? Formal { get; init; }
}

/// <summary>
/// A stronger pole, an essential singularity or a branch point of a coefficient, or an exponential in the right side. A solution is matched to the formal
/// solutions there.
/// </summary>
internal sealed record IrregularEnd(FormalBasis Basis) : IntervalEnd;
