using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Finds all roots of a real polynomial at once, by the iteration of Ehrlich and Aberth.</summary>
internal static class Aberth
{
    /// <summary>
    /// The roots of a polynomial without multiple or zero roots, each good to <paramref name="bits"/> bits. Real roots
    /// come out real; of a conjugate pair only the upper root is returned.
    /// </summary>
    public static List<BigComplex> Roots(Polynomial polynomial, int bits, WorkBudget budget)
    {
        var roots = Guesses(polynomial);
        var errors = new int[roots.Length];
        for (int precision = 64; ; precision = precision < bits && 2 * precision > bits ? bits + 64 : 2 * precision)
        {
            BigComplex[] coefficients = [.. polynomial.Coefficients.Select(c => c.Round(precision).Estimate)];
            Iterate(coefficients, roots, errors, precision, budget);
            bool Isolated(int i) =>
                errors[i] < roots[i].Magnitude - bits
                && Enumerable
                    .Range(0, roots.Length)
                    .All(j => j == i || (roots[i] - roots[j]).Magnitude > errors[i] + 4);
            if (Enumerable.Range(0, roots.Length).All(Isolated))
            {
                // An isolated disc that meets the real axis holds its own conjugate, so its root is real.
                BigFloat Clean(BigFloat part, int i) => part.Magnitude <= errors[i] ? default : part;
                return
                [
                    .. roots
                        .Select((z, i) => new BigComplex(Clean(z.Re, i), Clean(z.Im, i)))
                        .Where(z => z.Im.Sign >= 0),
                ];
            }
        }
    }

    /// <summary>Improves the roots until p(z) is rounding noise, and records log₂ of the radius n |p/p′| that holds a root.</summary>
    private static void Iterate(
        BigComplex[] coefficients,
        BigComplex[] roots,
        int[] errors,
        int precision,
        WorkBudget budget
    )
    {
        int degreeBits = Integers.BitLength(roots.Length);
        var open = Enumerable.Range(0, roots.Length).ToList();
        while (open.Count > 0)
        {
            open.RemoveAll(i =>
            {
                budget.Spend(16.0 * roots.Length, precision, precision);
                var z = roots[i] = roots[i].Round(precision);
                var value = Dense.TaylorShift(coefficients, z, 2);
                double size = z.Log2;
                int noise =
                    (int)coefficients.Select((c, k) => c.Magnitude + (k * size)).Max()
                    + (2 * degreeBits)
                    + 4
                    - precision;
                errors[i] = Math.Max(value[0].Magnitude, noise) - value[1].Magnitude + degreeBits + 2;
                if (value[0].Magnitude <= noise)
                {
                    return true;
                }

                var pull = value[1] / value[0];
                foreach (var other in roots.Select(other => z - other).Where(difference => !difference.IsZero))
                {
                    pull -= (BigFloat)1 / other;
                }

                roots[i] = pull.IsZero ? z + z.Scaled(-8) : z - ((BigFloat)1 / pull);
                return false;
            });
        }
    }

    /// <summary>Points on circles whose radii are the slopes of the Newton polygon.</summary>
    private static BigComplex[] Guesses(Polynomial polynomial)
    {
        double[] sizes = [.. polynomial.Coefficients.Select(c => c.Estimate.Log2)];
        var guesses = new List<BigComplex>();
        for (int from = 0; from < polynomial.Degree; )
        {
            double Slope(int k) => (sizes[k] - sizes[from]) / (k - from);
            int to = Enumerable.Range(from + 1, polynomial.Degree - from).OrderBy(Slope).Last();
            double radius = -Slope(to),
                mantissa = Math.Pow(2, radius - Math.Floor(radius));
            for (int k = from; k < to; k++)
            {
                // The offset breaks the symmetry about the real axis, which the iteration would keep.
                double angle = (2 * Math.PI * k / (to - from)) + 0.7 + from;
                guesses.Add(
                    new BigComplex(
                        BigFloat.Of(mantissa * Math.Cos(angle)),
                        BigFloat.Of(mantissa * Math.Sin(angle))
                    ).Scaled((int)Math.Floor(radius))
                );
            }

            from = to;
        }

        return [.. guesses];
    }
}
