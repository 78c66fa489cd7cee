using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>One coefficient of a product of two series.</summary>
internal static class Convolution
{
    /// <summary>The work of passing a pair of terms, which is all that a zero costs.</summary>
    private const double VisitCost = 1.0 / 16;

    /// <summary>The work of an exact product, against that of an approximate one.</summary>
    private const int ExactProductCost = 12;

    /// <summary>Σ a[j] · b[k − j] over j ≥ first.</summary>
    public static Number Sum(Number[] a, Number[] b, int k, int first, WorkBudget budget)
    {
        // Products of real approximations are set aside, to be added in fixed point.
        var reals = new RealProducts();
        Number sum = default;
        int products = 0;
        for (int j = first; j <= k; j++)
        {
            if (a[j].IsZero || b[k - j].IsZero)
            {
                continue;
            }

            products++;
            if (a[j] is { IsExact: false, IsReal: true } && b[k - j] is { IsExact: false, IsReal: true })
            {
                reals.Add(a[j].Estimate.Re, b[k - j].Estimate.Re, Math.Min(a[j].Bits, b[k - j].Bits));
            }
            else
            {
                sum += a[j] * b[k - j];
            }
        }

        sum += reals.Sum();
        int productCost = sum.IsExact ? ExactProductCost : 1;
        budget.Spend((k * VisitCost) + (productCost * products), sum.Bits, sum.Bits);
        return sum;
    }

    /// <summary>
    /// Pairs of real approximations, with the magnitude of the largest product and the least precision.
    /// </summary>
    private struct RealProducts()
    {
        private readonly List<(BigFloat A, BigFloat B)> pairs = [];
        private int magnitude = BigFloat.ZeroMagnitude;
        private int precision = int.MaxValue;

        public void Add(BigFloat a, BigFloat b, int bits)
        {
            pairs.Add((a, b));
            magnitude = Math.Max(magnitude, a.Magnitude + b.Magnitude);
            precision = Math.Min(precision, bits);
        }

        public readonly Number Sum()
        {
            if (pairs.Count == 0)
            {
                return 0;
            }

            var sum = BigFloat.SumOfProducts(pairs, magnitude, precision);
            return Approximation.IsNoise(sum, magnitude, precision) ? 0 : Number.Of(sum, precision);
        }
    }
}
