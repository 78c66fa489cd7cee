using System.Collections;
using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Core.Zeros;
using Frobenius.Runtime;

namespace Frobenius;

/// <summary>The solutions y1 … yn of a homogeneous equation on an interval, at the indices 0 … n − 1. With a right side there is a particular solution too. It is immutable.</summary>
public sealed class OdeBasis : IReadOnlyList<OdeSolution>
{
    private readonly EquationSource source;
    private readonly Request request;

    /// <summary>The basis, the solution of the conditions in the equation's text if any, and the particular solution.</summary>
    private readonly List<Lazy<OdeSolution>> solutions;
    private readonly Lazy<OdeAnalysis> analysis;

    internal OdeBasis(EquationSource source, Request request, CancellationToken cancellation)
    {
        var series = LocalSolutions.Of(source, request, new WorkBudget(cancellation: cancellation));
        var tables = new LazyTables(series);
        var zeros = new ZeroFinder(source, request, new(request.At, tables.From, tables.To));
        Lazy<OdeSolution> Solution(int i) => new(() => new(tables.Get(2 * i), tables.Get((2 * i) + 1), zeros, 2 * i));

        (From, To, Count) = (tables.From, tables.To, series.Order);
        this.source = source.WithoutConditions();
        this.request = request with { From = From, To = To };
        solutions = [.. Enumerable.Range(0, tables.Built.Length / 2).Select(Solution)];
        HasSolution = source.Syntax.Conditions is not null;
        HasParticular = series.IsForced;
        analysis = new(() => new(source, request.At));
    }

    /// <summary>The lower end of the interval that the evaluators serve.</summary>
    public double From { get; }

    /// <summary>The upper end of the interval that the evaluators serve.</summary>
    public double To { get; }

    /// <summary>The kind of point, the exponents and the exact series. They are worked out when first read.</summary>
    public OdeAnalysis Analysis => analysis.Value;

    /// <summary>Whether conditions were typed with the equation, so that there is a <see cref="Solution"/>.</summary>
    public bool HasSolution { get; }

    /// <summary>Whether the equation has a right side, so that its <see cref="Particular"/> solution is not 0.</summary>
    public bool HasParticular { get; }

    /// <summary>
    /// The solution of the whole equation in whose series the leading term of every basis solution has the coefficient 0. At
    /// an ordinary point its initial values are all 0. Without a right side it is 0 everywhere.
    /// </summary>
    public OdeSolution Particular => solutions[solutions.Count - 1].Value;

    /// <summary>
    /// The solution that meets the conditions typed with the equation, as in <c>y'' + y = 0, y(0) = 1, y'(0) = 2</c>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The text has no conditions.</exception>
    public OdeSolution Solution =>
        HasSolution
            ? solutions[Count].Value
            : throw new InvalidOperationException(
                "The equation has no conditions, so it has no one solution. "
                    + "Type them after it, as in y' = y, y(0) = 1, or pass them to Define."
            );

    /// <summary>The order of the equation.</summary>
    public int Count { get; }

    /// <summary>The solution y(index + 1). Where no limit is near, its tables are built when it is first read.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is not from 0 to n − 1.</exception>
    public OdeSolution this[int index] =>
        index < Count ? solutions[index].Value : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>
    /// A named solution on the same interval. It is combined in high precision, and gets tables of its own.
    /// </summary>
    /// <param name="definition">
    /// A combination such as <c>y1 - 2 y2</c> or <c>yp + y1</c>, or n conditions such as <c>y(1) = 1, y'(1) = 0</c>.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="OdeException">The definition does not give one solution, or that cannot be served.</exception>
    public OdeSolution Define(string definition, CancellationToken cancellationToken = default)
    {
        _ = definition ?? throw new ArgumentNullException(nameof(definition));
        var named = request with { Definitions = [definition] };
        var wanted = Wanted.Only(2 * Count, (2 * Count) + 1);
        var budget = new WorkBudget(cancellation: cancellationToken);
        var solved = OdeException.Guard(() => Method.Solve(source, named, wanted, budget));
        var zeros = new ZeroFinder(source, named, solved.Interval);
        return new(new(solved[2 * Count]), new(solved[(2 * Count) + 1]), zeros, 2 * Count);
    }

    /// <inheritdoc/>
    public IEnumerator<OdeSolution> GetEnumerator() =>
        solutions.Take(Count).Select(solution => solution.Value).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
