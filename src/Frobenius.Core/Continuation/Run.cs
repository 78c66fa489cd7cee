using Frobenius.Core.Algebra;
using Frobenius.Core.Equations;
using Frobenius.Core.Numbers;
using Frobenius.Core.Series;

namespace Frobenius.Core.Continuation;

/// <summary>One solution followed along a route at one precision.</summary>
internal sealed class Run(Equation equation, int precision, BigFloat[] weights)
{
    private BigFloat[] state = [];
    private uint noise = 1;

    /// <summary>The station of a terminating series and its derivatives, which then give the state at every node.</summary>
    private (Station Station, List<Expansion> Derivatives)? closedForm;

    /// <summary>The weights of the basis at the last station.</summary>
    public BigFloat[] Weights { get; set; } = weights;

    /// <summary>The solution next to a station, from <see cref="Weights"/>.</summary>
    public Expansion At(Station station) => Expansion.Combination(station.Expansions(precision), Weights);

    /// <summary>sᵏ y⁽ᵏ⁾ at s = 2^power, with 1/s for s at infinity.</summary>
    public BigFloat[] Jet(Station station, int power) =>
        [.. At(station).Derivatives(Math.Max(equation.Order, 2) + 1).Select((y, k) => Value(y, new(1, power)).Scaled(k * (station.Point.IsInfinite ? -power : power)))];

    public void Depart(Station station)
    {
        var derivatives = At(station).Derivatives(equation.Order);
        closedForm = Weights.Select((weight, i) => weight.IsZero || station.Basis.Terminates(i)).All(terminates => terminates) ? (station, derivatives) : null;
        state = State(station, derivatives, station.Node);
    }

    public IReadOnlyList<BigFloat> Take(Step step)
    {
        // Without noise, two runs could round a tiny constant away alike, and agree on the wrong equation.
        for (int i = 0; i < state.Length && closedForm is null; i++)
        {
            noise = unchecked((noise * 1664525) + 1013904223);
            state[i] += state[i].Scaled(-precision) * ((int)(noise >> 28) + 4);
        }

        var series = TaylorSeries.Of(step, state, precision, equation.Budget);
        state = closedForm is var (station, derivatives) ? State(station, derivatives, step.End) : series.End;
        return series.Terms;
    }

    /// <summary>Matches the solution to the basis of the next station. False if the precision is too low to.</summary>
    public bool Arrive(Station station)
    {
        var columns = station.Expansions(precision).Select(basis => State(station, basis.Derivatives(equation.Order), station.Node)).ToList();
        int unit = station.Point.IsInfinite ? -station.Reach : station.Reach;
        var system = state.Select((value, k) => columns.Select(column => column[k]).Append(value).Select(entry => entry.Round(precision).Scaled(k * unit)).ToArray());
        var solution = Dense.Solve(system, entry => entry.Magnitude);
        Weights = solution ?? Weights;
        return solution is not null;
    }

    private BigFloat[] State(Station station, List<Expansion> derivatives, BigFloat x)
    {
        var s = station.Distance(x, precision);
        return [.. derivatives.Select(y => Value(y, s))];
    }

    private BigFloat Value(Expansion expansion, BigFloat s)
    {
        equation.Budget.Spend(expansion.Terms.Sum(term => 4.0 * term.Coefficients.Length), precision, s.Length);
        equation.Budget.Spend(expansion.OrderOfZero is null ? precision : 0, precision, precision);
        return expansion.ValueAt(s);
    }
}
