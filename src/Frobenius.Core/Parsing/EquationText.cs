namespace Frobenius.Core.Parsing;

/// <summary>The texts that define an equation.</summary>
internal sealed record EquationText(string Equation, string? Where = null, string? Variable = null, string? Parameters = null);
