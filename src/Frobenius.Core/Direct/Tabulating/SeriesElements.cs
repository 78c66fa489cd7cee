using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Running;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Tabulating;

/// <summary>Turns a sum of local solutions into the Frobenius form that the fitter takes, if the balls leave no doubt about it.</summary>
internal sealed class SeriesElements(TapeValues<Pair> values, LocalSeries<Pair> series)
{
    /// <summary>No term is larger at the radius, so the series are short and cancel little.</summary>
    private const double Peak = 4;

    /// <summary>Solutions whose exponents come this near to a whole gap may cancel by more than pairs of doubles can spare.</summary>
    private const double NearResonance = 1.0 / (1 << 10);

    /// <summary>log₂ of the number of doubles that a radius must span, so that rounding a node to one does no harm.</summary>
    private const int LeastDoublesLog2 = 20;

    /// <summary>The precision that a complex exponent is given. Only its first 100 bits matter.</summary>
    private const int ExponentBits = 320;

    /// <summary>log₂ of a radius, up to a limit, within which all the solutions at a point are series. Null if there is none.</summary>
    public int? Log2Radius(LocalPoint point, double limit)
    {
        ref readonly var centre = ref values[point.Centre!.Value];
        if (!(centre - centre.Rounded).IsZero || !values.Meet(point.Requirements))
        {
            return null;
        }

        double edge = centre.Rounded + (point.Side * limit);
        foreach (var solution in point.Solutions)
        {
            bool isFrobenius = !solution.Diverges && solution.Exponential.Length == 0 && solution.Step.Denominator == 1;
            edge =
                isFrobenius && !double.IsNaN(edge)
                    ? series.NearestWithinReach(point, solution, edge, new(Peak))
                    : double.NaN;
        }

        int log2Radius = Doubles.Exponent(edge - centre.Rounded);
        bool isWide = log2Radius > Doubles.UlpExponent(centre.Rounded) + LeastDoublesLog2;
        return Doubles.IsFinite(edge) && isWide ? log2Radius : null;
    }

    /// <summary>The element, or null if a coefficient is not known well enough.</summary>
    public FrobeniusElement? Of(Neighbourhood place, IEnumerable<WeightedSolution<Pair>> parts)
    {
        List<ExpansionTerm<PairFloat>> terms = [];
        foreach (var (solution, logPower, weight) in parts)
        {
            var atRadius = series.Terms(solution, logPower, Doubles.PowerOfTwo(place.Log2Radius));
            if (
                atRadius is null
                || Exponent(solution) is not { } exponent
                || terms.Any(term => NearlyMeet(term.Exponent, exponent))
            )
            {
                return null;
            }

            // The series are in τ = s^step, and ln τ is step · ln s.
            int step = solution.Step.Numerator;
            var plain = atRadius.ConvertAll(term => weight * term.Plain);
            var ofLogarithm = atRadius.ConvertAll(term =>
                term.OfLogarithm.IsZero ? default : weight * term.OfLogarithm * step
            );
            if (!AreKnown(plain, ofLogarithm, exponent.IsZero))
            {
                return null;
            }

            terms.Add(Term(exponent, logPower: 0, plain, step, place.Log2Radius));
            terms.Add(Term(exponent, logPower: 1, ofLogarithm, step, place.Log2Radius));
        }

        return FrobeniusElement.Of(
            place,
            new Expansion<PairFloat>(terms, atInfinity: false, place.Side, PairFloat.Wide)
        );
    }

    private static bool NearlyMeet(Number a, Number b)
    {
        var gap = (a - b).ToComplex();
        return (gap - Math.Round(gap.Real)).Magnitude < NearResonance && (a - b).AsInteger() is null;
    }

    /// <summary>
    /// Whether each error is small against the terms up to its own, as it must be however small s is. A constant cannot
    /// vouch for the later terms, since the derivative lacks it.
    /// </summary>
    private static bool AreKnown(List<Quantity<Pair>> plain, List<Quantity<Pair>> ofLogarithm, bool startsWithConstant)
    {
        int largest = Doubles.ZeroMagnitude;
        for (int k = 0; k < plain.Count; k++)
        {
            largest = k == 1 && startsWithConstant ? ofLogarithm[0].Magnitude : largest;
            largest = Math.Max(largest, Math.Max(plain[k].Magnitude, ofLogarithm[k].Magnitude));
            bool IsKnown(Quantity<Pair> c) =>
                c.IsKnown && (c.RelativeError == 0 || c.Error.Magnitude < largest - StepElement.GoodBits);
            if (!IsKnown(plain[k]) || !IsKnown(ofLogarithm[k]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Of a complex pair it takes the upper one, which has the same real part, so that the two merge.</summary>
    private static ExpansionTerm<PairFloat> Term(
        Number exponent,
        int logPower,
        List<Quantity<Pair>> atRadius,
        int step,
        int log2Radius
    )
    {
        bool isLower = !exponent.IsReal && exponent.Im.Sign < 0;
        var coefficients = new Complex<PairFloat>[((atRadius.Count - 1) * step) + 1];
        for (int k = 0; k < atRadius.Count; k++)
        {
            var term = atRadius[k].Scaled(-k * step * log2Radius);
            Complex<PairFloat> coefficient = term.IsZero
                ? default
                : new(ToPair(term), term.IsReal ? default : ToPair(term.Im));
            coefficients[k * step] = isLower ? coefficient.Conjugate : coefficient;
        }

        return new(isLower ? exponent.Conjugate : exponent, logPower, coefficients);
    }

    private static PairFloat ToPair(in Quantity<Pair> real) =>
        PairFloat.From(real.RealIn(real.Magnitude).Mid.Value, real.Magnitude, PairFloat.Wide);

    private static BigFloat Exactly(in Quantity<Pair> real) => real.RealIn(0).Mid.Exact;

    /// <summary>Null if its real part may or may not be whole. That decides the limits at the point.</summary>
    private Number? Exponent(LocalSolution solution)
    {
        ref readonly var exponent = ref values[solution.Exponent];
        if (exponent.Re.IsWhole is null || exponent.Im.Sign is null)
        {
            return null;
        }

        return exponent.IsReal
            ? Exactly(exponent).ToFraction()
            : Number.Of(new BigComplex(Exactly(exponent), Exactly(exponent.Im)).Round(ExponentBits), ExponentBits);
    }
}
