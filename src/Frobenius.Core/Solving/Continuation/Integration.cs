using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>One solution on its way along a path, at one precision. That of a forced equation includes the particular solution.</summary>
/// <param name="equation">The equation.</param>
/// <param name="precision">The bits of the arithmetic.</param>
/// <param name="weights">The weights of the basis where the path starts.</param>
internal sealed class Integration<T>(Equation equation, int precision, T[] weights)
    where T : struct, IReal<T>
{
    private uint noise = 1;

    /// <summary>The series that were asked for last.</summary>
    private LocalSeries? lastSeries;

    /// <summary>A series that terminates. It gives the state at every node, and no error builds up.</summary>
    private LocalSeries? closedForm;

    /// <summary>The weights of the basis at the last expansion point.</summary>
    public T[] Weights { get; set; } = weights;

    /// <summary>y, y′ … y⁽ⁿ⁻¹⁾ at the node that was reached last.</summary>
    public T[] State { get; set; } = [];

    public int Precision => precision;

    /// <summary>The point where the path starts, with the first terms there if they are known exactly.</summary>
    public (ExpansionPoint Point, Number[]? FirstTerms)? Start { get; init; }

    /// <summary>The solution next to a point, and its derivatives up to the order, or to the second.</summary>
    public List<Expansion<T>> SeriesAt(ExpansionPoint point)
    {
        if (lastSeries is null || lastSeries.Point != point || lastSeries.Weights != Weights)
        {
            var solution = point.Basis.In<T>(precision).Combination(Weights, point.Side, point.Log2Radius);
            solution = point.Particular<T>(precision)?.Plus(solution) ?? solution;
            if (Start is (var start, { } firstTerms) && start == point)
            {
                solution = solution.StartingWith(Array.ConvertAll(firstTerms, c => Real.Of<T>(c, precision)));
            }

            lastSeries = new(point, Weights, solution.Derivatives(Math.Max(equation.Order, 2) + 1));
        }

        return lastSeries.Derivatives;
    }

    /// <summary>sᵏ y⁽ᵏ⁾ at s = 2^power, with 1/s for s at infinity.</summary>
    public T[] Jet(ExpansionPoint point, int power)
    {
        var s = Real.One<T>(precision).Scaled(power);
        int log2Length = point.Log2Length(power);
        return [.. SeriesAt(point).Select((y, k) => Value(y, s).Scaled(k * log2Length))];
    }

    /// <summary>Takes the initial values for the Taylor steps from the series at a point.</summary>
    public void Leave(ExpansionPoint point)
    {
        var derivatives = SeriesAt(point);
        bool hasEndlessSeries = Weights.Where((weight, i) => !weight.IsZero && point.Basis.Degree(i) is null).Any();
        closedForm = hasEndlessSeries || equation is ForcedEquation ? null : lastSeries;
        State = StateAt(point.Node, point, derivatives);
    }

    /// <summary>Goes to the end of a step, and returns the terms of the Taylor series on it.</summary>
    public T[] Take(TaylorStep step)
    {
        if (closedForm is null)
        {
            Perturb();
        }

        var series = TaylorSeries<T>.Of(step, State, precision, equation.Budget);
        State = closedForm is null ? series.End : StateAt(step.End, closedForm.Point, closedForm.Derivatives);
        return series.Terms;
    }

    /// <summary>Finds the connection coefficients to the basis at a point. False if the precision is too low.</summary>
    public bool Match(ExpansionPoint point)
    {
        var basis = point.Basis.In<T>(precision);
        var wronskian = new T[State.Length][];
        for (int i = 0; i < wronskian.Length; i++)
        {
            var derivatives = basis.Solution(i, point.Side, point.Log2Radius).Derivatives(equation.Order);
            wronskian[i] = StateAt(point.Node, point, derivatives);
        }

        var state = State;
        if (point.Particular<T>(precision) is { } particular)
        {
            state =
            [
                .. state.Zip(StateAt(point.Node, point, particular.Derivatives(equation.Order)), (y, part) => y - part),
            ];
        }

        // The row of the k-th derivative is scaled by the k-th power of the distance, so that the pivots compare.
        int log2Length = point.Log2Length(point.Log2Radius);
        T[] Row(int k)
        {
            var entries = wronskian.Select(column => column[k]).Append(state[k]);
            return [.. entries.Select(entry => entry.Round(precision).Scaled(k * log2Length))];
        }

        if (
            DenseAlgorithms.Solve(Enumerable.Range(0, State.Length).Select(Row), entry => entry.Magnitude)
            is not { } matched
        )
        {
            return false;
        }

        Weights = matched;
        return true;
    }

    /// <summary>
    /// Adds noise to the last bits. Without it, two precisions could round a tiny constant away alike, and agree on
    /// the wrong equation.
    /// </summary>
    public void Perturb()
    {
        // The linear congruential generator of Numerical Recipes.
        const uint Multiplier = 1664525;
        const uint Increment = 1013904223;
        for (int i = 0; i < State.Length; i++)
        {
            noise = unchecked((noise * Multiplier) + Increment);
            State[i] += State[i].Scaled(-precision) * ((int)(noise >> 28) + 4);
        }
    }

    private T[] StateAt(BigFloat x, ExpansionPoint point, List<Expansion<T>> derivatives)
    {
        var s = Real.Of<T>(point.Distance(x, precision), precision);
        return [.. derivatives.Take(equation.Order).Select(y => Value(y, s))];
    }

    private T Value(Expansion<T> expansion, T s)
    {
        bool needsLogarithm = expansion.OrderOfZero is null;
        equation.Budget.Spend(expansion.Terms.Sum(term => 4.0 * term.Coefficients.Length), precision, s.Length);
        equation.Budget.Spend(needsLogarithm ? precision : 0, precision, precision);
        return expansion.ValueAt(s);
    }

    private sealed record LocalSeries(ExpansionPoint Point, T[] Weights, List<Expansion<T>> Derivatives);
}
