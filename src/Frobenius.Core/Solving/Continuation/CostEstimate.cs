using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Requests;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// Samples the way ahead of a long path, so that one which is bound to exceed a limit is refused before the work is
/// done. Each estimate errs low; what it lets through is counted exactly later.
/// </summary>
/// <param name="From">The lower end of the interval that gets tables.</param>
/// <param name="To">Its upper end.</param>
/// <param name="RowsPerRadian">
/// The fewest rows that an oscillating solution and its derivative need for a radian.
/// </param>
/// <param name="Tables">The number of tables.</param>
internal sealed record CostEstimate(double From, double To, double RowsPerRadian, int Tables)
{
    /// <summary>A path is long from this step on.</summary>
    public const int LongPath = 256;

    /// <summary>The reason for a path with too many steps.</summary>
    public const string StepLimit = "the solutions take more than 40,000 steps to follow, the limit";

    private const int StepsPerStride = 48;
    private const int MostStrides = Limits.Steps / 16;
    private const int RowsPerStep = 12;
    private const int MostRows = Limits.TableBytes / (PieceTable.PlainStride * sizeof(double));

    /// <summary>After this many e-foldings a solution may overflow or underflow, and then needs no more rows.</summary>
    private const double Saturation = 600;

    /// <summary>Characteristic roots whose real parts are this close belong to solutions that grow alike.</summary>
    private const double SameGrowth = 1e-4;

    /// <summary>For a path that serves single values.</summary>
    public static CostEstimate WithoutTables { get; } = new(0, 0, 0, 2);

    /// <summary>Whether leaps or a tail may serve what has too many steps. A default interval is shortened instead.</summary>
    public bool IsForWrittenInterval { get; init; } = true;

    /// <summary>About how many steps the tables can cover within their limit.</summary>
    public int AffordableSteps => MostRows / (Tables * RowsPerStep);

    /// <summary>For a table of each solution and one of its derivative.</summary>
    public static CostEstimate OfTables(Interval interval, double tolerance, int solutions)
    {
        // Interpolation of degree 10 errs by 2 (w/4)^11 / 11! on w radians of a sine, whose scale is at most 1.
        const double ElevenFactorial = 39_916_800;
        double radiansPerRow = 4 * Math.Pow(tolerance * ElevenFactorial / 2, 1.0 / 11);
        return new(interval.From, interval.To, 2 / radiansPerRow, 2 * solutions);
    }

    /// <summary>False if the tables on a path are likely to pass their limit.</summary>
    public bool MayAfford(ContinuationPath path) =>
        !path.Sections.Any(section => section.IsLong) && path.Steps.Count() <= AffordableSteps * 3 / 2;

    public StoppedAt TablesFull(IReadOnlyList<TaylorStep> steps) => TablesFull(AffordableReach(steps));

    public StoppedAt TooManySteps(IReadOnlyList<TaylorStep> steps) => TooManySteps(AffordableReach(steps));

    /// <summary>Samples the steps from a first one to a target. The result is null if no limit is in sight.</summary>
    public StoppedAt? Check(TaylorStep first, BigFloat target, Func<BigFloat, TaylorStep> stepAt, WorkBudget budget)
    {
        var total = default(Cost);
        double affordableReach = first.End.ToDouble();
        var step = first;
        var rates = RatesOn(first, budget);
        for (int strides = 0; strides < MostStrides; strides++)
        {
            var x = step.Origin + (step.Length * StepsPerStride);
            if ((target - x).Sign != step.Length.Sign)
            {
                break;
            }

            var next = stepAt(x);
            var nextRates = total.Foldings < Saturation ? RatesOn(next, budget) : rates;
            total = WithStride(total, step, rates, next, nextRates);
            if (total.Steps <= AffordableSteps && total.Rows <= MostRows / 2)
            {
                affordableReach = x.ToDouble();
            }

            if (total.Rows > MostRows)
            {
                return TablesFull(affordableReach);
            }

            if (total.Steps > Limits.Steps)
            {
                return TooManySteps(affordableReach);
            }

            step = next;
            rates = nextRates;
        }

        return null;
    }

    private static StoppedAt TablesFull(double reach) =>
        new(reach, Fault.LimitExceeded, "the tables would exceed 16 MB, the limit");

    private static StoppedAt TooManySteps(double reach) => new(reach, Fault.LimitExceeded, StepLimit);

    private static Rates RatesOn(TaylorStep step, WorkBudget budget)
    {
        var roots = step.CharacteristicRoots(budget);
        double fastest = roots.Max(root => root.Real);
        var dominant = roots.Where(root => root.Real >= fastest - SameGrowth);
        return new(Math.Abs(fastest), dominant.Sum(root => Math.Abs(root.Imaginary)));
    }

    /// <summary>Adds the stride between two steps, at the lower of their two costs.</summary>
    private Cost WithStride(Cost total, TaylorStep step, Rates rates, TaylorStep next, Rates nextRates)
    {
        double lengthRatio = Math.Pow(2, step.Log2SafeLength - next.Log2SafeLength);
        double steps = total.Steps + (StepsPerStride * Math.Min(1, lengthRatio));
        double foldings =
            total.Foldings + (StepsPerStride * Math.Max(rates.Foldings, nextRates.Foldings * lengthRatio));

        double start = step.Origin.ToDouble();
        double end = next.Origin.ToDouble();
        bool isTabulated = foldings < Saturation && Math.Min(start, end) >= From && Math.Max(start, end) <= To;
        double rows = StepsPerStride * RowsPerRadian * Math.Min(rates.Radians, nextRates.Radians * lengthRatio);
        return new(steps, isTabulated ? total.Rows + rows : total.Rows, foldings);
    }

    private double AffordableReach(IReadOnlyList<TaylorStep> steps) =>
        steps[Math.Min(AffordableSteps, steps.Count / 2)].End.ToDouble();

    /// <summary>The e-foldings of the dominant solutions on a step, and the radians through which they turn.</summary>
    private readonly record struct Rates(double Foldings, double Radians);

    private readonly record struct Cost(double Steps, double Rows, double Foldings);
}
