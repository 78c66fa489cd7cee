using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius;

/// <summary>A finite singular point of an equation.</summary>
public sealed class SingularPoint
{
    internal SingularPoint(Complex location, PointKind kind) => (Location, Kind) = (location, kind);

    /// <summary>Where it lies in the complex plane.</summary>
    public Complex Location { get; }

    /// <summary>Whether it is regular or irregular.</summary>
    public PointKind Kind { get; }

    /// <summary>The location and the kind.</summary>
    public override string ToString() =>
        new NumberPrinter(Notation.Plain, digits: 15, longest: 0).Number(
            Number.Of(new(BigFloat.Of(Location.Real), BigFloat.Of(Location.Imaginary)), 64)
        ) + (Kind == PointKind.RegularSingular ? " (regular)" : " (irregular)");
}
