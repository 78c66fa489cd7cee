using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>Where a path along the real axis is to lead.</summary>
/// <param name="Basis">The basis at the point where it starts.</param>
/// <param name="Side">The side on which it leaves that point.</param>
/// <param name="Destination">Where it ends.</param>
/// <param name="Estimate">Refuses a path that is too long.</param>
internal sealed record PathRequest(NumericBasis Basis, int Side, Point Destination, CostEstimate Estimate)
{
    /// <summary>Further ordinary points at which to change to the local basis, if they lie on the way.</summary>
    public IReadOnlyList<Number> ExtraPoints { get; init; } = [];

    /// <summary>Whether to add a step from an ordinary destination, whose series gives the derivatives there.</summary>
    public bool StepsBeyond { get; init; }

    /// <summary>Whether pairs of doubles will not try the path, so that leaps need not have its steps listed.</summary>
    public bool IsForMultiprecision { get; init; }

    /// <summary>By how many binades a tail is to start further out than it might.</summary>
    public int TailDelay { get; init; }

    public Equation Equation => Basis.Exact.Equation;

    public Point Start => Basis.Exact.Point;

    /// <summary>The sign of the steps. From +∞ they lead to the left.</summary>
    public int Direction => Start.IsInfinite ? -Side : Side;

    public bool IsDestination(Number x) => !Destination.IsInfinite && x.IsEqualTo(Destination.Location);

    public bool IsPastDestination(Number x) => !Destination.IsInfinite && (x - Destination.Location).Sign == Direction;

    public bool IsOnTheWay(Number x) =>
        !IsPastDestination(x) && (Start.IsInfinite || (x - Start.Location).Sign == Direction);
}
