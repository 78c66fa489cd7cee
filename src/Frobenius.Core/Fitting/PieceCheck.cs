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
    /// <summary>Its third power does not underflow.</summary>
    private const double Closest = 1e-90;

    private const int Bisections = 40;

    /// <summary>For each power of v, the errors of its coefficient and of the fit.</summary>
    private readonly double[] fixedErrors = FixedErrors(exact, rounded, truncation, pinned);

    /// <summary>Takes a v to that of the nearest double, if the bound is to hold only at doubles.</summary>
    public Func<double, double>? ToDouble { get; init; }

    /// <summary>Where |v| is at least this, the scale is the value itself.</summary>
    public double RelativeFrom { get; init; } = double.PositiveInfinity;

    /// <summary>The error of each pinned coefficient before it was rounded.</summary>
    public double PinnedError { get; init; }

    /// <summary>
    /// Checks at the grid, and wherever the function or its slope vanishes, where the scale is least.
    /// </summary>
    /// <param name="grid">Values of v in order, from one end of the piece to the other.</param>
    /// <param name="length">The ℓ of the error bound at v, in units of v.</param>
    /// <param name="order">The order of the equation.</param>
    /// <param name="tolerance">The bound on the error, as a share of the scale.</param>
    [MethodImpl(Jit.Hot)]
    public bool Passes(double[] grid, Func<double, double> length, int order, double tolerance)
    {
        bool Holds(Evaluated at) => IsScaleAtLeast(at.Error / tolerance, at, length, order);

        bool HoldsAtZeroOf(int derivative, double from, double to, double first, double second) =>
            first < 0 == second < 0 || Holds(Evaluate(Zero(derivative, from, to, first < 0)));

        double[] points = pinned == 0 ? grid : [.. grid.Concat(Approach(grid[grid.Length / 2])).OrderBy(v => v)];
        var last = Evaluate(points[0]);
        if (!Holds(last))
        {
            return false;
        }

        for (int j = 1; j < points.Length; j++)
        {
            var next = Evaluate(points[j]);
            bool holds =
                Holds(next)
                && HoldsAtZeroOf(0, last.V, next.V, last.Value, next.Value)
                && HoldsAtZeroOf(1, last.V, next.V, last.Slope, next.Slope);
            if (!holds)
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
            errors[k] = Math.Abs(exact[k].High - rounded[k] + exact[k].Low);
        }

        if (pinned < errors.Length)
        {
            errors[pinned] += truncation;
        }

        return errors;
    }

    /// <summary>The local scale is the largest ℓᵐ |f⁽ᵐ⁾| for m below the order, or below 2.</summary>
    [MethodImpl(Jit.Hot)]
    private bool IsScaleAtLeast(double needed, Evaluated at, Func<double, double> length, int order)
    {
        if (needed <= Math.Abs(at.Value))
        {
            return true;
        }

        if (Math.Abs(at.V) >= RelativeFrom)
        {
            return false;
        }

        double localLength = length(at.V);
        double power = 1;
        for (int m = 1; m < Math.Min(Math.Max(order, 2), rounded.Length); m++)
        {
            power *= localLength;
            double derivative = m == 1 ? at.Slope : Derivative(m, at.V);
            if (needed <= power * Math.Abs(derivative))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Points that close in on v = 0 until the lowest term rules, since the scale can fall far faster than the error.
    /// </summary>
    private IEnumerable<double> Approach(double v)
    {
        int lowest = rounded[0] == 0 ? pinned : 0;
        double higherTerms = (truncation / Doubles.Roundoff) + rounded.Skip(lowest + 1).Sum(Math.Abs);
        yield return v;
        while (Math.Abs(v) > Closest && Math.Abs(v) * higherTerms > Math.Abs(rounded[lowest]) / 16)
        {
            v /= Math.Sqrt(2);
            yield return v;
        }
    }

    /// <summary>A running error bound for Horner's rule, plus the errors of coefficients, argument and fit.</summary>
    [MethodImpl(Jit.Hot)]
    private Evaluated Evaluate(double v)
    {
        v = ToDouble?.Invoke(v) ?? v;
        bool areProductsExact = ToDouble is not null && (BitConverter.DoubleToInt64Bits(v) << 12) == 0;
        double distance = Math.Abs(v);
        double sum = 0;
        double slope = 0;
        double error = 0;
        for (int k = rounded.Length - 1; k >= 0; k--)
        {
            double product = sum * v;
            slope = (slope * v) + sum;
            sum = product + rounded[k];
            bool isSumExact = rounded[k] == 0 || product == 0;
            double rounding =
                Doubles.Roundoff * ((areProductsExact ? 0 : Math.Abs(product)) + (isSumExact ? 0 : Math.Abs(sum)));
            error = (error * distance) + (fixedErrors[k] + rounding) + (k < pinned ? PinnedError : 0);
        }

        double argumentError = exactArgument ? 0 : Doubles.Roundoff * distance * Math.Abs(slope);
        return new(v, sum, slope, error + argumentError);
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
    private double Zero(int m, double from, double to, bool startsNegative)
    {
        for (int i = 0; i < Bisections; i++)
        {
            double middle = (from + to) / 2;
            if (Derivative(m, middle) < 0 == startsNegative)
            {
                from = middle;
            }
            else
            {
                to = middle;
            }
        }

        return from;
    }

    /// <summary>The polynomial at v, and the bound on its error there.</summary>
    private readonly record struct Evaluated(double V, double Value, double Slope, double Error);
}
