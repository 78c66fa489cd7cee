using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Running;
using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Tabulating;

/// <summary>
/// The tables of one member of a family, with the fast path in place of the engine's series and continuation. They are
/// fitted and checked like any others. An instance is for one thread at a time.
/// </summary>
internal sealed class DirectTables
{
    /// <summary>A path of so many steps is far inside every limit of the engine.</summary>
    public const int MostSteps = 160;

    /// <summary>Steps are counted from this share of the interval away from a singular point. Its series serves the rest.</summary>
    private const double SeriesShare = 1.0 / 1024;

    /// <summary>Neither At nor an end of the interval is beyond this, and its length is not below the reciprocal.</summary>
    private const double Largest = 1e30;

    private readonly FastPath path;
    private readonly double tolerance;
    private readonly TapeValues<Pair> values = new();
    private readonly SingularPoints<Pair> singular;

    private DirectTables(FastPath path, double[] arguments, double tolerance)
    {
        (this.path, this.tolerance) = (path, tolerance);
        values.Start(path.Tape, arguments);
        singular = new(values);
    }

    public Interval Interval => path.Domain.Written!;

    /// <summary>The number of functions: each solution and its derivative.</summary>
    public int Count => 2 * path.Solutions.Length;

    /// <summary>Whether the options of a family allow such tables at all.</summary>
    public static bool MayServe(Request request) =>
        request.Terms is null
        && request.CheckOptions() is var (at, from, to)
        && Math.Max(Math.Abs(at), Math.Max(-from, to)) <= Largest
        && to - from >= 1 / Largest;

    /// <summary>Null unless the engine is certain to serve these values, since it still has to if the fast path falls short.</summary>
    public static DirectTables? Of(FastPath path, Request request, double[] arguments)
    {
        var tables = new DirectTables(path, arguments, request.CheckedTolerance);
        bool isHomogeneous = !path.Solutions.Any(solution => solution.IsForced);
        return isHomogeneous && tables.values.Meet(path.Requirements) && tables.IsRoutine() ? tables : null;
    }

    /// <summary>The table of a function, or null if that takes the engine.</summary>
    public PieceTable? Table(int function)
    {
        if (DirectContinuation.Of(path, values, function) is not { } elements)
        {
            return null;
        }

        var known = new ContinuedFunction(elements, Tails: []) { Precise = (_, _) => null, PreciseBits = 0 };
        var point = new Point(BigFloat.Of(Interval.At).ToFraction());
        var reference = new ReferenceFunction(known, point, Interval, path.Solutions[0].Operator.Order);
        var segments = Segmentation.Between(Anchors(reference), Interval);
        var bound = new ErrorBound(tolerance, IsRelative: false);
        int mostRows = Limits.TableBytes / sizeof(double) / PieceTable.ScaledStride / Count;
        var fitted = Outcome.WithinLimits(() =>
            TableFitter.Fit(reference, continuation: null, Interval, segments, bound, mostRows)
        );
        return fitted.Value is { } table ? table with { From = Interval.From, To = Interval.To } : null;
    }

    /// <summary>Whether a short path without a singular point leads from At over the interval, and to every finite anchor.</summary>
    private bool IsRoutine()
    {
        var (at, from, to) = Interval;
        foreach (var solution in path.Solutions)
        {
            double anchor = singular.Place(solution.Anchor);
            bool isReached =
                singular.Locate(path, anchor, Doubles.Next(Interval.From, 1))
                && singular.Locate(path, anchor, Doubles.Next(Interval.To, -1));
            if (!isReached)
            {
                return false;
            }

            (from, to) = Doubles.IsFinite(anchor) ? (Math.Min(from, anchor), Math.Max(to, anchor)) : (from, to);
        }

        var equation = new RoughEquation(path.Solutions[0].Operator, values, singular, at);
        bool Arrives(double end)
        {
            double margin = SeriesShare * (end - at);
            return end == at
                || equation.Arrives(at + margin, singular.DistanceFrom(end) == 0 ? end - margin : end, MostSteps);
        }

        return Arrives(from) && Arrives(to);
    }

    /// <summary>The points towards which pieces may shrink: At, those of the series, and singular points just off the interval.</summary>
    private List<double> Anchors(ReferenceFunction function)
    {
        const double NearShare = 1.0 / 16;
        var (at, from, to) = Interval;
        double margin = NearShare * (to - from);
        var near = path
            .Domain.Others.Select(other => values[other.Point])
            .Where(point => point.Im.Bound < margin && point.Rounded > from - margin && point.Rounded < to + margin);
        return
        [
            .. function
                .Series.Select(series => series.Centre.X)
                .Concat(near.Select(point => point.Rounded))
                .Append(at)
                .Distinct(),
        ];
    }
}
