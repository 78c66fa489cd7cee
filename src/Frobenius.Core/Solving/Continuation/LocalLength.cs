namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// The length min |cᵢ/cₙ|^(−1/(n − i)) on which the solutions of Σ cᵢ(u) y⁽ⁱ⁾ = 0 change, for 0 ≤ u ≤ 1.
/// </summary>
internal sealed class LocalLength(double[][] c)
{
    public double At(double u)
    {
        int order = c.Length - 1;
        double leading = Math.Abs(Value(c[order], u));
        double length = double.PositiveInfinity;
        for (int i = 0; i < order; i++)
        {
            double ratio = leading / Math.Abs(Value(c[i], u));
            length = Math.Min(length, Root(ratio, order - i));
        }

        return length;
    }

    private static double Root(double x, int degree) =>
        degree switch
        {
            1 => x,
            2 => Math.Sqrt(x),
            _ => Math.Pow(x, 1.0 / degree),
        };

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
