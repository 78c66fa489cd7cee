using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>The solutions that a request asks for, as series at the expansion point.</summary>
/// <param name="Source">What the equation was read from.</param>
/// <param name="Request">The request.</param>
/// <param name="Bases">The Frobenius basis.</param>
/// <param name="Interval">The interval that the user wrote, or else the default one at its full length.</param>
/// <param name="Solutions">The basis, the solution of the equation's conditions if any, the named ones, and any particular one.</param>
internal sealed record LocalSolutions(
    EquationSource Source,
    Request Request,
    LocalBases Bases,
    Interval Interval,
    IReadOnlyList<Weights> Solutions
)
{
    public NumericBasis Basis => Bases.Homogeneous;

    public bool IsForced => Bases.Forced is not null;

    public Equation Equation => Basis.Exact.Equation;

    public int Order => Equation.Order;

    /// <summary>The basis at an ordinary or regular singular point, and the weights of each named solution.</summary>
    /// <exception cref="OdeException">A definition does not give one solution.</exception>
    public static LocalSolutions At(Point point, Equation equation, EquationSource source, Request request)
    {
        var bases = LocalBases.At(equation, point);
        if (bases.Forced is { } forced)
        {
            RightSideAtStart.Require(forced, request);
        }

        // Partial sums hold on the whole line.
        var interval = request.Terms is null
            ? request.CheckOptions() ?? Interval.Default(equation.Whole, point, request.At, bases.SearchStart)
            : Interval.WholeLine(request.At);

        LocalBases BasesAt(WorkingPrecision precision)
        {
            var precise = EquationReader.Read(source, precision, equation.Budget);
            return LocalBases.At(precise, precise.PointAt(request.At));
        }

        bool mayWait =
            request is { Terms: null, HasDefaultInterval: false }
            && (double.IsInfinity(interval.From) || double.IsInfinity(interval.To));
        var solutions = Weights.Of(bases, request.DefinitionsWith(source.Syntax), interval, BasesAt, mayWait);
        if (source is SourceWithSolution given)
        {
            solutions.Add(new(given.Solution));
        }

        return new(source, request, bases, interval, solutions);
    }

    /// <summary>The method as far as the series, for a caller that needs no tables.</summary>
    /// <exception cref="OdeException">An option, the equation, the point or a definition is refused.</exception>
    public static LocalSolutions Of(EquationSource source, Request request, WorkBudget budget) =>
        source.InitialPrecision.Raise(precision => Of(source, request, precision, budget));

    /// <summary>The paths along which the solutions are continued: those without the right side, and then any with it.</summary>
    public Outcome<AnalyticContinuation[]> ContinueOver(Interval interval)
    {
        var estimate = CostEstimate.OfTables(interval, Request.CheckedTolerance, Solutions.Count) with
        {
            IsForWrittenInterval = !Request.HasDefaultInterval,
        };
        Outcome<AnalyticContinuation> From(NumericBasis basis) => AnalyticContinuation.Along(interval, basis, estimate);
        return From(Bases.Whole)
            .Then(whole =>
                IsForced
                    ? From(Basis).Then<AnalyticContinuation[]>(homogeneous => new[] { homogeneous, whole })
                    : new[] { whole }
            );
    }

    /// <summary>
    /// Computes something from the series. If they are not precise enough for it, they are found anew.
    /// </summary>
    public T WithEnoughPrecision<T>(Func<LocalSolutions, T> compute) =>
        Equation.Precision.Raise(precision => compute(AtPrecision(precision)));

    public LocalSolutions AtPrecision(WorkingPrecision precision) =>
        precision == Equation.Precision ? this : Of(Source, Request, precision, Equation.Budget);

    private static LocalSolutions Of(
        EquationSource source,
        Request request,
        WorkingPrecision precision,
        WorkBudget budget
    )
    {
        var written = request.CheckOptions();
        var equation = EquationReader.Read(source, precision, budget);
        var point = Classification.RequireRegular(equation, request.At, written);
        return At(point, equation, source, request);
    }
}
