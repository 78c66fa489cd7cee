using Frobenius.Core.Zeros;

namespace Frobenius;

/// <summary>
/// One solution of an equation and its derivative. Outside the interval the result is NaN. Evaluation does not allocate,
/// and all methods are safe on any thread.
/// </summary>
public sealed class OdeSolution
{
    private readonly OdeTable values;
    private readonly OdeTable derivatives;
    private readonly IZeroFinder zeros;

    /// <summary>The number of the solution among the functions of <see cref="zeros"/>.</summary>
    private readonly int function;

    internal OdeSolution(OdeTable values, OdeTable derivatives, IZeroFinder zeros, int function)
    {
        this.zeros = zeros;
        this.function = function;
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

    /// <summary>Every zero of the solution in the closed range, ascending. A simple one is within 2 ulp.</summary>
    /// <exception cref="ArgumentException">
    /// The range leaves the interval or holds more than 10⁷ zeros, or the solution is 0 everywhere.
    /// </exception>
    /// <exception cref="OdeException">The zeros cannot be made certain.</exception>
    public double[] Zeros(double from, double to) => zeros.Zeros(function, from, to);

    /// <summary>Every zero of the first derivative in the closed range, as for <see cref="Zeros"/>.</summary>
    /// <exception cref="ArgumentException">
    /// The range leaves the interval or holds more than 10⁷ zeros, or the derivative is 0 everywhere.
    /// </exception>
    /// <exception cref="OdeException">The zeros cannot be made certain.</exception>
    public double[] DerivativeZeros(double from, double to) => zeros.Zeros(function + 1, from, to);
}
