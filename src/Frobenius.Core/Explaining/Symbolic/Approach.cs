using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// One side of a point. Expansions there are in the positive variable u, which is |x − x₀|, or |x| at infinity.
/// </summary>
/// <param name="Centre">x₀, or null for infinity.</param>
/// <param name="Side">The sign of x − x₀, or of x at infinity.</param>
internal sealed record Approach(Formula? Centre, int Side)
{
    /// <summary>An infinity has only the side of its sign.</summary>
    public static int SideOf(double at, bool fromLeft)
    {
        bool isLeft = double.IsInfinity(at) ? at < 0 : fromLeft;
        return isLeft ? -1 : 1;
    }

    /// <summary>The power h of u for which τ = uʰ is small, and τ^ramification is u or 1/u.</summary>
    public Fraction Step(int ramification) => new(Centre is null ? -1 : 1, ramification);
}
