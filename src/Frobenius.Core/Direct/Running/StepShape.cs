namespace Frobenius.Core.Direct.Running;

/// <summary>
/// What is the same of a <see cref="StepEquation{T}"/> at every precision. The series of y, y′, … y⁽ⁿ⁾ lie interleaved in one
/// array, after a run of zeros, so that each product finds its term at a fixed offset.
/// </summary>
internal abstract class StepShape
{
    protected const int MostProducts = Room.Derivatives * Room.Depth;

    public int Order { get; protected set; }

    public double RoughLength { get; protected set; }

    /// <summary>The number of products.</summary>
    public int Count { get; private set; }

    /// <summary>The largest i.</summary>
    public int Depth { get; private set; }

    /// <summary>For each product, the j, the i, the offset of its term, the a as a double, and the radius of that.</summary>
    public (int Derivative, int Lag, int Offset, double Rough, double Radius)[] Products { get; } =
        new (int, int, int, double, double)[MostProducts];

    /// <summary>The number of terms of y⁽ⁿ⁻¹⁾ that the next one depends on, through the lower derivatives too.</summary>
    public int Memory => Depth + Order;

    /// <summary>The entries for each power of s.</summary>
    public int Stride => Order + 1;

    /// <summary>The leading coefficient at the end of the step, as a share of that at its start.</summary>
    public double LeadingAtEnd { get; private set; }

    /// <summary>Where the entries for a power of s start.</summary>
    public int Place(int power) => (Depth + power) * Stride;

    protected void ClearProducts() => (Count, Depth, LeadingAtEnd) = (0, 0, 1);

    protected void AddProduct(int derivative, int lag, double rough, double radius)
    {
        Products[Count++] = (derivative, lag, derivative - (lag * Stride), rough, radius);
        Depth = Math.Max(Depth, lag);
        LeadingAtEnd -= derivative == Order ? rough : 0;
    }
}
