using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Evaluation;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// Finds the <see cref="Equation.Waypoints"/> of an <see cref="AnalyticEquation"/>. It walks along the real axis in
/// discs that are free of zeros of the singular factors, so none can be stepped over.
/// </summary>
internal sealed class WaypointSearch(
    AnalyticEquation equation,
    Point start,
    int direction,
    Func<BigFloat, BigFloat, bool>? mayGoOn
)
{
    /// <summary>When steps have shrunk by 2 to this power, they are closing in on a zero.</summary>
    private const int Log2Shrinkage = 8;

    /// <summary>Closing in on a zero takes far fewer steps than this.</summary>
    private const int LongSearch = 512;

    /// <summary>The search gives up when a step is this many bits below the point that it starts from.</summary>
    private const int SmallestStepBits = 100;

    /// <summary>
    /// A step is cut to this many bits and the point to match, so that the points stay short numbers.
    /// </summary>
    private const int StepBits = 4;

    /// <summary>The walk leaves out this last part of the way to an irregular point.</summary>
    private const double ShareLeftOut = 1.0 / 16;

    /// <summary>An infinite limit counts as this far, which leaves a double room to go beyond it.</summary>
    private const double FarthestLimit = 1e300;

    public IEnumerable<ClassifiedPoint> UpTo(double limit) =>
        equation.SingularFactors.All.All(factor => factor.AsRational is not null) ? KnownPoints(limit) : Walk(limit);

    /// <summary>Whether no series leads past a point.</summary>
    private static bool IsLast(ClassifiedPoint point) =>
        point.IrregularCoefficient is not null || point.RightSideLacksSeries;

    private IEnumerable<ClassifiedPoint> Walk(double limit)
    {
        // Steps shrink too fast to reach an essential singularity, so the walk ends short of one that is known.
        double end = double.IsInfinity(limit) ? EndBeforeInfinity(limit) : limit;
        var irregularPoint = KnownPoints(end).FirstOrDefault(IsLast);
        if (irregularPoint is not null)
        {
            end = ShortOf(irregularPoint.Point.Location.ToDouble());
        }

        var (x, log2LongestStep) = Leave(start, end);
        for (int steps = 0; IsUpTo(x.ToDouble(), end); steps++)
        {
            double log2Step = Log2StepFrom(x, steps);
            if (steps == LongSearch && !MayGoOn(x, end))
            {
                yield break;
            }

            bool isClosingIn = log2Step < log2LongestStep - Log2Shrinkage;
            log2LongestStep = isClosingIn ? log2Step : Math.Max(log2LongestStep, log2Step);
            if (!isClosingIn || ZeroAhead(x, log2Step) is not { } waypoint)
            {
                x = Advance(x, log2Step);
                continue;
            }

            yield return waypoint;
            if (IsLast(waypoint))
            {
                yield break;
            }

            (x, log2LongestStep) = Leave(waypoint.Point, end);
        }

        if (irregularPoint is not null)
        {
            yield return irregularPoint;
        }
    }

    private bool IsUpTo(double x, double end) => direction * x <= direction * end;

    private bool IsAheadOfStart(Number x) => start.IsInfinite || (x - start.Location).Sign == direction;

    private bool MayGoOn(BigFloat x, double end) =>
        mayGoOn is null || !Doubles.IsFinite(end) || mayGoOn(x, BigFloat.Of(end));

    /// <summary>Unless infinity is irregular, there is a disc about it in which nothing is left to find.</summary>
    private double EndBeforeInfinity(double infinity)
    {
        if (IsLast(equation.Classify(Point.Infinity)))
        {
            return infinity;
        }

        return direction * Math.Pow(2, -Math.Min(equation.Log2RadiusAt(Point.Infinity), 0));
    }

    /// <summary>The zeros of the rational factors that lie on the way, in order.</summary>
    private IEnumerable<ClassifiedPoint> KnownPoints(double end)
    {
        var onPath = equation.AlgebraicZeros.Where(x => x.IsReal && IsUpTo(x.ToDouble(), end) && IsAheadOfStart(x));
        var inOrder = onPath.OrderBy(x => x, Comparer<Number>.Create((a, b) => direction * (a - b).Sign));
        return inOrder.Select(x => equation.Classify(new Point(x)));
    }

    private double ShortOf(double x)
    {
        double way = start.IsInfinite ? Math.Max(Math.Abs(x), 1) : Math.Abs(x - start.Location.ToDouble());
        return x - (direction * way * ShareLeftOut);
    }

    /// <summary>
    /// A point up to which no singular factor vanishes after the given one, and log₂ of the step to it.
    /// </summary>
    private (BigFloat X, double Log2Step) Leave(Point point, double end)
    {
        double log2Radius = equation.Log2RadiusAt(point);
        if (point.IsInfinite)
        {
            // The radius is in t = 1/x, and the walk must begin at least twice as far out as it ends.
            double distanceOfEnd = Math.Max(Math.Min(Math.Abs(end), FarthestLimit), 1);
            int log2Distance = -(int)Math.Floor(Math.Min(log2Radius, -Math.Log(distanceOfEnd, 2) - 1));
            return (new BigFloat(-direction, log2Distance), log2Distance);
        }

        int log2Step = (int)Math.Floor(Math.Min(log2Radius, 0));
        var x = point.Location.Round(equation.Precision.Bits).Estimate.Re + new BigFloat(direction, log2Step);
        return (x.ToMultiple(log2Step - StepBits, -direction), log2Step);
    }

    /// <summary>Twice the radius of a Taylor step, but no more than twice the size of x, or 2.</summary>
    private double Log2StepFrom(BigFloat x, int stepsSoFar)
    {
        double log2Radius = equation.Log2RadiusAt(new Point(x.ToFraction()), equation.Precision.Trusted);
        double log2Step = Math.Min(log2Radius + 1, Math.Max(x.Log2, 0) + 1);
        if (stepsSoFar > Limits.Steps || log2Step < Math.Max(x.Log2, Doubles.MinExponent) - SmallestStepBits)
        {
            string place = $"{equation.Names.Variable} = {Decimals.Short(x.ToDouble())}";
            throw Limits.Exceeded(
                $"The coefficients vary too fast to be followed beyond {place}. Shorten the interval."
            );
        }

        return log2Step;
    }

    /// <summary>
    /// The zero of a singular factor that the steps are closing in on, if it can be located from here.
    /// </summary>
    private ClassifiedPoint? ZeroAhead(BigFloat x, double log2Step)
    {
        Number here = x.ToFraction();
        double reach = Math.Pow(2, log2Step + Log2Shrinkage - 2);
        foreach (var zero in equation.ZerosNear(here, reach))
        {
            if ((zero - here).Sign == direction)
            {
                return equation.Classify(new Point(zero));
            }
        }

        return null;
    }

    private BigFloat Advance(BigFloat x, double log2Step)
    {
        const int FractionBits = StepBits - 1;
        int exponent = (int)Math.Floor(log2Step);
        long mantissa = (long)Math.Pow(2, log2Step - exponent + FractionBits);
        var step = new BigFloat(direction * mantissa, exponent - FractionBits);
        return (x + step).ToMultiple(exponent - StepBits, -direction);
    }
}
