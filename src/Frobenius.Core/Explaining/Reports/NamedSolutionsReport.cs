using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;

namespace Frobenius.Core.Explaining.Reports;

/// <summary>The named solutions at the end of a <see cref="SolveReport"/>.</summary>
internal sealed class NamedSolutionsReport(IReadOnlyList<NamedSolutionFormulas> solutions, ReportFormat format)
{
    public Section Section()
    {
        var section = new Section();
        if (solutions.Count > 0)
        {
            string introduction = solutions.Count == 1 ? "The named solution is" : "The named solutions are";
            string rounding = solutions.All(solution => solution.IsExact) ? "" : ", with decimals rounded,";
            section.AddText(introduction + rounding);
            section.AddFormulas(solutions.Select(Equation));
        }

        return section;
    }

    public IEnumerable<JsonObject> Data() => solutions.Select(Data);

    private static JsonObject Data(NamedSolutionFormulas solution) =>
        new()
        {
            ["name"] = solution.Name,
            ["weights"] = solution.Weights,
            ["isExact"] = solution.IsExact,
            ["combination"] = solution.Combination,
            ["series"] = solution.Series,
        };

    private string Equation(NamedSolutionFormulas solution)
    {
        string equation = $"{format.SolutionName(solution.Name)} = {solution.Combination}";
        return solution.Series is null ? equation : $"{equation} = {solution.Series}";
    }
}
