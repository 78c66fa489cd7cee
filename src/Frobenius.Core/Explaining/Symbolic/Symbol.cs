using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// An indeterminate of the algebra: a name, or a function of a formula. Only roots obey a relation.
/// </summary>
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
    public IReadOnlyList<Symbol> Closure => field ??= [this, .. InnerSymbols()];

    public bool HasParameter =>
        Closure.Any(symbol => symbol.Kind is SymbolKind.Parameter or SymbolKind.Unknown or SymbolKind.Value);

    public bool HasVariable => Closure.Any(symbol => symbol.Kind == SymbolKind.Variable);

    /// <summary>The value of a constant, once it has been computed.</summary>
    public Number? Value { get; private set; }

    /// <summary>Keeps a value if this is a constant, and returns it.</summary>
    public Number Remember(Number value)
    {
        Value = HasParameter || HasVariable ? null : value;
        return value;
    }

    private IEnumerable<Symbol> InnerSymbols()
    {
        var inArgument = Argument?.Closure ?? [];
        var inExponent = Exponent?.Closure ?? [];
        return inArgument.Union(inExponent);
    }
}
