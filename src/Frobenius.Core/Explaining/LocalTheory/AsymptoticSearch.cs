using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>
/// Derives the formal solutions on one side of a point in formulas. A result is kept only if the numeric engine finds
/// the same, for the given values or for the sample.
/// </summary>
internal sealed class AsymptoticSearch
{
    private readonly SymbolicProblem problem;
    private readonly AsymptoticAnalysis unknown;

    private AsymptoticSearch(SymbolicProblem problem, Approach approach)
    {
        this.problem = problem;
        unknown = new(problem, approach);
    }

    private SymbolTable Table => problem.Table;

    private ComplexRoots Roots => new(Table, problem.ValueOf);

    /// <summary>For an equation whose constants all have values.</summary>
    /// <param name="problem">The equation.</param>
    /// <param name="numeric">What the numeric engine finds at the point.</param>
    /// <param name="side">The side.</param>
    /// <param name="coefficient">For a solution, k and j, a coefficient with more digits than the basis has.</param>
    /// <param name="particular">The same for the particular solution.</param>
    public static AsymptoticAnalysis ForGivenValues(
        SymbolicProblem problem,
        NumericAnalysis numeric,
        int side,
        Func<int, int, int, Number> coefficient,
        ParticularDigits particular
    )
    {
        var search = new AsymptoticSearch(problem, new(problem.LocationOf(numeric.Point), side));
        var outcome = numeric.FormalBasisOn(side);
        if (outcome.FellShort)
        {
            return search.unknown with { Obstacle = ((NoFormalSolutions)outcome.Shortfall).Reason };
        }

        var analysis = search.ForGivenValues(outcome.Value, FormalSeries.Of(outcome.Value, coefficient));
        return problem.IsForced ? analysis with { Particular = search.Particular(numeric, particular) } : analysis;
    }

    /// <summary>For an equation whose parameters stay symbols.</summary>
    public static AsymptoticAnalysis ForGeneralValues(SymbolicProblem problem, double at, int side)
    {
        var point = problem.PointAt(at);
        var search = new AsymptoticSearch(problem, new(problem.LocationOf(point), side));
        problem.Table.Assumptions.Clear();
        var derived = problem.Table.Try(search.FromFormulas);
        if (problem.Table.Assumptions.Contains(null))
        {
            return search.unknown with { DependsOnValues = true };
        }

        var sample = problem.TryOnSample(equation => FormalBasis.At(equation, point, side));
        if (sample.FellShort)
        {
            return search.unknown with { Obstacle = (sample.Shortfall as NoFormalSolutions)?.Reason };
        }

        var confirmed = problem.TryOnSample(_ => search.Confirmed(derived, FormalSeries.Of(sample.Value)));
        var complete = confirmed is null ? null : problem.Table.Try(() => search.WithAssumptions(confirmed));
        return complete ?? search.unknown;
    }

    /// <summary>The series, with the numeric engine's digits wherever a coefficient is not exact.</summary>
    private static FormalSeries WithDigitsOf(FormalSeries symbolic, FormalSeries numeric)
    {
        Formula Coefficient(int k, int j)
        {
            var own = symbolic.InSteps.Coefficient(k, j);
            var scale = FormalSeries.LogScale(symbolic.Step, j, symbolic.InSteps.LogPower);
            return own.IsExact ? own : numeric.CoefficientOfPower(k * symbolic.Step, j) / scale;
        }

        return symbolic with
        {
            InSteps = symbolic.InSteps with { Coefficient = Coefficient },
        };
    }

    private AsymptoticAnalysis ForGivenValues(FormalBasis basis, List<FormalSeries> numeric)
    {
        var expanded = ExpandedEquation.Of(basis, Table);
        var derived = Confirmed(Table.Try(FromFormulas), numeric)
            ?? Confirmed(Table.Try(() => From(expanded)), numeric);
        if (derived is null)
        {
            return unknown with { Solutions = numeric, HasRemainder = expanded.HasRemainder };
        }

        return derived with
        {
            Solutions = [.. derived.Solutions.Zip(numeric, WithDigitsOf)],
        };
    }

    private ParticularAnalysis Particular(NumericAnalysis numeric, ParticularDigits digits)
    {
        var approach = unknown.Approach;
        var outcome = numeric.ForcedFormalBasisOn(approach.Side);
        if (outcome.Value is not { } basis)
        {
            return new(approach) { Obstacle = (outcome.Shortfall as NoFormalSolutions)?.Cause };
        }

        LogSeries Part(FormalSolution part, int index) =>
            LogSeries.Of(part, basis.Variable, (k, j) => digits(approach.Side, index, k, j));

        return new(approach)
        {
            Parts = [.. basis.Particular!.Parts.Select(Part)],
            HasRemainder = basis.Particular.Range.HasRemainder,
        };
    }

    private AsymptoticAnalysis? FromFormulas() =>
        problem.Symbolic is { } equation
            ? Ramification.Least(q => From(ExpandedEquation.Of(equation, unknown.Approach, q)))
            : null;

    private AsymptoticAnalysis From(ExpandedEquation equation)
    {
        var branches = ExponentialBranch.AllOf(equation.Operator, Roots);
        return unknown with
        {
            Branches = branches,
            Solutions = [.. branches.SelectMany(branch => branch.Family?.Solutions ?? [])],
            HasRemainder = equation.HasRemainder,
        };
    }

    /// <summary>The analysis with its solutions in the numeric order, or null unless the two agree.</summary>
    private AsymptoticAnalysis? Confirmed(AsymptoticAnalysis? derived, List<FormalSeries> numeric)
    {
        var matched = derived is null
            ? null
            : Table.Try(() => new FormalComparison(problem).Matched(derived.Solutions, numeric));
        return matched is null ? null : derived! with { Solutions = matched };
    }

    private AsymptoticAnalysis WithAssumptions(AsymptoticAnalysis analysis)
    {
        var corners = analysis.Branches.SelectMany(branch => branch.CornerCoefficients).ToList();
        var divisors = corners
            .Concat(problem.Symbolic!.Monic)
            .Select(c => c.Denominator.Part(factor => !factor.HasVariable));
        Formula[] assumed = [.. Table.Assumptions.OfType<Formula>(), .. corners, .. divisors];
        return analysis with { AssumedNonzero = ParameterConditions.Vanishing(assumed) };
    }
}
