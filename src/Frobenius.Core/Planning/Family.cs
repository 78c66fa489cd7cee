using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Families;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Planning;

/// <summary>What is known at build time of an equation with parameters.</summary>
internal static class Family
{
    /// <exception cref="OdeException">The constructor would refuse every value.</exception>
    public static FamilyPlan Plan(EquationSyntax syntax, Request request, WorkBudget budget)
    {
        var study = Study.General(Subject.General(syntax, Detail.Brief.Work, budget), request.At);
        int order = new FamilyFaults(study, request).CheckedOrder();
        return new(Description.Of(study, Notation.Unicode), order, syntax.Parameters);
    }
}
