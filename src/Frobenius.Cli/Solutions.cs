using Frobenius.Cli.Input;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Planning;

namespace Frobenius.Cli;

/// <summary>A column of a table, or a curve of a plot.</summary>
internal sealed record Function(string Name, Func<double, double> Evaluate);

/// <summary>The basis and then the named solutions of a problem, each followed by its derivative if those are wanted.</summary>
internal sealed class Solutions
{
    private readonly Problem problem;
    private readonly bool derivatives;
    private readonly Solver solver;
    private readonly Lazy<List<OdeSolution>> tabulated;

    public Solutions(Problem problem, bool derivatives)
    {
        (this.problem, this.derivatives, solver) = (problem, derivatives, new(problem.Source, problem.Request with { Terms = null }, problem.Budget()));
        NamedSolution.CheckNames(problem, solver.Order);
        tabulated = new(() => [.. solver.Tables().Chunk(2).Select(pair => new OdeSolution(solver.Interval.From, solver.Interval.To, pair[0], pair[1]))]);
    }

    /// <summary>How many of the functions belong to the basis.</summary>
    public int BasisCount => solver.Order * (derivatives ? 2 : 1);

    /// <summary>The ends as they were typed, or those of the default interval.</summary>
    public (Constant From, Constant To) Interval
    {
        get
        {
            if (problem is { From: null, To: null } && double.IsFinite(problem.Request.At))
            {
                // A default interval shrinks until its tables can be built.
                _ = tabulated.Value;
            }

            return (End(problem.From, solver.Interval.From, Argument.From), End(problem.To, solver.Interval.To, Argument.To));
        }
    }

    /// <summary>The radius of convergence, in 1/x at infinity.</summary>
    public double Radius => solver.Read(basis => basis.Radius());

    public bool IsSingular(double x) => solver.Read(basis => basis.Equation.RoundingTo(x) is { IsSingular: true });

    public List<Function> Functions() => Named(tabulated.Value.SelectMany(y => new Func<double, double>[] { y.Evaluate, y.Derivative }), "");

    public List<Function> PartialSums() => Named(
        new Solver(problem.Source, problem.Request, problem.Budget()).PartialSums().Select(sum => (Func<double, double>)sum.Evaluate),
        problem.Terms == 1 ? " (1 term)" : FormattableString.Invariant($" ({problem.Terms} terms)"));

    private Constant End(Constant? typed, double x, Argument end) =>
        !double.IsFinite(x) ? throw new OdeException(Fault.BadOption, "A table or a plot needs finite ends. Give From and To as finite numbers.", new(end))
        : typed ?? (problem.At?.Value == x ? problem.At : new(x, Fraction.Simplest(x)));

    private List<Function> Named(IEnumerable<Func<double, double>> pairs, string suffix) =>
    [
        .. Enumerable.Range(0, solver.Order).Select(problem.BasisName).Concat(problem.Solutions.Select(solution => solution.Name))
            .SelectMany(name => new[] { name, name + "'" })
            .Zip(pairs, (name, evaluate) => new Function(name + suffix, evaluate))
            .Where((_, i) => derivatives || i % 2 == 0),
    ];
}
