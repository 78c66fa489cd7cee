using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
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

    /// <summary>The particular solution on each side that has one.</summary>
    private readonly List<(int Side, ParticularSeries Series)> particular = [];

    /// <summary>Whether the right side has a Laurent series, so that one formula serves both sides.</summary>
    private readonly bool isTwoSided;

    private PartialSums(LocalSolutions series)
    {
        if (series.Bases.Forced is { } forced)
        {
            int[] sides = [1, -1];
            particular.AddRange(
                sides.Where(side => !forced.On(side).FellShort).Select(side => (side, forced.On(side).Value!))
            );
            isTwoSided = !forced.Classified.RightSideLacksSeries;
        }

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
        var forcedSides = solution.IsForced ? particular : [];
        var log2Radii = used.Select(i => Log2GoodRadius(longer[i]))
            .Concat(forcedSides.Select(one => Log2GoodRadius(one.Series)));
        double radius = Math.Pow(2, log2Radii.Append(double.PositiveInfinity).Min());
        int onlySide = forcedSides is [var only] ? only.Side : 0;
        PartialSum Sum(Func<Expansion<BigFloat>, Expansion<BigFloat>> function)
        {
            Expansion<BigFloat>[] onRight = [.. right.Select(function)];
            Expansion<BigFloat>[] onLeft = [.. left.Select(function)];
            var forced = forcedSides.ToDictionary(
                one => one.Side,
                one => function(one.Series.PartialSum<BigFloat>(Precision, terms))
            );
            double LimitFrom(int side)
            {
                var parts = side > 0 ? onRight : onLeft;
                var homogeneous = parts[0].Combination(weights, i => parts[i]);
                return (solution.IsForced ? homogeneous.Plus(forced[side]) : homogeneous).Limit().Value;
            }

            int[] sides =
                onlySide != 0 ? [onlySide]
                : basis.Point.IsInfinite ? [1]
                : [1, -1];
            double limit = sides.Select(LimitFrom).Distinct().ToList() is [var same] ? same : double.NaN;
            var homogeneousTerms = used.SelectMany(i => TwoSidedTerms(onRight[i], onLeft[i], weights[i]));
            return new(at, [.. homogeneousTerms, .. ParticularTerms(forced)], limit, radius) { Side = onlySide };
        }

        return [Sum(y => y), Sum(y => y.Derivative())];
    }

    private static IEnumerable<PartialSumTerm> TwoSidedTerms(
        Expansion<BigFloat> onRight,
        Expansion<BigFloat> onLeft,
        BigFloat weight
    ) => onRight.Terms.SelectMany((term, j) => RealTerms(term, onLeft.Terms[j], weight));

    private IEnumerable<PartialSumTerm> ParticularTerms(Dictionary<int, Expansion<BigFloat>> sides)
    {
        if (isTwoSided && sides.Count == 2)
        {
            return TwoSidedTerms(sides[1], sides[-1], weight: 1);
        }

        // A series is summed in t, which is −s on the left.
        IEnumerable<PartialSumTerm> OnSide(int side, ExpansionTerm<BigFloat> term)
        {
            var inT = term with
            {
                Coefficients = [.. term.Coefficients.Select((c, k) => side < 0 && k % 2 == 1 ? -c : c)],
            };
            return RealTerms(inT, inT, weight: 1).Select(real => real with { Side = sides.Count == 1 ? 0 : side });
        }

        return sides.SelectMany(side => side.Value.Terms.SelectMany(term => OnSide(side.Key, term)));
    }

    private double Log2GoodRadius(ParticularSeries series)
    {
        int window = series
            .Parts.Select(part => part.Series.LastResonance + part.Series.Form.Window)
            .DefaultIfEmpty()
            .Max();
        return Log2GoodRadius(series.PartialSum<BigFloat>(Precision, terms + window));
    }

    private double Log2GoodRadius(Expansion<BigFloat> longSum)
    {
        var kept = new Majorant();
        var omitted = new Majorant();
        var leading = longSum
            .Terms.OrderBy(term => term.Exponent.ToDouble())
            .ThenByDescending(term => term.LogPower)
            .FirstOrDefault();
        foreach (var term in longSum.Terms)
        {
            int first = (int)(term.Exponent - leading!.Exponent).ToDouble();
            for (int k = first == 0 ? 1 : 0; k < term.Coefficients.Length; k++)
            {
                var majorant = first + k < terms ? kept : omitted;
                majorant.Add(first + k, term.Coefficients[k].Log2 - leading.Coefficients[0].Log2);
            }
        }

        // Against the first term. An exact polynomial still cancels where its terms grow.
        return Math.Min(kept.Log2Radius(HarmlessGrowth), omitted.Log2Radius(Doubles.PowerOfTwo(-52)));
    }
}
