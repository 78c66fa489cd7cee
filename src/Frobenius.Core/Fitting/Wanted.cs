using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Fitting;

/// <summary>Which functions get their tables now. They are numbered as in <see cref="Tabulation"/>.</summary>
internal sealed record Wanted(Func<LocalSolutions, AnalyticContinuation[], IEnumerable<int>> Functions)
{
    /// <summary>
    /// With at most this many steps, and this share of the work spent on finding them, no limit is near. A decaying
    /// solution needs more bits with each step. Those cost more where the constants are irrational, and far more where
    /// the coefficients are series too.
    /// </summary>
    private const int RoutineExactSteps = 2048;
    private const int RoutineSteps = 128;
    private const int RoutineAnalyticSteps = 32;
    private const double RoutineWork = 1.0 / 256;

    public static Wanted All { get; } = new((series, _) => Every(series));

    /// <summary>None, where the interval is settled and far inside every limit, so that each table can wait.</summary>
    public static Wanted UnlessRoutine { get; } =
        new((series, paths) => paths.All(some => IsRoutine(series, some)) ? [] : Every(series));

    public static Wanted Only(params int[] functions) => new((_, _) => functions);

    private static IEnumerable<int> Every(LocalSolutions series) => Enumerable.Range(0, 2 * series.Solutions.Count);

    private static bool IsRoutine(LocalSolutions series, AnalyticContinuation paths)
    {
        int mostSteps = paths.Equation switch
        {
            RationalEquation { IsExact: true } => RoutineExactSteps,
            RationalEquation => RoutineSteps,
            _ => RoutineAnalyticSteps,
        };
        bool isShort = !paths.HasLongSection && paths.StepCount + paths.Frequencies <= mostSteps;
        return isShort && !series.Request.HasDefaultInterval && series.Equation.Budget.Share <= RoutineWork;
    }
}
