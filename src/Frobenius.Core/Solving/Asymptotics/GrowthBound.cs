using Frobenius.Core.Mathematics.Algebra;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>A size of about 2^Log2Factor · τ^Power · exp Exponential(1/τ), with a real exponential part.</summary>
internal sealed record GrowthBound(Polynomial Exponential, double Log2Factor, double Power)
{
    /// <summary>A size that is this many bits below 1 underflows, whatever double it is multiplied by.</summary>
    public const int RangeOfDoubles = 2200;

    public static GrowthBound operator *(GrowthBound a, GrowthBound b) =>
        new(a.Exponential + b.Exponential, a.Log2Factor + b.Log2Factor, a.Power + b.Power);

    public static GrowthBound operator /(GrowthBound a, GrowthBound b) => a * b.Pow(-1);

    public GrowthBound Pow(int power) => new(Exponential * power, Log2Factor * power, Power * power);
}
