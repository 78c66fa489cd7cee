using System.Numerics;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>The irrational part b√d of an exact <see cref="Number"/> a + b√d.</summary>
/// <param name="Factor">b.</param>
/// <param name="Radicand">d, which is no square and may be negative.</param>
/// <param name="Precision">The precision of the approximation that it turns into next to another irrational.</param>
internal sealed record Surd(Fraction Factor, BigInteger Radicand, int Precision)
{
    private const int GuardBits = 32;

    public Surd With(Fraction factor) => this with { Factor = factor };

    /// <summary>(a + b√d)(a − b√d).</summary>
    public Fraction NormWith(Fraction a) => (a * a) - (Factor * Factor * Radicand);

    /// <summary>The value of a + b√d.</summary>
    public BigComplex ValueWith(Fraction a, int precision)
    {
        int bits = precision + GuardBits;
        var rational = a.Approximate(bits);
        var root = BigMath.Sqrt(new BigFloat(BigInteger.Abs(Radicand), 0, bits));
        var irrational = Factor.Approximate(bits) * root;
        if (Radicand.Sign < 0)
        {
            return new BigComplex(rational, irrational).Round(precision);
        }

        if (rational.Sign * irrational.Sign >= 0)
        {
            return (rational + irrational).Round(precision);
        }

        // With opposite signs, u + v = (u² − v²)/(u − v) avoids the cancellation.
        return (NormWith(a).Approximate(bits) / (rational - irrational)).Round(precision);
    }
}
