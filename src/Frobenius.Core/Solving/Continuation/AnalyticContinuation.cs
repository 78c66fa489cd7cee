using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The paths that cover an interval, one on each side of the expansion point that it has.</summary>
internal sealed class AnalyticContinuation
{
    private readonly IReadOnlyList<Number> extraPoints;

    private AnalyticContinuation(
        Interval interval,
        NumericBasis basis,
        CostEstimate estimate,
        IReadOnlyList<Number> extraPoints,
        IReadOnlyList<ContinuationPath> paths
    )
    {
        Interval = interval;
        Basis = basis;
        Estimate = estimate;
        this.extraPoints = extraPoints;
        Paths = paths;
    }

    public Interval Interval { get; }

    /// <summary>The basis at the expansion point.</summary>
    public NumericBasis Basis { get; }

    public CostEstimate Estimate { get; }

    public IReadOnlyList<ContinuationPath> Paths { get; }

    public Equation Equation => Basis.Exact.Equation;

    public int StepCount => Paths.Sum(path => path.Steps.Count());

    public bool HasLongSection => Sections.Any(section => section.IsLong);

    /// <summary>
    /// The sum of the largest |Im r| at each side of each expansion point. There tʳ needs about as many rows as that
    /// many steps do.
    /// </summary>
    public double Frequencies =>
        Sections.Sum(section => section.Start.Basis.Exact.Frequency + (section.End?.Basis.Exact.Frequency ?? 0));

    /// <summary>The same for |r|, which bounds the rows where a high power is within the range of a double.</summary>
    public double ExponentSizes =>
        Sections.Sum(section => section.Start.Basis.Exact.Size + (section.End?.Basis.Exact.Size ?? 0));

    private IEnumerable<PathSection> Sections => Paths.SelectMany(path => path.Sections);

    /// <summary>
    /// The paths, or else <see cref="Blocked"/>, <see cref="StoppedAt"/> or <see cref="LimitReached"/>.
    /// </summary>
    public static Outcome<AnalyticContinuation> Along(Interval interval, NumericBasis basis, CostEstimate estimate)
    {
        // At infinity the error bound is relative to |x|, so a solution that vanishes at 0 needs its series there.
        Number[] extraPoints = basis.Exact.Point.IsInfinite ? [0] : [];
        return Outcome.WithinLimits(() => Along(interval, basis, estimate, extraPoints));
    }

    public bool HasExtraPoint(Number x) => extraPoints.Any(x.IsEqualTo);

    /// <summary>The same interval, by paths that change to the local basis at one more ordinary point.</summary>
    public Outcome<AnalyticContinuation> WithExtraPoint(Number x) =>
        Along(Interval, Basis, Estimate, [.. extraPoints, x]);

    /// <summary>Carries the solution Σ wᵢ yᵢ over the whole interval.</summary>
    public Outcome<ContinuedSolution> Continue(WeightsWithBits weights) => ContinuedSolution.Along(Paths, weights);

    private static Outcome<AnalyticContinuation> Along(
        Interval interval,
        NumericBasis basis,
        CostEstimate estimate,
        IReadOnlyList<Number> extraPoints
    )
    {
        var paths = new List<ContinuationPath>();
        foreach (var (side, end) in interval.Reaches)
        {
            var destination = ExactEnd(basis.Exact.Equation, end);
            var path = ContinuationPath.Of(new(basis, side, destination, estimate) { ExtraPoints = extraPoints });
            if (path.FellShort)
            {
                return path.Shortfall;
            }

            paths.Add(path.Value);
        }

        return new AnalyticContinuation(interval, basis, estimate, extraPoints, paths);
    }

    /// <summary>A singular point that rounds to the end is meant by it.</summary>
    private static Point ExactEnd(Equation equation, double end)
    {
        if (double.IsInfinity(end))
        {
            return Point.Infinity;
        }

        return equation.SingularPointRoundingTo(end)?.Point ?? new(BigFloat.Of(end).ToFraction());
    }
}
