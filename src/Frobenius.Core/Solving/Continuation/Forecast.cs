using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// Strides ahead of a long walk, so that one which is bound to exceed a limit is refused before the work is done. Each
/// estimate errs low; what it lets through is counted exactly later.
/// </summary>
/// <param name="From">The lower end of the interval that gets tables.</param>
/// <param name="To">Its upper end.</param>
/// <param name="RowsPerRadian">The fewest rows that an oscillating solution and its derivative need for a radian.</param>
/// <param name="Methods">The number of tables.</param>
internal sealed record Forecast(double From, double To, double RowsPerRadian, int Methods)
{
    /// <summary>A walk is long from this step on.</summary>
    public const int LongWalk = 256;

    private const int StepsPerStride = 48;
    private const int RowsPerStep = 12;
    private const int MostRows = Limits.TableBytes / (PieceTable.PlainStride * sizeof(double));

    /// <summary>After this many e-foldings a solution may overflow or underflow, and then needs no more rows.</summary>
    private const double Saturation = 600;

    /// <summary>For a route that serves single values.</summary>
    public static Forecast WithoutTables { get; } = new(0, 0, 0, 2);

    /// <summary>About how many steps the tables can cover within their limit.</summary>
    private int AffordableSteps => MostRows / (Methods * RowsPerStep);

    public TooFarException TablesFull(IReadOnlyList<Step> path) => TablesFull(Affordable(path));

    public TooFarException TooManySteps(IReadOnlyList<Step> path) => TooManySteps(Affordable(path));

    /// <summary>Samples the steps from a first one to a target.</summary>
    /// <exception cref="TooFarException">A limit would be exceeded.</exception>
    public void Check(Step first, BigFloat target, Func<BigFloat, Step> stepAt, WorkBudget budget)
    {
        double steps = 0,
            rows = 0,
            drift = 0,
            reach = first.End.ToDouble();
        var (step, rates) = (first, Rates(first, budget));
        for (int strides = 0; strides < Limits.Steps / 16; strides++)
        {
            var x = step.Origin + (step.Length * StepsPerStride);
            if ((target - x).Sign != step.Length.Sign)
            {
                return;
            }

            var next = stepAt(x);
            var nextRates = drift < Saturation ? Rates(next, budget) : rates;
            double share = Math.Pow(2, step.Log2Safe - next.Log2Safe),
                start = step.Origin.ToDouble(),
                end = x.ToDouble();
            steps += StepsPerStride * Math.Min(1, share);
            drift += StepsPerStride * Math.Max(rates.Drift, nextRates.Drift * share);
            bool isTabulated = drift < Saturation && Math.Min(start, end) >= From && Math.Max(start, end) <= To;
            rows += isTabulated
                ? StepsPerStride * RowsPerRadian * Math.Min(rates.Radians, nextRates.Radians * share)
                : 0;
            reach = steps <= AffordableSteps && rows <= MostRows / 2 ? end : reach;
            if (steps > Limits.Steps || rows > MostRows)
            {
                throw rows > MostRows ? TablesFull(reach) : TooManySteps(reach);
            }

            (step, rates) = (next, nextRates);
        }
    }

    private static TooFarException TablesFull(double reach) =>
        new(Fault.LimitExceeded, "the tables would exceed 16 MB, the limit", reach);

    private static TooFarException TooManySteps(double reach) =>
        new(Fault.LimitExceeded, "the solutions take more than 40,000 steps to follow, the limit", reach);

    /// <summary>The e-foldings of the dominant solutions on a step, and the radians through which they turn, all together.</summary>
    private static (double Drift, double Radians) Rates(Step step, WorkBudget budget)
    {
        var roots = step.CharacteristicRoots(budget);
        double dominant = roots.Max(root => root.Real);
        return (
            Math.Abs(dominant),
            roots.Where(root => root.Real >= dominant - 1e-4).Sum(root => Math.Abs(root.Imaginary))
        );
    }

    private double Affordable(IReadOnlyList<Step> path) =>
        path[Math.Min(AffordableSteps, path.Count / 2)].End.ToDouble();
}
