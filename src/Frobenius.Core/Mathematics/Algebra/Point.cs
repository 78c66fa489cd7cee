using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>A point about which to expand. The local variable is t = x − location, or 1/x at infinity.</summary>
internal readonly struct Point
{
    public Point(Number location) => Location = location;

    public static Point Infinity { get; } = new() { IsInfinite = true };

    /// <summary>Zero for the point at infinity.</summary>
    public Number Location { get; }

    public bool IsInfinite { get; private init; }
}
