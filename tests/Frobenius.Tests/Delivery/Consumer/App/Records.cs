using Frobenius;

namespace Records;

[Ode("y' = 12y", To = 1)]
internal sealed partial record Reference(string? Name);

[Ode("y' = 13y", To = 1)]
internal readonly partial record struct Value<T>(T Item);

internal partial interface IContainer<T>
{
    [Ode("y' = 14y", To = 1)]
    internal static partial class Nested;
}

[Ode("y' = k y", Parameters = "k", To = 1)]
[Solution("Growth", "y(0) = 1")]
internal sealed partial record Family
{
    public string? Name { get; init; }
}

[Ode("y' = λ y", Parameters = "λ", To = 1)]
internal readonly partial record struct ValueFamily<T>;
