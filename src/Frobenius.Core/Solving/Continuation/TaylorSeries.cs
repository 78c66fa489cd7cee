using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The series Σ a[k] uᵏ of a solution on one step.</summary>
/// <param name="Terms">a[k].</param>
/// <param name="End">y, y′ … y⁽ⁿ⁻¹⁾ at the end of the step.</param>
internal sealed record TaylorSeries<T>(T[] Terms, T[] End)
    where T : struct, IReal<T>
{
    /// <summary>Solves the equation on a step, from y, y′ … y⁽ⁿ⁻¹⁾ at its origin.</summary>
    [MethodImpl(Jit.Hot)]
    public static TaylorSeries<T> Of(TaylorStep step, T[] start, int precision, WorkBudget budget)
    {
        int order = start.Length;
        var length = Real.Of<T>(step.Length, precision);
        var recurrence = new TaylorRecurrence<T>(step.Coefficients<T>(precision), precision, budget);

        // a[k] = hᵏ y⁽ᵏ⁾ / k!.
        var factor = Real.One<T>(precision);
        for (int k = 0; k < order; k++)
        {
            recurrence.Add(start[k] * factor);
            factor = factor * length / (k + 1);
        }

        while (!recurrence.HasConverged())
        {
            recurrence.Add(recurrence.NextTerm());
        }

        var end = recurrence.DerivativesAtEnd();
        var power = length;
        for (int i = 1; i < order; i++)
        {
            end[i] /= power;
            power *= length;
        }

        return new(recurrence.Terms(), end);
    }
}
