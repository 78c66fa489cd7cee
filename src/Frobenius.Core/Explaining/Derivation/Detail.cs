using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>How much is shown.</summary>
/// <param name="Terms">The terms of each series.</param>
/// <param name="CoefficientSize">The largest <see cref="Formula.Size"/> of a coefficient of a series.</param>
/// <param name="ExactBits">The bits beyond which an exact number is shown as an approximation.</param>
/// <param name="RecurrenceTerms">The terms of a recurrence.</param>
/// <param name="Degree">How far to look for the last term of a series.</param>
/// <param name="Work">The allowance for each piece of symbolic work.</param>
internal sealed record Detail(int Terms, int CoefficientSize, int ExactBits, int RecurrenceTerms, int Degree, long Work)
{
    /// <summary>For a doc comment, which no build should wait for.</summary>
    public static Detail Brief { get; } =
        new(Terms: 5, CoefficientSize: 16, ExactBits: 100, RecurrenceTerms: 4, Degree: 100, Work: 500_000);

    public static Detail Full { get; } =
        new(
            Terms: 5,
            CoefficientSize: 60,
            ExactBits: int.MaxValue,
            RecurrenceTerms: 12,
            Degree: Limits.Terms,
            Work: 10_000_000
        );

    /// <summary>The largest size of an equation, or of a formula that has a line to itself.</summary>
    public int EquationSize => 4 * CoefficientSize;
}
