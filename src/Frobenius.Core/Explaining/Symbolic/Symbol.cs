using Frobenius.Core.Mathematics.Numbers;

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

/// <summary>An indeterminate of the algebra: a name, or a function of a formula. Only roots obey a relation.</summary>
internal sealed class Symbol(SymbolTable table, int id, SymbolKind kind)
{
    public SymbolTable Table { get; } = table;

    /// <summary>Terms are ordered by their powers of the symbols with the lowest ids.</summary>
    public int Id { get; } = id;

    public SymbolKind Kind { get; } = kind;

    public string Name { get; init; } = "";

    public Primitive Function { get; init; }

    public Formula? Argument { get; init; }

    public Formula? Exponent { get; init; }

    /// <summary>The q of a root u^(1/q), or 0.</summary>
    public int RootIndex { get; init; }

    /// <summary>This symbol, and all the symbols inside it.</summary>
    public IReadOnlyList<Symbol> Closure =>
        field ??= [this, .. new[] { Argument, Exponent }.SelectMany(inner => inner?.Closure ?? []).Distinct()];

    public bool HasParameter => Closure.Any(symbol => symbol.Kind is SymbolKind.Parameter or SymbolKind.Unknown);

    public bool HasVariable => Closure.Any(symbol => symbol.Kind == SymbolKind.Variable);

    /// <summary>The value of a constant, once it has been computed.</summary>
    public Number? Value { get; private set; }

    public Number Remember(Number value)
    {
        Value = HasParameter || HasVariable ? null : value;
        return value;
    }
}
