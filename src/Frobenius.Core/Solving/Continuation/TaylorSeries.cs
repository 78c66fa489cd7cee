using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The series Σ a[k] uᵏ of a solution on one step, without the drift of that step.</summary>
/// <param name="Terms">a[k].</param>
/// <param name="End">y, y′ … y⁽ⁿ⁻¹⁾ at the end of the step.</param>
internal sealed record TaylorSeries<T>(T[] Terms, T[] End)
    where T : struct, IReal<T>
{
    /// <summary>Solves the equation on a step, from y, y′ … y⁽ⁿ⁻¹⁾ at its origin.</summary>
    [MethodImpl(Jit.Hot)]
    public static TaylorSeries<T> Of(TaylorStep step, T[] start, int precision, WorkBudget budget)
    {
        var recurrence = new TaylorRecurrence<T>(step.Coefficients<T>(precision), precision, budget)
        {
            RightSide = step.RightSide<T>(precision),
        };
        var length = Real.Of<T>(step.Length, precision);
        Converge(recurrence, step.Drift?.DividedOut(start, precision) ?? start, length);

        var end = recurrence.DerivativesAtEnd();
        var power = length;
        for (int i = 1; i < start.Length; i++)
        {
            end[i] /= power;
            power *= length;
        }

        return new(recurrence.Terms(), step.Drift?.Restored(end, step.Length, precision, budget) ?? end);
    }

    /// <summary>The terms on a leap. They rise a long way, and are right to the precision of the largest.</summary>
    public static T[] OfLeap(TaylorStep step, T[] start, int precision, WorkBudget budget)
    {
        var coefficients = step.Coefficients<T>(precision);
        var recurrence = new TaylorRecurrence<T>(coefficients, precision, budget) { IsRelativeToLargest = true };
        Converge(recurrence, step.Drift?.DividedOut(start, precision) ?? start, Real.Of<T>(step.Length, precision));
        return recurrence.Terms();
    }

    [MethodImpl(Jit.Hot)]
    private static void Converge(TaylorRecurrence<T> recurrence, T[] start, T length)
    {
        // a[k] = hᵏ y⁽ᵏ⁾ / k!.
        var factor = Real.One<T>(length.Precision);
        for (int k = 0; k < start.Length; k++)
        {
            recurrence.Add(start[k] * factor);
            factor = factor * length / (k + 1);
        }

        while (!recurrence.HasConverged())
        {
            recurrence.Add(recurrence.NextTerm());
        }
    }
}
