using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Faults;

namespace Frobenius.Cli.Input;

/// <summary>One <c>--solution NAME=DEFINITION</c>.</summary>
internal sealed record NamedSolution(string Name, string Definition)
{
    public const string Option = "--solution";

    public static List<NamedSolution> Read(IEnumerable<string> texts) =>
        [
            .. texts.Select(text =>
                text.Split('=', 2) is [var head, var definition]
                && head.Trim() is var name
                && NamedSolutions.IsName(name)
                    ? new NamedSolution(name, definition)
                    : throw new Refusal(
                        Fault.BadSolution,
                        "A solution is written NAME=DEFINITION, with a name of letters and digits. For example \"u=y1 - 2 y2\", or \"u=y(1) = 1, y'(1) = 0\".",
                        new(Option, text, 0, Math.Max(0, text.IndexOf('=')))
                    )
            ),
        ];
}
