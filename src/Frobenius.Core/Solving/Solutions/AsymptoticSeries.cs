using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>A sum of multiples of gauges, plus O(Remainder).</summary>
internal sealed class AsymptoticSeries
{
    public AsymptoticSeries(IEnumerable<(Gauge Gauge, Number Factor)> terms, Gauge? remainder = null)
    {
        var collected = new List<(Gauge Gauge, Number Factor)>();
        var significant = terms.Where(term =>
            !term.Factor.IsZero && (remainder is null || term.Gauge.Outgrows(remainder))
        );
        foreach (var (gauge, factor) in significant.OrderByDescending(term => term.Gauge, Gauge.Order))
        {
            if (collected.Count > 0 && (collected[^1].Gauge / gauge).IsOne)
            {
                LargestGap = Math.Max(LargestGap, Cancellation.Gap(collected[^1].Factor, factor));
                collected[^1] = (gauge, collected[^1].Factor + factor);
            }
            else
            {
                collected.Add((gauge, factor));
            }
        }

        Terms = collected.FindAll(term => !term.Factor.IsZero);
        Remainder = remainder;
    }

    /// <summary>The largest first. Each outgrows the remainder.</summary>
    public IReadOnlyList<(Gauge Gauge, Number Factor)> Terms { get; }

    /// <summary>Null if the sum is exact.</summary>
    public Gauge? Remainder { get; }

    /// <summary>The most bits by which two factors differed that were added to make a term.</summary>
    public int LargestGap { get; }

    /// <summary>The gauge of which the whole is O, or null if it is zero.</summary>
    public Gauge? Size => Terms.Count > 0 ? Terms[0].Gauge : Remainder;

    /// <summary>The terms that grow like the first.</summary>
    public AsymptoticSeries Leading => new(Terms.Where(term => !Size!.Outgrows(term.Gauge)));

    public AsymptoticSeries Re => (this + Conjugate) * new Fraction(1, 2);

    private AsymptoticSeries Conjugate =>
        new(Terms.Select(term => (term.Gauge.Conjugate, term.Factor.Conjugate)), Remainder);

    public bool IsReal => (this - Conjugate).Terms.Count == 0;

    /// <summary>The factor of a gauge.</summary>
    public Number this[Gauge gauge] => Terms.FirstOrDefault(term => (term.Gauge / gauge).IsOne).Factor;

    public static AsymptoticSeries operator +(AsymptoticSeries a, AsymptoticSeries b) =>
        new(a.Terms.Concat(b.Terms), Larger(a.Remainder, b.Remainder));

    public static AsymptoticSeries operator -(AsymptoticSeries a, AsymptoticSeries b) => a + (b * -1);

    public static AsymptoticSeries operator *(AsymptoticSeries a, Number factor) =>
        new(a.Terms.Select(term => (term.Gauge, term.Factor * factor)), factor.IsZero ? null : a.Remainder);

    public static AsymptoticSeries operator *(AsymptoticSeries a, AsymptoticSeries b)
    {
        static Gauge? Product(Gauge? u, Gauge? v) => u is null || v is null ? null : u * v;

        var terms = a.Terms.SelectMany(u => b.Terms.Select(v => (u.Gauge * v.Gauge, u.Factor * v.Factor)));
        return new(terms, Larger(Product(a.Size, b.Remainder), Product(a.Remainder, b.Size)));
    }

    public static AsymptoticSeries Of(Number factor, Gauge? gauge = null) => new([(gauge ?? Gauge.One, factor)]);

    /// <summary>The same with at most this many terms.</summary>
    public AsymptoticSeries Truncated(int count) => Terms.Count <= count ? this : new(Terms, Terms[count].Gauge);

    /// <summary>s d/ds of an exact sum.</summary>
    public AsymptoticSeries Theta()
    {
        // θ ln(gauge) = −Σ m c s^−m + Power − LogPower/ℓ.
        static IEnumerable<(Gauge Gauge, Number Factor)> OfLogarithm(Gauge gauge) =>
            [
                .. gauge.Exponential.Select(term => (Gauge.OfPower(-term.M), -term.M * term.C)),
                (Gauge.One, gauge.Power),
                (Gauge.Logarithm.Pow(-1), -gauge.LogPower),
            ];

        return new(Terms.SelectMany(u => OfLogarithm(u.Gauge).Select(v => (u.Gauge * v.Gauge, u.Factor * v.Factor))));
    }

    private static Gauge? Larger(Gauge? a, Gauge? b) => a is null || b?.Outgrows(a) == true ? b : a;
}
