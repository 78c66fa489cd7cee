using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Requests;

/// <summary>The closed interval to serve, and the <c>At</c> from which it is reached.</summary>
internal sealed record Interval(double At, double From, double To)
{
    /// <summary>How far the default interval goes to either side.</summary>
    private const double DefaultReach = 10;

    /// <summary>Distances between finite ends cannot overflow below this.</summary>
    private const double Largest = 1e300;

    /// <summary>The share of the way to an obstacle that a default interval keeps.</summary>
    private const double ShortOf = 0.9;

    /// <summary>Which infinity the solutions come from, when <see cref="At"/> is one: its own, unless the interval lies on the other side.</summary>
    public int InfiniteSide =>
        At > 0 ? (To > 0 ? 1 : -1)
        : From < 0 ? -1
        : 1;

    /// <summary>The far end on each side of <see cref="At"/> that the interval has.</summary>
    public IEnumerable<(int Side, double End)> Reaches =>
        double.IsInfinity(At)
            ? [(InfiniteSide, InfiniteSide > 0 ? From : To)]
            : new[] { (Side: -1, End: From), (Side: 1, End: To) }.Where(reach => reach.Side * (reach.End - At) > 0);

    /// <summary>The interval that the user wrote, or null if there is none.</summary>
    public static Interval? Written(Request request)
    {
        foreach (
            var (value, argument) in new[]
            {
                (request.At, Argument.At),
                (request.From ?? 0, Argument.From),
                (request.To ?? 0, Argument.To),
            }
        )
        {
            if (!(Math.Abs(value) <= Largest || (double.IsInfinity(value) && double.IsInfinity(request.At))))
            {
                throw new OdeException(
                    Fault.BadOption,
                    double.IsInfinity(value)
                        ? $"{argument} can be infinite only when At is. Give a finite end."
                        : $"{argument} must be a number between -1e300 and 1e300.",
                    new(argument)
                );
            }
        }

        if (request is { From: null, To: null })
        {
            return null;
        }

        // The two infinities are one point, so a missing end is the one on its own side.
        bool infinite = double.IsInfinity(request.At);
        var interval = new Interval(
            request.At,
            request.From ?? (infinite ? double.NegativeInfinity : request.At),
            request.To ?? (infinite ? double.PositiveInfinity : request.At)
        );
        return interval.From < interval.To
            ? interval
            : throw new OdeException(
                Fault.BadOption,
                $"The interval from {Decimals.Shortest(interval.From)} to {Decimals.Shortest(interval.To)} is empty. "
                    + (
                        request.From is null || request.To is null
                            ? "An end that is not given is At: give both From and To."
                            : "Make From less than To."
                    ),
                new(request.To is null ? Argument.From : Argument.To)
            );
    }

    /// <summary>At ∓ 10, cut at the nearest singular points, and short of one that is not regular.</summary>
    public static Interval Default(Equation equation, Point point, double at)
    {
        bool infinite = double.IsInfinity(at);
        var interval = infinite
            ? new(at, double.NegativeInfinity, double.PositiveInfinity)
            : new Interval(at, at - DefaultReach, at + DefaultReach);
        foreach (var (side, end) in interval.Reaches.ToList())
        {
            int direction = infinite ? -side : side;
            if (
                equation.Waypoints(point, direction, end).FirstOrDefault(point => point.IsSingular) is { } obstacle
                && obstacle.Point.Location.ToDouble() is var x
                && direction * x <= direction * end
            )
            {
                interval = obstacle.IrregularCoefficient is null ? interval.WithEnd(direction, x) : interval.Before(x);
            }
        }

        return interval.From < interval.To
            ? interval
            : throw new OdeException(
                Fault.BadOption,
                "At is so large that At ∓ 10 is empty in doubles. Give From and To.",
                new(Argument.At)
            );
    }

    /// <summary>The argument for the end that lies beyond a place.</summary>
    public Argument EndBeyond(double x) => DirectionOf(x) > 0 ? Argument.To : Argument.From;

    /// <summary>This interval, ending short of a place.</summary>
    public Interval Before(double x)
    {
        int direction = DirectionOf(x);
        return WithEnd(
            direction,
            double.IsInfinity(At)
                ? (Doubles.IsFinite(x) ? x - (direction * Math.Max(Math.Abs(x), 1) / 10) : direction * DefaultReach)
                : Decimals.Rounded(At + Decimals.Rounded(ShortOf * (x - At), 3), 15)
        );
    }

    /// <summary>A shorter interval, for when it is not known where the trouble lies. Singular ends go first.</summary>
    public Interval Shorter(Equation equation)
    {
        var singular = Reaches
            .Where(reach => !Doubles.IsFinite(reach.End) || equation.RoundingTo(reach.End) is { IsSingular: true })
            .ToList();
        return singular.Count > 0 ? singular.Aggregate(this, (interval, reach) => interval.Before(reach.End))
            : double.IsInfinity(At)
                ? WithEnd(
                    -InfiniteSide,
                    Reaches.Single().End + (InfiniteSide * Math.Max(Math.Abs(Reaches.Single().End), 1))
                )
            : this with { From = At + ((From - At) / 2), To = At + ((To - At) / 2) };
    }

    private int DirectionOf(double x) =>
        double.IsInfinity(At) ? -InfiniteSide
        : x > At ? 1
        : -1;

    private Interval WithEnd(int direction, double end) =>
        direction > 0 ? this with { To = end } : this with { From = end };
}
