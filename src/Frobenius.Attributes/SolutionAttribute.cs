namespace Frobenius;

/// <summary>
/// Adds one solution of the type's <see cref="OdeAttribute"/> as a method, and its derivative with the suffix
/// <c>Prime</c>.
/// </summary>
/// <param name="name">The name of the method.</param>
/// <param name="definition">
/// A linear combination of the basis, such as <c>2/sqrt(pi) y2</c>, or as many conditions as the order of the equation,
/// such as <c>y(1) = 1, y'(3) = 0</c>.
/// </param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class SolutionAttribute(string name, string definition) : Attribute
{
    /// <summary>The name of the method.</summary>
    public string Name { get; } = name;

    /// <summary>The definition as it was written.</summary>
    public string Definition { get; } = definition;
}
