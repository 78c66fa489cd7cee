using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// The precise values within a leap. Each from the leap itself costs its whole long series, and a solution that oscillates
/// needs one at every zero. So a value close to the last one comes from Taylor steps, which set out from there.
/// </summary>
/// <param name="leap">The leap.</param>
/// <param name="low">The lowest x that is asked for.</param>
/// <param name="high">The highest.</param>
internal sealed class PreciseSteps(CheckedLeap<BigFloat> leap, BigFloat low, BigFloat high)
{
    /// <summary>A value that is more than 2 to this power steps away comes from the leap.</summary>
    private const int Log2MostSteps = 3;

    private readonly List<PreciseElement> steps = [];

    /// <summary>Where the next step would start.</summary>
    private Checkpoint<BigFloat>? front;

    private Equation Equation => leap.Section.Start.Basis.Exact.Equation;

    /// <inheritdoc cref="PreciseElement.Derivatives"/>
    public BigFloat[]? Derivatives(BigFloat x, int count)
    {
        if ((steps.FindLast(step => Holds(step, x)) ?? StepTo(x)) is { } element)
        {
            return element.Derivatives(x, count);
        }

        front = leap.At(x);
        return front?.Fine.Take(count).ToArray();
    }

    private static bool Holds(PreciseElement step, BigFloat x) => step.Contains(x.ToDouble());

    /// <summary>The step that holds x, or null if x is too far, or the two integrations disagree on the way.</summary>
    private PreciseElement? StepTo(BigFloat x)
    {
        for (int count = 0; count < 1 << Log2MostSteps && front is not null && !(x - front.X).IsZero; count++)
        {
            var step = leap.Section.StepAt(front.X, (x - front.X).Sign > 0 ? high : low);
            if ((x - front.X).Log2 > step.Length.Log2 + Log2MostSteps || Take(step, front) is not { } element)
            {
                return null;
            }

            if (Holds(element, x))
            {
                return element;
            }
        }

        return null;
    }

    private PreciseElement? Take(TaylorStep step, Checkpoint<BigFloat> start)
    {
        Integration<BigFloat> From(BigFloat[] derivatives, int bits) =>
            new(Equation, bits, []) { State = [.. derivatives.Take(Equation.Order).Select(y => y.Round(bits))] };

        // The coarse one inherits the error of the checkpoint, so the check covers that too.
        int fineBits = start.Fine.Max(y => y.Precision);
        var fine = From(start.Fine, fineBits);
        var coarse = From(start.Coarse, fineBits - Agreement.Margin);
        var terms = fine.Take(step);
        if (!leap.Agreement.Holds(coarse.Take(step), terms, Equation.ScaleTerms, step.Length.Magnitude))
        {
            return null;
        }

        front = new(step.End, coarse.State, fine.State);
        steps.Add(PreciseElement.Of(step, terms, Equation.Budget));
        return steps[^1];
    }
}
