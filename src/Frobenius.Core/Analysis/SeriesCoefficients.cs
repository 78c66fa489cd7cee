using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Analysis;

/// <summary>Finds the coefficient of a series that a caller asks for.</summary>
internal static class SeriesCoefficients
{
    /// <summary>
    /// The caller chooses k, so up to the limit on terms the work limit holds for each run of this many.
    /// </summary>
    private const int TermsPerBudget = 500;

    /// <exception cref="ArgumentOutOfRangeException">An index is negative, or the log power is too high.</exception>
    public static void CheckIndices(int k, int logPower, int? order = null)
    {
        if (k < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(k), k, "The power must not be negative.");
        }

        if (logPower < 0 || logPower >= order)
        {
            throw new ArgumentOutOfRangeException(
                nameof(logPower),
                logPower,
                order is null
                    ? "The log power must not be negative."
                    : "The log power must be at least 0 and below the order of the equation."
            );
        }
    }

    /// <summary>a[k, logPower] of a solution of an equation.</summary>
    public static Number InRuns(Equation equation, FrobeniusSolution solution, int k, int logPower)
    {
        for (int reached = TermsPerBudget; reached <= Math.Min(k, Limits.Terms); reached += TermsPerBudget)
        {
            _ = solution.Coefficient(reached, logPower: equation.Order);
            equation.Budget.Renew(1);
        }

        return solution.Coefficient(k, logPower);
    }
}
