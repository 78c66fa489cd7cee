using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>One solution followed along a route at one precision.</summary>
internal sealed class Run<T>(Equation equation, int precision, T[] weights)
    where T : struct, IReal<T>
{
    private T[] state = [];
    private uint noise = 1;
    private (Station Station, T[] Weights, List<Expansion<T>> Derivatives)? known;

    /// <summary>The station of a terminating series and its derivatives, which then give the state at every node.</summary>
    private (Station Station, List<Expansion<T>> Derivatives)? closedForm;

    /// <summary>The weights of the basis at the last station.</summary>
    public T[] Weights { get; set; } = weights;

    /// <summary>The solution next to a station, from <see cref="Weights"/>, and its derivatives up to the order, or to the second.</summary>
    public List<Expansion<T>> At(Station station)
    {
        if (known?.Station != station || known.Value.Weights != Weights)
        {
            known = (
                station,
                Weights,
                station
                    .Basis.In<T>(precision)
                    .Combination(Weights, station.Side, station.Reach)
                    .Derivatives(Math.Max(equation.Order, 2) + 1)
            );
        }

        return known.Value.Derivatives;
    }

    /// <summary>sᵏ y⁽ᵏ⁾ at s = 2^power, with 1/s for s at infinity.</summary>
    public T[] Jet(Station station, int power) =>
        [
            .. At(station)
                .Select(
                    (y, k) =>
                        Value(y, Real.One<T>(precision).Scaled(power))
                            .Scaled(k * (station.Point.IsInfinite ? -power : power))
                ),
        ];

    public void Depart(Station station)
    {
        closedForm = Weights
            .Select((weight, i) => weight.IsZero || station.Basis.Degree(i) is not null)
            .All(terminates => terminates)
            ? (station, At(station))
            : null;
        state = State(station, At(station), station.Node);
    }

    public T[] Take(Step step)
    {
        // Without noise, two runs could round a tiny constant away alike, and agree on the wrong equation.
        for (int i = 0; i < state.Length && closedForm is null; i++)
        {
            noise = unchecked((noise * 1664525) + 1013904223);
            state[i] += state[i].Scaled(-precision) * ((int)(noise >> 28) + 4);
        }

        var series = TaylorSeries<T>.Of(step, state, precision, equation.Budget);
        state = closedForm is var (station, derivatives) ? State(station, derivatives, step.End) : series.End;
        return series.Terms;
    }

    /// <summary>Matches the solution to the basis of the next station. False if the precision is too low to.</summary>
    public bool Arrive(Station station)
    {
        var basis = station.Basis.In<T>(precision);
        var columns = state
            .Select(
                (_, i) =>
                    State(
                        station,
                        basis.Solution(i, station.Side, station.Reach).Derivatives(equation.Order),
                        station.Node
                    )
            )
            .ToList();
        int unit = station.Point.IsInfinite ? -station.Reach : station.Reach;
        var system = state.Select(
            (value, k) =>
                columns
                    .Select(column => column[k])
                    .Append(value)
                    .Select(entry => entry.Round(precision).Scaled(k * unit))
                    .ToArray()
        );
        var solution = Dense.Solve(system, entry => entry.Magnitude);
        Weights = solution ?? Weights;
        return solution is not null;
    }

    private T[] State(Station station, List<Expansion<T>> derivatives, BigFloat x)
    {
        var s = Real.Of<T>(station.Distance(x, precision), precision);
        return [.. derivatives.Take(equation.Order).Select(y => Value(y, s))];
    }

    private T Value(Expansion<T> expansion, T s)
    {
        equation.Budget.Spend(expansion.Terms.Sum(term => 4.0 * term.Coefficients.Length), precision, s.Length);
        equation.Budget.Spend(expansion.OrderOfZero is null ? precision : 0, precision, precision);
        return expansion.ValueAt(s);
    }
}
