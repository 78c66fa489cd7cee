using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>
/// A gauge function exp(Σ c s^−m) · s^Power · ℓ^LogPower as s falls to 0, where ℓ = ln(1/s). Each c and the power may
/// be complex, so a gauge can oscillate.
/// </summary>
/// <param name="Exponential">The terms c s^−m, by falling m &gt; 0. No c is zero.</param>
/// <param name="Power">The power of s.</param>
/// <param name="LogPower">The real power of ℓ.</param>
internal sealed record Gauge(IReadOnlyList<(Number M, Number C)> Exponential, Number Power, Number LogPower)
{
    public static Gauge One { get; } = OfPower(0);

    public static Gauge Logarithm { get; } = new([], 0, 1);

    /// <summary>A total order: by growth, and gauges that grow alike by their phase.</summary>
    public static Comparer<Gauge> Order { get; } = Comparer<Gauge>.Create((a, b) => (a / b).Rank);

    /// <summary>1 if its modulus grows exponentially, −1 if it falls so, and otherwise 0.</summary>
    public int ExponentialTrend => FirstSign(Exponential.Select(term => term.C.Re));

    /// <summary>1 if its modulus grows without bound, −1 if it falls to 0, and 0 if it is 1.</summary>
    public int Trend => ExponentialTrend is not 0 and var trend ? trend : FirstSign([-Power.Re, LogPower]);

    public bool IsReal => Power.IsReal && Exponential.All(term => term.C.IsReal);

    public bool IsOne => Rank == 0;

    public Gauge Conjugate =>
        new([.. Exponential.Select(term => (term.M, term.C.Conjugate))], Power.Conjugate, LogPower);

    /// <summary>1 or −1 by the way that its phase turns, and 0 if it is real.</summary>
    public int Turn => FirstSign([.. Exponential.Select(term => term.C.Im), -Power.Im]);

    private int Rank => Trend is not 0 and var trend ? trend : Turn;

    public static Gauge operator *(Gauge a, Gauge b)
    {
        var sum = a.Exponential.ToList();
        foreach (var (m, c) in b.Exponential)
        {
            int place = sum.TakeWhile(term => (term.M - m).Sign > 0).Count();
            if (place < sum.Count && sum[place].M.IsEqualTo(m))
            {
                sum[place] = (m, sum[place].C + c);
            }
            else
            {
                sum.Insert(place, (m, c));
            }
        }

        return new(sum.FindAll(term => !term.C.IsZero), a.Power + b.Power, a.LogPower + b.LogPower);
    }

    public static Gauge operator /(Gauge a, Gauge b) => a * b.Pow(-1);

    public static Gauge OfPower(Number power) => new([], power, 0);

    /// <summary>The power with an exponent that is not zero.</summary>
    public Gauge Pow(Number exponent) =>
        new([.. Exponential.Select(term => (term.M, term.C * exponent))], Power * exponent, LogPower * exponent);

    public bool Outgrows(Gauge other) => (this / other).Trend > 0;

    private static int FirstSign(IEnumerable<Number> numbers) =>
        numbers.Select(number => number.Sign).FirstOrDefault(sign => sign != 0);
}
