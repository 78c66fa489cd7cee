using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>Taylor steps in pairs of doubles from a checkpoint, for as long as they are right and needed.</summary>
internal static class PairMarch
{
    /// <summary>After this many steps in a row that a single element might replace, the march stops.</summary>
    private const int Patience = 32;

    /// <summary>A function is slow if it changes by less than 2^-6 of itself in a step.</summary>
    private const int SlowBits = 6;

    /// <summary>Adds the elements of the steps, and returns how far they go.</summary>
    public static BigFloat From(Checkpoint<PairFloat> start, BigFloat target, PathSection section, ElementLists elements)
    {
        var equation = section.Start.Basis.Exact.Equation;
        Integration<PairFloat> Start(PairFloat[] derivatives, int bits) =>
            new(equation, bits, []) { State = [.. derivatives.Take(equation.Order).Select(y => y.Round(bits))] };

        // The coarse one inherits the error of the checkpoint, so the check covers that too.
        var coarse = Start(start.Coarse, PairFloat.Narrow);
        var fine = Start(start.Fine, PairFloat.Wide);
        var x = start.X;
        PairFloat[] previous = start.Fine;
        for (int quietSteps = 0; quietSteps < Patience && !(target - x).IsZero; )
        {
            var step = section.StepAt(x, target);
            var terms = fine.Take(step);
            if (!Agreement.ForPairs.Holds(coarse.Take(step), terms, equation.Order, step.Length.Magnitude))
            {
                break;
            }

            elements.Add(TaylorElement.Of(step, terms, Math.Max(equation.Order, 2)));
            bool isQuiet = IsQuiet(terms, previous, 0, step) && IsQuiet(terms, previous, 1, step);
            quietSteps = isQuiet ? quietSteps + 1 : 0;
            previous = terms;
            x = step.End;
        }

        return x;
    }

    /// <summary>Whether y or y′ underflows, overflows without changing its sign, or is slow.</summary>
    private static bool IsQuiet(PairFloat[] terms, PairFloat[] previous, int derivative, TaylorStep step)
    {
        int magnitude = terms[derivative].Magnitude - (derivative * step.Length.Magnitude);
        bool overflows = magnitude > ConstantElement.Overflow && terms[derivative].Sign == previous[derivative].Sign;
        bool isSlow = terms[derivative + 1].Magnitude < terms[derivative].Magnitude - SlowBits;
        return magnitude < ConstantElement.Underflow || overflows || isSlow;
    }
}
