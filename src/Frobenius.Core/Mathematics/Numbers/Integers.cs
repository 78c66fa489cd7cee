using System.Numerics;
using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>What <see cref="BigInteger"/> lacks in netstandard2.0.</summary>
internal static class Integers
{
    /// <summary>The number of bits in the absolute value.</summary>
    [MethodImpl(Jit.Hot)]
    public static int BitLength(BigInteger value)
    {
        value = BigInteger.Abs(value);
        if (value <= 1L << 53)
        {
            return value.IsZero ? 0 : Doubles.Exponent((long)value) + 1;
        }

        // The logarithm reads only the top words. It cannot decide next to a power of two.
        double log = BigInteger.Log(value) * Doubles.Log2OfE;
        int nearest = (int)(log + 0.5);
        return Math.Abs(log - nearest) > 1e-6 ? (int)log + 1
            : (value >> nearest).IsZero ? nearest
            : nearest + 1;
    }

    /// <summary>The floor of a root of a number that is not negative.</summary>
    public static BigInteger Root(BigInteger value, int degree)
    {
        int length = BitLength(value);
        if (length <= degree)
        {
            return value.Sign;
        }

        // Newton's method descends to the root from any overestimate; the root of the top half gives a close one.
        int half = length / (2 * degree);
        var root =
            half < 2 ? BigInteger.One << ((length / degree) + 1) : (Root(value >> (half * degree), degree) + 1) << half;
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

    /// <summary>k (k − 1) … (k − count + 1).</summary>
    public static BigInteger FallingFactorial(int k, int count)
    {
        var product = BigInteger.One;
        for (int i = 0; i < count; i++)
        {
            product *= k - i;
        }

        return product;
    }

    public static BigInteger Factorial(int k) => FallingFactorial(k, k);
}
