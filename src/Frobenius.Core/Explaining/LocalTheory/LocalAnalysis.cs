using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>
/// What is known of an equation at a point, as formulas. <see cref="GivenValues"/> and <see cref="GeneralValues"/> find
/// it. If it has neither a basis nor an irregular point, nothing is known.
/// </summary>
/// <param name="Problem">The equation.</param>
/// <param name="Centre">The point, or null for infinity.</param>
internal sealed record LocalAnalysis(SymbolicProblem Problem, Formula? Centre)
{
    /// <summary>The solutions at an ordinary or regular singular point.</summary>
    public SymbolicBasis? Basis { get; init; }

    /// <summary>The particular solution, if there are a basis and a right side.</summary>
    public ParticularAnalysis? Particular { get; init; }

    /// <summary>The poles of the coefficients, if the point is irregular.</summary>
    public ClassifiedPoint? IrregularPoint { get; init; }

    /// <summary>The formulas in the parameters that must not be zero for the rest to hold.</summary>
    public IReadOnlyList<Formula> AssumedNonzero { get; init; } = [];

    /// <summary>The other finite singular points, or at least the nearest. Null if they are not known.</summary>
    public IReadOnlyList<Formula>? OtherSingularPoints { get; init; }

    public SymbolTable Table => Problem.Table;

    public PointKind? Kind =>
        this switch
        {
            { IrregularPoint: not null } => PointKind.IrregularSingular,
            { Basis.IsOrdinary: true } => PointKind.Ordinary,
            { Basis: not null } => PointKind.RegularSingular,
            _ => null,
        };

    /// <summary>x − x₀, or x at infinity.</summary>
    public Formula Offset() => Table.X - (Centre ?? 0);
}
