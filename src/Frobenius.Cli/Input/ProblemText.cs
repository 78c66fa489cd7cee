using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Cli.Input;

/// <summary>
/// The equation and the options that mirror the attribute, as they were typed. Null stands for one that was not given.
/// </summary>
/// <param name="Equation">The equation, with its constants and its variable.</param>
/// <param name="Solutions">Each NAME=DEFINITION.</param>
internal sealed record ProblemText(EquationText Equation, IReadOnlyList<string> Solutions)
{
    public string? At { get; init; }

    public string? From { get; init; }

    public string? To { get; init; }

    public string? Terms { get; init; }

    /// <summary>Those of an eigenvalue problem. They are empty if they stand in the equation.</summary>
    public string? Conditions { get; init; }
}
