using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Writes a series zone or a tail as a <see cref="HornerForm"/>, and returns that only if a bound on all its roundings keeps
/// within the error bound. For a plain form that takes one term which outweighs the others, or terms that do not cancel.
/// Any other is a <see cref="CancellingSum"/>, which checks each of its results.
/// </summary>
/// <param name="variable">τ.</param>
/// <param name="terms">The terms, each with its exponential part.</param>
/// <param name="radiansPerLength">For a term that oscillates and a log₂ τ, how far its phase turns within the local length.</param>
internal sealed class HornerFormFitter(
    EndVariable variable,
    IReadOnlyList<(Polynomial Exponential, ExpansionTerm<PairFloat> Term)> terms,
    Func<SourceTerm, double, double> radiansPerLength
)
{
    /// <summary>The promise is 4 units, and every rounding is taken at its worst.</summary>
    private const double Tolerance = 3.85;

    /// <summary>A cancelling sum that must be larger than this share of its amplitudes would leave too much to the zone.</summary>
    private const double LargestShare = 0.25;

    /// <summary>A term that stays this many bits below another is left out.</summary>
    private const int NegligibleBits = 60;

    /// <summary>s stays within 2^±1000, and a unit of u within 2^±20 is not worth a multiplication.</summary>
    private const int Log2Range = 1000;
    private const int Log2PlainUnit = 20;

    /// <summary>log₂ of sizes that are clearly beyond the range of a double.</summary>
    private const int Overflow = 1030;
    private const int Underflow = -1090;

    private int Root => variable.Ramification;

    /// <summary>Whether the function keeps its sign, and well away from 0, for every τ up to a limit.</summary>
    public bool KeepsItsSign(double log2Limit)
    {
        const double LeastShare = 1.0 / (1 << 16);
        var sources = Sources(log2Limit);
        int SignAt(double log2Tau)
        {
            var (steady, waves, all) = Sums(sources, Shares(sources, log2Tau));
            return Math.Abs(steady) - waves > LeastShare * all ? Math.Sign(steady) : 0;
        }

        return sources.Count == 0 || variable.SamplesBelow(log2Limit).Select(SignAt).Distinct().ToList() is [not 0];
    }

    /// <summary>The form for τ up to a limit, within the doubles from low to high. There may be none.</summary>
    public HornerForm? Fit(double log2Limit, double low, double high, bool mayCancel = false) =>
        Fit(log2Limit, low, high, mayCancel, reducesExactly: false);

    /// <summary>
    /// The forms that go on towards infinity where one has ended, within the doubles from low to high. Each leaves out the
    /// terms that have died away, and reduces its phases exactly.
    /// </summary>
    public IEnumerable<HornerForm> After(HornerForm form, double low, double high)
    {
        while (variable.Point.IsInfinite)
        {
            double end = variable.Side > 0 ? form.High : form.Low;
            (low, high) = variable.Side > 0 ? (Doubles.Next(end, 1), high) : (low, Doubles.Next(end, -1));
            bool isAtEnd = Doubles.Exponent(end) >= Log2Range || !(low <= high);
            double log2Limit = -(double)Doubles.Exponent(end) / Root;
            HornerForm? Next(bool mayCancel) => Fit(log2Limit, low, high, mayCancel, reducesExactly: true);
            if (isAtEnd || (Next(mayCancel: false) ?? Next(mayCancel: true)) is not { } next)
            {
                yield break;
            }

            yield return form = next;
        }
    }

    private HornerForm? Fit(double log2Limit, double low, double high, bool mayCancel, bool reducesExactly)
    {
        var all = variable.SamplesBelow(log2Limit).ToList();
        var sources = WithoutNegligible(Sources(log2Limit), all);
        bool hasPoles = sources.Any(term => !term.Exponential.IsZero);
        if (Root > 2 || (hasPoles && !variable.Point.IsInfinite) || !sources.All(term => term.IsShort))
        {
            return null;
        }

        int log2Unit = Math.Abs(log2Limit) <= Log2PlainUnit ? 0 : (int)Math.Ceiling(log2Limit);
        var rounding = new HornerTerms(variable, log2Unit, reducesExactly);
        double log2Last = sources.Select(rounding.Log2TauOfLargestArgument).Append(-(double)Log2Range / Root).Max();
        log2Last = Math.Max(log2Last, Log2TauBeforeOverflow(sources, all));
        var rounded = sources.ConvertAll(rounding.Of);
        List<double> samples = [.. all.Where(log2Tau => log2Tau > log2Last)];
        if (samples.Count == 0 || !rounded.All(IsFinite))
        {
            return null;
        }

        double leastShare = mayCancel ? LeastShare(sources, rounded, rounding, samples) : 0;
        if (mayCancel ? !(leastShare <= LargestShare) : !IsAccurate(sources, rounded, rounding, samples))
        {
            return null;
        }

        // The point itself is left to the zone.
        bool saturates = hasPoles && Saturates(sources, all.Where(log2Tau => log2Tau < log2Last).Prepend(log2Last));
        double last = saturates ? variable.X : variable.XAt(log2Last);
        last = last == variable.X && !variable.Point.IsInfinite ? Doubles.Next(last, variable.Side) : last;
        bool endsAtHigh = variable.Point.IsInfinite == variable.Side > 0;
        (low, high) = endsAtHigh ? (low, Math.Min(high, last)) : (Math.Max(low, last), high);

        double[] point = variable.Point.IsInfinite ? [0, 0] : variable.ThreeDoubles();
        double largest = saturates ? Math.Abs(variable.XAt(log2Last)) : double.PositiveInfinity;
        var ofForm = new HornerVariable(
            new(point[0], point[1]),
            variable.Side,
            variable.Point.IsInfinite,
            Root == 2,
            Doubles.PowerOfTwo(-log2Unit),
            largest
        );
        return low <= high ? new(low, high, ofForm, [.. rounded], leastShare) : null;
    }

    private static bool IsFinite(HornerTerm term) =>
        term.Amplitude.Coefficients.All(Doubles.IsFinite)
        && new[] { term.Exponent, term.Wave?.Turns }
            .OfType<PairChain>()
            .All(chain => chain.Coefficients.All(c => Math.Abs(c.High) < 1e200));

    /// <summary>The amplitude of each term, as a share of the largest.</summary>
    private static double[] Shares(List<SourceTerm> sources, double log2Tau)
    {
        var amplitudes = sources.ConvertAll(term => term.At(log2Tau));
        double largest = amplitudes.Max(amplitude => amplitude.Log2);
        return [.. amplitudes.Select(amplitude => amplitude.Sign * Math.Pow(2, amplitude.Log2 - largest))];
    }

    /// <summary>The sum of the terms that do not oscillate, that of the amplitudes of those that do, and that of all sizes.</summary>
    private static (double Steady, double Waves, double All) Sums(List<SourceTerm> sources, double[] shares) =>
        (
            shares.Where((_, i) => !sources[i].Oscillates).Sum(),
            shares.Where((_, i) => sources[i].Oscillates).Sum(Math.Abs),
            shares.Sum(Math.Abs)
        );

    private static List<SourceTerm> WithoutNegligible(List<SourceTerm> sources, List<double> samples)
    {
        if (sources.Count <= 1)
        {
            return sources;
        }

        var shares = samples.ConvertAll(log2Tau => Shares(sources, log2Tau));
        return
        [
            .. sources.Where((_, i) => !shares.All(share => Math.Abs(share[i]) < Doubles.PowerOfTwo(-NegligibleBits))),
        ];
    }

    /// <summary>Whether all the terms underflow from some τ on, or one that is alone and steady overflows.</summary>
    private static bool Saturates(List<SourceTerm> sources, IEnumerable<double> samples) =>
        samples.All(log2Tau => sources.All(term => term.At(log2Tau).Log2 < Underflow))
        || (sources is [{ Oscillates: false } only] && samples.All(log2Tau => only.At(log2Tau).Log2 > Overflow));

    /// <summary>The last sample up to which the terms can be added. Two that have overflowed would give NaN, or a wrong sign.</summary>
    private static double Log2TauBeforeOverflow(List<SourceTerm> sources, List<double> samples)
    {
        int first = samples.FindIndex(log2Tau => sources.Any(term => term.At(log2Tau).Log2 > Log2Range));
        return sources.Count <= 1 || first < 0 ? double.NegativeInfinity : samples[Math.Max(first - 1, 0)];
    }

    /// <summary>The share of its amplitudes down to which a cancelling sum is within the bound, rounded up to a few bits.</summary>
    private static double LeastShare(
        List<SourceTerm> sources,
        List<HornerTerm> rounded,
        HornerTerms rounding,
        List<double> samples
    )
    {
        const double Steps = 256;
        var errors = sources.SelectMany((term, i) => samples.Select(at => rounding.ErrorInPairs(term, rounded[i], at)));
        double largest = errors.Aggregate(CancellingSum.Error, Math.Max);
        return Math.Ceiling(Steps * largest / (Tolerance - HornerTerms.Rounding)) / Steps;
    }

    private List<SourceTerm> Sources(double log2Limit) =>
        [
            .. terms.SelectMany(one =>
                one.Term.Parts((int)Math.Ceiling(log2Limit))
                    .Select(part => new SourceTerm(one.Exponential, part, log2Limit))
            ),
        ];

    private bool IsAccurate(
        List<SourceTerm> sources,
        List<HornerTerm> rounded,
        HornerTerms rounding,
        List<double> samples
    )
    {
        int sign = 0;
        foreach (double log2Tau in sources.Count == 0 ? [] : samples)
        {
            double[] shares = Shares(sources, log2Tau);
            var (steady, waves, all) = Sums(sources, shares);
            var errors = sources.Select((term, i) => rounding.Errors(term, rounded[i], log2Tau)).ToList();
            double Error(int i) => Math.Abs(shares[i]) * (errors[i].OfValue + errors[i].OfAmplitude);
            double ofTerms = Enumerable.Range(0, shares.Length).Sum(Error);

            // Each addition rounds a partial sum. The last is the value itself.
            double ofLastSum = shares.Length > 1 ? HornerTerms.Rounding : 0;
            double ofEarlierSums = Math.Max(shares.Length - 2, 0) * HornerTerms.Rounding * all;
            int main = Array.FindIndex(shares, share => Math.Abs(share) == 1);
            double error;
            if (main >= 0 && sources[main].Oscillates)
            {
                // The scale is max(|cos|, λ |sin|) of the main term, less what the others can take from it.
                double lambda = Math.Min(1, radiansPerLength(sources[main], log2Tau));
                double leastScale = lambda / Math.Sqrt(1 + (lambda * lambda));
                double ofOthers = ofTerms - Error(main) + ofEarlierSums + (Tolerance * (all - 1));
                error = errors[main].OfValue + (errors[main].OfAmplitude / lambda) + (ofOthers / leastScale);
            }
            else
            {
                // Past a zero the terms have cancelled on the way.
                error =
                    sign * steady < 0 ? double.NaN : (ofTerms + ofEarlierSums) / Math.Max(Math.Abs(steady) - waves, 0);
                sign = steady < 0 ? -1 : 1;
            }

            if (!(error + ofLastSum <= Tolerance))
            {
                return false;
            }
        }

        return true;
    }
}
