using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>An entry of a <see cref="SingularPointTable"/>.</summary>
/// <param name="Location">Null for infinity.</param>
/// <param name="Kind">Null if the kind was not found.</param>
/// <param name="Exponents">None at an irregular point.</param>
internal sealed record PointWithExponents(Formula? Location, PointKind? Kind, IReadOnlyList<Formula> Exponents)
{
    /// <summary>The poles of the coefficients, if the point is irregular.</summary>
    public ClassifiedPoint? IrregularPoint { get; private init; }

    public static PointWithExponents Irregular(Formula? location, ClassifiedPoint poles) =>
        new(location, PointKind.IrregularSingular, []) { IrregularPoint = poles };

    public static PointWithExponents Regular(Formula? location, bool isOrdinary, IEnumerable<Formula> exponents) =>
        new(location, isOrdinary ? PointKind.Ordinary : PointKind.RegularSingular, [.. exponents]);
}
