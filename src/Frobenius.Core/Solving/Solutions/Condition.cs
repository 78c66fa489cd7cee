using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>One condition as linear equations. Each is a row of n factors and then the right side.</summary>
/// <param name="Statement">What the user wrote.</param>
/// <param name="Local">Those for the weights of the modes at single points.</param>
/// <param name="Value">The one that gives a value, unless it is among the local ones.</param>
internal sealed record Condition(Statement Statement, IReadOnlyList<LocalEquations> Local, ValueEquation? Value = null);

/// <summary>Equations for the weights of the modes on one side of a point.</summary>
internal sealed record LocalEquations(LocalModes Modes, IReadOnlyList<Number[]> Rows);

/// <summary>A sum of values and of limits equals a constant.</summary>
/// <param name="Values">For each value, its factor and what it is for each basis solution and any particular one.</param>
/// <param name="Limits">For each limit, the factor of each mode.</param>
/// <param name="RightSide">The constant.</param>
internal sealed record ValueEquation(
    IReadOnlyList<(Number Factor, Number[] OfBasis)> Values,
    IReadOnlyList<(LocalModes Modes, Number[] Factors)> Limits,
    Number RightSide
);
