using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>Estimates of how fast the formal solutions change, and how far apart they grow.</summary>
internal static class FormalGrowth
{
    /// <summary>
    /// log₂ of the τ at which an exponential part first reaches so many e-foldings or radians, or null if there is none.
    /// </summary>
    public static double? Log2TauAfter(this FormalBasis basis, double foldings)
    {
        double Log2InverseTau(Polynomial exponential)
        {
            var size = new Majorant();
            for (int m = 1; m <= exponential.Degree; m++)
            {
                size.Add(m, exponential[m].Estimate.Log2);
            }

            return size.Log2Radius(foldings);
        }

        double first = basis.AllSeries.Min(solution => Log2InverseTau(solution.Exponential));
        return double.IsInfinity(first) ? null : -first;
    }

    /// <summary>log₂ of about the length in x on which the fastest solution changes.</summary>
    public static double Log2LocalLength(this FormalBasis basis, double log2Tau)
    {
        int q = basis.Variable.Ramification;
        double log2Rate = 0;
        foreach (var (exponential, series) in basis.AllSeries)
        {
            log2Rate = Math.Max(log2Rate, series.Exponent.Estimate.Log2 - Doubles.Log2(q));
            for (int m = 1; m <= exponential.Degree; m++)
            {
                log2Rate = Math.Max(
                    log2Rate,
                    exponential[m].Estimate.Log2 + Doubles.Log2((double)m / q) - (m * log2Tau)
                );
            }
        }

        return (basis.Variable.Point.IsInfinite ? -q * log2Tau : q * log2Tau) - log2Rate;
    }

    /// <summary>The bits by which the exponential parts set each two solutions apart. A conjugate pair counts as one.</summary>
    public static List<double> Separations(this FormalBasis basis, double log2Tau, bool withParticular = false)
    {
        var particular = withParticular ? basis.Particular?.Parts.Take(1) : null;
        var exponentials = basis
            .Solutions.Where(f => !f.IsLower)
            .Concat(particular ?? [])
            .Select(f => f.Exponential)
            .ToList();
        var differences = exponentials.SelectMany((a, i) => exponentials.Take(i).Select(b => a - b));
        return [.. differences.Select(gap => Math.Abs(ExponentialParts.RealValue(gap, log2Tau)) * Doubles.Log2OfE)];
    }
}
