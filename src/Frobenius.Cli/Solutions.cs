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
/// The basis, the defined solutions and any particular one, each followed by its derivative if those are wanted.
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
        NamedSolutions.CheckNames(problem.Source.Syntax, series.Order, series.IsForced, problem.Names);
        tabulated = new(() => Tabulate(series));
    }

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
    public double Radius => tabulated.Value.Series.WithEnoughPrecision(RadiusOf);

    private int FunctionsPerSolution => derivatives ? 2 : 1;

    private int BasisCount => series.Order * FunctionsPerSolution;

    /// <summary>Where the functions of the particular solution start, or would.</summary>
    private int ParticularStart => BasisCount + (problem.Solutions.Count * FunctionsPerSolution);

    /// <summary>For a table: the solution of the equation's conditions, the particular one, the basis, and the named ones.</summary>
    public List<T> AsColumns<T>(List<T> functions)
    {
        int named = BasisCount + (problem.HasConditions ? FunctionsPerSolution : 0);
        return
        [
            .. functions[BasisCount..named],
            .. functions[ParticularStart..],
            .. functions[..BasisCount],
            .. functions[named..ParticularStart],
        ];
    }

    /// <summary>For a plot, defined solutions take the place of the basis, and named ones of the particular solution too.</summary>
    public List<Function> AsCurves(List<Function> functions)
    {
        if (problem.Names.Count > 0)
        {
            return functions[BasisCount..ParticularStart];
        }

        return problem.HasConditions ? functions[BasisCount..] : AsColumns(functions);
    }

    /// <summary>
    /// The name and the number of each function of the defined solutions. If there are none, the particular solution and
    /// the basis take their place.
    /// </summary>
    public List<(string Name, int Number)> Defined()
    {
        var all = Names().ToList();
        return problem.Solutions.Count > 0 ? all[BasisCount..ParticularStart] : AsColumns(all);
    }

    /// <summary>The singular points in a window that the solutions reach or cross, and with partial sums those beyond too.</summary>
    public List<double> SingularPoints(double from, double to) =>
        tabulated.Value.Series.WithEnoughPrecision(precise => FindSingularPoints(precise, from, to));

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

    /// <summary>No search for singular points starts at a branch point of the right side, so there a bound has to do.</summary>
    private static double RadiusOf(LocalSolutions precise)
    {
        if (precise.Bases.Forced is not { Classified.RightSideLacksSeries: true } forced)
        {
            return precise.Bases.Whole.Exact.Radius();
        }

        var particular = forced.On(side: 1).Value ?? forced.On(side: -1).Value!;
        return Math.Min(precise.Basis.Exact.Radius(), Math.Pow(2, particular.Log2Clearance));
    }

    /// <summary>The singular points that the solutions cross between the expansion point and the ends of a window.</summary>
    private static IEnumerable<double> Crossed(LocalSolutions precise, double from, double to)
    {
        foreach (var (side, _) in precise.Interval.Reaches)
        {
            if (precise.Bases.SearchStart(side) is not { } start)
            {
                continue;
            }

            int direction = precise.Basis.Exact.Point.IsInfinite ? -side : side;
            double end = direction > 0 ? to : from;
            var points = precise
                .Equation.Whole.Waypoints(start, direction, end)
                .TakeWhile(point => direction * point.Point.Location.ToDouble() < direction * end);
            foreach (var point in points.Where(point => point.IsSingular))
            {
                yield return point.Point.Location.ToDouble();
            }
        }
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

    private List<double> FindSingularPoints(LocalSolutions precise, double left, double right)
    {
        var (at, from, to) = tabulated.Value.Interval;
        List<double> points = [from, at, to];
        points.RemoveAll(x =>
            !double.IsFinite(x) || precise.Equation.Whole.SingularPointRoundingTo(x) is not { IsSingular: true }
        );

        // Beyond the pieces lie the tails, which have no singular point and would take long to search.
        var tables = tabulated.Value.Tables;
        double first = Math.Max(left, tables.Min(table => table!.From));
        double last = Math.Min(right, tables.Max(table => table!.To));
        points.AddRange(Crossed(precise, first, last));
        if (problem.Terms is not null)
        {
            var basis = precise.Bases.Forced is { Classified.RightSideLacksSeries: true }
                ? precise.Basis
                : precise.Bases.Whole;
            var all = basis.Exact.SingularPoints.Select(singular => singular.Point.Location);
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
        var evaluators = pairs.ToList();
        return [.. Names().Select(function => new Function(function.Name + suffix, evaluators[function.Number]))];
    }

    private IEnumerable<(string Name, int Number)> Names()
    {
        var basis = Enumerable.Range(0, series.Order).Select(problem.BasisName);
        string[] particular = series.IsForced ? [problem.Unknown + "p"] : [];
        string[] solutions = [.. basis, .. problem.Solutions.Select(solution => solution.Name), .. particular];
        var names = solutions.SelectMany(name => new[] { name, name + "'" });
        return names.Select((name, i) => (name, i)).Where((_, i) => derivatives || i % 2 == 0);
    }
}
