using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>A function on a piece, as 2^Exponent · (Start + v^Pinned · g(v)).</summary>
/// <param name="Pinned">The order to which it matches the function at v = 0.</param>
/// <param name="Exponent">Keeps the numbers within the range of a double.</param>
/// <param name="Start">The value at v = 0 if that is pinned, and otherwise 0.</param>
/// <param name="G">The coefficients of g.</param>
internal readonly record struct Interpolant(int Pinned, int Exponent, DoubleDouble Start, DoubleDouble[] G)
{
    /// <summary>Whether the start is 0, or so small that the later terms must be right against their own size.</summary>
    public bool StartsAtZero => Pinned > 0 && (Start.High == 0 || IsNextToZero);

    public bool IsNextToZero { get; init; }

    /// <summary>The value that g should have at v.</summary>
    public DoubleDouble Reduced(Sample sample, double v)
    {
        var value = sample.In(Exponent) - Start;
        for (int i = 0; i < Pinned; i++)
        {
            value /= v;
        }

        return value;
    }

    /// <summary>The size of the largest coefficient, together with the start.</summary>
    public double Largest()
    {
        double largest = 0;
        foreach (var coefficient in G)
        {
            largest = Math.Max(largest, Math.Abs(coefficient.High) + Math.Abs(Start.High));
        }

        return largest;
    }
}
