using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Analysis;

/// <summary>
/// Answers questions about the numeric analysis of a point, at whatever precision each takes. It holds a lock, since a
/// basis finds its terms as they are asked for. Each call has the work limit to itself.
/// </summary>
internal sealed class AdaptivePrecision
{
    /// <summary>Some 33 digits.</summary>
    private const int ConvergedBits = 110;

    private readonly object gate = new();
    private readonly WorkBudget budget;
    private PrecisionLevels current;

    public AdaptivePrecision(EquationSource source, double at, CancellationToken cancellation)
    {
        budget = new(Limits.Work, cancellation);
        current = new(source, at, budget, WorkingPrecision.Initial);
    }

    /// <summary>Something of the analysis at the lowest precision that is enough to compute it.</summary>
    public T Read<T>(Func<NumericAnalysis, T> read) => Run(levels => read(levels[0]));

    /// <summary>
    /// An exact number, or an approximation that the next precision confirms. A recurrence can lose any number of
    /// digits.
    /// </summary>
    public Number Converged(Func<FrobeniusBasis, Number> read) =>
        Run(levels => Converged(levels, numeric => read(numeric.Basis!), HasOnlyExactNumbers(levels[0])));

    /// <summary>The same for a number of the formal solutions on one side, which must have some.</summary>
    public Number Converged(int side, Func<FormalBasis, Number> read) =>
        Run(levels => Converged(levels, numeric => read(numeric.FormalBasisOn(side).Value!), isZeroExact: false));

    /// <summary>The same for a number of the formal particular solution on one side, which must have one.</summary>
    public Number ConvergedFormalParticular(int side, int part, Func<FrobeniusSolution, Number> read)
    {
        Number Read(NumericAnalysis numeric) =>
            read(numeric.ForcedFormalBasisOn(side).Value!.Particular!.Parts[part].Series);
        return Run(levels => Converged(levels, Read, isZeroExact: false));
    }

    /// <summary>The same for a number of the particular series on one side, which must have some.</summary>
    public Number ConvergedParticular(int side, int part, Func<FrobeniusSolution, Number> read) =>
        Run(levels =>
            Converged(levels, numeric => read(numeric.ParticularOn(side)!.Parts[part].Series), isZeroExact: false)
        );

    private static Number Converged(PrecisionLevels levels, Func<NumericAnalysis, Number> read, bool isZeroExact)
    {
        var coarse = read(levels[0]);

        // Approximate numbers that cancel give a zero that looks exact.
        if (coarse.IsExact && (!coarse.IsZero || isZeroExact))
        {
            return coarse;
        }

        for (int level = 1; ; level++)
        {
            var fine = read(levels[level]);
            if (Agree(coarse, fine))
            {
                return fine;
            }

            coarse = fine;
        }
    }

    private static bool HasOnlyExactNumbers(NumericAnalysis analysis) =>
        analysis.Basis!.Solutions.All(solution => solution.Exponent.IsExact)
        && analysis.Equation is RationalEquation { IsExact: true };

    private static bool Agree(Number coarse, Number fine)
    {
        if (fine.IsZero && coarse.IsZero)
        {
            return true;
        }

        var difference = fine.Estimate - coarse.Estimate;
        return difference.Magnitude < fine.Estimate.Magnitude - ConvergedBits;
    }

    private T Run<T>(Func<PrecisionLevels, T> work)
    {
        lock (gate)
        {
            budget.Renew(1);
            try
            {
                return OdeException.Guard(() => WithEnoughPrecision(work));
            }
            catch
            {
                // Work that was broken off may have left a series half extended.
                current = current.RestartedAt(current.Lowest);
                throw;
            }
        }
    }

    /// <summary>Work that asks for more precision starts over on higher levels, which later calls keep.</summary>
    private T WithEnoughPrecision<T>(Func<PrecisionLevels, T> work) =>
        current.Lowest.Raise(precision => work(LevelsFrom(precision)));

    /// <summary>The levels that start from a precision. Only the latest are cached.</summary>
    private PrecisionLevels LevelsFrom(WorkingPrecision precision)
    {
        if (current.Lowest != precision)
        {
            current = current.RestartedAt(precision);
        }

        return current;
    }
}
