using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A function between an expansion point and its node, in Frobenius form.</summary>
internal sealed class FrobeniusElement : FunctionElement
{
    /// <summary>Samples must be good to 80 bits.</summary>
    private const int SampledBits = 88;

    /// <summary>Coefficients within 2^±200 need no scale.</summary>
    private const int UnscaledRange = 200;

    /// <summary>Up to this power of s, the function leaves the range of a double over many binades, if at all.</summary>
    private const int SmallPower = 32;

    /// <summary>Three doubles whose sum is the point.</summary>
    private readonly double[] location;

    private readonly Expansion<PairFloat> regrouped;
    private readonly SeriesZone whole;

    private FrobeniusElement(Neighbourhood centre, Expansion<PairFloat> expansion, Expansion<PairFloat> regrouped)
        : base(
            centre.Point.IsInfinite ? centre.X : centre.Point.Location.ToDoubleDouble(),
            centre.Node.ToDoubleDouble()
        )
    {
        Centre = centre;
        Expansion = expansion;
        this.regrouped = regrouped;
        location = centre.Variable.ThreeDoubles();
        whole = Zone(centre.Log2Radius, SampledBits, double.NaN);
    }

    public Neighbourhood Centre { get; }

    public Expansion<PairFloat> Expansion { get; }

    /// <summary>The terms, with those regrouped that would cancel.</summary>
    public IReadOnlyList<ExpansionTerm<PairFloat>> Terms => regrouped.Terms;

    /// <summary>Whether the point is a double.</summary>
    public bool IsOnDouble => !Centre.Point.IsInfinite && location[1] == 0;

    public override bool MayLeaveRange => HighestPower > SmallPower;

    /// <summary>The most bits by which the size of the function can change in a binade of s.</summary>
    private double HighestPower => whole.Terms.Select(term => Math.Abs(term.Power.High)).DefaultIfEmpty().Max();

    /// <summary>The terms are regrouped before they are rounded, since that is where they cancel.</summary>
    public static FrobeniusElement Of<T>(Neighbourhood centre, Expansion<T> expansion)
        where T : struct, IReal<T> => new(centre, expansion.ToPairs(), expansion.Regrouped().ToPairs());

    public FrobeniusElement Derivative() => Of(Centre, regrouped.Derivative());

    public override Sample SampleAt(DoubleDouble x) => whole.SampleAt(x);

    public override double LengthAt(DoubleDouble x)
    {
        if (Centre.Point.IsInfinite)
        {
            double size = Math.Abs(x.High);
            return size * Centre.RelativeLength(1 / size);
        }

        double distance = Math.Abs(DoubleDouble.Difference(x, new(location[0], location[1])).High);
        return distance * Centre.RelativeLength(distance);
    }

    /// <summary>
    /// Points of [low, high] that close in on the centre, each so near the last that the function cannot pass from out
    /// of range through the range and out again. Two high powers that cross make such a dip.
    /// </summary>
    public IEnumerable<double> RangeProbes(double low, double high)
    {
        if (!MayLeaveRange)
        {
            yield break;
        }

        double Log2S(double x) =>
            Centre.Point.IsInfinite ? -Doubles.Log2(Math.Abs(x)) : Doubles.Log2(Math.Abs(x - Centre.X));
        double[] ends = [Log2S(Math.Max(low, Low.High)), Log2S(Math.Min(high, High.High))];
        for (double log2S = ends.Max(); log2S > Math.Max(ends.Min(), Centre.Log2Nearest); )
        {
            double x = Centre.Point.IsInfinite
                ? Centre.Side * Math.Pow(2, -log2S)
                : Centre.X + (Centre.Side * Math.Pow(2, log2S));
            if (x == Centre.X)
            {
                yield break;
            }

            yield return Math.Max(low, Math.Min(high, x));

            log2S -= whole.Terms.Min(term => BinadesWithoutNews(term, log2S));
        }
    }

    /// <summary>The form for s up to 2^log2Radius, without the terms below 2^-keptBits of their series.</summary>
    public SeriesZone Zone(int log2Radius, int keptBits, double atPoint)
    {
        var terms = new List<ZoneTerm?>();
        foreach (var term in regrouped.Terms.SelectMany(term => term.Parts(log2Radius)))
        {
            // Re(c s^(iμ)) = Re c · cos(μ ln s) − Im c · sin(μ ln s). A negative frequency stands for the sine.
            var cosinePart = term.Coefficients.Select(c => c.Re);
            terms.Add(RealTerm(term, term.Exponent.Im, cosinePart, log2Radius, keptBits));
            if (!term.Exponent.IsReal)
            {
                var sinePart = term.Coefficients.Select(c => -c.Im);
                terms.Add(RealTerm(term, -term.Exponent.Im, sinePart, log2Radius, keptBits));
            }
        }

        return new(location, Centre.Side, log2Radius, atPoint, [.. terms.OfType<ZoneTerm>()]);
    }

    /// <summary>How far s can shrink before a term has gone halfway to the next edge of the range of a double.</summary>
    private static double BinadesWithoutNews(ZoneTerm term, double log2S)
    {
        const int LeastBits = 8;
        const int RangeBits = 1050;
        double power = term.Power.High;
        double size = term.Scale + Doubles.Exponent(term.Coefficients[0].High) + (power * log2S);
        double bits = Math.Abs(Math.Abs(size) - RangeBits);
        return Math.Max(bits / 2, LeastBits) / Math.Max(Math.Abs(power), 1);
    }

    /// <summary>Null if all the coefficients are zero.</summary>
    private static ZoneTerm? RealTerm(
        ExpansionTerm<PairFloat> term,
        Number frequency,
        IEnumerable<PairFloat> coefficients,
        int log2Radius,
        int keptBits
    )
    {
        var scaled = coefficients.Select((c, k) => c.Scaled(k * log2Radius)).ToList();
        int largest = scaled.Max(c => c.Magnitude);
        if (largest <= BigFloat.ZeroMagnitude)
        {
            return null;
        }

        int scale = Math.Abs(largest) < UnscaledRange ? 0 : largest;
        int count = scaled.FindLastIndex(c => c.Magnitude >= largest - keptBits) + 1;
        DoubleDouble[] kept = [.. scaled.Take(count).Select(c => c.ToDoubleDouble(scale))];
        return new(term.Exponent.ToDoubleDouble(), frequency.ToDoubleDouble(), term.LogPower, scale, kept);
    }
}
