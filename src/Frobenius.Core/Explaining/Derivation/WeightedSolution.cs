using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>A solution as Σ wᵢ yᵢ, with or without the particular one.</summary>
internal sealed record WeightedSolution(IReadOnlyList<Formula> Weights, bool HasParticular);
