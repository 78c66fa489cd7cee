using Frobenius.Core.Numbers;

namespace Frobenius.Core.Continuation;

/// <summary>The length min |cᵢ/cₙ|^(−1/(n − i)) on which the solutions of Σ cᵢ(u) y⁽ⁱ⁾ = 0 change, for 0 ≤ u ≤ 1.</summary>
internal sealed class LocalLength(IEnumerable<IEnumerable<BigFloat>> coefficients)
{
    private readonly double[][] c = [.. coefficients.Select(series => series.Select(term => term.ToDouble()).ToArray())];

    public double At(double u)
    {
        int order = c.Length - 1;
        double leading = Math.Abs(Value(c[order], u)), length = double.PositiveInfinity;
        for (int i = 0; i < order; i++)
        {
            length = Math.Min(length, Math.Pow(leading / Math.Abs(Value(c[i], u)), 1.0 / (order - i)));
        }

        return length;
    }

    private static double Value(double[] series, double u)
    {
        double sum = 0;
        for (int k = series.Length - 1; k >= 0; k--)
        {
            sum = (sum * u) + series[k];
        }

        return sum;
    }
}
