using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// An equation with coefficients that are not rational functions. They are known through their series.
/// </summary>
internal class AnalyticEquation : Equation
{
    private const int RoughBits = TaylorExpansions.RoughBits;

    private readonly int sparsity;
    private readonly TaylorExpansions expansions;
    private List<Number>? algebraicZeros;

    public AnalyticEquation(NormalForm normalForm, Names names, WorkingPrecision precision, WorkBudget budget)
        : base(normalForm, names, precision, budget)
    {
        expansions = new(Monic, precision, budget);
        sparsity = Monic.Max(p => p.Sparsity);
    }

    public SingularFactors SingularFactors =>
        field ??= new(Functions, new ExpressionAlgebra(Precision, Budget), Budget);

    /// <summary>The zeros of those singular factors that are rational functions.</summary>
    public IReadOnlyList<Number> AlgebraicZeros => algebraicZeros ??= FindAlgebraicZeros();

    /// <summary>The functions whose singular points are those of the equation.</summary>
    protected virtual IEnumerable<Expression> Functions => Monic;

    public override ClassifiedPoint? SingularPointRoundingTo(double x)
    {
        double twoUlps = x == 0 ? double.Epsilon : Doubles.PowerOfTwo(Doubles.UlpExponent(x) + 1);

        // Where an exponential is too large to be evaluated, only a tail can serve, and that has no singular points.
        var zeros = Outcome.WithinLimits<List<Number>>(() => ZerosNear(Fraction.Simplest(x), twoUlps).ToList());
        foreach (var zero in zeros.Value ?? [])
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
        var (firstTerms, log2Radius) = expansions.Rough(point);
        return new([.. firstTerms, [1]], log2Radius, (bits, log2Step) =>
            [.. expansions.Converged(point, bits, log2Step), [1]]
        );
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
}
