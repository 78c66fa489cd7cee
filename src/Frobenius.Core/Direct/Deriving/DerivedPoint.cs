using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Running;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>The basis of a homogeneous equation on one side of a point, with how each solution behaves.</summary>
internal sealed record DerivedPoint(Approach Approach, LocalPoint Point, IReadOnlyList<Behaviour> Behaviours)
{
    /// <exception cref="OutOfReachException">The solutions have no formulas, or their recurrences are too long.</exception>
    public static DerivedPoint Of(
        SymbolicEquation equation,
        Approach approach,
        SymbolicProblem problem,
        TapeWriter tape
    )
    {
        var table = equation.Table;
        var requirements = new RequirementList(tape, table);
        var roots = new ComplexRoots(table, problem.ValueOf);
        var branches = requirements.Assuming(() =>
            Ramification.Least(q => ExponentialBranch.AllOf(ExpandedEquation.Of(equation, approach, q).Operator, roots))
        );
        foreach (var corner in branches.SelectMany(branch => branch.CornerCoefficients))
        {
            requirements.Nonzero(corner);
        }

        bool isAnalytic = approach.Centre is { } centre && IsOrdinary(equation, centre);
        var solutions = new List<LocalSolution>();
        var behaviours = new List<Behaviour>();
        foreach (var (exponential, _, _, _, family) in branches)
        {
            for (int i = 0; i < family?.Solutions.Count; i++)
            {
                solutions.Add(Solution(exponential, family, i, tape) with { IsAnalytic = isAnalytic });
                behaviours.Add(new(exponential, family.InSteps.Solutions[i].Exponent * family.Step));
            }
        }

        Slot? location = approach.Centre is null ? null : tape.Of(approach.Centre);
        return new(approach, new(location, approach.Side, [.. solutions], requirements.ToArray()), behaviours);
    }

    public static bool IsOrdinary(SymbolicEquation equation, Formula point) =>
        !equation.Candidates().Points.Any(point.IsEqualTo);

    /// <summary>The first solution that behaves in a way. Where exponents are equal, it is the one without a logarithm.</summary>
    /// <exception cref="OutOfReachException">There is none for general values.</exception>
    public LocalSolution SolutionLike(Behaviour behaviour)
    {
        int index = Behaviours.ToList().FindIndex(behaviour.IsEqualTo);
        return index >= 0 ? Point.Solutions[index] : throw new OutOfReachException();
    }

    private static LocalSolution Solution(
        IReadOnlyList<PowerTerm> exponential,
        SeriesFamily family,
        int index,
        TapeWriter tape
    )
    {
        var form = family.InSteps.Form;
        var table = form.Table;
        var exponents = family.InSteps.Solutions.Select(solution => solution.Exponent).ToList();
        if (form.Depth is not (< Room.Depth and var depth))
        {
            throw new OutOfReachException();
        }

        var r = exponents[index];
        Slot[] Row(int m) => tape.Of((-form[m].With(table.R, r + table.K - m)).In(table.K));
        return new(
            [.. exponential.Select(term => (tape.Of(term.Coefficient), tape.PowerOf(term.Power)))],
            tape.Of(r * family.Step),
            tape.PowerOf(family.Step),
            tape.Of(exponents.Where((_, i) => i != index).Select(other => r - other)),
            Earlier: index,
            [.. Enumerable.Range(1, depth).Select(Row)]
        );
    }
}
