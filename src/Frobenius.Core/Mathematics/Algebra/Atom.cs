using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>A function of an expression. The identity wraps the base of a power that is not multiplied out.</summary>
internal sealed record Atom(Primitive Function, Expression Argument)
{
    public bool IsEqualTo(Atom other) => Function == other.Function && Argument.IsEqualTo(other.Argument);
}
