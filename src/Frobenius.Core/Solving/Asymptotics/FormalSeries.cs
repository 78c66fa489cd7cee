using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// The series of one formal solution in floating point. If it diverges, its terms still fall at first, and the smaller τ
/// is, the further. It is cut where a whole window of them is negligible.
/// </summary>
/// <param name="solution">The solution.</param>
/// <param name="termsPerBit">Within so many terms for each bit, it has converged or is past its smallest term.</param>
/// <param name="precision">The bits of its coefficients.</param>
internal sealed class FormalSeries<T>(FormalSolution solution, int termsPerBit, int precision)
    where T : struct, IReal<T>
{
    /// <summary>When the terms have risen by this many bits again, the smallest is past.</summary>
    private const int RisenBits = 8;

    private readonly Func<int, Complex<T>[]> column = solution.Series.RoundedColumns<T>(precision);

    private readonly List<int> magnitudes = [];

    private int Window => solution.Series.Form.Window;

    /// <summary>Terms can fall and rise again until r + k is past the largest exponent.</summary>
    private int Settled => (int)Math.Ceiling(Math.Max(0, solution.Series.GapToLargestExponent)) + Window;

    /// <summary>log₂ of the largest τ, up to a limit, at which the series gives this many bits.</summary>
    /// <param name="bits">The bits, relative to the first term.</param>
    /// <param name="limit">The limit.</param>
    /// <param name="largestTerm">log₂ of how far a term may exceed the first, which is what the sum can cancel.</param>
    public double Log2Reach(int bits, double limit, int largestTerm)
    {
        int mostTerms = Settled + ((bits + largestTerm) * termsPerBit) + (2 * Window);
        double best = double.NegativeInfinity;
        for (int k = 1; k <= mostTerms && best < limit; k++)
        {
            limit = Math.Min(limit, Log2Where(k, 0, largestTerm));
            double reach = k >= Settled ? Log2WhereNegligible(k, bits) : double.NegativeInfinity;
            if (k * (best - reach) > RisenBits)
            {
                break;
            }

            best = Math.Max(best, Math.Min(reach, limit));
        }

        return best;
    }

    /// <summary>How many terms give this many bits at a τ within the reach.</summary>
    public int Count(double log2Tau, int bits)
    {
        // A τ at the very reach may have been rounded up.
        const double Rounding = 1e-6;
        int k = Settled;
        while (Log2WhereNegligible(k, bits) < log2Tau - Rounding)
        {
            k++;
        }

        return Math.Max(k - Window, solution.Series.LastResonance) + 1;
    }

    /// <summary>The first terms, times a factor, as one series for each power of ln τ.</summary>
    public IEnumerable<ExpansionTerm<T>> Terms(int count, Complex<T> factor)
    {
        var columns = Enumerable.Range(0, count).Select(column).ToList();
        int logPowers = columns.Max(entries => entries.Length);
        for (int j = 0; j < logPowers; j++)
        {
            // A column holds the coefficients of lnʲτ / j!.
            factor = j > 1 ? factor / factor.Re.Of(j) : factor;
            var coefficients = columns.Select(entries => j < entries.Length ? entries[j] * factor : default);
            yield return new(solution.Series.Exponent, j, [.. coefficients]);
        }
    }

    /// <summary>The first term of the derivative. Only a constant has none of its own.</summary>
    private int FirstVaryingTerm(int before)
    {
        int k = solution.StartsWithConstant ? 1 : 0;
        while (k < before && Magnitude(k) == BigFloat.ZeroMagnitude)
        {
            k++;
        }

        return k;
    }

    /// <summary>log₂ of the largest τ at which the window that ends at k is negligible, for the derivative too.</summary>
    private double Log2WhereNegligible(int k, int bits)
    {
        int start = k - Window + 1;
        int first = FirstVaryingTerm(before: k + 1);
        double reach = double.PositiveInfinity;
        for (int i = start; i <= k; i++)
        {
            reach = Math.Min(reach, Math.Min(Log2Where(i, 0, -bits), Log2Where(i, first, -bits)));
        }

        return reach;
    }

    /// <summary>log₂ of the largest τ at which term k is at most 2^ratio times an earlier one.</summary>
    private double Log2Where(int k, int earlier, int ratio)
    {
        if (Magnitude(k) == BigFloat.ZeroMagnitude)
        {
            return double.PositiveInfinity;
        }

        return k > earlier
            ? (double)(Magnitude(earlier) + ratio - Magnitude(k)) / (k - earlier)
            : double.NegativeInfinity;
    }

    private int Magnitude(int k)
    {
        while (magnitudes.Count <= k)
        {
            magnitudes.Add(RoundedBasis<T>.Magnitude(column(magnitudes.Count)));
        }

        return magnitudes[k];
    }
}
