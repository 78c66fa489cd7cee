using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius;

/// <summary>A finite singular point of an equation.</summary>
public sealed class SingularPoint
{
    /// <summary>The digits that every double has.</summary>
    private const int Digits = 15;

    /// <summary>Enough to hold a double.</summary>
    private const int Bits = 64;

    internal SingularPoint(Complex location, PointKind kind)
    {
        Location = location;
        Kind = kind;
    }

    /// <summary>Where it lies in the complex plane.</summary>
    public Complex Location { get; }

    /// <summary>Whether it is regular or irregular.</summary>
    public PointKind Kind { get; }

    /// <summary>The location and the kind.</summary>
    public override string ToString()
    {
        var location = Number.Of(new(BigFloat.Of(Location.Real), BigFloat.Of(Location.Imaginary)), Bits);
        var printer = new NumberPrinter(Notation.Plain, Digits, longest: 0);
        string kind = Kind == PointKind.RegularSingular ? "regular" : "irregular";
        return $"{printer.Number(location)} ({kind})";
    }
}
