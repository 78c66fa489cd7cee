using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Cuts the series after the number of terms that a request gives, in place of fitting tables.</summary>
internal sealed class PartialSums
{
    private const int Precision = 128;

    /// <summary>Coefficients are scaled to stay within 2^±900.</summary>
    private const int SafeExponent = 900;

    /// <summary>Terms that sum to this many times the first cost about one digit in rounding.</summary>
    private const double HarmlessGrowth = 16;

    private readonly FrobeniusBasis basis;
    private readonly double at;
    private readonly int terms;

    /// <summary>The cut basis on each side of the point.</summary>
    private readonly Expansion<BigFloat>[] right;

    private readonly Expansion<BigFloat>[] left;

    /// <summary>The basis with some of the terms that are left out.</summary>
    private readonly Expansion<BigFloat>[] longer;

    private PartialSums(LocalSolutions series)
    {
        basis = series.Basis.Exact;
        at = series.Request.At;
        terms = series.Request.Terms!.Value;

        var rounded = series.Basis.In<BigFloat>(Precision);
        int lastResonance = basis.Solutions.Max(solution => solution.LastResonance);
        right = rounded.PartialSums(1, terms);
        left = rounded.PartialSums(-1, terms);
        longer = rounded.PartialSums(1, Math.Max(terms, lastResonance) + (2 * basis.Form.Window));
    }

    /// <summary>The partial sum of each solution, followed by its derivative.</summary>
    public static List<PartialSum> Of(LocalSolutions series) =>
        series.WithEnoughPrecision(precise => precise.Solutions.SelectMany(new PartialSums(precise).Pair).ToList());

    /// <summary>The real terms of weight · term. Its form on the left of the point tells whether it is odd.</summary>
    private static IEnumerable<PartialSumTerm> RealTerms(
        ExpansionTerm<BigFloat> term,
        ExpansionTerm<BigFloat> onLeft,
        BigFloat weight
    )
    {
        bool odd = (term.Coefficients[0] + onLeft.Coefficients[0]).Magnitude < term.Coefficients[0].Magnitude;
        int[] frequencySigns = term.Exponent.IsReal ? [1] : [1, -1];
        foreach (int sign in frequencySigns)
        {
            // Re(c t^(iμ)) = Re c · cos(μ ln t) − Im c · sin(μ ln t).
            var parts = term.Coefficients.Select(c => (sign > 0 ? c.Re : -c.Im) * weight).ToList();
            int unit = Log2Unit(parts);
            var rounded = parts.Select((c, k) => c.Scaled(k * unit).ToDouble()).ToList();
            double[] coefficients = [.. rounded.Take(rounded.FindLastIndex(c => c != 0) + 1)];
            if (coefficients.Length > 0)
            {
                double frequency = sign * term.Exponent.Im.ToDouble();
                yield return new(odd, term.Exponent.ToDouble(), frequency, term.LogPower, unit, coefficients);
            }
        }
    }

    /// <summary>
    /// log₂ of a unit for t in which no coefficient overflows. It is 0 if they are in range as they are.
    /// </summary>
    private static int Log2Unit(List<BigFloat> coefficients)
    {
        var powers = Enumerable.Range(0, coefficients.Count).Where(k => k > 0 && !coefficients[k].IsZero).ToList();
        if (powers.All(k => Math.Abs(coefficients[k].Magnitude) < SafeExponent))
        {
            return 0;
        }

        return powers.Min(k => (int)Math.Floor((SafeExponent - coefficients[k].Magnitude) / (double)k));
    }

    private PartialSum[] Pair(Weights solution)
    {
        BigFloat[] weights = [.. solution.At(Precision).Select(weight => weight.Approximate(Precision).Re)];
        var used = Enumerable.Range(0, weights.Length).Where(i => !weights[i].IsZero).ToList();
        double radius = Math.Pow(2, used.Select(Log2GoodRadius).Append(double.PositiveInfinity).Min());

        PartialSum Sum(Expansion<BigFloat>[] onRight, Expansion<BigFloat>[] onLeft)
        {
            IEnumerable<PartialSumTerm> TermsOf(int i) =>
                onRight[i].Terms.SelectMany((term, j) => RealTerms(term, onLeft[i].Terms[j], weights[i]));
            return new(at, [.. used.SelectMany(TermsOf)], Limit(weights, onRight, onLeft), radius);
        }

        var derivative = Sum([.. right.Select(y => y.Derivative())], [.. left.Select(y => y.Derivative())]);
        return [Sum(right, left), derivative];
    }

    private double Limit(BigFloat[] weights, Expansion<BigFloat>[] onRight, Expansion<BigFloat>[] onLeft)
    {
        double fromRight = onRight[0].Combination(weights, i => onRight[i]).Limit().Value;
        double fromLeft = onLeft[0].Combination(weights, i => onLeft[i]).Limit().Value;
        return basis.Point.IsInfinite || fromRight == fromLeft ? fromRight : double.NaN;
    }

    private double Log2GoodRadius(int solution)
    {
        var kept = new Majorant();
        var omitted = new Majorant();
        foreach (var term in longer[solution].Terms)
        {
            int first = (int)Math.Round((term.Exponent - basis.Solutions[solution].Exponent).ToDouble());
            for (int k = first == 0 ? 1 : 0; k < term.Coefficients.Length; k++)
            {
                var majorant = first + k < terms ? kept : omitted;
                majorant.Add(first + k, term.Coefficients[k].Log2);
            }
        }

        // Against a first term of 1. An exact polynomial still cancels where its terms grow.
        return Math.Min(kept.Log2Radius(HarmlessGrowth), omitted.Log2Radius(Doubles.PowerOfTwo(-52)));
    }
}
