namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// The length min |cᵢ/cₙ|^(−1/(n − i)) on which the solutions of Σ cᵢ(u) y⁽ⁱ⁾ = 0 change, for 0 ≤ u ≤ 1.
/// </summary>
internal sealed class LocalLength(double[][] c)
{
    /// <summary>The series of a right side, whose own length is then a bound too.</summary>
    public double[] RightSide { get; init; } = [];

    public double At(double u)
    {
        int order = c.Length - 1;
        double leading = Math.Abs(Value(c[order], u));
        double length = RightSide.Length == 0 ? double.PositiveInfinity : LengthOfRightSide(u);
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

    /// <summary>
    /// Half the length on which the fifth or the sixth derivative catches up with the largest lower one. Unlike |g/g′| it
    /// does not vanish at a zero of g.
    /// </summary>
    private double LengthOfRightSide(double u)
    {
        const int LowerTerms = 5;
        var sizes = new double[LowerTerms + 2];
        var derivative = RightSide;
        for (int k = 0; k < sizes.Length; k++)
        {
            sizes[k] = Math.Abs(Value(derivative, u));
            derivative = [.. derivative.Skip(1).Select((term, m) => term * (m + 1))];
        }

        double CatchUp(int k) =>
            sizes[k] == 0
                ? double.PositiveInfinity
                : Enumerable.Range(0, LowerTerms).Max(j => Root(sizes[j] / sizes[k], k - j));

        // Next to a zero of a high order it does, but no polynomial of this degree changes faster.
        double least = 1.0 / RightSide.Length;
        return Math.Max(Math.Min(CatchUp(LowerTerms), CatchUp(LowerTerms + 1)), least) / 2;
    }
}
