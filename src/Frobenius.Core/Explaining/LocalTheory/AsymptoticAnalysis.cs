using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>
/// What is known of the formal solutions on one side of a point, as formulas. <see cref="AsymptoticSearch"/> finds it.
/// </summary>
/// <param name="Problem">The equation.</param>
/// <param name="Approach">The point and the side.</param>
internal sealed record AsymptoticAnalysis(SymbolicProblem Problem, Approach Approach)
{
    /// <summary>
    /// In the order of the numeric engine. There are none if they do not exist, or could not be derived.
    /// </summary>
    public IReadOnlyList<FormalSeries> Solutions { get; init; } = [];

    /// <summary>The way to the solutions. It is empty if only the numeric engine could go it.</summary>
    public IReadOnlyList<ExponentialBranch> Branches { get; init; } = [];

    /// <summary>The formal particular solution, if there is a right side and every constant has a value.</summary>
    public ParticularAnalysis? Particular { get; init; }

    /// <summary>Whether exponentially small parts of the coefficients are left out.</summary>
    public bool HasRemainder { get; init; }

    /// <summary>The formulas in the parameters that must not be zero for the solutions to hold.</summary>
    public IReadOnlyList<Formula> AssumedNonzero { get; init; } = [];

    /// <summary>
    /// What a coefficient does that has no expansion, as in "oscillates for ever". With symbols, it is so for the
    /// sample.
    /// </summary>
    public string? Obstacle { get; init; }

    /// <summary>
    /// Whether a parameter decides how fast a coefficient grows, so that there are no general formulas.
    /// </summary>
    public bool DependsOnValues { get; init; }

    /// <summary>The places in <see cref="Solutions"/> of those that share an exponential part.</summary>
    public IEnumerable<int> IndicesOf(SeriesFamily family) =>
        Enumerable.Range(0, Solutions.Count).Where(i => Solutions[i].Exponential == family.Solutions[0].Exponential);
}
