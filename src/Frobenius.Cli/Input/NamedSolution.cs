using Frobenius.Core.Faults;

namespace Frobenius.Cli.Input;

/// <summary>One <c>--solution NAME=DEFINITION</c>.</summary>
internal sealed record NamedSolution(string Name, string Definition, string Text)
{
    public const string Option = "--solution";

    public static List<NamedSolution> Read(IEnumerable<string> texts) => [.. texts.Select(text =>
        text.Split('=', 2) is [var head, var definition] && head.Trim() is var name && IsName(name)
            ? new NamedSolution(name, definition, text)
            : throw new Refusal(
                Fault.BadSolution,
                "A solution is written NAME=DEFINITION, with a name of letters and digits. For example \"u=y1 - 2 y2\", or \"u=y(1) = 1, y'(1) = 0\".",
                new(Option, text, 0, Math.Max(0, text.IndexOf('=')))))];

    /// <summary>Refuses a name that the variable, the basis or an earlier solution has.</summary>
    public static void CheckNames(Problem problem, int order)
    {
        HashSet<string> taken = [problem.Variable, .. Enumerable.Range(0, order).Select(problem.BasisName)];
        if (problem.Solutions.FirstOrDefault(solution => !taken.Add(solution.Name)) is { } clash)
        {
            throw new Refusal(
                Fault.BadSolution, $"The name '{clash.Name}' is taken. Give the solution another name.", new(Option, clash.Text, 0, clash.Text.IndexOf('=')));
        }
    }

    private static bool IsName(string text) => text is [var first, ..] && !char.IsDigit(first) && text.All(c => char.IsLetterOrDigit(c) || c == '_');
}
