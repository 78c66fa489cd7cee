using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Planning;

/// <summary>The build from end to end: a request in, a plan or an <see cref="OdeException"/> out.</summary>
internal static class Planner
{
    public static Plan Plan(Request request, WorkBudget budget)
    {
        var written = request.CheckOptions();
        var syntax = EquationSyntax.Parse(request.Text);
        if (syntax.Parameters.Count > 0)
        {
            return Family.Plan(syntax, request, budget) with
            {
                From = written?.From ?? double.NaN,
                To = written?.To ?? double.NaN,
            };
        }

        var source = new EquationSource(syntax, []);
        var solver = new Solver(source, request, budget);
        var description = solver.Read(basis => Description.Of(source, basis));
        if (request.Terms is not null)
        {
            return new PartialSumPlan(description, solver.Order, solver.PartialSums());
        }

        var tables = solver.Tables();
        return new TablePlan(description, solver.Order, solver.Interval.From, solver.Interval.To, tables);
    }
}
