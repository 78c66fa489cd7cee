using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Analysis;

/// <summary>
/// The numeric analysis of one point at a sequence of precisions, each with twice the bits of the one before. A level
/// is computed when it is first asked for.
/// </summary>
internal sealed class PrecisionLevels(EquationSource source, double at, WorkBudget budget, WorkingPrecision lowest)
{
    private readonly List<NumericAnalysis> levels = [];

    /// <summary>The precision that level 0 starts from.</summary>
    public WorkingPrecision Lowest { get; } = lowest;

    public NumericAnalysis this[int level]
    {
        get
        {
            while (levels.Count <= level)
            {
                levels.Add(NextPrecision().Raise(Analyze));
            }

            return levels[level];
        }
    }

    /// <summary>Levels of the same point with nothing computed yet.</summary>
    public PrecisionLevels RestartedAt(WorkingPrecision precision) => new(source, at, budget, precision);

    private WorkingPrecision NextPrecision()
    {
        if (levels.Count == 0)
        {
            return Lowest;
        }

        var previous = levels[^1].Equation.Precision;
        return previous with { Trusted = 2 * previous.Trusted };
    }

    private NumericAnalysis Analyze(WorkingPrecision precision) =>
        new(EquationReader.Read(source, precision, budget), at);
}
