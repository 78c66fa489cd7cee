using System.Numerics;
using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>What <see cref="BigInteger"/> lacks in netstandard2.0.</summary>
internal static class Integers
{
    /// <summary>Square factors are looked for by trial division below this bound.</summary>
    private const int TrialDivisionBound = 1000;

    /// <summary>The number of bits in the absolute value.</summary>
    [MethodImpl(Jit.Hot)]
    public static int BitLength(BigInteger value)
    {
        // Of a negative number, GetBitLength counts the two's complement, which is a bit short at −2ᵏ.
        value = BigInteger.Abs(value);
#if NET
        return (int)value.GetBitLength();
#else
        const long LargestExactDouble = 1L << 53;
        if (value <= LargestExactDouble)
        {
            return value.IsZero ? 0 : Doubles.Exponent((long)value) + 1;
        }

        // The logarithm reads only the top words. It cannot decide next to a power of two.
        const double LogTolerance = 1e-6;
        double log = BigInteger.Log(value) * Doubles.Log2OfE;
        int nearest = (int)(log + 0.5);
        if (Math.Abs(log - nearest) > LogTolerance)
        {
            return (int)log + 1;
        }

        return (value >> nearest).IsZero ? nearest : nearest + 1;
#endif
    }

    /// <summary>The floor of a root of a number that is not negative.</summary>
    public static BigInteger Root(BigInteger value, int degree)
    {
        int length = BitLength(value);
        if (length <= degree)
        {
            return value.Sign;
        }

        // Newton's method descends to the root from any overestimate.
        var root = OverestimateOfRoot(value, length, degree);
        while (true)
        {
            var next = (((degree - 1) * root) + (value / BigInteger.Pow(root, degree - 1))) / degree;
            if (next >= root)
            {
                return root;
            }

            root = next;
        }
    }

    /// <summary>
    /// √value as Outside · √Inside. A perfect square comes out whole, and otherwise the squares of small factors do.
    /// </summary>
    public static (BigInteger Outside, BigInteger Inside) SplitSquareRoot(BigInteger value)
    {
        var root = Root(value, 2);
        if (root * root == value)
        {
            return (root, 1);
        }

        var outside = BigInteger.One;
        var inside = value;
        for (int factor = 2; factor < TrialDivisionBound && factor * factor <= inside; factor++)
        {
            int square = factor * factor;
            while ((inside % square).IsZero)
            {
                inside /= square;
                outside *= factor;
            }
        }

        return (outside, inside);
    }

    public static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) =>
        a / BigInteger.GreatestCommonDivisor(a, b) * b;

    public static BigInteger Factorial(int k)
    {
        var product = BigInteger.One;
        for (int factor = k; factor > 0; factor--)
        {
            product *= factor;
        }

        return product;
    }

    /// <summary>The root of the top half of a long number gives a close estimate.</summary>
    private static BigInteger OverestimateOfRoot(BigInteger value, int length, int degree)
    {
        int halfOfRootBits = length / (2 * degree);
        if (halfOfRootBits < 2)
        {
            return BigInteger.One << ((length / degree) + 1);
        }

        var topHalf = value >> (halfOfRootBits * degree);
        return (Root(topHalf, degree) + 1) << halfOfRootBits;
    }
}
