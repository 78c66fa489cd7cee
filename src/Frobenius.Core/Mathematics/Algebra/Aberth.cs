using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Finds all roots of a real polynomial at once, by the iteration of Ehrlich and Aberth.</summary>
internal sealed class Aberth
{
    /// <summary>
    /// The precision of the first round, and what the round that is meant to be the last has to spare.
    /// </summary>
    private const int FirstPrecision = 64;

    /// <summary>An isolated root is about 2⁴ times as far from any other as its error is large.</summary>
    private const int Log2Separation = 4;

    /// <summary>A guess that the iteration cannot move is changed by 2⁻⁸ of its size.</summary>
    private const int Log2Nudge = -8;

    /// <summary>Turns the guesses out of their symmetry about the real axis, which the iteration would keep.</summary>
    private const double AngleOffset = 0.7;

    /// <summary>The work of one step for one root, for each degree of the polynomial.</summary>
    private const double StepCost = 16;

    private readonly Polynomial polynomial;
    private readonly WorkBudget budget;
    private readonly BigComplex[] roots;

    /// <summary>For each guess z, log₂ of the radius n |p(z)/p′(z)| of a disc about it that holds a root.</summary>
    private readonly int[] log2Errors;

    private Aberth(Polynomial polynomial, WorkBudget budget)
    {
        this.polynomial = polynomial;
        this.budget = budget;
        roots = FirstGuesses(polynomial);
        log2Errors = new int[roots.Length];
    }

    private IEnumerable<int> Indices => Enumerable.Range(0, roots.Length);

    /// <summary>
    /// The roots of a polynomial without multiple or zero roots, each good to <paramref name="bits"/> bits. Real roots
    /// come out real; of a conjugate pair only the upper root is returned.
    /// </summary>
    public static List<BigComplex> Roots(Polynomial polynomial, int bits, WorkBudget budget) =>
        new Aberth(polynomial, budget).Solve(bits);

    /// <summary>Twice the precision, unless a smaller step gets past the bits that are wanted.</summary>
    private static int NextPrecision(int precision, int bits) =>
        precision < bits && 2 * precision > bits ? bits + FirstPrecision : 2 * precision;

    /// <summary>Points on circles whose radii are the slopes of the Newton polygon.</summary>
    private static BigComplex[] FirstGuesses(Polynomial polynomial)
    {
        double[] log2Sizes = [.. polynomial.Coefficients.Select(c => c.Estimate.Log2)];
        var guesses = new List<BigComplex>();
        int from = 0;
        while (from < polynomial.Degree)
        {
            double Slope(int k) => (log2Sizes[k] - log2Sizes[from]) / (k - from);
            int to = Enumerable.Range(from + 1, polynomial.Degree - from).OrderBy(Slope).Last();
            double log2Radius = -Slope(to);
            for (int k = from; k < to; k++)
            {
                double angle = (2 * Math.PI * k / (to - from)) + AngleOffset + from;
                guesses.Add(FromPolar(log2Radius, angle));
            }

            from = to;
        }

        return [.. guesses];
    }

    private static BigComplex FromPolar(double log2Radius, double angle)
    {
        double exponent = Math.Floor(log2Radius);
        double mantissa = Math.Pow(2, log2Radius - exponent);
        var re = BigFloat.Of(mantissa * Math.Cos(angle));
        var im = BigFloat.Of(mantissa * Math.Sin(angle));
        return new BigComplex(re, im).Scaled((int)exponent);
    }

    private List<BigComplex> Solve(int bits)
    {
        int precision = FirstPrecision;
        Iterate(precision);
        while (!Indices.All(i => IsAccurate(i, bits) && IsIsolated(i)))
        {
            precision = NextPrecision(precision, bits);
            Iterate(precision);
        }

        return [.. Indices.Select(WithoutNoise).Where(z => z.Im.Sign >= 0)];
    }

    private bool IsAccurate(int i, int bits) => log2Errors[i] < roots[i].Magnitude - bits;

    private bool IsIsolated(int i) =>
        Indices.All(j => j == i || (roots[i] - roots[j]).Magnitude > log2Errors[i] + Log2Separation);

    /// <summary>An isolated disc that meets the real axis holds its own conjugate, so its root is real.</summary>
    private BigComplex WithoutNoise(int i)
    {
        BigFloat Significant(BigFloat part) => part.Magnitude <= log2Errors[i] ? default : part;
        return new(Significant(roots[i].Re), Significant(roots[i].Im));
    }

    /// <summary>Improves the roots in turn until p(z) is rounding noise at each.</summary>
    private void Iterate(int precision)
    {
        BigComplex[] coefficients = [.. polynomial.Coefficients.Select(c => c.Round(precision).Estimate)];
        var hasConverged = new bool[roots.Length];
        while (!hasConverged.All(converged => converged))
        {
            for (int i = 0; i < roots.Length; i++)
            {
                if (!hasConverged[i])
                {
                    hasConverged[i] = !TryImprove(i, coefficients, precision);
                }
            }
        }
    }

    /// <summary>Records the error of one root, and moves it unless p(z) is rounding noise.</summary>
    private bool TryImprove(int i, BigComplex[] coefficients, int precision)
    {
        budget.Spend(StepCost * roots.Length, precision, precision);
        var z = roots[i].Round(precision);
        roots[i] = z;
        var taylor = DenseAlgorithms.TaylorShift(coefficients, z, 2);
        var value = taylor[0];
        var slope = taylor[1];

        // Horner's rule errs by up to about n² last bits of the largest term.
        int degreeBits = Integers.BitLength(roots.Length);
        double log2Z = z.Log2;
        int largestTerm = (int)coefficients.Select((c, k) => c.Magnitude + (k * log2Z)).Max();
        int noise = largestTerm + (2 * degreeBits) + 4 - precision;
        log2Errors[i] = Math.Max(value.Magnitude, noise) - slope.Magnitude + degreeBits + 2;
        if (value.Magnitude <= noise)
        {
            return false;
        }

        roots[i] = Step(z, slope / value);
        return true;
    }

    /// <summary>z − 1/(p′/p − Σ 1/(z − zⱼ)): Newton's step for p with the other roots divided out.</summary>
    private BigComplex Step(BigComplex z, BigComplex logarithmicDerivative)
    {
        foreach (var other in roots)
        {
            var difference = z - other;
            if (!difference.IsZero)
            {
                logarithmicDerivative -= (BigFloat)1 / difference;
            }
        }

        return logarithmicDerivative.IsZero ? z + z.Scaled(Log2Nudge) : z - ((BigFloat)1 / logarithmicDerivative);
    }
}
