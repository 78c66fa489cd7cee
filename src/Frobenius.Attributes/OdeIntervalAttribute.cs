using System.ComponentModel;

namespace Frobenius;

/// <summary>
/// For generated code: marks an evaluator that is NaN outside an interval, so that such a call can get a warning.
/// </summary>
/// <param name="from">The lower end.</param>
/// <param name="to">The upper end.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeIntervalAttribute(double from, double to) : Attribute
{
    /// <summary>The lower end.</summary>
    public double From { get; } = from;

    /// <summary>The upper end.</summary>
    public double To { get; } = to;
}
