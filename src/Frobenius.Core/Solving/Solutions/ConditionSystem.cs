using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Continuation;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>
/// Conditions as one linear system for the weights of the basis. The equations at each point are reduced first, which
/// is mostly exact, and only what is left of them is carried to the basis.
/// </summary>
internal sealed class ConditionSystem
{
    private readonly int order;

    /// <summary>The length of a row of values or of a connection, which ends with any particular solution.</summary>
    private readonly int columns;
    private readonly Cancellation cancellation;
    private readonly Func<LocalModes, Connection> connect;
    private readonly List<(LocalModes Modes, Elimination Equations)> local;

    /// <summary>Null if the equations at one point contradict each other.</summary>
    private readonly Elimination? whole;

    /// <param name="conditions">The conditions.</param>
    /// <param name="values">The basis, and the precision.</param>
    /// <param name="connect">The connection to some modes. It refuses a point that cannot be reached.</param>
    public ConditionSystem(
        IReadOnlyList<Condition> conditions,
        BasisValues values,
        Func<LocalModes, Connection> connect
    )
    {
        this.connect = connect;
        order = values.Equation.Order;
        columns = values.Count;
        cancellation = new(values.PrecisionOfValues);
        var byPoint = conditions.SelectMany(condition => condition.Local).GroupBy(equations => equations.Modes);
        Elimination Reduced(IEnumerable<LocalEquations> all) =>
            new(cancellation, all.SelectMany(equations => equations.Rows).Select(Entry.Row));

        local = [.. byPoint.Select(point => (point.Key, Reduced(point)))];
        if (local.All(point => point.Equations.IsConsistent))
        {
            var ofModes = local.SelectMany(point => point.Equations.Equations.Select(row => InBasis(point.Modes, row)));
            var ofValues = conditions.Select(condition => condition.Value).OfType<ValueEquation>().Select(InBasis);
            whole = new(cancellation, [.. ofValues, .. ofModes]);
        }
    }

    public bool HasSolution => whole is { IsConsistent: true };

    /// <summary>The dimension of the set of solutions, if there are any.</summary>
    public int Freedom => order - whole!.Rank;

    /// <summary>Whether the zero function meets the conditions, if any does.</summary>
    public bool IsHomogeneous => columns == order && whole!.Equations.All(row => row[^1].IsZero);

    /// <summary>The points at which the conditions are about modes.</summary>
    public IEnumerable<LocalModes> Points => local.Select(point => point.Modes);

    /// <summary>The one solution.</summary>
    public Number[] Weights() => whole!.Solution();

    /// <summary>A solution that may be added to any that meets the conditions, if there are many.</summary>
    public Entry[] FreeSolution() => whole!.FreeSolution(order);

    /// <summary>The largest mode in a solution, with any that grow alike.</summary>
    public List<LocalMode> LeadingModes(Entry[] solution, LocalModes modes)
    {
        var rows = connect(modes).Rows;
        var present = modes.Modes.Where((_, m) => !cancellation.Dot(Entry.Row(rows[m]), solution).IsZero).ToList();
        return present.FindAll(mode => !present.Any(other => other.Leading.Outgrows(mode.Leading)));
    }

    /// <summary>The formal solutions that the conditions at a point rule out by themselves, a conjugate pair as a whole.</summary>
    public List<VanishingModes> Vanishing()
    {
        var all = new List<VanishingModes>();
        foreach (var (modes, equations) in local.Where(point => point.Modes.AreFormal))
        {
            var zeros = equations.VanishingUnknowns();
            int Partner(int m) => modes.Modes[m].IsImaginaryPart ? m - 1 : m + 1;
            var vanishing = zeros.FindAll(m => modes.Modes[m].Leading.IsReal || zeros.Contains(Partner(m)));
            if (vanishing.Count > 0)
            {
                all.Add(
                    new(modes.Approach.Point, modes.Approach.Side, vanishing)
                    {
                        Weights = LocalWeights(modes, equations, vanishing),
                    }
                );
            }
        }

        return all;
    }

    /// <summary>The weights of the modes in the one solution, or null if a mode that is left hides another.</summary>
    private Number[]? LocalWeights(LocalModes modes, Elimination equations, List<int> vanishing)
    {
        var smallest = modes.Modes[^1].Leading;
        bool isHidden = modes.Particular.Any(part => (part.Leading / smallest).ExponentialTrend > 0);
        bool IsKnown(int m) =>
            vanishing.Contains(m) || (!isHidden && (modes.Modes[m].Leading / smallest).ExponentialTrend == 0);
        if (!Enumerable.Range(0, order).All(IsKnown))
        {
            return null;
        }

        if (equations.Rank == order)
        {
            return equations.Solution();
        }

        var solution = Entry.Row([.. Weights(), 1]);
        Number Weight(Number[] row) =>
            cancellation.Settled(cancellation.Dot(cancellation.ConnectionCoefficients(row), solution));
        return [.. connect(modes).Rows.Select((row, m) => vanishing.Contains(m) ? 0 : Weight(row))];
    }

    private Entry[] InBasis(LocalModes modes, Entry[] equation) => Equation(Terms(modes, equation), equation[^1]);

    private Entry[] InBasis(ValueEquation equation)
    {
        var ofValues = equation.Values.Select(value => (new Entry(value.Factor), cancellation.Values(value.OfBasis)));
        var ofLimits = equation.Limits.SelectMany(limit => Terms(limit.Modes, Entry.Row(limit.Factors)));
        return Equation([.. ofValues, .. ofLimits], new(equation.RightSide));
    }

    private List<(Entry Factor, Entry[] Row)> Terms(LocalModes modes, Entry[] factors)
    {
        var used = Enumerable.Range(0, order).Where(m => !factors[m].IsZero);
        return [.. used.Select(m => (factors[m], cancellation.ConnectionCoefficients(connect(modes).Rows[m])))];
    }

    /// <summary>Σ factor · row equals a value. The particular solution has the weight 1, so its column goes to the right.</summary>
    private Entry[] Equation(List<(Entry Factor, Entry[] Row)> terms, Entry value)
    {
        Entry Column(int i) => cancellation.Dot(terms.Select(term => term.Factor), terms.Select(term => term.Row[i]));
        return
        [
            .. Enumerable.Range(0, order).Select(Column),
            columns == order ? value : cancellation.Sum(value, -Column(order), isFactor: false),
        ];
    }
}
