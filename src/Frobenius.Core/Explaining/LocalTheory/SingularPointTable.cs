using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>The singular points of an equation, and the point at infinity whatever its kind.</summary>
/// <param name="Points">
/// The finite ones from left to right, then those that move with the parameters, then infinity.
/// </param>
/// <param name="Unsolved">
/// The functions whose zeros may be further singular points. Null if even they are not known.
/// </param>
internal sealed record SingularPointTable(IReadOnlyList<PointWithExponents> Points, IReadOnlyList<Formula>? Unsolved)
{
    /// <summary>
    /// The finite points where a right side is singular, and the functions whose zeros may be further ones. Null without
    /// a right side, or if they are not known.
    /// </summary>
    public (List<Formula> Points, List<Formula> Unsolved)? OfRightSide { get; init; }
}
