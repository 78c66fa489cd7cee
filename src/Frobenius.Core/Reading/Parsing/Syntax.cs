using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// A node of the syntax tree. Sums and products are flat, so the depth of a tree is that of its nesting.
/// </summary>
internal abstract record Syntax(Site Site);

internal sealed record NumberSyntax(Fraction Value, Site Site) : Syntax(Site);

internal sealed record SymbolSyntax(string Name, Site Site) : Syntax(Site);

/// <summary>A built-in function of an argument.</summary>
internal sealed record CallSyntax(string Function, Syntax Argument, Site Site) : Syntax(Site);

/// <summary>A derivative of a solution at a point, such as <c>y'(1)</c>.</summary>
internal sealed record ValueSyntax(string Solution, int Order, Syntax Point, Site Site) : Syntax(Site);

internal sealed record DerivativeSyntax(Syntax Operand, int Order, Site Site) : Syntax(Site);

internal sealed record PowerSyntax(Syntax Base, Syntax Exponent, Site Site) : Syntax(Site);

internal sealed record SumSyntax(IReadOnlyList<(Syntax Term, bool Subtracted)> Terms, Site Site) : Syntax(Site);

internal sealed record ProductSyntax(IReadOnlyList<(Syntax Factor, bool Divides)> Factors, Site Site) : Syntax(Site);

/// <summary>An expression, with a right side if it has an equals sign.</summary>
internal record Statement(Syntax Left, Syntax? Right)
{
    public virtual Site Site => Left.Site.Through((Right ?? Left).Site);

    /// <summary>Whether it states something, and is no bare expression.</summary>
    public bool IsCondition => Right is not null || this is BehaviourStatement;
}

/// <summary>A condition that is no equation, and so has no right side.</summary>
internal abstract record BehaviourStatement(Syntax Left, Site End) : Statement(Left, Right: null)
{
    public override Site Site => Left.Site.Through(End);
}

/// <summary><c>y(a) is finite</c>.</summary>
internal sealed record BoundedStatement(Syntax Left, Site End) : BehaviourStatement(Left, End);

/// <summary><c>y ~ Comparison as x -&gt; Point</c>.</summary>
internal sealed record AsymptoticStatement(Syntax Left, Syntax Comparison, Syntax Point)
    : BehaviourStatement(Left, Point.Site);
