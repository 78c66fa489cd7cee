using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The basis at the expansion point, for the equation without its right side and, if it has one, with it.</summary>
internal sealed record LocalBases(NumericBasis Homogeneous, ForcedBasis? Forced)
{
    public NumericBasis Whole => Forced ?? Homogeneous;

    public static LocalBases At(Equation equation, Point point) =>
        new(new(new FrobeniusBasis(equation, point)), equation.Forced is { } forced ? new(forced, point) : null);

    /// <summary>Where a search for singular points starts on one side, or null if the right side has no series there.</summary>
    public Point? SearchStart(int side) => Forced is null ? Homogeneous.Exact.Point : Forced.SearchStart(side);
}
