using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A leap by the Frobenius series where a section starts. A power tʳ costs it nothing, and a small solution cannot be
/// swamped by a large one, as it is on Taylor steps.
/// </summary>
/// <param name="point">The point.</param>
/// <param name="weights">The solution, as Σ weights[i] · yᵢ.</param>
/// <param name="precision">The bits of the results.</param>
/// <param name="log2Reach">log₂ of the largest s.</param>
internal sealed class FrobeniusLeap<T>(ExpansionPoint point, T[] weights, int precision, double log2Reach) : ILeap<T>
    where T : struct, IReal<T>
{
    /// <summary>log₂ of the largest term that a leap may have, unless the integration has more bits anyway.</summary>
    private const int LargestTerm = 1024;

    private const int LargestTermOfOnlyLeap = 8192;

    /// <summary>Unless an exponent is above this, Taylor leaps do as well, and the series is kept short.</summary>
    private const int HighPower = 32;
    private const int LargestTermWithLowPowers = 256;

    /// <summary>No first integration has more bits.</summary>
    private const int FirstPrecision = 256;

    private const int MostTerms = 1 << 15;

    /// <summary>The leap stays within 2^-0.2 of the radius of convergence, so a term gains a fifth of a bit.</summary>
    private const double Log2ShareOfRadius = -0.2;

    /// <summary>The reach is found to this much of a binade.</summary>
    private const double Resolution = 0.125;

    /// <summary>The series of yᵢ and its derivatives, for some binades within the reach. There they cost far less.</summary>
    private readonly Dictionary<(int Index, int Binades), List<Expansion<T>>> known = [];

    /// <summary>log₂ of the largest s, up to a limit, at which the series are affordable.</summary>
    public static double Reach(ExpansionPoint point, T[] weights, int precision, double log2Limit)
    {
        bool hasHighPowers = point.Basis.Exact.Size > HighPower;
        bool IsAffordable(int index, double log2Reach, int largestTerm)
        {
            var majorant = point.Basis.Exact.Solutions[index].Majorant;
            bool converges = log2Reach <= majorant.Log2RadiusOfConvergence + Log2ShareOfRadius;
            bool terminates = point.Basis.Degree(index) is not null;
            bool isShort =
                majorant.LargestTerm(log2Reach)
                    <= (hasHighPowers ? Math.Max(largestTerm, precision) : LargestTermWithLowPowers)
                && Cost(point.Basis, index, precision, log2Reach).Terms <= MostTerms;
            return terminates || (converges && isShort);
        }

        bool AreAffordable(double log2Reach, int largestTerm = LargestTerm) =>
            Weighted(weights).All(index => IsAffordable(index, log2Reach, largestTerm));

        // Once Taylor leaps have lost too many bits, it is worth more to do without them.
        double near = point.Log2Radius;
        double far = Math.Min(log2Limit, point.Basis.Log2Range);
        if (far <= near || AreAffordable(far, precision > FirstPrecision ? LargestTermOfOnlyLeap : LargestTerm))
        {
            return far;
        }

        while (far - near > Resolution)
        {
            double middle = (near + far) / 2;
            (near, far) = AreAffordable(middle) ? (middle, far) : (near, middle);
        }

        return near;
    }

    public T[] DerivativesAt(BigFloat x)
    {
        var equation = point.Basis.Exact.Equation;
        var s = Real.Of<T>(point.Distance(x, precision), precision);
        var sums = new T[Math.Max(equation.Order, 2) + 1];
        int binades = Math.Max(0, (int)(log2Reach - s.Log2));
        foreach (int index in Weighted(weights))
        {
            var derivatives = Series(index, binades, sums.Length);
            for (int k = 0; k < sums.Length; k++)
            {
                PayForValue(derivatives[k], s, equation.Budget);
                sums[k] += Perturbed(weights[index] * derivatives[k].ValueAt(s, precision), index);
            }
        }

        return sums;
    }

    private static IEnumerable<int> Weighted(T[] weights) =>
        Enumerable.Range(0, weights.Length).Where(index => !weights[index].IsZero);

    /// <summary>
    /// The sum is taken to be up to twice as far below the first term as the largest is above it. If it is smaller still, the
    /// two integrations disagree.
    /// </summary>
    private static (int ExtraBits, double Terms) Cost(NumericBasis basis, int index, int precision, double log2Reach)
    {
        if (basis.Degree(index) is { } degree)
        {
            return (0, degree + 1);
        }

        var majorant = basis.Exact.Solutions[index].Majorant;
        double largest = Math.Min(majorant.LargestTerm(log2Reach), 2 * Limits.PrecisionBits);

        // Leaps share a series where they round up to the same bits.
        const int Granularity = 128;
        int extraBits = Granularity * (int)Math.Ceiling(3 * largest / Granularity);
        return (extraBits, majorant.TermsAbove((-2 * largest) - precision, log2Reach));
    }

    /// <summary>Without noise of their own, parts that round alike would cancel to zero at every precision.</summary>
    private T Perturbed(T part, int index) => part + (part.Scaled(-precision) * (8 * (index + 1)));

    private List<Expansion<T>> Series(int index, int binades, int count)
    {
        if (!known.TryGetValue((index, binades), out var derivatives))
        {
            var (extraBits, terms) = Cost(point.Basis, index, precision, log2Reach - binades);
            var series = point.Basis.In<T>(precision + extraBits).PartialSum(index, point.Side, (int)terms);
            known[(index, binades)] = derivatives = series.Derivatives(count);
        }

        return derivatives;
    }

    private void PayForValue(Expansion<T> series, T s, WorkBudget budget)
    {
        budget.Spend(series.Terms.Sum(term => 2.0 * term.Coefficients.Length), series.Precision, s.Length);
        budget.Spend(series.OrderOfZero is null ? precision / 2 : 0, precision, precision);
    }
}
