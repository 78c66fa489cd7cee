namespace Frobenius.Core.Solving.Continuation;

/// <summary>The function elements of a solution and of its derivative so far, in any order.</summary>
internal sealed class ElementLists
{
    public List<FunctionElement> Values { get; } = [];

    public List<FunctionElement> Derivatives { get; } = [];

    public List<(Tail Value, Tail Derivative)> Tails { get; } = [];

    /// <summary>There are none unless the integration is asked for more than the usual bits.</summary>
    public List<PreciseElement> Precise { get; } = [];

    public void Add((FunctionElement Value, FunctionElement Derivative) elements)
    {
        Values.Add(elements.Value);
        Derivatives.Add(elements.Derivative);
    }
}
