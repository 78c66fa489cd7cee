using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Series;

/// <summary>s^Exponent · ln^LogPower s · Σ Coefficients[k] s^k.</summary>
internal sealed record ExpansionTerm<T>(Number Exponent, int LogPower, Complex<T>[] Coefficients)
    where T : struct, IReal<T>;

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

    private readonly bool atInfinity;
    private readonly int side;

    /// <param name="terms">The terms, in any grouping.</param>
    /// <param name="atInfinity">Whether x = side / s; otherwise x = point + side · s.</param>
    /// <param name="side">The sign of t.</param>
    /// <param name="precision">The precision of the coefficients.</param>
    public Expansion(IEnumerable<ExpansionTerm<T>> terms, bool atInfinity, int side, int precision)
    {
        (this.atInfinity, this.side, Precision) = (atInfinity, side, precision);
        var merged = new List<ExpansionTerm<T>>();
        foreach (var term in terms)
        {
            int like = merged.FindIndex(other =>
                other.LogPower == term.LogPower && (other.Exponent - term.Exponent).AsInteger() is not null
            );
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
            select new ExpansionTerm<T>(
                term.Exponent + zeros,
                term.LogPower,
                zeros == 0 ? term.Coefficients : [.. term.Coefficients.Skip(zeros)]
            ),
        ];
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
    public Expansion<T> Combination(IReadOnlyList<T> weights, Func<int, Expansion<T>> part) =>
        With(weights.SelectMany((weight, i) => weight.IsZero ? [] : part(i).Terms.Select(term => Times(term, weight))));

    /// <summary>The derivative with respect to x.</summary>
    public Expansion<T> Derivative()
    {
        var (shift, sign) = atInfinity ? (1, -side) : (-1, side);
        var parts = new List<ExpansionTerm<T>>();
        foreach (var term in Terms)
        {
            // With the whole part of r set aside, r + k keeps its digits when it nearly vanishes.
            int whole = (int)Math.Round(term.Exponent.ToDouble());
            var rest = Real.Of<T>((term.Exponent - whole) * sign, Precision);
            var coefficients = new Complex<T>[term.Coefficients.Length];
            for (int k = 0; k < coefficients.Length; k++)
            {
                coefficients[k] = term.Coefficients[k].IsZero
                    ? default
                    : term.Coefficients[k] * (rest + rest.Re.Of((whole + k) * sign));
            }

            parts.Add(new(term.Exponent + shift, term.LogPower, coefficients));
            if (term.LogPower > 0)
            {
                parts.Add(
                    Times(
                        new(term.Exponent + shift, term.LogPower - 1, term.Coefficients),
                        rest.Re.Of(term.LogPower * sign)
                    )
                );
            }
        }

        return With(parts);
    }

    /// <summary>The same function in pairs of doubles.</summary>
    public Expansion<PairFloat> ToPairs() =>
        this as Expansion<PairFloat>
        ?? new(
            Terms.Select(term => new ExpansionTerm<PairFloat>(
                term.Exponent,
                term.LogPower,
                [.. term.Coefficients.Select(c => new Complex<PairFloat>(c.Re.ToPair(), c.Im.ToPair()))]
            )),
            atInfinity,
            side,
            PairFloat.Wide
        );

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

    /// <summary>
    /// The same function with s^(r + δ) written as s^r Σ (δ ln s)ʲ / j! where δ is tiny. Terms whose exponents just miss
    /// an integer gap can cancel almost wholly; this way they do so here, in high precision.
    /// </summary>
    public Expansion<T> Regrouped() =>
        Terms.Count == 1
            ? this
            : With(
                Terms.SelectMany(term =>
                {
                    Number Miss(ExpansionTerm<T> other) =>
                        term.Exponent - other.Exponent - (term.Exponent - other.Exponent).Estimate.Re.NearestInteger();
                    var delta = Terms.Select(Miss).First(miss => miss.Estimate.Magnitude < NearResonance);
                    var (parts, factor) = (new List<ExpansionTerm<T>>(), (Complex<T>)Real.One<T>(Precision));
                    for (
                        int j = 0;
                        factor.Magnitude + (j * LargestLog) > Math.Max(delta.Estimate.Magnitude, -1100) - 100;
                        factor = factor * Real.Of<T>(delta, Precision) / factor.Re.Of(++j)
                    )
                    {
                        parts.Add(Times(new(term.Exponent - delta, term.LogPower + j, term.Coefficients), factor));
                    }

                    return parts;
                })
            );

    /// <summary>The value at s. A power series takes a negative s too.</summary>
    public T ValueAt(T s)
    {
        // r · ln s is at most 2^27, and its rounding error goes into the power.
        int wide = Precision + 28;
        var log = Terms.All(term => term.LogPower == 0 && term.Exponent.AsInteger() is not null)
            ? default
            : s.Round(wide).Log();
        T sum = default;
        Complex<T> argument = s.Round(Precision);
        foreach (var term in Terms)
        {
            Complex<T> series = default;
            for (int k = term.Coefficients.Length - 1; k >= 0; k--)
            {
                series = (series * argument) + term.Coefficients[k];
            }

            var power = term.Exponent.AsInteger() is { } whole
                ? Pow(s.Round(wide), (int)whole)
                : Exp(Real.Of<T>(term.Exponent, wide) * log, wide);
            sum += (series * power).Re * Pow(log, term.LogPower);
        }

        return sum.Round(Precision);
    }

    /// <summary>The limit at the point: a finite value, or else an infinity or NaN.</summary>
    public (T? Finite, double Value) Limit()
    {
        int Compare(ExpansionTerm<T> a, ExpansionTerm<T> b) =>
            (a.Exponent.Re - b.Exponent.Re).Sign is not 0 and var order ? order : b.LogPower - a.LogPower;
        var dominant = Terms.Where(term => Terms.All(other => Compare(term, other) <= 0)).ToList();
        if (dominant.Count == 0 || dominant[0].Exponent.Re.Sign > 0)
        {
            return (default(T), 0);
        }

        var steady = dominant.Find(term => term.Exponent.IsReal)?.Coefficients[0].Re ?? default;
        double swing = dominant
            .Where(term => !term.Exponent.IsReal)
            .Sum(term => Math.Pow(2, term.Coefficients[0].Log2 - steady.Log2));
        if (dominant[0].Exponent.Re.IsZero && dominant[0].LogPower == 0)
        {
            return dominant.All(term => term.Exponent.IsReal)
                ? (steady, steady.ToPair().ToDouble())
                : (null, double.NaN);
        }

        return (
            null,
            swing < 1 ? steady.Sign * (dominant[0].LogPower % 2 == 0 ? 1 : -1) * double.PositiveInfinity : double.NaN
        );
    }

    private static T Pow(T x, int power) =>
        power < 0 ? x.Of(1) / Pow(x, -power)
        : power == 0 ? x.Of(1)
        : Pow(x * x, power / 2) * (power % 2 == 0 ? x.Of(1) : x);

    private static Complex<T> Exp(Complex<T> z, int precision) => z.Re.Exp(z.Im, precision);

    private static ExpansionTerm<T> Times(ExpansionTerm<T> term, Complex<T> factor) =>
        term with
        {
            Coefficients = Array.ConvertAll(term.Coefficients, c => c * factor),
        };

    private static ExpansionTerm<T> Sum(ExpansionTerm<T> a, ExpansionTerm<T> b)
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

        return a with
        {
            Coefficients = sum,
        };
    }

    private Expansion<T> With(IEnumerable<ExpansionTerm<T>> terms) => new(terms, atInfinity, side, Precision);
}
