using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The solutions that the user defines and names.</summary>
internal static class NamedSolutions
{
    /// <summary>Solves the definitions of a request, which has one for each name.</summary>
    public static List<NamedSolutionFormulas> Solve(
        EquationSource source,
        Request request,
        IReadOnlyList<string> names,
        Notation notation,
        int terms,
        WorkBudget budget
    )
    {
        if (names.Count == 0)
        {
            return [];
        }

        var local = LocalSolutions.Of(source, request, budget);
        CheckNames(source.Syntax, local.Order, names);
        return local.WithEnoughPrecision(precise => NamedSolutionFormulas.Of(precise, names, notation, terms));
    }

    public static bool IsName(string text) =>
        text.Length > 0 && !char.IsDigit(text[0]) && text.All(c => char.IsLetterOrDigit(c) || c == '_');

    /// <summary>Refuses what is no name, and a name that the variable, the basis or an earlier solution has.</summary>
    public static void CheckNames(EquationSyntax syntax, int order, IReadOnlyList<string> names)
    {
        var basisNames = Enumerable.Range(1, order).Select(i => FormattableString.Invariant($"{syntax.Unknown}{i}"));
        HashSet<string> taken = [syntax.Variable, .. basisNames];
        for (int i = 0; i < names.Count; i++)
        {
            if (!IsName(names[i]))
            {
                throw BadName(i, "The name of a solution has letters and digits, as in J0.");
            }

            if (!taken.Add(names[i]))
            {
                throw BadName(i, $"The name '{names[i]}' is taken. Give the solution another name.");
            }
        }
    }

    private static OdeException BadName(int solution, string message) =>
        new(Fault.BadSolution, message, new(Argument.SolutionName, Solution: solution));
}
