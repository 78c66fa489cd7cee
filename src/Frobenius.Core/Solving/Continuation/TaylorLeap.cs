using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A leap by the Taylor series at an ordinary point. Its length is a power of two.</summary>
internal sealed class TaylorLeap<T> : ILeap<T>
    where T : struct, IReal<T>
{
    /// <summary>Spare bits, for the rounding errors of many terms.</summary>
    private const int Slack = 24;

    private readonly Equation equation;
    private readonly TaylorStep step;
    private readonly int precision;
    private readonly T[] terms;

    /// <param name="equation">The equation.</param>
    /// <param name="step">The leap.</param>
    /// <param name="start">y, y′ … y⁽ⁿ⁻¹⁾ at its origin.</param>
    /// <param name="precision">The bits of the results.</param>
    /// <param name="extraBits">How many more the series is summed with.</param>
    public TaylorLeap(Equation equation, TaylorStep step, T[] start, int precision, int extraBits)
    {
        this.equation = equation;
        this.step = step;
        this.precision = precision;
        int bits = precision + extraBits;
        terms = TaylorSeries<T>.OfLeap(step, [.. start.Select(value => value.Round(bits))], bits, equation.Budget);
    }

    private int Log2Length => step.Length.Magnitude - 1;

    public T[] DerivativesAt(BigFloat x) => WithSharedFactor(SeriesDerivativesAt(x), x);

    /// <summary>The derivatives of y, from those of the series.</summary>
    public T[] WithSharedFactor(T[] derivatives, BigFloat x) =>
        step.Drift?.Restored(derivatives, x - step.Origin, precision, equation.Budget) ?? derivatives;

    public T[] SeriesDerivativesAt(BigFloat x)
    {
        int count = Math.Max(equation.Order, 2) + 1;
        var u = Real.Of<T>((x - step.Origin).Scaled(-Log2Length) * step.Length.Sign, precision);
        equation.Budget.Spend(2.0 * count * terms.Length, terms[^1].Precision, u.Length);

        // The k-th coefficient about u is hᵏ y⁽ᵏ⁾ / k!.
        var derivatives = DenseAlgorithms.TaylorShift(terms, u, count);
        var factor = Real.One<T>(precision);
        for (int k = 0; k < count; k++)
        {
            derivatives[k] = (derivatives[k] * factor).Round(precision);
            factor = factor.Scaled(-Log2Length) * (step.Length.Sign * (k + 1));
        }

        return derivatives;
    }

    /// <summary>
    /// The extra bits that it takes to get these derivatives. Like the series, it leaves y itself out, since y′ must be
    /// accurate however much smaller it is.
    /// </summary>
    /// <param name="derivatives">What the series gave.</param>
    /// <param name="growth">Its e-foldings, which set the length that makes derivatives comparable.</param>
    public int ExtraBitsFor(T[] derivatives, double growth)
    {
        int largestTerm = terms.Skip(1).Max(term => term.Magnitude);
        if (largestTerm == BigFloat.ZeroMagnitude)
        {
            return 0;
        }

        int log2LocalLength = Log2Length - (int)Math.Log(growth, 2);
        int result = derivatives.Select((y, k) => y.Magnitude + (k * log2LocalLength)).Skip(1).Max();
        return Math.Max(0, largestTerm - result) + Slack;
    }
}
