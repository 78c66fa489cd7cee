using Frobenius.Cli.Terminals;
using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Faults;

namespace Frobenius.Cli.Input;

/// <summary>One <c>--solution NAME=DEFINITION</c>.</summary>
internal sealed record NamedSolution(string Name, string Definition)
{
    public const string Option = "--solution";

    public static List<NamedSolution> Read(IEnumerable<string> texts) => [.. texts.Select(ReadOne)];

    private static NamedSolution ReadOne(string text)
    {
        if (text.Split('=', 2) is [var name, var definition] && NamedSolutions.IsName(name.Trim()))
        {
            return new(name.Trim(), definition);
        }

        const string Message =
            "A solution is written NAME=DEFINITION, with a name of letters and digits. "
            + "For example \"u=y1 - 2 y2\", or \"u=y(1) = 1, y'(1) = 0\".";
        int nameLength = Math.Max(0, text.IndexOf('='));
        throw new Refusal(Fault.BadSolution, Message, new Excerpt(Option, text, 0, nameLength));
    }
}
