using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>The texts that define an equation.</summary>
internal sealed record EquationText(
    string Equation,
    string? Where = null,
    string? Variable = null,
    string? Parameters = null
)
{
    /// <summary>The expansion point at any precision, where it is known better than as a double.</summary>
    public Func<WorkingPrecision, Number>? Centre { get; init; }
}
