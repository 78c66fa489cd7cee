using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// The function to be fitted: a solution or its derivative, known to 80 bits from elements that cover the interval.
/// </summary>
/// <param name="known">The elements.</param>
/// <param name="at">The expansion point.</param>
/// <param name="interval">The interval.</param>
/// <param name="order">The order of the equation.</param>
internal sealed class ReferenceFunction(ContinuedFunction known, Point at, Interval interval, int order)
{
    private readonly FunctionElement[] elements =
    [
        .. known.Elements.OrderBy(element => element.Low.High).ThenBy(element => element.Low.Low),
    ];

    private readonly DoubleDouble centre = at.Location.ToDoubleDouble();

    /// <summary>The bits that long or extreme constants add to the working precision.</summary>
    private readonly int guardBits;

    /// <summary>A function whose elements lie on the paths of a continuation.</summary>
    public ReferenceFunction(ContinuedFunction known, AnalyticContinuation continuation)
        : this(known, continuation.Basis.Exact.Point, continuation.Interval, continuation.Equation.Order)
    {
        MayHaveMultipleZeros = continuation.Equation is ForcedEquation;
        guardBits = continuation.Equation.Precision.Guard;
    }

    /// <summary>The order of the equation.</summary>
    public int Order => order;

    /// <summary>With a right side, the function and its slope can vanish together at any place.</summary>
    public bool MayHaveMultipleZeros { get; }

    /// <summary>The good bits of <see cref="Precise"/>, relative to the size of a sample, or 0 if there are no such values.</summary>
    public int PreciseBits => known.PreciseBits;

    /// <inheritdoc cref="ContinuedFunction.Precise"/>
    public Func<BigFloat, int, BigFloat[]?> Precise => known.Precise;

    /// <summary>The bits at which a value that is noise counts as zero. Long or extreme constants raise them.</summary>
    public int ConclusiveBits => ConclusiveBitsWith(guardBits);

    /// <summary>The series next to each expansion point, from left to right.</summary>
    public IEnumerable<FrobeniusElement> Series => elements.OfType<FrobeniusElement>();

    /// <summary>False if there can be no long stretch where the function is out of the range of a double.</summary>
    public bool MayLeaveRange => elements.Any(element => element.MayLeaveRange);

    /// <summary>The <see cref="ConclusiveBits"/> of an equation whose working precision has so many guard bits.</summary>
    public static int ConclusiveBitsWith(int guardBits) => 208 + guardBits;

    public Sample SampleAt(DoubleDouble x) => elements[Index(x)].SampleAt(x);

    /// <summary>The polynomial of one element that holds all of [low, high], if there is one.</summary>
    public StepPolynomial? PolynomialOn(double low, double high)
    {
        var element = elements[Index(low)];
        return element.High.IsBelow(high) || ((DoubleDouble)low).IsBelow(element.Low) ? null : element.Polynomial;
    }

    /// <summary>The value, or null if it is not certain to a share of the scale. A close neighbour gives the slope.</summary>
    public double? Rounded(double x, ErrorBound bound)
    {
        const int Closeness = 1 << 20;
        var sample = SampleAt(x);
        var next = SampleAt(DoubleDouble.Sum(x, SmoothLengthAt(x) / Closeness));
        double change = Math.Abs((next.In(sample.Exponent) - sample.Value).High) * Closeness;
        double scale = Math.Max(Math.Abs(sample.Value.High), bound.IsRelative ? 0 : change);
        bool isCertain = Sample.Uncertainty * sample.Size <= bound.Tolerance / 2 * scale;
        return isCertain ? Doubles.Scale(sample.Value.High, sample.Exponent) : null;
    }

    /// <summary>The ℓ of the error bound, or less.</summary>
    public double LengthAt(DoubleDouble x)
    {
        double distanceToCentre = Math.Abs(DoubleDouble.Difference(x, centre).High);
        return Math.Min(elements[Index(x)].LengthAt(x), distanceToCentre);
    }

    /// <summary>A length on which the function has no detail, unless it vanishes to a high order.</summary>
    public double SmoothLengthAt(double x) => Math.Min(LengthAt(x), ElementWidthAt(x));

    /// <summary>The width of the element that holds x.</summary>
    public double ElementWidthAt(double x) => elements[Index(x)].Width;

    /// <summary>
    /// The result for the double next to an expansion point: the limit from all the sides that the interval has, or NaN if
    /// they differ. Where the path only passes a point that is no double, the double has a value of its own.
    /// </summary>
    public double AtPoint(FrobeniusElement series)
    {
        var point = series.Centre;
        var (_, from, to) = interval;
        bool isRequested = !at.IsInfinite && point.Point.Location.IsEqualTo(at.Location);
        bool isPassed = point.IsAnalytic || (point.X > from && point.X < to && !series.IsOnDouble);
        if (isPassed && !point.Point.IsInfinite && !isRequested)
        {
            var s = point.Distance(BigFloat.Of(point.X), 128);
            return series.Expansion.ValueAt(s.ToPair()).ToDouble();
        }

        bool IsInside(Neighbourhood side) => side.Point.IsInfinite || (side.Side > 0 ? side.X < to : side.X > from);
        var sides = Series.Where(other => other.Centre.X == point.X && IsInside(other.Centre));
        var limits = sides.Select(side => side.Expansion.Limit().Value).Distinct().ToList();
        return limits.Count == 1 ? limits[0] : double.NaN;
    }

    /// <summary>How often the function changes its sign on the way to x, from the expansion point or the start of the interval.</summary>
    public int SignChangesUpTo(double x)
    {
        var (start, from, to) = interval;
        start = Math.Max(Math.Max(from, elements[0].Low.High), Math.Min(Math.Min(to, start), elements[^1].High.High));
        var probes = new List<double>();
        AddProbes(Math.Min(start, x), Math.Max(start, x), perPart: 4, probes);
        var signs = probes.Where(Doubles.IsFinite).Select(probe => SampleAt(probe).Value.High < 0).ToList();
        return signs.Skip(1).Where((sign, i) => sign != signs[i]).Count();
    }

    /// <summary>Points spread evenly over each part in which an element meets [low, high].</summary>
    public void AddProbes(double low, double high, int perPart, List<double> probes)
    {
        int last = Index(high);
        for (int index = Index(low); index <= last; index++)
        {
            double from = Math.Max(low, elements[index].Low.High);
            double to = Math.Min(high, elements[index].High.High);
            for (int i = 0; i < perPart; i++)
            {
                probes.Add(from + ((to - from) * (i + 0.5) / perPart));
            }
        }
    }

    /// <summary>
    /// The same, with more points where a high power changes the size of the function, so that it cannot come into the
    /// range of a double between them unseen.
    /// </summary>
    public void AddRangeProbes(double low, double high, int perPart, List<double> probes)
    {
        AddProbes(low, high, perPart, probes);
        int last = Index(high);
        for (int index = Index(low); index <= last; index++)
        {
            if (elements[index] is FrobeniusElement series)
            {
                probes.AddRange(series.RangeProbes(low, high));
            }
        }
    }

    /// <summary>The last element that starts at or below x, by bisection.</summary>
    [MethodImpl(Jit.Hot)]
    private int Index(DoubleDouble x)
    {
        int first = 0;
        int last = elements.Length - 1;
        while (first < last)
        {
            int middle = (first + last + 1) / 2;
            if (x.IsBelow(elements[middle].Low))
            {
                last = middle - 1;
            }
            else
            {
                first = middle;
            }
        }

        return first;
    }
}
