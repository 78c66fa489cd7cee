namespace Frobenius;

/// <summary>
/// One solution of an equation and its derivative. Outside the interval the result is NaN. The methods do not allocate,
/// and are safe on any thread.
/// </summary>
public sealed class OdeSolution
{
    private readonly OdeTable values;
    private readonly OdeTable derivatives;

    internal OdeSolution(OdeTable values, OdeTable derivatives)
    {
        this.values = values;
        this.derivatives = derivatives;
    }

    /// <summary>Where the pieces end, and any tails begin.</summary>
    internal (double From, double To) Tabulated => (values.From, values.To);

    /// <summary>The solution at x.</summary>
    public double Evaluate(double x) => values.Evaluate(x);

    /// <summary>The solution at each x. The destination may be x itself.</summary>
    /// <exception cref="ArgumentException">The destination is too short, or partly overlaps x.</exception>
    public void Evaluate(ReadOnlySpan<double> x, Span<double> destination) => values.Evaluate(x, destination);

    /// <summary>The first derivative at x.</summary>
    public double Derivative(double x) => derivatives.Evaluate(x);

    /// <summary>The first derivative at each x. The destination may be x itself.</summary>
    /// <exception cref="ArgumentException">The destination is too short, or partly overlaps x.</exception>
    public void Derivative(ReadOnlySpan<double> x, Span<double> destination) => derivatives.Evaluate(x, destination);
}
