using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Evaluation;

namespace Frobenius.Core.Reading.Equations;

/// <summary>An equation with coefficients that are not rational functions. They are known through their series.</summary>
internal sealed class AnalyticEquation : Equation
{
    /// <summary>The good bits of a series that only decides the length of a step.</summary>
    private const int SketchBits = 24;

    /// <summary>When steps have shrunk by 2 to this power, they are closing in on a zero.</summary>
    private const int Shrinkage = 8;

    /// <summary>Closing in on a zero takes far fewer steps than this.</summary>
    private const int LongSearch = 512;

    private const double FewestTermsPerBit = 0.15;

    private readonly SingularFactors guards;
    private readonly int sparsity;
    private List<Number>? algebraicZeros;

    /// <summary>What the last step needed, as a guess for the next.</summary>
    private double termsPerBit = 2 * FewestTermsPerBit;

    public AnalyticEquation(IReadOnlyList<Expression> monic, Names names, WorkingPrecision precision, WorkBudget budget)
        : base(monic, names, precision, budget)
    {
        guards = new(monic, new(precision, budget), budget);
        sparsity = monic.Max(p => p.Sparsity);
    }

    private List<Number> AlgebraicZeros =>
        algebraicZeros ??= [
            .. guards
                .All.Select(guard => guard.AsRational)
                .OfType<RationalFunction>()
                .SelectMany(guard => Roots.Of(guard.Numerator, Precision.Bits, Budget))
                .Select(zero => zero.Root),
        ];

    public override ClassifiedPoint? RoundingTo(double x)
    {
        double reach = x == 0 ? double.Epsilon : Doubles.PowerOfTwo(Doubles.UlpExponent(x) + 1);
        return ZerosNear(Fraction.Simplest(x), reach)
            .Where(zero => zero.ToDouble() == x)
            .Select(zero => Classify(new(zero)))
            .FirstOrDefault();
    }

    public override IReadOnlyList<ClassifiedPoint> SingularPoints(Point centre)
    {
        var transcendental = guards.All.Where(guard => guard.AsRational is null).ToList();
        double clearance = Math.Pow(2, Math.Min(guards.Log2Clearance(Expander(centre, SketchBits)), 0));
        var points = AlgebraicZeros
            .Select(zero => new Point(zero))
            .Concat(centre.IsInfinite ? [] : [centre])
            .Select(Classify)
            .Where(point => point.IsSingular)
            .Concat(transcendental.Count > 0 ? NearestSingularities.Find(this, transcendental, centre, clearance) : [])
            .ToList();
        return
        [
            .. points.Where((s, i) => !points.Take(i).Any(other => other.Point.Location.IsEqualTo(s.Point.Location))),
        ];
    }

    /// <summary>Walks along the real axis in discs that are free of zeros of the guards, so none can be stepped over.</summary>
    public override IEnumerable<ClassifiedPoint> Waypoints(
        Point start,
        int direction,
        double limit,
        Func<BigFloat, BigFloat, bool>? mayGoOn = null
    )
    {
        if (guards.All.Count == 0)
        {
            yield break;
        }

        if (double.IsInfinity(limit) && Classify(Point.Infinity).IrregularCoefficient is null)
        {
            limit = direction * Math.Pow(2, -Math.Min(guards.Log2Radius(Expander(Point.Infinity, SketchBits)), 0));
        }

        // Steps shrink too fast to reach an essential singularity, so the walk ends short of one that is known.
        var wall = AlgebraicZeros
            .Where(zero =>
                zero.IsReal
                && direction * zero.ToDouble() <= direction * limit
                && (start.IsInfinite || (zero - start.Location).Sign == direction)
            )
            .OrderBy(zero => direction * zero.ToDouble())
            .Select(zero => Classify(new(zero)))
            .FirstOrDefault(point => point.IrregularCoefficient is not null);
        if (wall?.Point.Location.ToDouble() is { } place)
        {
            limit =
                place
                - (
                    direction
                    * (start.IsInfinite ? Math.Max(Math.Abs(place), 1) : Math.Abs(place - start.Location.ToDouble()))
                    / 16
                );
        }

        var (x, longest) = Leave(start, direction, limit);
        for (int steps = 0; direction * x.ToDouble() <= direction * limit; steps++)
        {
            double step = Math.Min(
                guards.Log2Radius(Expander(new(x.ToFraction()), Precision.Trusted)) + 1,
                Math.Max(x.Log2, 0) + 1
            );
            if (steps > Limits.Steps || step < Math.Max(x.Log2, Doubles.MinExponent) - 100)
            {
                throw Limits.Exceeded(
                    $"The coefficients vary too fast to be followed beyond {Names.Variable} = {Decimals.Short(x.ToDouble())}. Shorten the interval."
                );
            }

            if (steps == LongSearch && Doubles.IsFinite(limit) && mayGoOn?.Invoke(x, BigFloat.Of(limit)) == false)
            {
                yield break;
            }

            longest = Math.Max(longest, step);
            if (step < longest - Shrinkage)
            {
                longest = step;
                if (
                    ZerosNear(x.ToFraction(), Math.Pow(2, step + Shrinkage - 2))
                        .Where(zero => (zero - x.ToFraction()).Sign == direction)
                        .Take(1)
                        .ToList()
                    is [var ahead]
                )
                {
                    var waypoint = Classify(new(ahead));
                    yield return waypoint;
                    if (waypoint.IsSingular)
                    {
                        yield break;
                    }

                    (x, longest) = Leave(waypoint.Point, direction, limit);
                    continue;
                }
            }

            x = (
                x + new BigFloat(direction * (long)Math.Pow(2, step - Math.Floor(step) + 3), (int)Math.Floor(step) - 3)
            ).ToMultiple((int)Math.Floor(step) - 4, -direction);
        }

        if (wall is not null)
        {
            yield return wall;
        }
    }

    public override ThetaForm ThetaFormAt(Point point, int? bits = null)
    {
        var expander = bits is { } trusted ? Expander(point, trusted) : new(point, Precision.Bits, exact: true, Budget);
        int sign = point.IsInfinite ? -1 : 1;
        Polynomial Coefficient(Expression p, int shift, int count)
        {
            var series = expander.Expand(p, count - shift);
            return new(Enumerable.Range(-shift, count).Select(k => series[k]));
        }

        return new(point, Order, count =>
            [
                .. Monic.Select((p, i) => Coefficient(p, sign * (Order - i), Math.Max(count, (bits ?? 0) / 2))),
                Polynomial.One,
            ]
        )
        {
            Window = 8 + Order + (2 * sparsity),
            Log2Radius = guards.Log2Radius(Expander(point, SketchBits)),
        };
    }

    public override TaylorForm TaylorFormAt(BigFloat origin)
    {
        var point = new Point(origin.ToFraction());
        BigFloat[][] Series(SeriesExpander expander, int count) =>
            [
                .. Monic
                    .Select(p => expander.Expand(p, count))
                    .Select(series => Enumerable.Range(0, count).Select(k => series[k].Estimate.Re).ToArray()),
                [1],
            ];

        // Terms are added until the last ones no longer matter on the step.
        BigFloat[][] Converged(int bits, double log2Step)
        {
            int window = 4 + sparsity;
            for (int count = (int)(bits * termsPerBit) + window; ; count += count / 3)
            {
                var series = Series(Expander(point, bits), count);
                int needed = series
                    .Select(c =>
                        c.Select((term, m) => term.IsZero ? double.NegativeInfinity : term.Magnitude + (m * log2Step))
                            .ToList()
                    )
                    .Max(sizes =>
                        sizes.Max() is var largest ? sizes.FindLastIndex(size => size > largest - bits) + 1 : 0
                    );
                if (needed + window <= count)
                {
                    termsPerBit = Math.Max(1.1 * needed / bits, FewestTermsPerBit);
                    return series;
                }
            }
        }

        var sketcher = Expander(point, SketchBits);
        return new(Series(sketcher, SingularFactors.SketchTerms + sparsity), guards.Log2Radius(sketcher), Converged);
    }

    private SeriesExpander Expander(Point point, int trusted) =>
        new(point, Precision.BitsFor(trusted), exact: false, Budget);

    /// <summary>The real zeros of the guards next to a point, the nearest first.</summary>
    private IEnumerable<Number> ZerosNear(Number x, double reach) =>
        guards
            .All.Select(guard => ExpressionZeros.Polish(guard, x, reach, Precision.Bits, Budget))
            .OfType<Number>()
            .OrderBy(zero => (zero - x).Estimate.Log2);

    /// <summary>A point up to which no guard vanishes after the start, and log₂ of the step that led there.</summary>
    private (BigFloat X, double Step) Leave(Point start, int direction, double limit)
    {
        double farthest = start.IsInfinite ? -Math.Log(Math.Max(Math.Min(Math.Abs(limit), 1e300), 1), 2) - 1 : 0;
        int radius = (int)Math.Floor(Math.Min(guards.Log2Radius(Expander(start, SketchBits)), farthest));
        return start.IsInfinite
            ? (new(-direction, -radius), -radius)
            : (
                (start.Location.Round(Precision.Bits).Estimate.Re + new BigFloat(direction, radius)).ToMultiple(
                    radius - 4,
                    -direction
                ),
                radius
            );
    }
}
