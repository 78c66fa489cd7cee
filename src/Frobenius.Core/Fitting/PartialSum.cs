using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>sign(t)^Odd · |t|^Power · ln^LogPower|t| · w · Σ Coefficients[k] (t / 2^Log2Unit)ᵏ, with w as in a zone.</summary>
internal sealed record PartialSumTerm(
    bool Odd,
    double Power,
    double Frequency,
    int LogPower,
    int Log2Unit,
    double[] Coefficients
);

/// <summary>A series cut after a number of terms, as a textbook has it.</summary>
/// <param name="Point">The expansion point, which may be infinite.</param>
/// <param name="Terms">Its parts.</param>
/// <param name="AtPoint">Its limit at t = 0.</param>
/// <param name="GoodRadius">Up to this |t|, neither the terms left out nor rounding cost more than about one digit.</param>
internal sealed record PartialSum(double Point, IReadOnlyList<PartialSumTerm> Terms, double AtPoint, double GoodRadius)
{
    private const int Precision = 128;

    /// <summary>Coefficients are scaled to stay within 2^±900.</summary>
    private const int SafeExponent = 900;

    /// <summary>The partial sums of each combination of the basis, each followed by its derivative.</summary>
    public static IEnumerable<PartialSum> Of(
        NumericBasis basis,
        double at,
        int terms,
        IEnumerable<Weights> combinations
    )
    {
        var rounded = basis.In<BigFloat>(Precision);
        Expansion<BigFloat>[][] sides = [rounded.PartialSums(1, terms), rounded.PartialSums(-1, terms)];
        var longer = rounded.PartialSums(
            1,
            Math.Max(terms, basis.Exact.Solutions.Max(s => s.LastResonance)) + (2 * basis.Exact.Form.Window)
        );
        foreach (var combination in combinations)
        {
            BigFloat[] weights = [.. combination.At(Precision).Select(weight => weight.Approximate(Precision).Re)];
            var used = Enumerable.Range(0, weights.Length).Where(i => !weights[i].IsZero).ToList();
            double radius = used.Select(i => Log2GoodRadius(longer[i], basis.Exact.Solutions[i].Exponent, terms))
                .Append(double.PositiveInfinity)
                .Min();
            for (int derivative = 0; derivative < 2; derivative++)
            {
                Expansion<BigFloat>[][] parts =
                [
                    .. sides.Select(side => side.Select(y => y.Derivatives(2)[derivative]).ToArray()),
                ];
                double[] limits = [.. parts.Select(side => side[0].Combination(weights, i => side[i]).Limit().Value)];
                yield return new(
                    at,
                    [
                        .. used.SelectMany(i =>
                            parts[0][i].Terms.SelectMany((term, j) => Real(term, parts[1][i].Terms[j], weights[i]))
                        ),
                    ],
                    basis.Exact.Point.IsInfinite || limits[0] == limits[1] ? limits[0] : double.NaN,
                    Math.Pow(2, radius)
                );
            }
        }
    }

    /// <summary>What a generated partial sum does, in plain doubles.</summary>
    public double Evaluate(double x)
    {
        double t = double.IsInfinity(Point) ? 1 / x : x - Point,
            log = Math.Log(Math.Abs(t)),
            y = 0;
        if (t == 0 || double.IsNaN(t))
        {
            return t == 0 ? AtPoint : t;
        }

        for (int i = 0; i < Terms.Count; i++)
        {
            var term = Terms[i];
            double u = Doubles.Scale(t, -term.Log2Unit),
                series = term.Coefficients[term.Coefficients.Length - 1];
            for (int k = term.Coefficients.Length - 2; k >= 0; k--)
            {
                series = (series * u) + term.Coefficients[k];
            }

            double wave =
                term.Frequency == 0 ? 1
                : term.Frequency > 0 ? Math.Cos(term.Frequency * log)
                : Math.Sin(-term.Frequency * log);
            y +=
                (term.Odd ? Math.Sign(t) : 1)
                * Math.Pow(Math.Abs(t), term.Power)
                * wave
                * Math.Pow(log, term.LogPower)
                * series;
        }

        return y;
    }

    private static IEnumerable<PartialSumTerm> Real(
        ExpansionTerm<BigFloat> right,
        ExpansionTerm<BigFloat> left,
        BigFloat weight
    )
    {
        bool odd = (right.Coefficients[0] + left.Coefficients[0]).Magnitude < right.Coefficients[0].Magnitude;
        foreach (int sign in right.Exponent.IsReal ? [1] : new[] { 1, -1 })
        {
            var c = right.Coefficients.Select(z => (sign > 0 ? z.Re : -z.Im) * weight).ToList();
            var sizes = c.Select((term, k) => (term.Magnitude, Power: k))
                .Where(size => size.Power > 0 && size.Magnitude > BigFloat.ZeroMagnitude)
                .ToList();
            int unit = sizes.All(size => Math.Abs(size.Magnitude) < SafeExponent)
                ? 0
                : sizes.Min(size => (int)Math.Floor((SafeExponent - size.Magnitude) / (double)size.Power));
            double[] coefficients =
            [
                .. c.Select((term, k) => term.Scaled(k * unit).ToDouble())
                    .Reverse()
                    .SkipWhile(term => term == 0)
                    .Reverse(),
            ];
            if (coefficients.Length > 0)
            {
                yield return new(
                    odd,
                    right.Exponent.ToDouble(),
                    sign * right.Exponent.Im.ToDouble(),
                    right.LogPower,
                    unit,
                    coefficients
                );
            }
        }
    }

    private static double Log2GoodRadius(Expansion<BigFloat> solution, Number exponent, int terms)
    {
        var (kept, omitted) = (new Majorant(), new Majorant());
        foreach (var term in solution.Terms)
        {
            int first = (int)Math.Round((term.Exponent - exponent).ToDouble());
            for (int k = first == 0 ? 1 : 0; k < term.Coefficients.Length; k++)
            {
                (first + k < terms ? kept : omitted).Add(first + k, term.Coefficients[k].Log2);
            }
        }

        // Against a first term of 1. An exact polynomial still cancels where its terms grow.
        return Math.Min(kept.Log2Radius(16), omitted.Log2Radius(Doubles.PowerOfTwo(-52)));
    }
}
