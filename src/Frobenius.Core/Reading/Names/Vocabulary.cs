namespace Frobenius.Core.Reading.Names;

/// <summary>The names that mean something in a text. A declared name hides a built-in one.</summary>
/// <param name="Constants">The declared constants.</param>
/// <param name="Variables">The independent variable, or every name that could be it.</param>
/// <param name="Solutions">The unknown, or in a definition the solutions that it may use.</param>
internal sealed record Vocabulary(
    IReadOnlyCollection<string> Constants,
    IReadOnlyCollection<string> Variables,
    IReadOnlyCollection<string> Solutions
)
{
    // A set is shared and not copied, so that the reader of Where can add to it as it goes.
    private readonly HashSet<string> constants = Constants as HashSet<string> ?? [.. Constants];

    /// <summary>Declares nothing.</summary>
    public static Vocabulary Empty { get; } = new([], [], []);

    /// <summary>The text of <c>Parameters</c>, where adding to it would cure an unknown symbol.</summary>
    public string? ParameterList { get; init; }

    /// <summary>In a definition, the independent variable, which only says what a derivative is taken in.</summary>
    public string? Abscissa { get; init; }

    /// <summary>Whether an undeclared E is Euler's number wherever it stands.</summary>
    public bool HasCapitalE { get; init; }

    /// <summary>Whether the text may use i, abs, arg, re and im.</summary>
    public bool HasComplexConstants { get; init; }

    public bool IsConstant(string name) => constants.Contains(name) && name != Abscissa;

    public bool IsVariable(string name) => Variables.Contains(name) || name == Abscissa;

    public bool IsSolution(string name) => Solutions.Contains(name);

    public bool IsSymbol(string name) =>
        IsDeclared(name)
        || BuiltInNames.IsConstant(name)
        || (HasComplexConstants && name == DefinitionNames.ImaginaryUnit);

    public bool IsDeclared(string name) => constants.Contains(name) || Variables.Contains(name) || IsSolution(name);
}
