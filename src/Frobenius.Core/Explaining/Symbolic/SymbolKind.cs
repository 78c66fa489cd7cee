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

    /// <summary>A value of a solution, such as y1(1). Its name is how it is printed.</summary>
    Value,
    Function,

    /// <summary>A built-in function by its name, such as cot, not reduced to the primitive ones.</summary>
    Call,
    Gamma,

    /// <summary>A root u^(1/q), or a power whose exponent is no fraction.</summary>
    Power,
}
