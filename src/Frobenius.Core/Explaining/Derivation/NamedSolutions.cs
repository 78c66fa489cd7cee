using System.Globalization;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The solutions that the user defines.</summary>
/// <param name="OfConditions">That of the conditions typed with the equation, if it has any.</param>
/// <param name="Named">Those with names of their own.</param>
internal sealed record NamedSolutions(NamedSolutionFormulas? OfConditions, IReadOnlyList<NamedSolutionFormulas> Named)
{
    public static NamedSolutions None { get; } = new(OfConditions: null, Named: []);

    /// <summary>Solves the conditions of an equation, and the definitions of a request, one for each name.</summary>
    public static NamedSolutions Solve(
        DerivationContext context,
        Request request,
        IReadOnlyList<string> names,
        WorkBudget budget
    )
    {
        var problem = context.Problem;
        var definitions = request.DefinitionsWith(problem.Syntax);
        if (definitions.Count == 0)
        {
            return None;
        }

        var weights = problem.HasSymbols
            ? definitions.ConvertAll(definition => SymbolicWeights.Of(definition, context))
            : NumericWeights(problem.Source, request, definitions.Count, budget);
        CheckNames(problem.Syntax, problem.Numeric?.Order ?? problem.Symbolic!.Order, problem.IsForced, names);

        var ofNames = weights.Skip(definitions.Count - names.Count);
        var named = names.Zip(ofNames, (name, itsWeights) => NamedSolutionFormulas.Named(name, itsWeights, context));
        if (problem.Syntax.Conditions is not { } conditions)
        {
            return new(OfConditions: null, [.. named]);
        }

        var ofConditions = problem.HasSymbols ? weights[0] : AsFormulas(weights[0]!, conditions, context);
        return new(NamedSolutionFormulas.OfConditions(ofConditions, context), [.. named]);
    }

    public static bool IsName(string text) =>
        text is [var first, ..] && (char.IsLetter(first) || first == '_') && text.All(IsInName);

    /// <summary>Refuses what is no name, and a name that the variable or another solution has.</summary>
    public static void CheckNames(EquationSyntax syntax, int order, bool isForced, IReadOnlyList<string> names)
    {
        var basisNames = Enumerable.Range(1, order).Select(i => FormattableString.Invariant($"{syntax.Unknown}{i}"));
        HashSet<string> taken = [syntax.Variable, .. basisNames];
        if (syntax.Conditions is not null)
        {
            taken.Add(syntax.Unknown);
        }

        if (isForced)
        {
            taken.Add(syntax.Unknown + "p");
        }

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

    private static bool IsInName(char c) =>
        char.IsLetterOrDigit(c)
        || c == '_'
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static List<WeightedSolution?> NumericWeights(
        EquationSource source,
        Request request,
        int count,
        WorkBudget budget
    )
    {
        static WeightedSolution? Of(Weights solution) =>
            new(
                [.. solution.At(WorkingPrecision.Initial.Trusted).Select(weight => (Formula)weight)],
                solution.IsForced
            );

        var local = LocalSolutions.Of(source, request, budget);
        return local.WithEnoughPrecision(precise =>
            precise.Solutions.Skip(precise.Order).Take(count).Select(Of).ToList()
        );
    }

    /// <summary>Formulas such as π/2 in place of decimals, where they agree with those.</summary>
    private static WeightedSolution AsFormulas(
        WeightedSolution numbers,
        DefinitionText conditions,
        DerivationContext context
    )
    {
        var problem = context.Problem;
        bool Agrees(Formula formula, int i) =>
            formula.IsExact && problem.ValueOf(formula).IsEqualTo(numbers.Weights[i].Scale);

        var formulas = SymbolicWeights.Of(conditions, context);
        if (formulas is not null && context.Try(() => formulas.Weights.Select(Agrees).All(agrees => agrees)))
        {
            return formulas;
        }

        return numbers with
        {
            Weights = [.. numbers.Weights.Select(number => problem.FormulaOf(number.Scale))],
        };
    }

    private static OdeException BadName(int solution, string message) =>
        new(Fault.BadSolution, message, new(Argument.SolutionName, Solution: solution));
}
