namespace Frobenius.Core.Faults;

/// <summary>The parts of a request. Those of <c>[Ode]</c> carry the names of its properties.</summary>
internal enum Argument
{
    Equation,
    Where,
    Parameters,
    Variable,
    At,
    From,
    To,
    Tolerance,
    Terms,
    Methods,
    SolutionName,
    SolutionDefinition,

    /// <summary>Those of an eigenvalue problem.</summary>
    Conditions,
}

/// <summary>A run of characters in an argument, or the whole argument when <paramref name="Length"/> is 0.</summary>
/// <param name="Argument">The argument.</param>
/// <param name="Start">The first character.</param>
/// <param name="Length">The number of characters.</param>
/// <param name="Solution">Which named solution, for the arguments that belong to one.</param>
internal readonly record struct Site(Argument Argument, int Start = 0, int Length = 0, int Solution = 0)
{
    /// <summary>The run from the start of this one to the end of a later one.</summary>
    public Site Through(Site last) => this with { Length = last.Start + last.Length - Start };
}
