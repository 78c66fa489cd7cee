using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Coefficient · u^Power, in the variable of an <see cref="Approach"/>.</summary>
internal sealed record PowerTerm(Formula Coefficient, Fraction Power);
