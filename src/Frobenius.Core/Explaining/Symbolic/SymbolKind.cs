namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>What a <see cref="Symbol"/> stands for.</summary>
internal enum SymbolKind
{
    /// <summary>The index k, the exponent r, or a variable.</summary>
    Variable,
    Parameter,

    /// <summary>π, or Euler's constant.</summary>
    Constant,

    /// <summary>A number that has no formula, such as a root of a cubic with parameters.</summary>
    Unknown,
    Function,
    Gamma,

    /// <summary>A root u^(1/q), or a power whose exponent is no fraction.</summary>
    Power,
}
