using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// How small τ must be for the expansions of the coefficients to hold: their series converge fast, and every
/// exponentially small part that they leave out is negligible from there on.
/// </summary>
internal sealed class ExpansionRange
{
    /// <summary>Each part that was left out is about 2^Log2Factor · exp D(1/τ) of what was kept.</summary>
    private readonly List<(Polynomial D, double Log2Factor)> leftOut = [];

    private double log2Radius = double.PositiveInfinity;

    // The constants and the powers of τ by which such a part may be multiplied later.
    private double largestLog2Constant;
    private int largestPower;

    public bool HasRemainder => leftOut.Count > 0;

    public void LeaveOut(Polynomial exponential, double log2Factor) => leftOut.Add((exponential, log2Factor));

    /// <summary>Notes a series that the coefficients are built from.</summary>
    public void Note(Laurent series)
    {
        if (series.Terms.Count > 0)
        {
            largestLog2Constant = Math.Max(largestLog2Constant, Math.Abs(series.Terms[0].Estimate.Log2));
            largestPower = Math.Max(largestPower, Math.Abs(series.Valuation));
        }
    }

    /// <summary>Keeps τ so small that a series is within half of its first term, and so has no zero.</summary>
    public void KeepFromZero(IReadOnlyList<Number> terms) => log2Radius = Math.Min(log2Radius, Log2Dominance(terms));

    /// <summary>log₂ of the largest τ at which what is left out is below 2^-bits · τ^power.</summary>
    public double Log2Limit(int bits, int power)
    {
        const double Stride = 1.0 / 16;
        double limit = log2Radius;
        foreach (var (exponential, log2Factor) in leftOut)
        {
            // Where its leading term rules, D is at most half of that, and falls from there on.
            var slope = Enumerable.Reverse(exponential.Coefficients.Select((c, m) => c * m).ToList()).ToList();
            double log2Leading = exponential.Leading.Estimate.Log2;
            double Bits(double log2Tau) => -Doubles.Log2OfE * ExponentialParts.RealValue(exponential, log2Tau);
            double Needed(double log2Tau) =>
                bits
                + Math.Max(0, log2Factor)
                + (2 * largestLog2Constant)
                + ((power + (2 * largestPower)) * Math.Max(0, -log2Tau));

            double log2Tau = Math.Min(Log2Dominance(slope), log2Leading / exponential.Degree);
            while (Bits(log2Tau) < Needed(log2Tau))
            {
                log2Tau -= Stride / exponential.Degree;
            }

            limit = Math.Min(limit, log2Tau);
        }

        return limit;
    }

    /// <summary>log₂ of a τ up to which the later terms of a series are at most half of the first.</summary>
    private static double Log2Dominance(IReadOnlyList<Number> terms)
    {
        var majorant = new Majorant();
        for (int k = 1; k < terms.Count; k++)
        {
            majorant.Add(k, terms[k].Estimate.Log2 - terms[0].Estimate.Log2);
        }

        return majorant.Log2Radius(0.5);
    }
}
