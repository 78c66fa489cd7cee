using System.Collections;
using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;

namespace Frobenius;

/// <summary>The solutions y1 … yn of an equation on an interval, at the indices 0 … n − 1. It is immutable.</summary>
public sealed class OdeBasis : IReadOnlyList<OdeSolution>
{
    private readonly EquationSource source;
    private readonly Request request;
    private readonly List<OdeSolution> solutions;
    private readonly OdeSolution? posed;
    private readonly Lazy<OdeAnalysis> analysis;

    internal OdeBasis(EquationSource source, Request request, CancellationToken cancellation)
    {
        var solved = Method.Solve(source, request, Wanted.All, new WorkBudget(cancellation: cancellation));
        (_, From, To) = solved.Interval;
        this.source = source.WithoutConditions();
        this.request = request with { From = From, To = To };
        solutions = [.. Enumerable.Range(0, solved.Series.Order).Select(i => new OdeSolution(solved, i))];
        posed = source.Syntax.Conditions is null ? null : new OdeSolution(solved, solved.Series.Order);
        analysis = new(() => new(source, request.At));
    }

    /// <summary>The lower end of the interval that the evaluators serve.</summary>
    public double From { get; }

    /// <summary>The upper end of the interval that the evaluators serve.</summary>
    public double To { get; }

    /// <summary>The kind of point, the exponents and the exact series. They are worked out when first read.</summary>
    public OdeAnalysis Analysis => analysis.Value;

    /// <summary>Whether conditions were typed with the equation, so that there is a <see cref="Solution"/>.</summary>
    public bool HasSolution => posed is not null;

    /// <summary>
    /// The solution that meets the conditions typed with the equation, as in <c>y'' + y = 0, y(0) = 1, y'(0) = 2</c>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The text has no conditions.</exception>
    public OdeSolution Solution =>
        posed
        ?? throw new InvalidOperationException(
            "The equation has no conditions, so it has no one solution. "
                + "Type them after it, as in y' = y, y(0) = 1, or pass them to Define."
        );

    /// <summary>The order of the equation.</summary>
    public int Count => solutions.Count;

    /// <summary>The solution y(index + 1).</summary>
    public OdeSolution this[int index] => solutions[index];

    /// <summary>
    /// A named solution on the same interval. It is combined in high precision, and gets tables of its own.
    /// </summary>
    /// <param name="definition">
    /// A combination such as <c>y1 - 2 y2</c>, or n conditions such as <c>y(1) = 1, y'(1) = 0</c>.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="OdeException">The definition does not give one solution, or that cannot be served.</exception>
    public OdeSolution Define(string definition, CancellationToken cancellationToken = default)
    {
        _ = definition ?? throw new ArgumentNullException(nameof(definition));
        var named = request with { Definitions = [definition] };
        var wanted = Wanted.Only(2 * Count, (2 * Count) + 1);
        var budget = new WorkBudget(cancellation: cancellationToken);
        return OdeException.Guard(() => new OdeSolution(Method.Solve(source, named, wanted, budget), Count));
    }

    /// <inheritdoc/>
    public IEnumerator<OdeSolution> GetEnumerator() => solutions.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
