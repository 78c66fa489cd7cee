using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>A differential operator that has not met its operand yet. It never leaves the parser.</summary>
/// <param name="Apply">Gives the tree for the operator acting on a function.</param>
/// <param name="Order">Its order.</param>
/// <param name="Site">Where it is.</param>
internal sealed record OperatorSyntax(Func<Syntax, Syntax> Apply, int Order, Site Site) : Syntax(Site);
