using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Series;

/// <summary>
/// Bounds the terms of a Frobenius series without computing them. At index k the recurrence lets a term grow by at most
/// s/R(k), where Σ |Q_m(r + k − m)| R^m = |Q₀(r + k)|. R changes slowly, so it is sampled at a few hundred k. All sizes
/// are log₂, relative to the first term.
/// </summary>
internal sealed class SeriesMajorant
{
    /// <summary>A stride is this share of the distance to the nearest k at which Q₀(r + k) is small.</summary>
    private const double StrideShare = 1.0 / 32;

    /// <summary>Far beyond any exponent, and any series that can be summed.</summary>
    private const double Horizon = 1 << 28;

    /// <summary>Covers the sampling, and the powers of k that logarithms and derivatives bring.</summary>
    private const int Slack = 64;

    /// <summary>Stands for the radius where every Q_m vanishes, so that sums stay finite.</summary>
    private const double LargestLog2Radius = 1 << 12;

    /// <summary>Each sampled k, with the bound on the coefficient there.</summary>
    private readonly List<(double K, double Log2Coefficient)> bounds = [(0, 0)];

    private readonly double margin;

    /// <param name="form">An equation with a last Q.</param>
    /// <param name="exponent">r.</param>
    /// <param name="gaps">r − rᵢ for all the exponents.</param>
    public SeriesMajorant(ThetaForm form, Number exponent, IReadOnlyList<Number> gaps)
    {
        var recurrence = new RoughRecurrence(form, exponent.ToComplex(), [.. gaps.Select(gap => gap.ToComplex())]);
        double[] smallDivisors = [.. gaps.Select(gap => -gap.ToDouble())];
        double log2Radius = recurrence.Log2Radius(1);
        for (double k = 0; k < Horizon; )
        {
            double distance = smallDivisors.Min(place => Math.Abs(k - place));
            double stride = Math.Max(1, Math.Floor(distance * StrideShare));
            double next = recurrence.Log2Radius(k + stride);
            k += stride;
            bounds.Add((k, bounds[^1].Log2Coefficient - (stride * Math.Min(log2Radius, next))));
            log2Radius = next;
        }

        Log2RadiusOfConvergence = log2Radius;
        margin = Slack + gaps.Sum(BitsOfNearResonance);
    }

    /// <summary>The radius within which the bounds converge. That of the series itself is no smaller.</summary>
    public double Log2RadiusOfConvergence { get; }

    /// <summary>The largest term at s, which also bounds how far a rounding error can grow.</summary>
    public double LargestTerm(double log2S) => margin + bounds.Max(bound => Term(bound, log2S));

    /// <summary>A count of terms after which all are below a size.</summary>
    public double TermsAbove(double size, double log2S)
    {
        int last = bounds.FindLastIndex(bound => margin + Term(bound, log2S) >= size);
        return bounds[Math.Min(last + 1, bounds.Count - 1)].K + 1;
    }

    /// <summary>How much larger than the term at k a later one can be.</summary>
    public double RiseAfter(int k, double log2S)
    {
        int before = bounds.FindLastIndex(bound => bound.K <= k);
        double here = Math.Min(Term(bounds[before], log2S), Term(bounds[before + 1], log2S));
        return margin + bounds.Skip(before + 1).Max(bound => Term(bound, log2S)) - here;
    }

    private static double Term((double K, double Log2Coefficient) bound, double log2S) =>
        bound.Log2Coefficient + (bound.K * log2S);

    /// <summary>What the one divisor r + k − rᵢ that is below 1 can add.</summary>
    private static double BitsOfNearResonance(Number gap)
    {
        var offset = gap - gap.Estimate.Re.NearestInteger();
        return gap.Sign >= 0 || offset.IsZero ? 0 : Math.Max(0, -offset.Estimate.Log2);
    }

    /// <summary>The recurrence in doubles, with each Q_m scaled so that it cannot overflow.</summary>
    private sealed class RoughRecurrence(ThetaForm form, Complex exponent, Complex[] gaps)
    {
        private readonly List<(int Lag, int Scale, Complex[] Coefficients)> polynomials =
        [
            .. Enumerable.Range(1, form.Depth!.Value).Where(m => !form[m].IsZero).Select(m => Scaled(form, m)),
        ];

        /// <summary>log₂ R(k). A factor of Q₀ below 1 counts as 1, and is left to the margin.</summary>
        public double Log2Radius(double k)
        {
            double divisor = gaps.Sum(gap => Doubles.Log2(Math.Max(1, (gap + k).Magnitude)));
            var majorant = new Majorant();
            foreach (var (lag, scale, coefficients) in polynomials)
            {
                majorant.Add(lag, scale + Log2Value(coefficients, exponent + k - lag) - divisor);
            }

            return Math.Min(majorant.Log2Radius(1), LargestLog2Radius);
        }

        private static (int, int, Complex[]) Scaled(ThetaForm form, int m)
        {
            var estimates = form[m].Coefficients.Select(c => c.Estimate).ToList();
            int scale = estimates.Max(c => c.Magnitude);
            Complex Unscaled(BigComplex c) => new(c.Re.Scaled(-scale).ToDouble(), c.Im.Scaled(-scale).ToDouble());
            return (m, scale, [.. estimates.Select(Unscaled)]);
        }

        /// <summary>log₂ |Q(θ)|, but no less than what rounding leaves of its terms.</summary>
        private static double Log2Value(Complex[] coefficients, Complex theta)
        {
            const double Rounding = 1e-14;
            var value = Complex.Zero;
            double size = 0;
            for (int i = coefficients.Length - 1; i >= 0; i--)
            {
                value = (value * theta) + coefficients[i];
                size = (size * Math.Max(1, theta.Magnitude)) + coefficients[i].Magnitude;
            }

            return Doubles.Log2(value.Magnitude + (Rounding * size));
        }
    }
}
