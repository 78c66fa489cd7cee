using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The named solutions at the end of a report.</summary>
internal sealed class NamedSolutions
{
    private readonly Notation notation;
    private readonly List<(string Name, NamedSeries Y)> solutions = [];

    /// <summary>Solves the definitions of a request, which has one for each name.</summary>
    public NamedSolutions(
        EquationSource source,
        Request request,
        IReadOnlyList<string> names,
        Notation notation,
        int terms,
        WorkBudget budget
    )
    {
        this.notation = notation;
        if (names.Count > 0)
        {
            var local = LocalSolutions.Of(source, request, budget);
            CheckNames(source.Syntax, local.Order, names);
            solutions.AddRange(
                names.Zip(local.WithEnoughPrecision(precise => NamedSeries.Of(precise, notation, terms)), (name, y) =>
                    (name, y)
                )
            );
        }
    }

    public Section Section =>
        solutions.Count == 0
            ? new()
            : new Section()
                .Say(
                    (solutions.Count == 1 ? "The named solution is" : "The named solutions are")
                        + (solutions.All(s => s.Y.IsExact) ? "" : ", with decimals rounded,")
                )
                .Show(
                    solutions.Select(s =>
                        $"{Symbol(s.Name)} = {s.Y.Combination}{(s.Y.Series is null ? "" : " = " + s.Y.Series)}"
                    )
                );

    public IEnumerable<object> Facts =>
        solutions.Select(s =>
            (object)
                Json.Object(
                    ("name", s.Name),
                    ("weights", s.Y.Weights),
                    ("isExact", s.Y.IsExact),
                    ("combination", s.Y.Combination),
                    ("series", s.Y.Series)
                )
        );

    public static bool IsName(string text) =>
        text.Length > 0 && !char.IsDigit(text[0]) && text.All(c => char.IsLetterOrDigit(c) || c == '_');

    /// <summary>Refuses what is no name, and a name that the variable, the basis or an earlier solution has.</summary>
    public static void CheckNames(EquationSyntax syntax, int order, IReadOnlyList<string> names)
    {
        HashSet<string> taken =
        [
            syntax.Variable,
            .. Enumerable.Range(1, order).Select(i => FormattableString.Invariant($"{syntax.Unknown}{i}")),
        ];
        for (int i = 0; i < names.Count; i++)
        {
            if (!IsName(names[i]) || !taken.Add(names[i]))
            {
                throw new OdeException(
                    Fault.BadSolution,
                    IsName(names[i])
                        ? $"The name '{names[i]}' is taken. Give the solution another name."
                        : "The name of a solution has letters and digits, as in J0.",
                    new(Argument.SolutionName, Solution: i)
                );
            }
        }
    }

    private string Symbol(string name) => notation == Notation.Latex ? notation.Symbol(Greek.Spelled(name)) : name;
}
