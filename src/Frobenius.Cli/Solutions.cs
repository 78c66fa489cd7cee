using System.Globalization;
using Frobenius.Cli.Input;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Planning;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Cli;

/// <summary>A column of a table, or a curve of a plot.</summary>
internal sealed record Function(string Name, Func<double, double> Evaluate);

/// <summary>
/// The basis and then the other solutions of a problem, each followed by its derivative if those are wanted.
/// </summary>
internal sealed class Solutions
{
    private readonly Problem problem;
    private readonly bool derivatives;
    private readonly LocalSolutions series;
    private readonly Lazy<Tabulation> tabulated;

    public Solutions(Problem problem, bool derivatives)
    {
        this.problem = problem;
        this.derivatives = derivatives;
        series = problem.Series(problem.Request with { Terms = null });
        NamedSolutions.CheckNames(problem.Source.Syntax, series.Order, problem.Names);
        tabulated = new(() => Tabulate(series));
    }

    /// <summary>How many of the functions belong to the basis.</summary>
    public int BasisCount => series.Order * FunctionsPerSolution;

    /// <summary>The ends as they were typed, or those of the default interval.</summary>
    public (Constant From, Constant To) Interval
    {
        get
        {
            // A default interval shrinks until its tables can be built.
            var (_, from, to) = series.Request.HasDefaultInterval ? tabulated.Value.Interval : series.Interval;
            return (End(problem.From, from), End(problem.To, to));
        }
    }

    /// <summary>The radius of convergence, in 1/x at infinity.</summary>
    public double Radius => tabulated.Value.Series.WithEnoughPrecision(precise => precise.Basis.Exact.Radius());

    /// <summary>The singular points that the solutions reach, and with partial sums those beyond too.</summary>
    public IEnumerable<double> SingularPoints => tabulated.Value.Series.WithEnoughPrecision(FindSingularPoints);

    private int FunctionsPerSolution => derivatives ? 2 : 1;

    /// <summary>The same functions, with the solution of the equation's conditions before the basis.</summary>
    public List<Function> WithConditionsFirst(List<Function> functions)
    {
        int end = BasisCount + (problem.HasConditions ? FunctionsPerSolution : 0);
        return [.. functions[BasisCount..end], .. functions[..BasisCount], .. functions[end..]];
    }

    public List<Function> Functions()
    {
        var tables = tabulated.Value.Tables.Select(table => new OdeTable(table!));
        return Named(tables.Select(table => (Func<double, double>)table.Evaluate), "");
    }

    public List<Function> PartialSums()
    {
        var sums = Core.Fitting.PartialSums.Of(problem.Series(problem.Request));
        string suffix = problem.Terms == 1 ? " (1 term)" : FormattableString.Invariant($" ({problem.Terms} terms)");
        return Named(sums.Select(sum => (Func<double, double>)sum.Evaluate), suffix);
    }

    /// <summary>
    /// The edit that ends the interval at the singular point which it would cross, if that is the fault.
    /// </summary>
    private static Remedy? Shortening(OdeException refusal) =>
        refusal is { Fault: Fault.BadOption, Remedies: [{ Site.Argument: Argument.From or Argument.To } remedy] }
            ? remedy
            : null;

    /// <summary>
    /// Partial sums go past a singular point. Beside them, the solutions end there and the interval is not refused.
    /// </summary>
    private Tabulation Tabulate(LocalSolutions solutions)
    {
        try
        {
            return Method.Solve(solutions, Wanted.All);
        }
        catch (OdeException refusal) when (problem.Terms is not null && Shortening(refusal) is { } remedy)
        {
            double end = double.Parse(remedy.Replacement, CultureInfo.InvariantCulture);
            var request = solutions.Request;
            var shorter =
                remedy.Site.Argument == Argument.From ? request with { From = end } : request with { To = end };
            return Tabulate(problem.Series(shorter));
        }
    }

    private List<double> FindSingularPoints(LocalSolutions precise)
    {
        var (at, from, to) = tabulated.Value.Interval;
        List<double> points = [from, at, to];
        points.RemoveAll(x =>
            !double.IsFinite(x) || precise.Equation.SingularPointRoundingTo(x) is not { IsSingular: true }
        );
        if (problem.Terms is not null)
        {
            var all = precise.Basis.Exact.SingularPoints.Select(singular => singular.Point.Location);
            points.AddRange(all.Where(x => x.IsReal).Select(x => x.ToDouble()));
        }

        return points;
    }

    private Constant End(Constant? typed, double x)
    {
        if (typed is not null)
        {
            return typed;
        }

        return problem.At?.Value == x ? problem.At : new(x, double.IsFinite(x) ? Fraction.Simplest(x) : 0);
    }

    private List<Function> Named(IEnumerable<Func<double, double>> pairs, string suffix)
    {
        var basis = Enumerable.Range(0, series.Order).Select(problem.BasisName);
        var solutions = basis.Concat(problem.Solutions.Select(solution => solution.Name));
        var names = solutions.SelectMany(name => new[] { name, name + "'" });
        var functions = names.Zip(pairs, (name, evaluate) => new Function(name + suffix, evaluate));
        return [.. functions.Where((_, i) => derivatives || i % 2 == 0)];
    }
}
