using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The paths that cover an interval, one on each side of the expansion point that it has.</summary>
/// <param name="Interval">The interval.</param>
/// <param name="Basis">The basis at the expansion point.</param>
/// <param name="Estimate">Refuses a path that is too long.</param>
internal sealed record AnalyticContinuation(Interval Interval, NumericBasis Basis, CostEstimate Estimate)
{
    public IReadOnlyList<ContinuationPath> Paths { get; private init; } = [];

    /// <summary>By how many binades the tails start further out than they might.</summary>
    public int TailDelay { get; private init; }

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

    private IReadOnlyList<Number> ExtraPoints { get; init; } = [];

    private IEnumerable<PathSection> Sections => Paths.SelectMany(path => path.Sections);

    /// <summary>
    /// The paths, or else <see cref="Blocked"/>, <see cref="StoppedAt"/> or <see cref="LimitReached"/>.
    /// </summary>
    public static Outcome<AnalyticContinuation> Along(Interval interval, NumericBasis basis, CostEstimate estimate)
    {
        // At infinity the error bound is relative to |x|, so a solution that vanishes at 0 needs its series there.
        Number[] extraPoints = basis.Exact.Point.IsInfinite ? [0] : [];
        return Outcome.WithinLimits(
            new AnalyticContinuation(interval, basis, estimate) { ExtraPoints = extraPoints }.WithPaths
        );
    }

    public bool HasExtraPoint(Number x) => ExtraPoints.Any(x.IsEqualTo);

    /// <summary>The same interval, by paths that change to the local basis at one more ordinary point.</summary>
    public Outcome<AnalyticContinuation> WithExtraPoint(Number x) =>
        (this with { ExtraPoints = [.. ExtraPoints, x] }).WithPaths();

    /// <summary>The same interval, with tails that start further out.</summary>
    public Outcome<AnalyticContinuation> WithLaterTails() =>
        (this with { TailDelay = (2 * TailDelay) + 1 }).WithPaths();

    /// <summary>Carries the solution Σ wᵢ yᵢ over the whole interval.</summary>
    public Outcome<ContinuedSolution> Continue(
        WeightsWithBits weights,
        IReadOnlyList<VanishingModes> vanishing,
        int preciseBits
    ) => ContinuedSolution.Along(Paths, weights, vanishing, preciseBits);

    private Outcome<AnalyticContinuation> WithPaths()
    {
        var paths = new List<ContinuationPath>();
        foreach (var (side, end) in Interval.Reaches)
        {
            var request = new PathRequest(Basis, side, ExactEnd(Equation, end), Estimate)
            {
                ExtraPoints = ExtraPoints,
                TailDelay = TailDelay,
            };
            var path = FarEnd.PathFor(request);
            if (path.FellShort)
            {
                return path.Shortfall;
            }

            paths.Add(path.Value);
        }

        return this with
        {
            Paths = paths,
        };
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
