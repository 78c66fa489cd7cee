using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Series;

/// <summary>
/// A real function on one side of a point, as the real part of a sum of terms in s = |t|. Terms that differ by a whole
/// power of s are merged, and none starts with a zero.
/// </summary>
internal sealed class Expansion<T>
    where T : struct, IReal<T>
{
    /// <summary>Exponents closer than this to an integer apart are merged by <see cref="Regrouped"/>: 2^-16.</summary>
    private const int NearResonance = -16;

    /// <summary>log₂ of the largest |ln s| that a double can have.</summary>
    private const int LargestLog = 10;

    /// <summary>log₂ of a number below the smallest double.</summary>
    private const int BelowEveryDouble = -1100;

    /// <summary>The series of s^δ in ln s is cut this many bits below δ, which is all that may be left of it.</summary>
    private const int RegroupedBits = 100;

    /// <summary>Extra bits for a power s^r: r · ln s is at most 2^27, and its rounding error goes into it.</summary>
    private const int PowerGuardBits = 28;

    private readonly bool atInfinity;
    private readonly int side;

    /// <param name="terms">The terms, in any grouping.</param>
    /// <param name="atInfinity">Whether x = side / s; otherwise x = point + side · s.</param>
    /// <param name="side">The sign of t.</param>
    /// <param name="precision">The precision of the coefficients.</param>
    public Expansion(IEnumerable<ExpansionTerm<T>> terms, bool atInfinity, int side, int precision)
    {
        this.atInfinity = atInfinity;
        this.side = side;
        Precision = precision;
        Terms = [.. MergeLikeTerms(terms).Select(term => term.WithoutLeadingZeros()).OfType<ExpansionTerm<T>>()];
    }

    public IReadOnlyList<ExpansionTerm<T>> Terms { get; }

    public int Precision { get; }

    /// <summary>The order of the zero at the point if the function is a power series in s, or null.</summary>
    public int? OrderOfZero =>
        Terms switch
        {
            [] => 0,
            [{ LogPower: 0 } only] when only.Exponent.AsInteger() is { Sign: >= 0 } order => (int)order,
            _ => null,
        };

    /// <summary>Σ weights[i] · part(i), for parts on the same side of the same point as this function.</summary>
    public Expansion<T> Combination(IReadOnlyList<T> weights, Func<int, Expansion<T>> part)
    {
        var terms = new List<ExpansionTerm<T>>();
        for (int i = 0; i < weights.Count; i++)
        {
            var weight = weights[i];
            if (!weight.IsZero)
            {
                terms.AddRange(part(i).Terms.Select(term => term.Times(weight)));
            }
        }

        return With(terms);
    }

    /// <summary>The sum with a function on the same side of the same point.</summary>
    public Expansion<T> Plus(Expansion<T> other) => With(Terms.Concat(other.Terms));

    /// <summary>A power series with other coefficients for its first powers.</summary>
    public Expansion<T> StartingWith(Complex<T>[] first)
    {
        var padded = Terms.Aggregate(new ExpansionTerm<T>(0, 0, first), (sum, term) => sum.Plus(term));
        return With([padded with { Coefficients = [.. first, .. padded.Coefficients.Skip(first.Length)] }]);
    }

    /// <summary>The derivative with respect to x.</summary>
    public Expansion<T> Derivative()
    {
        // In θ = s d/ds, d/dx is side · θ/s at a finite point and −side · s θ at infinity.
        int shift = atInfinity ? 1 : -1;
        int sign = atInfinity ? -side : side;
        return With(Terms.SelectMany(term => term.Derivative(shift, sign, Precision)));
    }

    /// <summary>This function and its next derivatives.</summary>
    public List<Expansion<T>> Derivatives(int count)
    {
        var all = new List<Expansion<T>> { this };
        while (all.Count < count)
        {
            all.Add(all[^1].Derivative());
        }

        return all;
    }

    /// <summary>The same function in pairs of doubles.</summary>
    public Expansion<PairFloat> ToPairs() =>
        this as Expansion<PairFloat> ?? new(Terms.Select(term => term.ToPairs()), atInfinity, side, PairFloat.Wide);

    /// <summary>
    /// The same function with s^(r + δ) written as s^r Σ (δ ln s)ʲ / j! where δ is tiny. Terms whose exponents just
    /// miss an integer gap can cancel almost wholly; this way they do so here, in high precision.
    /// </summary>
    public Expansion<T> Regrouped() => Terms.Count == 1 ? this : With(Terms.SelectMany(InPowersOfLog));

    /// <summary>The value at s. A power series takes a negative s too.</summary>
    public T ValueAt(T s) => ValueAt(s, Precision);

    /// <summary>The same to fewer bits. Only the series, which may cancel, are summed with all of them.</summary>
    public T ValueAt(T s, int bits) => ComplexValueAt(s, bits).Re;

    /// <summary>The sum of the terms, of which the function is the real part.</summary>
    public Complex<T> ComplexValueAt(T s, int bits)
    {
        int wide = bits + PowerGuardBits;
        bool isLaurentSeries = Terms.All(term => term.LogPower == 0 && term.Exponent.AsInteger() is not null);
        var log = isLaurentSeries ? default : s.Round(wide).Log();
        Complex<T> argument = s.Round(Precision);
        Complex<T> sum = default;
        foreach (var term in Terms)
        {
            var series = term.SeriesAt(argument);
            var power = Power(s, log, term.Exponent, wide);
            sum += series * power * IntegerPower(log, term.LogPower);
        }

        return sum.Round(bits);
    }

    /// <summary>The limit at the point: a finite value, or else an infinity or NaN.</summary>
    public (T? Finite, double Value) Limit()
    {
        var dominant = Terms.Where(term => !Terms.Any(other => Outgrows(other, term))).ToList();
        if (dominant.Count == 0 || dominant[0].Exponent.Re.Sign > 0)
        {
            return (default(T), 0);
        }

        // A term with a complex exponent oscillates. Of the dominant ones, at most one does not.
        var steady = dominant.Find(term => term.Exponent.IsReal)?.Coefficients[0].Re ?? default;
        var oscillating = dominant.FindAll(term => !term.Exponent.IsReal);
        bool isBounded = dominant[0].Exponent.Re.IsZero && dominant[0].LogPower == 0;
        if (isBounded)
        {
            return oscillating.Count == 0 ? (steady, steady.ToPair().ToDouble()) : (null, double.NaN);
        }

        // The function keeps one sign if the steady term outweighs the others. Near the point ln s is negative.
        double relativeAmplitude = oscillating.Sum(term => Math.Pow(2, term.Coefficients[0].Log2 - steady.Log2));
        int signOfLog = dominant[0].LogPower % 2 == 0 ? 1 : -1;
        return (null, relativeAmplitude < 1 ? steady.Sign * signOfLog * double.PositiveInfinity : double.NaN);
    }

    private static List<ExpansionTerm<T>> MergeLikeTerms(IEnumerable<ExpansionTerm<T>> terms)
    {
        var merged = new List<ExpansionTerm<T>>();
        foreach (var term in terms)
        {
            int like = merged.FindIndex(other => other.IsLike(term));
            if (like < 0)
            {
                merged.Add(term);
            }
            else
            {
                merged.Add(merged[like].Plus(term));
                merged.RemoveAt(like);
            }
        }

        return merged;
    }

    /// <summary>Whether b is small against a as s goes to 0.</summary>
    private static bool Outgrows(ExpansionTerm<T> a, ExpansionTerm<T> b)
    {
        int order = (b.Exponent.Re - a.Exponent.Re).Sign;
        return order == 0 ? a.LogPower > b.LogPower : order > 0;
    }

    /// <summary>s^exponent. Only an exponent that is no integer needs the logarithm of s.</summary>
    private static Complex<T> Power(T s, T log, Number exponent, int precision)
    {
        if (exponent.AsInteger() is { } whole)
        {
            return IntegerPower(s.Round(precision), (int)whole);
        }

        var z = Real.Of<T>(exponent, precision) * log;
        return z.Re.Exp(z.Im, precision);
    }

    private static T IntegerPower(T x, int power)
    {
        if (power < 0)
        {
            return x.Of(1) / IntegerPower(x, -power);
        }

        if (power == 0)
        {
            return x.Of(1);
        }

        var oddFactor = power % 2 == 0 ? x.Of(1) : x;
        return IntegerPower(x * x, power / 2) * oddFactor;
    }

    /// <summary>The difference from the nearest integer.</summary>
    private static Number OffsetFromInteger(Number value) => value - value.Estimate.Re.NearestInteger();

    /// <summary>A term in s^(r + δ) as terms in s^r lnʲs, for the first r that is nearly a whole step away.</summary>
    private List<ExpansionTerm<T>> InPowersOfLog(ExpansionTerm<T> term)
    {
        var delta = Terms
            .Select(other => OffsetFromInteger(term.Exponent - other.Exponent))
            .First(offset => offset.Estimate.Magnitude < NearResonance);
        int negligible = Math.Max(delta.Estimate.Magnitude, BelowEveryDouble) - RegroupedBits;

        // The factor is δʲ / j!.
        Complex<T> factor = Real.One<T>(Precision);
        var parts = new List<ExpansionTerm<T>>();
        for (int j = 0; factor.Magnitude + (j * LargestLog) > negligible; j++)
        {
            var part = new ExpansionTerm<T>(term.Exponent - delta, term.LogPower + j, term.Coefficients);
            parts.Add(part.Times(factor));
            factor = factor * Real.Of<T>(delta, Precision) / factor.Re.Of(j + 1);
        }

        return parts;
    }

    private Expansion<T> With(IEnumerable<ExpansionTerm<T>> terms) => new(terms, atInfinity, side, Precision);
}
