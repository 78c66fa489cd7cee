using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;

namespace Frobenius.Core.Direct.Running;

/// <summary>Which singular or infinite end a march can be connected to, on its way to x.</summary>
internal sealed class Ends<T>(
    TapeValues<T> values,
    SingularPoints<T> singular,
    LocalSeries<T> series,
    TaylorMarch<T> march
)
    where T : struct, IMidpoint<T>
{
    /// <summary>The singular or infinite end of the interval that x is, as it is seen from the anchor.</summary>
    public LocalPoint? At(Domain domain, Operator equation, double x, double anchor)
    {
        bool isInside = domain.Written is var (_, from, to) ? x > from && x < to : x == domain.At;
        foreach (var end in isInside ? [] : equation.Ends)
        {
            bool isThere = end.Centre is { } centre
                ? end.Side == (anchor > x ? 1 : -1) && singular.Place(end) == x && (x - values[centre]).IsZero
                : singular.Place(end) == x;
            if (isThere && values.Meet(end.Requirements))
            {
                return end;
            }
        }

        return null;
    }

    /// <summary>The multiple changes its form for values that bring in a logarithm.</summary>
    public bool IsMultipleAt(LocalPoint end, LocalSolution solution, double x) =>
        Faces(end, x)
        && values.Meet(end.Requirements)
        && !series.MeetsAnExponent(solution)
        && series.NearestWithinReach(end, solution, x, LocalSeries<T>.UsualLimit) == x;

    /// <summary>An end whose series are good at x, and worth a connection.</summary>
    public LocalPoint? ThatReaches(Operator equation, double x)
    {
        foreach (var end in equation.Ends)
        {
            if (
                Faces(end, x)
                && IsManyStepsAway(end, x)
                && values.Meet(end.Requirements)
                && NearestWithinReach(end, x) == x
            )
            {
                return end;
            }
        }

        return null;
    }

    /// <summary>Whether the steps that are left would cost more than a connection. Towards a point they shrink.</summary>
    private bool IsManyStepsAway(LocalPoint end, double x)
    {
        const int Many = 8;
        return end.Centre is { } centre
            ? Math.Abs(x - values[centre].Rounded) * (1 << Many) < march.StepLength
            : Math.Abs(x - march.X) > Many * march.StepLength;
    }

    /// <summary>Whether the march leads towards an end, and x lies before it.</summary>
    private bool Faces(LocalPoint end, double x)
    {
        int direction = x > march.X ? 1 : -1;
        return end.Centre is { } centre
            ? end.Side == -direction && end.Side * (x - values[centre].Rounded) > 0
            : end.Side == direction && end.Side * x > 0;
    }

    /// <summary>x itself if all the series at an end are good there, or else the nearest such place.</summary>
    public double NearestWithinReach(LocalPoint end, double x)
    {
        // Solutions that grow alike cancel in a connection, and next to a point a few more steps avoid that.
        const double LowPeak = 4;
        double peak = end.Centre is null ? LocalSeries<T>.UsualLimit.Peak : LowPeak;
        foreach (var solution in end.Solutions)
        {
            x = double.IsNaN(x) ? x : series.NearestWithinReach(end, solution, x, new(peak));
        }

        return x;
    }
}
