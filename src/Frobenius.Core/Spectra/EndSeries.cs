using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Spectra;

/// <summary>
/// s² I − 1/4 as A + μ B, with series in τ. Here I is the invariant, and s the distance to the end, or |x| at infinity. By
/// Kneser's theorem the solutions have infinitely many zeros there if the limit of this is positive, and otherwise not.
/// </summary>
internal sealed class EndSeries
{
    private const int FirstTerms = 24;
    private const int LargestRamification = 720;
    private const int MostTerms = 4096;

    private static readonly Fraction Quarter = new(1, 4);

    private readonly Laurent a;
    private readonly Laurent b;
    private readonly ExpansionRange range;

    private EndSeries(Laurent a, Laurent b, int ramification, ExpansionRange range) =>
        (this.a, this.b, Ramification, this.range) = (a, b, ramification, range);

    public int Ramification { get; }

    /// <summary>Whether B matters as much as A and as 1, so that there is a μ at which the limit changes its sign.</summary>
    public bool HasThreshold => b.Terms.Count > 0 && b.Valuation <= Math.Min(0, a.Valuation);

    /// <summary>That μ. A continuous spectrum starts there.</summary>
    public Number Threshold => -a[b.Valuation] / b.Terms[0];

    public bool WeightIsNegative => b.Terms.Count > 0 && b.Terms[0].Sign < 0;

    public bool AlwaysOscillates => !HasThreshold && Oscillates(0);

    /// <summary>The series, or null if a coefficient has none.</summary>
    public static EndSeries? Of(SturmLiouvilleForm form, EndCondition end, int sign)
    {
        int ramification = 1;
        int length = FirstTerms + Math.Max(form.Invariant.Sparsity, form.W.Sparsity);
        while (ramification <= LargestRamification && length <= MostTerms)
        {
            try
            {
                var variable = new EndVariable(end.Point, end.Approach.Side, ramification);
                var expander = new GermExpander(
                    variable,
                    length * ramification,
                    exact: true,
                    form.Precision.Bits,
                    form.Coefficients.Budget
                );
                int shift = 2 * ramification * (end.Point.IsInfinite ? -1 : 1);
                var (invariant, weight) = (expander.Series(form.Invariant), expander.Series(form.W));
                if (
                    invariant is null
                    || weight is null
                    || Math.Min(invariant.Order, weight.Order) + shift < FirstTerms / 2
                )
                {
                    length *= 2;
                    continue;
                }

                var quarter = new Laurent(0, [-Quarter, .. new Number[invariant.Order + shift]]);
                var a = new Laurent(invariant.Valuation + shift, invariant.Terms) + quarter;
                var b = new Laurent(weight.Valuation + shift, weight.Terms.Select(term => term * sign));
                return new(a, b, ramification, expander.Range);
            }
            catch (RamificationException needed)
            {
                ramification *= needed.Factor;
            }
            catch (NoExpansionException)
            {
                return null;
            }
        }

        return null;
    }

    public bool Oscillates(Number mu) => At(mu) is { Valuation: <= 0, Terms: [{ Sign: > 0 }, ..] };

    /// <summary>
    /// Whether ∫ w y² converges for the smaller solution. Where the limit is −ν², that is ∫ B s^(2ν) dτ/τ, with 1/|x| for s at
    /// infinity.
    /// </summary>
    public bool IsSquareIntegrable(Number mu)
    {
        var series = At(mu);
        if (series.Valuation < 0 || b.Valuation > 0)
        {
            return true;
        }

        var half = new Fraction(b.Valuation, 2 * Ramification);
        return (-series[0] - (half * half)).Sign > 0;
    }

    /// <summary>log₂ of an s within which the invariant is negative and outgrows 1/s², or null if there is none.</summary>
    public double? Log2Forbidden(Number mu)
    {
        const double Outweighed = 0.9;
        const int NegligibleBits = 8;
        if (At(mu) is not { Valuation: < 0, Terms: [{ Sign: < 0 } leading, ..] } series)
        {
            return null;
        }

        var positive = new Majorant();
        double log2Leading = leading.Estimate.Log2;
        for (int k = 1; k < series.Terms.Count; k++)
        {
            var term = series.Terms[k] + (k + series.Valuation == 0 ? Quarter : 0);
            positive.Add(k, term.Sign > 0 ? term.Estimate.Log2 - log2Leading : double.NegativeInfinity);
        }

        // What the series leave out must be small against the leading term, in W too.
        int bits = NegligibleBits + (int)(Math.Max(0, -log2Leading) + Math.Max(0, mu.Estimate.Log2));
        double log2Valid = range.Log2Limit(bits, power: 4 * Ramification) - (0.5 / Ramification);
        return Ramification * Math.Min(positive.Log2Radius(Outweighed), log2Valid);
    }

    private Laurent At(Number mu) => a + new Laurent(b.Valuation, b.Terms.Select(term => term * mu));
}
