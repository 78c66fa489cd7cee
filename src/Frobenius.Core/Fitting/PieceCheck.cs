using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Bounds the error of a polynomial as it will be evaluated, and holds it against the local scale. The bound takes
/// every rounding at its worst and assumes no fused multiply-add, so it covers every instruction set.
/// </summary>
/// <param name="exact">The interpolating polynomial.</param>
/// <param name="rounded">Its coefficients as they are emitted.</param>
/// <param name="truncation">The exact polynomial errs by at most this times |v|^pinned.</param>
/// <param name="pinned">The order to which the polynomial matches the function at v = 0.</param>
/// <param name="exactArgument">Whether x − centre is exact on the whole piece.</param>
internal sealed class PieceCheck(
    DoubleDouble[] exact,
    double[] rounded,
    double truncation,
    int pinned,
    bool exactArgument
)
{
    /// <summary>2^-53.</summary>
    private const double Roundoff = 1.1102230246251565e-16;

    /// <summary>Its third power does not underflow.</summary>
    private const double Closest = 1e-90;

    /// <summary>For each power of v, the errors of its coefficient and of the fit.</summary>
    private readonly double[] fixedErrors = FixedErrors(exact, rounded, truncation, pinned);

    /// <summary>Checks at the grid, and wherever the function or its slope vanishes, since the scale is smallest there.</summary>
    /// <param name="grid">Values of v in order, from one end of the piece to the other.</param>
    /// <param name="length">The ℓ of the error bound at v, in units of v.</param>
    /// <param name="order">The order of the equation.</param>
    /// <param name="tolerance">The bound on the error, as a share of the scale.</param>
    [MethodImpl(Jit.Hot)]
    public bool Passes(double[] grid, Func<double, double> length, int order, double tolerance)
    {
        bool Holds(Reading at)
        {
            double needed = at.Error / tolerance;
            if (needed <= Math.Abs(at.Value))
            {
                return true;
            }

            double local = length(at.V),
                power = 1;
            for (int m = 1; m < Math.Min(Math.Max(order, 2), rounded.Length); m++)
            {
                power *= local;
                if (needed <= power * Math.Abs(m == 1 ? at.Slope : Derivative(m, at.V)))
                {
                    return true;
                }
            }

            return false;
        }

        grid = pinned == 0 ? grid : [.. grid.Concat(Approach(grid[grid.Length / 2])).OrderBy(v => v)];
        Reading last = default;
        for (int j = 0; j < grid.Length; j++)
        {
            var next = Read(grid[j]);
            if (
                !Holds(next)
                || (j > 0 && last.Value < 0 != next.Value < 0 && !Holds(Read(Zero(0, last.V, next.V, last.Value < 0))))
                || (j > 0 && last.Slope < 0 != next.Slope < 0 && !Holds(Read(Zero(1, last.V, next.V, last.Slope < 0))))
            )
            {
                return false;
            }

            last = next;
        }

        return true;
    }

    private static double[] FixedErrors(DoubleDouble[] exact, double[] rounded, double truncation, int pinned)
    {
        var errors = new double[exact.Length];
        for (int k = 0; k < errors.Length; k++)
        {
            errors[k] = Math.Abs(exact[k].High - rounded[k] + exact[k].Low) + (k == pinned ? truncation : 0);
        }

        return errors;
    }

    /// <summary>Points that close in on v = 0 until the lowest term rules, since the scale can fall far faster than the error.</summary>
    private IEnumerable<double> Approach(double v)
    {
        int lowest = rounded[0] == 0 ? pinned : 0;
        double higher = (truncation / Roundoff) + rounded.Skip(lowest + 1).Sum(Math.Abs);
        for (; Math.Abs(v) > Closest && Math.Abs(v) * higher > Math.Abs(rounded[lowest]) / 16; v /= Math.Sqrt(2))
        {
            yield return v;
        }

        yield return v;
    }

    /// <summary>A running error bound for Horner's rule, plus the errors of the coefficients, the argument and the fit.</summary>
    [MethodImpl(Jit.Hot)]
    private Reading Read(double v)
    {
        double sum = 0,
            slope = 0,
            error = 0,
            distance = Math.Abs(v);
        for (int k = rounded.Length - 1; k >= 0; k--)
        {
            double product = sum * v;
            (slope, sum) = ((slope * v) + sum, product + rounded[k]);
            error =
                (error * distance)
                + (
                    fixedErrors[k]
                    + (Roundoff * (Math.Abs(product) + (rounded[k] == 0 || product == 0 ? 0 : Math.Abs(sum))))
                );
        }

        return new(v, sum, slope, error + (exactArgument ? 0 : Roundoff * distance * Math.Abs(slope)));
    }

    [MethodImpl(Jit.Hot)]
    private double Derivative(int m, double v)
    {
        double sum = 0;
        for (int k = rounded.Length - 1; k >= m; k--)
        {
            double coefficient = rounded[k];
            for (int i = 0; i < m; i++)
            {
                coefficient *= k - i;
            }

            sum = (sum * v) + coefficient;
        }

        return sum;
    }

    /// <summary>Where the m-th derivative changes sign between two points, by bisection.</summary>
    private double Zero(int m, double a, double b, bool negative)
    {
        for (int i = 0; i < 40; i++)
        {
            double middle = (a + b) / 2;
            (a, b) = Derivative(m, middle) < 0 == negative ? (middle, b) : (a, middle);
        }

        return a;
    }

    /// <summary>The polynomial at v, and the bound on its error there.</summary>
    private readonly record struct Reading(double V, double Value, double Slope, double Error);
}
