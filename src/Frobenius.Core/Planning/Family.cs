using Frobenius.Core.Equations;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Parsing;
using Frobenius.Core.Printing;

namespace Frobenius.Core.Planning;

/// <summary>What is known at build time of an equation with parameters.</summary>
internal static class Family
{
    public static FamilyPlan Plan(EquationSyntax syntax, Request request, WorkBudget budget)
    {
        _ = Interval.Written(request);
        var source = new EquationSource(syntax, [.. syntax.Parameters.Select((_, i) => (37 + (22 * i)) / 128.0)]);
        int order = WorkingPrecision.Initial.Raise(precision => EquationReader.Read(source, precision, budget)).Order;
        string[] solutions = [.. Enumerable.Range(1, order).Select(i => FormattableString.Invariant($"The series of solution {i} depends on the parameters."))];
        return new(new(syntax.Variable, syntax.Text.Equation, "The kind of point depends on the parameters.", [], solutions), order, syntax.Parameters);
    }
}
