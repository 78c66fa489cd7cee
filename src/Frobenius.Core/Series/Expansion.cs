using System.Numerics;
using Frobenius.Core.Numbers;

namespace Frobenius.Core.Series;

/// <summary>s^Exponent · ln^LogPower s · Σ Coefficients[k] s^k.</summary>
internal sealed record ExpansionTerm(Number Exponent, int LogPower, BigComplex[] Coefficients);

/// <summary>
/// A real function on one side of a point, as the real part of a sum of terms in s = |t|. Terms that differ by a whole
/// power of s are merged, and none starts with a zero.
/// </summary>
internal sealed class Expansion
{
    /// <summary>Exponents closer than this to an integer apart are merged by <see cref="Regrouped"/>: 2^-16.</summary>
    private const int NearResonance = -16;

    /// <summary>log₂ of the largest |ln s| that a double can have.</summary>
    private const int LargestLog = 10;

    private readonly bool atInfinity;
    private readonly int side;

    /// <param name="terms">The terms, in any grouping.</param>
    /// <param name="atInfinity">Whether x = side / s; otherwise x = point + side · s.</param>
    /// <param name="side">The sign of t.</param>
    /// <param name="precision">The precision of the coefficients.</param>
    public Expansion(IEnumerable<ExpansionTerm> terms, bool atInfinity, int side, int precision)
    {
        (this.atInfinity, this.side, Precision) = (atInfinity, side, precision);
        var merged = new List<ExpansionTerm>();
        foreach (var term in terms)
        {
            int like = merged.FindIndex(other => other.LogPower == term.LogPower && (other.Exponent - term.Exponent).AsInteger() is not null);
            merged.Add(like < 0 ? term : Sum(merged[like], term));
            if (like >= 0)
            {
                merged.RemoveAt(like);
            }
        }

        Terms =
        [
            .. from term in merged
               let zeros = Array.FindIndex(term.Coefficients, c => !c.IsZero)
               where zeros >= 0
               select new ExpansionTerm(term.Exponent + zeros, term.LogPower, [.. term.Coefficients.Skip(zeros)]),
        ];
    }

    public IReadOnlyList<ExpansionTerm> Terms { get; }

    public int Precision { get; }

    /// <summary>The order of the zero at the point if the function is a power series in s, or null.</summary>
    public int? OrderOfZero => Terms switch
    {
        [] => 0,
        [{ LogPower: 0 } only] when only.Exponent.AsInteger() is { Sign: >= 0 } order => (int)order,
        _ => null,
    };

    public static Expansion Combination(IReadOnlyList<Expansion> basis, IReadOnlyList<BigFloat> weights) => basis[0].With(
        basis.SelectMany((expansion, i) => expansion.Terms.Where(_ => !weights[i].IsZero)
            .Select(term => term with { Coefficients = [.. term.Coefficients.Select(c => c * weights[i])] })));

    /// <summary>The derivative with respect to x.</summary>
    public Expansion Derivative()
    {
        var (shift, sign) = atInfinity ? (1, -side) : (-1, side);
        return With(Terms.SelectMany(term => new ExpansionTerm[]
        {
            new(term.Exponent + shift, term.LogPower, [.. term.Coefficients.Select((c, k) => c.IsZero ? c : c * ((term.Exponent + k) * sign).Approximate(Precision))]),
            new(term.Exponent + shift, term.LogPower - 1, term.LogPower == 0 ? [] : [.. term.Coefficients.Select(c => c * (BigFloat)(term.LogPower * sign))]),
        }));
    }

    /// <summary>This function and its next derivatives.</summary>
    public List<Expansion> Derivatives(int count)
    {
        var all = new List<Expansion> { this };
        while (all.Count < count)
        {
            all.Add(all[^1].Derivative());
        }

        return all;
    }

    /// <summary>
    /// The same function with s^(r + δ) written as s^r Σ (δ ln s)ʲ / j! where δ is tiny. Terms whose exponents just miss
    /// an integer gap can cancel almost wholly; this way they do so here, in high precision.
    /// </summary>
    public Expansion Regrouped() => With(Terms.SelectMany(term =>
    {
        Number Miss(ExpansionTerm other) => term.Exponent - other.Exponent - (term.Exponent - other.Exponent).Estimate.Re.NearestInteger();
        var delta = Terms.Select(Miss).First(miss => miss.Estimate.Magnitude < NearResonance);
        var (parts, factor) = (new List<ExpansionTerm>(), (BigComplex)new BigFloat(1, 0, Precision));
        for (int j = 0; factor.Magnitude + (j * LargestLog) > Math.Max(delta.Estimate.Magnitude, -1100) - 100; factor = factor * delta.Approximate(Precision) / (BigFloat)(++j))
        {
            parts.Add(new(term.Exponent - delta, term.LogPower + j, [.. term.Coefficients.Select(c => c * factor)]));
        }

        return parts;
    }));

    /// <summary>The value at s. A power series takes a negative s too.</summary>
    public BigFloat ValueAt(BigFloat s)
    {
        // r · ln s is at most 2^27, and its rounding error goes into the power.
        int wide = Precision + 28;
        var log = Terms.All(term => term.LogPower == 0 && term.Exponent.AsInteger() is not null) ? default : BigMath.Log(s.Round(wide));
        BigFloat sum = default;
        foreach (var term in Terms)
        {
            BigComplex series = default;
            for (int k = term.Coefficients.Length - 1; k >= 0; k--)
            {
                series = (series * s.Round(Precision)) + term.Coefficients[k];
            }

            var power = term.Exponent.AsInteger() is { } whole ? Pow(s.Round(wide), whole) : BigMath.Exp(term.Exponent.Approximate(wide) * log, wide);
            sum += (series * power).Re * Pow(log, term.LogPower);
        }

        return sum.Round(Precision);
    }

    /// <summary>The limit at the point: a finite value, or else an infinity or NaN.</summary>
    public (BigFloat? Finite, double Value) Limit()
    {
        int Compare(ExpansionTerm a, ExpansionTerm b) => (a.Exponent.Re - b.Exponent.Re).Sign is not 0 and var order ? order : b.LogPower - a.LogPower;
        var dominant = Terms.Where(term => Terms.All(other => Compare(term, other) <= 0)).ToList();
        if (dominant.Count == 0 || dominant[0].Exponent.Re.Sign > 0)
        {
            return (default(BigFloat), 0);
        }

        var steady = dominant.Find(term => term.Exponent.IsReal)?.Coefficients[0].Re ?? default;
        double swing = dominant.Where(term => !term.Exponent.IsReal).Sum(term => Math.Pow(2, term.Coefficients[0].Log2 - steady.Log2));
        if (dominant[0].Exponent.Re.IsZero && dominant[0].LogPower == 0)
        {
            return dominant.All(term => term.Exponent.IsReal) ? (steady, steady.ToDouble()) : (null, double.NaN);
        }

        return (null, swing < 1 ? steady.Sign * (dominant[0].LogPower % 2 == 0 ? 1 : -1) * double.PositiveInfinity : double.NaN);
    }

    private static BigFloat Pow(BigFloat x, BigInteger power) =>
        power.Sign < 0 ? 1 / Pow(x, -power) : power.IsZero ? 1 : Pow(x * x, power / 2) * (power.IsEven ? 1 : x);

    private static ExpansionTerm Sum(ExpansionTerm a, ExpansionTerm b)
    {
        int offset = (int)(b.Exponent - a.Exponent).AsInteger()!;
        if (offset < 0)
        {
            return Sum(b, a);
        }

        var sum = a.Coefficients.ToArray();
        Array.Resize(ref sum, Math.Max(sum.Length, offset + b.Coefficients.Length));
        for (int k = 0; k < b.Coefficients.Length; k++)
        {
            sum[offset + k] += b.Coefficients[k];
        }

        return a with { Coefficients = sum };
    }

    private Expansion With(IEnumerable<ExpansionTerm> terms) => new(terms, atInfinity, side, Precision);
}
