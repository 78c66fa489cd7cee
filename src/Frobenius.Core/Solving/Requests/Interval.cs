using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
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
    public const double Largest = 1e300;

    /// <summary>The share of the way to a place that an interval keeps when it must end short of it.</summary>
    private const double ShortOf = 0.9;

    public bool IsEmpty => !(From < To);

    /// <summary>
    /// Which infinity the solutions come from, when <see cref="At"/> is one: its own, unless the interval lies on the
    /// other side.
    /// </summary>
    public int InfiniteSide
    {
        get
        {
            bool isRight = At > 0 ? To > 0 : From >= 0;
            return isRight ? 1 : -1;
        }
    }

    /// <summary>The far end on each side of <see cref="At"/> that the interval has.</summary>
    public IEnumerable<(int Side, double End)> Reaches
    {
        get
        {
            if (double.IsInfinity(At))
            {
                yield return (InfiniteSide, InfiniteSide > 0 ? From : To);
                yield break;
            }

            if (From < At)
            {
                yield return (-1, From);
            }

            if (To > At)
            {
                yield return (1, To);
            }
        }
    }

    /// <summary>The interval that the user wrote, or null if there is none.</summary>
    public static Interval? Written(Request request)
    {
        bool isAtInfinity = double.IsInfinity(request.At);
        RequireInRange(request.At, Argument.At);
        RequireInRange(request.From ?? 0, Argument.From);
        RequireInRange(request.To ?? 0, Argument.To);
        if (request.HasDefaultInterval)
        {
            return null;
        }

        // The two infinities are one point, so a missing end is the one on its own side.
        double from = request.From ?? (isAtInfinity ? double.NegativeInfinity : request.At);
        double to = request.To ?? (isAtInfinity ? double.PositiveInfinity : request.At);
        var interval = new Interval(request.At, from, to);
        if (interval.IsEmpty)
        {
            bool lacksEnd = request.From is null || request.To is null;
            string advice = lacksEnd
                ? "An end that is not given is At: give both From and To."
                : "Make From less than To.";
            throw new OdeException(
                Fault.BadOption,
                $"The interval from {Decimals.Shortest(from)} to {Decimals.Shortest(to)} is empty. {advice}",
                new(request.To is null ? Argument.From : Argument.To)
            );
        }

        return interval;
    }

    /// <summary>At ∓ 10, cut at the nearest singular points, and short of one that is not regular.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="point">The exact point.</param>
    /// <param name="at">The point as it was given.</param>
    /// <param name="searchStart">For a side, where the search for singular points starts, or null to leave that side out.</param>
    public static Interval Default(Equation equation, Point point, double at, Func<int, Point?> searchStart)
    {
        var whole = Unobstructed(at);
        var interval = whole;
        foreach (var (side, end) in whole.Reaches)
        {
            int direction = point.IsInfinite ? -side : side;
            if (searchStart(side) is not { } start)
            {
                interval = interval.WithEnd(direction, at);
                continue;
            }

            if (equation.Waypoints(start, direction, end).FirstOrDefault(met => met.IsSingular) is not { } singular)
            {
                continue;
            }

            double x = singular.Point.Location.ToDouble();
            if (direction * x <= direction * end)
            {
                bool isRegular =
                    singular is { Kind: PointKind.RegularSingular, RightSidePole: not ClassifiedPoint.Essential };
                interval = isRegular ? interval.WithEnd(direction, x) : interval.Before(x);
            }
        }

        if (interval.IsEmpty)
        {
            const string Message = "At is so large that At ∓ 10 is empty in doubles. Give From and To.";
            throw new OdeException(Fault.BadOption, Message, new(Argument.At));
        }

        return interval;
    }

    /// <summary>The default interval where nothing cuts it short.</summary>
    public static Interval Unobstructed(double at) =>
        double.IsInfinity(at) ? WholeLine(at) : new(at, at - DefaultReach, at + DefaultReach);

    public static Interval WholeLine(double at) => new(at, double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The value of <see cref="Argument.From"/> or <see cref="Argument.To"/>.</summary>
    public double End(Argument end) => end == Argument.To ? To : From;

    /// <summary>The argument for the end that lies beyond a place.</summary>
    public Argument EndBeyond(double x) => DirectionOf(x) > 0 ? Argument.To : Argument.From;

    /// <summary>This interval, ending short of a place.</summary>
    public Interval Before(double x)
    {
        int direction = DirectionOf(x);
        if (Doubles.IsFinite(At) && Doubles.IsFinite(x))
        {
            double distance = Decimals.Rounded(ShortOf * (x - At), 3);
            return WithEnd(direction, Decimals.Rounded(At + distance, 15));
        }

        if (!Doubles.IsFinite(x))
        {
            return WithEnd(direction, (Doubles.IsFinite(At) ? At : 0) + (direction * DefaultReach));
        }

        return WithEnd(direction, x - (direction * Math.Max(Math.Abs(x), 1) / 10));
    }

    /// <summary>A shorter interval, for when it is not known where the trouble lies. Singular ends go first.</summary>
    public Interval Shorter(Equation equation)
    {
        bool IsSingular(double end) =>
            !Doubles.IsFinite(end) || equation.SingularPointRoundingTo(end) is { IsSingular: true };

        var singularEnds = Reaches.Select(reach => reach.End).Where(IsSingular).ToList();
        if (singularEnds.Count > 0)
        {
            return singularEnds.Aggregate(this, (interval, end) => interval.Before(end));
        }

        if (double.IsInfinity(At))
        {
            double end = Reaches.Single().End;
            return WithEnd(-InfiniteSide, end + (InfiniteSide * Math.Max(Math.Abs(end), 1)));
        }

        return new(At, At + ((From - At) / 2), At + ((To - At) / 2));
    }

    private static void RequireInRange(double value, Argument argument)
    {
        if (!(Math.Abs(value) <= Largest || double.IsInfinity(value)))
        {
            string message = $"{argument} must be a number between -1e300 and 1e300, or an infinity.";
            throw new OdeException(Fault.BadOption, message, new(argument));
        }
    }

    /// <summary>The sign of the steps that lead from <see cref="At"/> to a place.</summary>
    private int DirectionOf(double x)
    {
        if (double.IsInfinity(At))
        {
            return -InfiniteSide;
        }

        return x > At ? 1 : -1;
    }

    private Interval WithEnd(int direction, double end) => direction > 0 ? new(At, From, end) : new(At, end, To);
}
