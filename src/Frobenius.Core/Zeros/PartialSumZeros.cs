using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>The stretches of a partial sum, one for each side of the point. Its coefficients are not rounded to doubles.</summary>
internal static class PartialSumZeros
{
    /// <summary>The good bits that are left of a sum whose terms cancel as much as is allowed for.</summary>
    private const int GoodBits = 192;

    /// <summary>The terms may cancel by this many bits, and by one more for each term up to <see cref="MostTerms"/>.</summary>
    private const int CancelledBits = 64;
    private const int MostTerms = 2048;

    private const int SampledBits = 96;

    public static FunctionZeros Of(LocalSolutions series, int function) =>
        series.WithEnoughPrecision(precise => OfPrecise(precise, function));

    private static FunctionZeros OfPrecise(LocalSolutions series, int function)
    {
        var point = series.Basis.Exact.Point;
        int[] both = [-1, 1];
        var sides = both.Select(side => (Side: side, Sum: SumOn(side, series, function)))
            .Where(one => one.Sum is not null)
            .ToList();

        // At infinity t is 1/x, so x = 0 is where t is infinite.
        bool VanishesAtPoint(Expansion<BigFloat> sum) =>
            point.IsInfinite
                ? sum.Terms.All(term =>
                    term.Exponent.ToDouble() + Array.FindLastIndex(term.Coefficients, c => !c.IsZero) < 0
                )
                : sum.Limit().Finite is { IsZero: true };

        double[] atPoint = sides.TrueForAll(one => VanishesAtPoint(one.Sum!)) ? [point.Location.ToDouble()] : [];
        return new([.. sides.Select(one => Stretch(new(point, one.Side, Ramification: 1), one.Sum!))], atPoint);
    }

    /// <summary>Null on a side where the right side is not real.</summary>
    private static Expansion<BigFloat>? SumOn(int side, LocalSolutions series, int function)
    {
        int terms = series.Request.Terms!.Value;
        int bits = GoodBits + CancelledBits + Math.Min(terms, MostTerms);
        var solution = series.Solutions[function / 2];
        BigFloat[] weights = [.. solution.At(bits).Select(weight => weight.Approximate(bits).Re)];
        var basis = series.Basis.In<BigFloat>(bits).PartialSums(side, terms);
        var sum = basis[0].Combination(weights, i => basis[i]);
        if (solution.IsForced)
        {
            sum = series.Bases.Forced!.On(side).Value?.PartialSum<BigFloat>(bits, terms).Plus(sum);
        }

        return function % 2 == 0 ? sum : sum?.Derivative();
    }

    private static SeriesStretch Stretch(EndVariable variable, Expansion<BigFloat> sum)
    {
        var terms = new Dominance([.. sum.ToPairs().Terms.Select(term => (new Polynomial(), term))]);
        var location = variable.Point.Location.Round(sum.Precision).Estimate.Re;
        BigFloat Distance(BigFloat x) =>
            (variable.Point.IsInfinite ? 1 / x.Round(sum.Precision) : x.Round(sum.Precision) - location)
            * variable.Side;

        Sample At(double x)
        {
            var s = Distance(BigFloat.Of(x));
            var value = sum.ValueAt(s);
            int unit = Math.Max(value.Magnitude, (int)terms.Log2Largest(s.Log2) + GoodBits + 16 - sum.Precision);
            var scaled = value.Scaled(-unit).ToDoubleDouble();
            return new(scaled, Size: Math.Max(Math.Abs(scaled.High), 0.5), unit);
        }

        var precise = new PreciseValues(double.MinValue, double.MaxValue, GoodBits, x => sum.ValueAt(Distance(x)));
        double farthest = variable.Side * (variable.Point.IsInfinite ? double.Epsilon : double.MaxValue);
        return new(variable, farthest, terms, new(At, SampledBits, (_, _) => precise));
    }
}
