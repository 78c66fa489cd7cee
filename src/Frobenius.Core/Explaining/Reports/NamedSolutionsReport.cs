using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;

namespace Frobenius.Core.Explaining.Reports;

/// <summary>The solutions that the user defined, for a <see cref="SolveReport"/>.</summary>
internal sealed class NamedSolutionsReport(NamedSolutions solutions, DerivationContext context, ReportFormat format)
{
    /// <summary>The solution of the conditions that were typed with the equation.</summary>
    public Section OfConditions()
    {
        var section = new Section();
        if (solutions.OfConditions is not { } solution)
        {
            return section;
        }

        if (solution.Combination is null)
        {
            section.AddText(NotDerived("The solution that meets the conditions"));
            return section;
        }

        string y = context.Letters.Unknown;
        string local = context.T.Substitution is { } substitution ? $" and {context.Inline(substitution)}" : "";
        string rounding = solution.IsExact ? "" : ", with decimals rounded,";
        string shown = solution.HasParticular ? "solutions" : "basis";
        string side = solution is { HasParticular: true, Series: not null } ? context.Particular!.Restriction : "";
        section.AddText($"With the {shown} below{local}, the solution that meets the conditions{side} is{rounding}");
        section.AddFormulas(Equation(y, solution));
        if (solution.ClosedForm is { } closed)
        {
            section.AddTextAndFormula(
                $"In closed form{closed.Restriction(context.Notation)},",
                $"{y} = {closed.Formula}"
            );
        }

        return section;
    }

    public Section Named()
    {
        var section = new Section();
        var derived = solutions.Named.Where(solution => solution.Combination is not null).ToList();
        if (derived.Count > 0)
        {
            string introduction = derived.Count == 1 ? "The named solution is" : "The named solutions are";
            string rounding = derived.All(solution => solution.IsExact) ? "" : ", with decimals rounded,";
            section.AddText(introduction + rounding);
            section.AddFormulas(derived.Select(solution => Equation(format.SolutionName(solution.Name), solution)));
        }

        var others = solutions.Named.Where(solution => solution.Combination is null);
        section.AddText(others.Select(solution => NotDerived(context.Inline(format.SolutionName(solution.Name)))));
        return section;
    }

    public JsonObject? DataOfConditions()
    {
        if (solutions.OfConditions is not { } solution)
        {
            return null;
        }

        var data = Data(solution);
        data["closedForm"] = solution.ClosedForm?.Formula;
        data["closedFormConditions"] = solution.ClosedForm?.Conditions ?? [];
        return data;
    }

    public IEnumerable<JsonObject> DataOfNamed() => solutions.Named.Select(Data);

    private JsonObject Data(NamedSolutionFormulas solution)
    {
        var data = new JsonObject
        {
            ["name"] = solution.Name,
            ["weights"] = solution.Weights,
            ["isExact"] = solution.IsExact,
            ["combination"] = solution.Combination,
            ["series"] = solution.Series,
        };
        if (context.Problem.IsForced)
        {
            data["hasParticular"] = solution.Combination is null ? null : solution.HasParticular;
        }

        return data;
    }

    private static string Equation(string name, NamedSolutionFormulas solution)
    {
        string equation = $"{name} = {solution.Combination}";
        return solution.Series is null ? equation : $"{equation} = {solution.Series}";
    }

    private string NotDerived(string subject) =>
        context.Problem.HasSymbols
            ? $"{subject} could not be derived for general values of the parameters."
            : $"{subject} is too long to show.";
}
