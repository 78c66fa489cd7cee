using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>An equation with one more solution, which no text defines. It comes right after the basis.</summary>
internal sealed record SourceWithSolution : EquationSource
{
    /// <param name="equation">An equation without conditions or a right side.</param>
    /// <param name="solution">Gives the solution with at least so many good bits.</param>
    public SourceWithSolution(EquationSource equation, Func<int, DefinedSolution> solution)
        : base(equation) => Solution = solution;

    public Func<int, DefinedSolution> Solution { get; }
}
