using Frobenius.Core.Direct.Deriving;
using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Families;
using Frobenius.Core.Explaining.LocalTheory;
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
        var problem = SymbolicProblem.ForGeneralValues(syntax, Detail.Brief.Work, budget);
        var analysis = GeneralValues.Analyze(problem, request.At);
        var (order, isForced) = new FamilyFaults(analysis, request).CheckedShape();
        return new(Description.Of(analysis, Notation.Unicode), order, syntax.Parameters)
        {
            IsForced = isForced,
            FastPath = PathDerivation.Of(syntax, request, budget) is { } path ? PathWriter.Write(path) : null,
        };
    }
}
