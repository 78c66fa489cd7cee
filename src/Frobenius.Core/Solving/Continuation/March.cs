using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>Taylor steps from a checkpoint, for as long as they are right and needed.</summary>
/// <param name="Last">Where the last step starts.</param>
/// <param name="End">Where it ends.</param>
internal sealed record March(Checkpoint<PairFloat> Last, BigFloat End)
{
    /// <summary>After this many steps in a row that a single element might replace, the march stops.</summary>
    private const int Patience = 32;

    /// <summary>The work of choosing a step and of keeping its elements.</summary>
    private const int StepCost = 200;

    /// <summary>A function is slow if it changes by less than 2^-6 of itself in a step.</summary>
    private const int SlowBits = 6;

    /// <summary>Adds the elements of steps in pairs of doubles, and returns how far they go. Null if there is none.</summary>
    public static March? InPairs(
        Checkpoint<PairFloat> start,
        BigFloat target,
        PathSection section,
        ElementLists elements,
        int patience = Patience
    ) => From(start, (PairFloat.Narrow, PairFloat.Wide), target, section, elements, patience);

    /// <summary>
    /// The same in multiprecision. Solutions that share a strong drift differ only in the last bits of a checkpoint, so
    /// pairs of doubles may not get through one step.
    /// </summary>
    public static March? Precisely<T>(Checkpoint<T> start, BigFloat target, PathSection section, ElementLists elements)
        where T : struct, IReal<T>
    {
        int bits = start.Fine.Max(y => y.Precision);
        return From(start, (bits - Agreement.Margin, bits), target, section, elements, Patience);
    }

    private static March? From<T>(
        Checkpoint<T> start,
        (int Coarse, int Fine) bits,
        BigFloat target,
        PathSection section,
        ElementLists elements,
        int patience
    )
        where T : struct, IReal<T>
    {
        var equation = section.Start.Basis.Exact.Equation;
        Integration<T> Start(T[] derivatives, int precision) =>
            new(equation, precision, [])
            {
                State = [.. derivatives.Take(equation.Order).Select(y => y.Round(precision))],
            };

        // The coarse one inherits the error of the checkpoint, so the check covers that too.
        var coarse = Start(start.Coarse, bits.Coarse);
        var fine = Start(start.Fine, bits.Fine);
        March? march = null;
        var x = start.X;
        for (int quietSteps = 0; quietSteps < patience && !(target - x).IsZero; x = march.End)
        {
            equation.Budget.Spend(StepCost);
            var step = section.StepAt(x, target);
            var terms = fine.Take(step);
            var coarseTerms = coarse.Take(step);
            if (!Agreement.ForPairs.Holds(coarseTerms, terms, equation.ScaleTerms, step.Length.Magnitude))
            {
                break;
            }

            int leading = Math.Max(equation.Order, 2);
            elements.Add(TaylorElement.Of(step, terms, equation.ScaleTerms));
            var here = new Checkpoint<PairFloat>(
                x,
                Derivatives(coarseTerms, step, leading, equation.Budget),
                Derivatives(terms, step, leading, equation.Budget)
            );
            var before = march?.Last ?? start.InPairs();
            quietSteps = IsQuiet(here, before, 0, step) && IsQuiet(here, before, 1, step) ? quietSteps + 1 : 0;
            march = new(here, step.End);
        }

        return march;
    }

    /// <summary>y⁽ᵏ⁾ = k! a[k] / hᵏ.</summary>
    private static PairFloat[] Derivatives<T>(T[] terms, TaylorStep step, int highest, WorkBudget budget)
        where T : struct, IReal<T>
    {
        var length = step.Length.ToPair();
        var factor = Real.One<PairFloat>(PairFloat.Wide);
        var derivatives = new PairFloat[highest + 1];
        for (int k = 0; k <= highest; k++)
        {
            derivatives[k] = terms[k].ToPair() * factor;
            factor = factor * (k + 1) / length;
        }

        return step.Drift?.Restored(derivatives, t: default, PairFloat.Wide, budget) ?? derivatives;
    }

    /// <summary>Whether y or y′ underflows, overflows without changing its sign, or is slow.</summary>
    private static bool IsQuiet(
        Checkpoint<PairFloat> here,
        Checkpoint<PairFloat> before,
        int derivative,
        TaylorStep step
    )
    {
        var value = here.Fine[derivative];
        bool overflows = value.Magnitude > ConstantElement.Overflow && value.Sign == before.Fine[derivative].Sign;
        bool isSlow = here.Fine[derivative + 1].Magnitude + step.Length.Magnitude < value.Magnitude - SlowBits;
        return value.Magnitude < ConstantElement.Underflow || overflows || isSlow;
    }
}
