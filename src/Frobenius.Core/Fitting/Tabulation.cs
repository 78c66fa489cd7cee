using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>Continues solutions over an interval, and fits a table to each and to its derivative.</summary>
/// <param name="basis">The basis at the expansion point.</param>
/// <param name="interval">The interval.</param>
/// <param name="tolerance">The bound on the error, as a share of the local scale.</param>
/// <param name="solutions">The solutions.</param>
internal sealed class Tabulation(
    NumericBasis basis,
    Interval interval,
    double tolerance,
    IReadOnlyList<Weights> solutions
)
{
    /// <summary>
    /// With at most this many steps, and this share of the work spent on finding them, no limit is near. A decaying
    /// solution needs more bits with each step, and those cost far more where the coefficients are series too.
    /// </summary>
    private const int RoutineSteps = 128;
    private const int RoutineAnalyticSteps = 32;
    private const double RoutineWork = 1.0 / 1024;

    private readonly Equation equation = basis.Exact.Equation;

    // Interpolation of degree 10 errs by 2 (w/4)^11 / 11! on w radians of a sine, and the scale is at most the amplitude.
    private readonly Forecast forecast = new(
        interval.From,
        interval.To,
        2 / (4 * Math.Pow(tolerance * 39916800 / 2, 1.0 / 11)),
        2 * solutions.Count
    );
    private readonly Dictionary<int, List<IReadOnlyList<IReadOnlyList<Patch>>>> tracks = [];

    // At infinity the error bound is relative to |x|, so a solution that vanishes at 0 needs its series there.
    private readonly List<Number> stops = basis.Exact.Point.IsInfinite ? [0] : [];
    private List<Route>? routes;
    private List<Segment>? segments;
    private int room = Limits.TableBytes / sizeof(double);

    /// <exception cref="BlockedException">A singular point is in the way.</exception>
    /// <exception cref="TooFarException">The interval is too long.</exception>
    public bool IsRoutine =>
        StepCount + StationSteps <= (equation is RationalEquation ? RoutineSteps : RoutineAnalyticSteps)
        && equation.Budget.Share <= RoutineWork;

    private int StepCount => Routes.Sum(route => route.Steps.Count());

    /// <summary>Next to a station tʳ needs about as many rows as |r| steps do.</summary>
    private double StationSteps =>
        Routes
            .SelectMany(route => route.Legs)
            .Sum(leg => leg.Start.Basis.Exact.Size + (leg.End?.Basis.Exact.Size ?? 0));

    private List<Route> Routes =>
        routes ??= [
            .. interval.Reaches.Select(reach => new Route(basis, reach.Side, Destination(reach.End), stops, forecast)),
        ];

    /// <summary>The table of a solution, at twice its index, or of its derivative, after that.</summary>
    /// <exception cref="BlockedException">A singular point is in the way.</exception>
    /// <exception cref="TooFarException">The interval is too long, or the error bound cannot be kept.</exception>
    public PieceTable Table(int function)
    {
        while (true)
        {
            try
            {
                return Table(function / 2, function % 2);
            }
            catch (FlatPointException flat)
            {
                stops.Add(flat.Point);
                (routes, segments) = (null, null);
                tracks.Clear();
            }
            catch (TablesFullException)
            {
                throw StationSteps >= StepCount
                    ? ExponentsTooLarge()
                    : forecast.TablesFull(
                        Routes.Select(route => route.Steps.ToList()).OrderBy(path => path.Count).Last()
                    );
            }
        }
    }

    private PieceTable Table(int solution, int derivative)
    {
        // Only the last solution is kept, for its other table.
        if (!tracks.TryGetValue(solution, out var followed))
        {
            tracks.Clear();
            tracks[solution] = followed = [.. Routes.Select(route => Track.Patches(route, solutions[solution].At))];
        }

        var curve = new Curve(followed.SelectMany(track => track[derivative]), basis.Exact.Point, equation.Order);
        var builder = new TableBuilder(
            curve,
            new(curve, tolerance, equation.Budget),
            room / PieceTable.PlainStride,
            StopAtFlatPoint
        );
        var table = builder.Build(segments ??= Segment.Cover(interval.From, interval.To, Routes), patch =>
            AtPoint(patch, curve)
        );
        room -= table.Rows.Length <= room ? table.Rows.Length : throw new TablesFullException();
        return table;
    }

    /// <summary>Where they belong to the expansion point, that is blamed, since no shorter interval around it would help.</summary>
    private OdeException ExponentsTooLarge() =>
        Limits.Exceeded(
            "The exponents at a singular point are so large that the tables would exceed 16 MB, the limit. Use smaller constants, or a narrow interval away from that point.",
            basis.Exact.Size > RoutineSteps ? new(Argument.At) : default
        );

    private Point Destination(double end) =>
        !double.IsInfinity(end)
            ? equation.RoundingTo(end)?.Point ?? new(BigFloat.Of(end).ToFraction())
            : Point.Infinity;

    /// <summary>The limit from all sides that the interval has. A stop on the way is no such point: its double has a value.</summary>
    private double AtPoint(SeriesPatch patch, Curve curve)
    {
        var station = patch.Station;
        if (station.Basis != basis && station.Basis.Exact.IsOrdinary && !station.Point.IsInfinite)
        {
            return patch.Expansion.ValueAt(station.Distance(BigFloat.Of(station.X), 128).ToPair()).ToDouble();
        }

        var limits = curve
            .Stations.Where(other => other.Station.X == station.X)
            .Select(other => other.Expansion.Limit().Value)
            .Distinct()
            .ToList();
        return limits.Count == 1 ? limits[0] : double.NaN;
    }

    /// <summary>
    /// Where y′ … y⁽ⁿ⁾ all vanish, the local scale of y′ does too, and only the series about that very point is accurate
    /// enough. The equation says that p₀ vanishes there.
    /// </summary>
    private void StopAtFlatPoint(double x, double grain)
    {
        if (
            ExpressionZeros.Polish(
                equation.Monic[0],
                BigFloat.Of(x).ToFraction(),
                2 * grain,
                equation.Precision.Bits,
                equation.Budget
            )
                is { } zero
            && !stops.Any(zero.IsEqualTo)
            && !equation.Classify(new(zero)).IsSingular
        )
        {
            throw new FlatPointException(zero);
        }
    }

    private sealed class FlatPointException(Number point) : Exception
    {
        public Number Point { get; } = point;
    }
}
