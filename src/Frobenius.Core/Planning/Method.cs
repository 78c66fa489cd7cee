using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Planning;

/// <summary>
/// The method of Frobenius, from a parsed equation to its tables. The generator, the run-time API and the tool
/// all come through here. Start reading at <see cref="Run"/>.
/// </summary>
internal static class Method
{
    /// <summary>The tables of the wanted functions.</summary>
    /// <exception cref="OdeException">The request is refused.</exception>
    public static Tabulation Solve(EquationSource source, Request request, Wanted wanted, WorkBudget budget) =>
        Solve(new Attempt(source, request, wanted, budget, source.InitialPrecision));

    /// <summary>The same, for a caller that has the series already.</summary>
    public static Tabulation Solve(LocalSolutions series, Wanted wanted) => Solve(Attempt.From(series, wanted));

    /// <summary>The paths, for tables that have been promised already. It is too late for a refusal, so that gives null.</summary>
    public static Tabulation? WithoutTables(Func<LocalSolutions> series)
    {
        try
        {
            return OdeException.Guard(() => Solve(series(), Wanted.Only()));
        }
        catch (OdeException)
        {
            return null;
        }
    }

    /// <summary>
    /// One more table, which <see cref="Wanted.UnlessRoutine"/> put off. Mostly only the last stage has to run. It is
    /// too late for a refusal, so if the function cannot be served after all, its table gives NaN.
    /// </summary>
    public static Tabulation Add(Tabulation known, int function)
    {
        known.Series.Equation.Budget.Lift();
        try
        {
            return OdeException.Guard(() =>
            {
                var outcome = known.Series.Equation.Precision.Try(() => known.Fit([function]));
                return outcome.Value ?? Solve(known.Series, Wanted.Only(function));
            });
        }
        catch (OdeException)
        {
            return known.With(function, TableLayout.WithoutPieces());
        }
    }

    /// <summary>
    /// Fits the tables again, with a bound relative to their values. That has a share of the work to itself, so a function
    /// for which it fails, or passes a limit, keeps the table that it has.
    /// </summary>
    public static IReadOnlyList<PieceTable> WithRelativeBound(Tabulation solved)
    {
        const double WorkShare = 0.25;
        solved.Series.Equation.Budget.Renew(WorkShare);
        var current = solved.WithRelativeBound();
        for (int function = 0; function < solved.Tables.Count; function++)
        {
            current = Refit(current, function) ?? current;
        }

        return [.. current.Tables.OfType<PieceTable>()];
    }

    private static Tabulation? Refit(Tabulation known, int function)
    {
        try
        {
            var precision = known.Series.Equation.Precision;
            var outcome = precision.Try(() => known.With(function, null).Fit([function]));
            while (outcome.Shortfall is NeedsPrecision { Precision: var higher })
            {
                outcome = higher.Try(() =>
                    known.AtPrecision(higher).Then(precise => precise.With(function, null).Fit([function]))
                );
            }

            return outcome.Value;
        }
        catch (OdeException)
        {
            return null;
        }
    }

    /// <summary>Read, classify, series, continue, fit.</summary>
    private static Outcome<Tabulation> Run(Attempt attempt)
    {
        var (source, request, wanted, budget, precision) = attempt;

        // The series do not depend on the interval, so an attempt with a shorter one has them already.
        var series = attempt.Series;
        if (series is null)
        {
            var equation = EquationReader.Read(source, precision, budget);
            var point = Classification.RequireRegular(equation, request.At, request.CheckOptions());
            series = LocalSolutions.At(point, equation, source, request);
        }

        var interval = attempt.Interval ?? series.Interval;
        var continued = series.ContinueOver(interval);
        var fitted = continued.Then(paths => Tabulation.Of(series, paths, wanted));
        return fitted.FellShort ? new Unserved(series, interval, fitted.Shortfall) : fitted;
    }

    /// <summary>
    /// Runs the method again, with more precision or a shorter default interval, until it has a result.
    /// </summary>
    private static Tabulation Solve(Attempt attempt)
    {
        _ = attempt.Request.CheckOptions();
        while (true)
        {
            var outcome = attempt.Precision.Try(() => Run(attempt));
            switch (outcome.Shortfall)
            {
                case NeedsPrecision needed:
                    attempt = attempt with { Precision = needed.Precision, Series = null };
                    break;
                case Unserved unserved:
                    attempt = attempt.WithShorterInterval(unserved) ?? throw unserved.Refusal();
                    break;
                default:
                    return outcome.Value!;
            }
        }
    }
}
