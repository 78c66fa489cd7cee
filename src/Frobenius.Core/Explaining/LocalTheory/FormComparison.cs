using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>Checks the symbolic reading of an equation against the numeric one.</summary>
internal static class FormComparison
{
    /// <summary>The two readings are compared in this many terms of each coefficient.</summary>
    public const int Terms = 6;

    /// <summary>Whether the two normal forms start alike, for the values of the numeric reading.</summary>
    public static bool Agree(SymbolicProblem problem, LocalForm symbolic, LocalForm numeric) =>
        Enumerable.Range(0, symbolic.Order).All(i => Agree(problem, symbolic.Normal(i), numeric.Normal(i)));

    private static bool Agree(SymbolicProblem problem, SymbolicSeries symbolic, SymbolicSeries numeric) =>
        Enumerable.Range(0, Terms).All(m => problem.ValueOf(symbolic[m]).IsEqualTo(numeric[m].Scale));
}
