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
    /// <summary>The parts that were left out.</summary>
    private readonly List<GrowthBound> leftOut = [];

    /// <summary>The parts in whose powers a function was expanded.</summary>
    private readonly List<GrowthBound> small = [];

    private double log2Radius = double.PositiveInfinity;

    // The constants and the powers of τ by which such a part may be multiplied later.
    private double largestLog2Constant;
    private int largestPower;

    public bool HasRemainder => leftOut.Count > 0;

    /// <summary>Notes the size of a part that is left out, as a share of what is kept.</summary>
    public void LeaveOut(GrowthBound share) => leftOut.Add(share);

    /// <summary>Keeps τ so small that an exponentially small part is below a quarter.</summary>
    public void KeepSmall(GrowthBound size) => small.Add(size);

    /// <summary>Keeps τ so small that a series changes by no more than a bound.</summary>
    public void KeepWithin(IReadOnlyList<Number> terms, double bound) =>
        log2Radius = Math.Min(log2Radius, Log2Dominance([1, .. terms.Skip(1)], bound));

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
        var limits = leftOut.Select(share =>
            Log2Below(share, bits + (2 * largestLog2Constant), power + (2 * largestPower))
        );
        return limits.Concat(small.Select(size => Log2Below(size, bits: 2, power: 0))).Append(log2Radius).Min();
    }

    /// <summary>log₂ of a τ from which on a part that falls exponentially is below 2^-bits · τ^power.</summary>
    private static double Log2Below(GrowthBound size, double bits, double power)
    {
        const double Stride = 1.0 / 16;

        // Where its leading term rules, the exponent is at most half of that, and falls from there on.
        var exponential = size.Exponential;
        var slope = Enumerable.Reverse(exponential.Coefficients.Select((c, m) => c * m).ToList()).ToList();
        double Bits(double log2Tau) => -Doubles.Log2OfE * ExponentialParts.RealValue(exponential, log2Tau);
        double Needed(double log2Tau) =>
            bits + Math.Max(0, size.Log2Factor) + ((power + Math.Max(0, -size.Power)) * Math.Max(0, -log2Tau));

        double log2Tau = Math.Min(Log2Dominance(slope), exponential.Leading.Estimate.Log2 / exponential.Degree);
        while (Bits(log2Tau) < Needed(log2Tau))
        {
            log2Tau -= Stride / exponential.Degree;
        }

        return log2Tau;
    }

    /// <summary>log₂ of a τ up to which the later terms of a series are at most a share of the first.</summary>
    private static double Log2Dominance(IReadOnlyList<Number> terms, double share = 0.5)
    {
        var majorant = new Majorant();
        for (int k = 1; k < terms.Count; k++)
        {
            majorant.Add(k, terms[k].Estimate.Log2 - terms[0].Estimate.Log2);
        }

        return majorant.Log2Radius(share);
    }
}
