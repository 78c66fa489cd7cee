using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;

namespace Frobenius.Core.Planning;

/// <summary>The build from end to end: a request in, a plan or an <see cref="OdeException"/> out.</summary>
internal static class Planner
{
    public static Plan Plan(Request request, WorkBudget budget)
    {
        var written = request.CheckOptions();
        var syntax = EquationSyntax.Parse(request.Text);
        return Plan(syntax, request, written, budget) with { Conditions = syntax.Conditions?.Quoted };
    }

    private static Plan Plan(EquationSyntax syntax, Request request, Interval? written, WorkBudget budget)
    {
        if (syntax.Parameters.Count > 0)
        {
            var family = Family.Plan(syntax, request, budget);
            return family with { From = written?.From ?? double.NaN, To = written?.To ?? double.NaN };
        }

        var source = new EquationSource(syntax, []);
        if (request.Terms is not null)
        {
            var series = LocalSolutions.Of(source, request, budget);
            return new PartialSumPlan(Describe(series), series.Order, PartialSums.Of(series))
            {
                IsForced = series.IsForced,
            };
        }

        var solved = Method.Solve(source, request, Wanted.All, budget);
        var (_, from, to) = solved.Interval;

        var tables = request.Tolerance is null or 0
            ? Method.WithRelativeBound(solved)
            : [.. solved.Tables.OfType<PieceTable>()];

        // The tables may have used up the work that was left to them.
        budget.Renew(1);
        return new TablePlan(Describe(solved.Series), solved.Series.Order, from, to, tables)
        {
            IsForced = solved.Series.IsForced,
        };
    }

    private static Description Describe(LocalSolutions series) =>
        series.WithEnoughPrecision(precise => Description.Of(precise.Source, precise.Basis.Exact));
}
