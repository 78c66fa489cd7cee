using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>What is known of the particular solution at a point, as formulas.</summary>
/// <param name="Approach">The point, and the side on which the series hold.</param>
internal sealed record ParticularAnalysis(Approach Approach)
{
    /// <summary>The series whose sum it is. There are none if they do not exist, or could not be derived.</summary>
    public IReadOnlyList<LogSeries> Parts { get; init; } = [];

    /// <summary>The way to those series. It is empty if only the numeric engine could go it.</summary>
    public IReadOnlyList<ForcedPart> Derivation { get; init; } = [];

    /// <summary>Whether the right side has a Laurent series, so that the parts hold on both sides with ln|u| for ln u.</summary>
    public bool IsTwoSided { get; init; }

    /// <summary>Whether exponentially small parts of the equation are left out.</summary>
    public bool HasRemainder { get; init; }

    /// <summary>Why there are no series, as in "the right side is not real".</summary>
    public string? Obstacle { get; init; }

    /// <summary>A solution by undetermined coefficients. It differs from the particular one by a sum of the basis.</summary>
    public TrialSolution? Trial { get; init; }

    /// <summary>The one series, if the solution has only whole powers of t on both sides.</summary>
    public LogSeries? Laurent =>
        IsTwoSided && Parts is [{ Exponent.AsInteger: not null, HasLogarithm: false } only] && only.Step.IsInteger
            ? only
            : null;

    /// <summary>The power of t with which that series starts.</summary>
    public int LaurentStart => (Laurent!.Exponent * Laurent.Step).AsInteger!.Value;

    /// <summary>The coefficient of a power of t in that series.</summary>
    public Formula LaurentCoefficient(int power) =>
        power < LaurentStart ? 0 : Laurent!.Coefficient(power - LaurentStart, 0);
}
