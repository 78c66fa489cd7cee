using System.Globalization;
using Frobenius.Cli.Input;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Planning;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Cli;

/// <summary>A column of a table, or a curve of a plot.</summary>
internal sealed record Function(string Name, Func<double, double> Evaluate);

/// <summary>The basis and then the named solutions of a problem, each followed by its derivative if those are wanted.</summary>
internal sealed class Solutions
{
    private readonly Problem problem;
    private readonly bool derivatives;
    private readonly Solver solver;
    private readonly Lazy<(Interval Served, List<OdeSolution> All)> tabulated;

    public Solutions(Problem problem, bool derivatives)
    {
        var request = problem.Request with { Terms = null };
        (this.problem, this.derivatives, solver) = (problem, derivatives, problem.Solver(request));
        NamedSolutions.CheckNames(problem.Source.Syntax, solver.Order, problem.Names);
        tabulated = new(() => Tabulate(solver, request));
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

            return (
                End(problem.From, solver.Interval.From, Argument.From),
                End(problem.To, solver.Interval.To, Argument.To)
            );
        }
    }

    /// <summary>The radius of convergence, in 1/x at infinity.</summary>
    public double Radius => solver.Read(basis => basis.Radius());

    /// <summary>The singular points that the solutions reach, and with partial sums those beyond too.</summary>
    public IEnumerable<double> SingularPoints =>
        solver.Read(basis =>
            new[] { tabulated.Value.Served.From, problem.Request.At, tabulated.Value.Served.To }
                .Where(x => double.IsFinite(x) && basis.Equation.RoundingTo(x) is { IsSingular: true })
                .Concat(
                    problem.Terms is null
                        ? []
                        : basis
                            .SingularPoints.Select(singular => singular.Point.Location)
                            .Where(x => x.IsReal)
                            .Select(x => x.ToDouble())
                )
                .ToList()
        );

    public List<Function> Functions() =>
        Named(tabulated.Value.All.SelectMany(y => new Func<double, double>[] { y.Evaluate, y.Derivative }), "");

    public List<Function> PartialSums() =>
        Named(
            problem.Solver(problem.Request).PartialSums().Select(sum => (Func<double, double>)sum.Evaluate),
            problem.Terms == 1 ? " (1 term)" : FormattableString.Invariant($" ({problem.Terms} terms)")
        );

    /// <summary>Partial sums go past a singular point. Beside them, the solutions end there and the interval is not refused.</summary>
    private (Interval, List<OdeSolution>) Tabulate(Solver attempt, Request request)
    {
        try
        {
            var (tables, served) = (attempt.Tables(), attempt.Interval);
            return (
                served,
                [.. tables.Chunk(2).Select(pair => new OdeSolution(served.From, served.To, pair[0], pair[1]))]
            );
        }
        catch (OdeException refusal)
            when (problem.Terms is not null
                && refusal
                    is { Fault: Fault.BadOption, Remedies: [{ Site.Argument: Argument.From or Argument.To } remedy] }
            )
        {
            double end = double.Parse(remedy.Replacement, CultureInfo.InvariantCulture);
            var shorter =
                remedy.Site.Argument == Argument.From ? request with { From = end } : request with { To = end };
            return Tabulate(problem.Solver(shorter), shorter);
        }
    }

    private Constant End(Constant? typed, double x, Argument end) =>
        !double.IsFinite(x)
            ? throw new OdeException(
                Fault.BadOption,
                "A table or a plot needs finite ends. Give From and To as finite numbers.",
                new(end)
            )
            : typed ?? (problem.At?.Value == x ? problem.At : new(x, Fraction.Simplest(x)));

    private List<Function> Named(IEnumerable<Func<double, double>> pairs, string suffix) =>
        [
            .. Enumerable
                .Range(0, solver.Order)
                .Select(problem.BasisName)
                .Concat(problem.Solutions.Select(solution => solution.Name))
                .SelectMany(name => new[] { name, name + "'" })
                .Zip(pairs, (name, evaluate) => new Function(name + suffix, evaluate))
                .Where((_, i) => derivatives || i % 2 == 0),
        ];
}
