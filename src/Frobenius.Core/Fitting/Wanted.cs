using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Fitting;

/// <summary>Which functions get their tables now. They are numbered as in <see cref="Tabulation"/>.</summary>
internal sealed record Wanted(Func<LocalSolutions, AnalyticContinuation, IEnumerable<int>> Functions)
{
    /// <summary>
    /// With at most this many steps, and this share of the work spent on finding them, no limit is near. A decaying
    /// solution needs more bits with each step, and those cost far more where the coefficients are series too.
    /// </summary>
    private const int RoutineSteps = 128;

    private const int RoutineAnalyticSteps = 32;
    private const double RoutineWork = 1.0 / 1024;

    public static Wanted All { get; } = new((series, _) => Every(series));

    /// <summary>None, where the interval is settled and far inside every limit, so that each table can wait.</summary>
    public static Wanted UnlessRoutine { get; } = new((series, paths) => IsRoutine(series, paths) ? [] : Every(series));

    public static Wanted Only(params int[] functions) => new((_, _) => functions);

    private static IEnumerable<int> Every(LocalSolutions series) => Enumerable.Range(0, 2 * series.Solutions.Count);

    private static bool IsRoutine(LocalSolutions series, AnalyticContinuation paths)
    {
        // Next to an expansion point, tʳ needs about as many rows as |r| steps do.
        double steps = paths.StepCount + paths.ExponentSizes;
        int mostSteps = series.Equation is RationalEquation ? RoutineSteps : RoutineAnalyticSteps;
        return !series.Request.HasDefaultInterval && steps <= mostSteps && series.Equation.Budget.Share <= RoutineWork;
    }
}
