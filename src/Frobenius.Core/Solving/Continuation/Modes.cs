using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// The solutions on a stretch where the characteristic roots λ are real and far apart. Each is then about exp ∫ λ, and
/// the ratio of any two is monotonic. So a function that follows one mode at both ends follows it in between, and has
/// no zero there. Rates are in e-foldings over the whole stretch.
/// </summary>
internal sealed class Modes
{
    /// <summary>The roots are sampled at the ends of 2² equal parts.</summary>
    private const int Log2Parts = 2;

    /// <summary>Roots are far apart if their gap is this many times 1 + √λ, which is what λ′ can shift them by.</summary>
    private const double Separation = 8;

    /// <summary>For each sample, the roots in ascending order.</summary>
    private readonly List<double[]> samples;

    private Modes(List<double[]> samples) => this.samples = samples;

    /// <summary>Null unless the roots are real, and stay far apart.</summary>
    public static Modes? On(Equation equation, BigFloat low, BigFloat high)
    {
        var width = high - low;
        var samples = new List<double[]>();
        for (int i = 0; i <= 1 << Log2Parts; i++)
        {
            var x = low + (width * i).Scaled(-Log2Parts);
            var step = new TaylorStep(equation, x, x + width, double.PositiveInfinity);
            var roots = step.CharacteristicRoots(equation.Budget);
            if (roots.Any(root => root.Imaginary != 0))
            {
                return null;
            }

            double steps = Math.Pow(2, width.Log2 - step.Length.Log2);
            samples.Add([.. roots.Select(root => root.Real * steps).OrderBy(rate => rate)]);
        }

        var modes = new Modes(samples);
        return Enumerable.Range(0, equation.Order).All(modes.StaysApart) ? modes : null;
    }

    /// <summary>The rates, from left to right, of the mode that a function follows at both ends. Null if none.</summary>
    /// <param name="left">f′/f … f⁽ⁿ⁻¹⁾/f at the left end, in units of the stretch.</param>
    /// <param name="right">The same at the right end.</param>
    public double[]? FollowedBy(double[] left, double[] right)
    {
        for (int mode = 0; mode < samples[0].Length; mode++)
        {
            if (Follows(left, samples[0], mode) && Follows(right, samples[^1], mode))
            {
                return [.. samples.Select(roots => roots[mode])];
            }
        }

        return null;
    }

    /// <summary>The distance from one root to the nearest other.</summary>
    private static double Gap(double[] roots, int mode)
    {
        double below = mode > 0 ? roots[mode] - roots[mode - 1] : double.PositiveInfinity;
        double above = mode < roots.Length - 1 ? roots[mode + 1] - roots[mode] : double.PositiveInfinity;
        return Math.Min(below, above);
    }

    /// <summary>Whether f⁽ᵏ⁾/f is what a rate within a quarter of the gap from the root would give.</summary>
    private static bool Follows(double[] ratios, double[] roots, int mode)
    {
        double root = roots[mode];
        double farthest = Math.Abs(root) + (Gap(roots, mode) / 4);
        bool IsClose(double ratio, int k) =>
            Math.Abs(ratio - Math.Pow(root, k)) <= Math.Pow(farthest, k) - Math.Pow(Math.Abs(root), k);
        return ratios.Select((ratio, i) => IsClose(ratio, i + 1)).All(isClose => isClose);
    }

    /// <summary>A gap that shrinks to less than half may close between two samples.</summary>
    private bool StaysApart(int mode)
    {
        var gaps = samples.ConvertAll(roots => Gap(roots, mode));
        double largest = samples.Max(roots => roots.Max(Math.Abs));
        return gaps.Min() >= Math.Max(Separation * (1 + Math.Sqrt(largest)), gaps.Max() / 2);
    }
}
