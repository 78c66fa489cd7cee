using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>Words the refusal of conditions that no solution meets, or that many do.</summary>
/// <param name="text">The definition.</param>
/// <param name="equation">The equation.</param>
/// <param name="solve">Makes a system of some conditions.</param>
internal sealed class ConditionRefusals(
    DefinitionText text,
    Equation equation,
    Func<IReadOnlyList<Condition>, ConditionSystem> solve
)
{
    private string AdviceOnComparison =>
        equation is ForcedEquation
            ? "Write the leading term of the particular solution, or of a larger one."
            : "Write a multiple of one of these, or a sum of those that grow alike.";

    private string Unknown => equation.Names.Unknown;

    /// <summary>Names the first condition that cannot be met, by itself or after those before it.</summary>
    public OdeException NoSolution(List<Condition> conditions)
    {
        if (conditions.Find(condition => !solve([condition]).HasSolution) is { } impossible)
        {
            string advice = impossible.Statement is AsymptoticStatement ? AdviceOnComparison : "Change the condition.";
            var behaviours = impossible.Local.Select(local => Behaviours(local.Modes));
            string[] sentences = [$"No solution meets '{Quoted(impossible)}'.", .. behaviours, advice];
            return Bad(string.Join(" ", sentences), impossible.Statement.Site);
        }

        int count = Enumerable.Range(1, conditions.Count).First(k => !solve(conditions.GetRange(0, k)).HasSolution);
        string earlier = count == 2 ? "the one" : "those";
        return Bad(
            $"No solution meets all these conditions: '{Quoted(conditions[count - 1])}' contradicts {earlier} before it. "
                + "Change it, or remove a condition.",
            text.Whole
        );
    }

    /// <summary>Describes a solution that is left free, at the last point with modes or else at At.</summary>
    public OdeException ManySolutions(ConditionSystem system, LocalModes atStart, bool hasComparison)
    {
        var free = system.FreeSolution();
        var modes = system.Points.LastOrDefault(point => point.AreFormal && !point.Connection.FellShort) ?? atStart;
        var printer = new BehaviourPrinter(equation, modes.Approach);
        var leading = system.LeadingModes(free, modes).ConvertAll(printer.Mode);
        string behaviour = leading.Count == 1 ? leading[0] : $"a combination of {Listed(leading)}";

        string needed =
            system.Freedom == 1 ? "a condition" : FormattableString.Invariant($"{system.Freedom} conditions");
        string cure =
            leading.Count == 1 && modes.AreFormal && system.Freedom == 1 && system.IsHomogeneous
                ? $"Add {needed}, such as a value of {Unknown} at an ordinary point, or write {Unknown} ~ {behaviour} as {printer.Limit}."
                : $"Add {needed}, such as a value of {Unknown} or {Unknown}' at an ordinary point.";
        string reason = hasComparison ? "A '~' fixes only the leading terms, and leaves smaller solutions free. " : "";
        return Bad(
            $"Many solutions meet these conditions: any multiple of {Combination(free)} can be added, "
                + $"which behaves like {behaviour} as {printer.Limit}. {reason}{cure}",
            text.Whole
        );
    }

    private static OdeException Bad(string message, Site site) => new(Fault.BadSolution, message, site);

    private static string Listed(List<string> items) =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items.Take(items.Count - 1))} and {items[^1]}";

    private static string Combination(Entry[] weights)
    {
        var printer = new NumberPrinter(Notation.Plain, digits: 6, longest: 32);
        var used = Enumerable.Range(0, weights.Length).Where(i => !weights[i].IsZero).ToList();
        var first = weights[used[0]].Value;
        return printer.Sum(
            used.Select(i =>
                printer.Multiple(
                    i == used[0] ? 1 : weights[i].Value / first,
                    [FormattableString.Invariant($"y{i + 1}")]
                )
            )
        );
    }

    private string Behaviours(LocalModes modes)
    {
        var printer = new BehaviourPrinter(equation, modes.Approach);
        string homogeneous = Listed([.. modes.Modes.Select(printer.Mode)]);
        return modes.Particular is [var leading, ..]
            ? $"As {printer.Limit}, a particular solution behaves like {printer.Part(leading)}, and those of the homogeneous equation like {homogeneous}."
            : $"As {printer.Limit}, the solutions behave like {homogeneous}.";
    }

    private string Quoted(Condition condition) => condition.Statement.Site.In(text.Source).Shortened();
}
