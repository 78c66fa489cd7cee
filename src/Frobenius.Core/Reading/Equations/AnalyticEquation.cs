using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// An equation with coefficients that are not rational functions. They are known through their series.
/// </summary>
internal sealed class AnalyticEquation : Equation
{
    /// <summary>The good bits of a series that only decides the length of a step.</summary>
    private const int RoughBits = 24;

    private const double FewestTermsPerBit = 0.15;

    /// <summary>The next step is expected to need a tenth more terms than the last.</summary>
    private const double TermsMargin = 1.1;

    private readonly int sparsity;
    private List<Number>? algebraicZeros;

    /// <summary>What the last step needed, as a guess for the next.</summary>
    private double termsPerBit = 2 * FewestTermsPerBit;

    public AnalyticEquation(NormalForm normalForm, Names names, WorkingPrecision precision, WorkBudget budget)
        : base(normalForm, names, precision, budget)
    {
        SingularFactors = new(Monic, new ExpressionAlgebra(precision, budget), budget);
        sparsity = Monic.Max(p => p.Sparsity);
    }

    public SingularFactors SingularFactors { get; }

    /// <summary>The zeros of those singular factors that are rational functions.</summary>
    public IReadOnlyList<Number> AlgebraicZeros => algebraicZeros ??= FindAlgebraicZeros();

    public override ClassifiedPoint? SingularPointRoundingTo(double x)
    {
        double twoUlps = x == 0 ? double.Epsilon : Doubles.PowerOfTwo(Doubles.UlpExponent(x) + 1);
        foreach (var zero in ZerosNear(Fraction.Simplest(x), twoUlps))
        {
            if (zero.ToDouble() == x)
            {
                return Classify(new Point(zero));
            }
        }

        return null;
    }

    public override IReadOnlyList<ClassifiedPoint> SingularPoints(Point centre)
    {
        double log2Clearance = SingularFactors.Log2Clearance(Expander(centre, RoughBits));
        double clearance = Math.Pow(2, Math.Min(log2Clearance, 0));
        var candidates = AlgebraicZeros.Select(zero => new Point(zero)).ToList();
        if (!centre.IsInfinite)
        {
            candidates.Add(centre);
        }

        var transcendental = SingularFactors.All.Where(factor => factor.AsRational is null).ToList();
        var nearest =
            transcendental.Count > 0 ? NearestSingularities.Find(this, transcendental, centre, clearance) : [];
        var singular = candidates.Select(Classify).Where(point => point.IsSingular);
        return WithoutRepeats([.. singular, .. nearest]);
    }

    public override IEnumerable<ClassifiedPoint> Waypoints(
        Point start,
        int direction,
        double limit,
        Func<BigFloat, BigFloat, bool>? mayGoOn = null
    ) => new WaypointSearch(this, start, direction, mayGoOn).UpTo(limit);

    public override ThetaForm ThetaFormAt(Point point, int? bits = null)
    {
        var expander = bits is { } trusted ? Expander(point, trusted) : new(point, Precision.Bits, exact: true, Budget);

        // Each longer series is expanded anew, so the first already has about the terms that its bits will need.
        int fewestTerms = (bits ?? 0) / 2;
        return new(point, Order, count => ThetaCoefficients(point, expander, Math.Max(count, fewestTerms)))
        {
            Window = 8 + Order + (2 * sparsity),
            Log2Radius = Log2RadiusAt(point),
        };
    }

    public override TaylorForm TaylorFormAt(BigFloat origin)
    {
        var point = new Point(origin.ToFraction());
        var expander = Expander(point, RoughBits);
        var firstTerms = TaylorCoefficients(expander, SingularFactors.TermsForRadius + sparsity);
        double log2Radius = SingularFactors.Log2Radius(expander);
        return new(firstTerms, log2Radius, (bits, log2Step) => ConvergedCoefficients(point, bits, log2Step));
    }

    /// <summary>
    /// log₂ of a radius within which, the point aside, the coefficients are analytic and vary gently.
    /// </summary>
    public double Log2RadiusAt(Point point, int bits = RoughBits) => SingularFactors.Log2Radius(Expander(point, bits));

    /// <summary>The real zeros of the singular factors next to a point, the nearest first.</summary>
    public IEnumerable<Number> ZerosNear(Number x, double reach)
    {
        var zeros = SingularFactors.All.Select(f => ExpressionZeros.Refine(f, x, reach, Precision.Bits, Budget));
        return zeros.OfType<Number>().OrderBy(zero => (zero - x).Estimate.Log2);
    }

    private static List<ClassifiedPoint> WithoutRepeats(List<ClassifiedPoint> points)
    {
        bool IsFirstAtItsPlace(ClassifiedPoint point, int i) =>
            !points.Take(i).Any(earlier => earlier.Point.Location.IsEqualTo(point.Point.Location));
        return [.. points.Where(IsFirstAtItsPlace)];
    }

    /// <summary>
    /// The number of terms up to the last that is, on the step, within this many bits of the largest.
    /// </summary>
    private static int TermsThatMatter(BigFloat[] series, int bits, double log2Step)
    {
        double Log2Size(BigFloat term, int m) =>
            term.IsZero ? double.NegativeInfinity : term.Magnitude + (m * log2Step);

        var log2Sizes = series.Select(Log2Size).ToList();
        double negligible = log2Sizes.Max() - bits;
        return log2Sizes.FindLastIndex(size => size > negligible) + 1;
    }

    private SeriesExpander Expander(Point point, int trusted) =>
        new(point, Precision.BitsFor(trusted), exact: false, Budget);

    private List<Number> FindAlgebraicZeros()
    {
        var rationalFactors = SingularFactors.All.Select(factor => factor.AsRational).OfType<RationalFunction>();
        var zeros = rationalFactors.SelectMany(factor => Roots.Of(factor.Numerator, Precision.Bits, Budget));
        return [.. zeros.Select(zero => zero.Root)];
    }

    /// <summary>The first terms of Aᵢ = t^(n − i) pᵢ, or at infinity of x^(n − i) pᵢ, and Aₙ = 1.</summary>
    private Polynomial[] ThetaCoefficients(Point point, SeriesExpander expander, int count)
    {
        var a = new Polynomial[Order + 1];
        for (int i = 0; i < Order; i++)
        {
            int shift = point.IsInfinite ? i - Order : Order - i;
            var series = expander.Expand(Monic[i], count - shift);
            a[i] = new(Enumerable.Range(-shift, count).Select(k => series[k]));
        }

        a[Order] = Polynomial.One;
        return a;
    }

    /// <summary>The first terms of p₀ … pₙ₋₁, and 1.</summary>
    private BigFloat[][] TaylorCoefficients(SeriesExpander expander, int count)
    {
        var c = new BigFloat[Order + 1][];
        for (int i = 0; i < Order; i++)
        {
            var series = expander.Expand(Monic[i], count);
            c[i] = [.. Enumerable.Range(0, count).Select(k => series[k].Estimate.Re)];
        }

        c[Order] = [1];
        return c;
    }

    /// <summary>Terms are added until the last ones no longer matter on the step.</summary>
    private BigFloat[][] ConvergedCoefficients(Point point, int bits, double log2Step)
    {
        int window = 4 + sparsity;
        int count = (int)(bits * termsPerBit) + window;
        while (true)
        {
            var coefficients = TaylorCoefficients(Expander(point, bits), count);
            int needed = coefficients.Max(series => TermsThatMatter(series, bits, log2Step));
            if (needed + window <= count)
            {
                termsPerBit = Math.Max(TermsMargin * needed / bits, FewestTermsPerBit);
                return coefficients;
            }

            count += count / 3;
        }
    }
}
