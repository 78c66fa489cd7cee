using System.Numerics;

namespace Frobenius.Core.Fitting;

/// <summary>Lanczos's economization: the last term of a series is traded for a small multiple of a Chebyshev polynomial.</summary>
internal static class Economization
{
    /// <summary>Unless so many terms are saved, a series keeps the coefficients that a reader knows from a textbook.</summary>
    private const int LeastSaving = 3;

    /// <summary>The largest step in which the powers of the terms go on from a first one.</summary>
    public static int Stride(double[] series, int first)
    {
        var steps = Enumerable.Range(0, series.Length - first).Where(k => series[first + k] != 0);
        return Math.Max(1, steps.Aggregate(0, (gcd, k) => (int)BigInteger.GreatestCommonDivisor(gcd, k)));
    }

    /// <summary>
    /// A shorter polynomial within a tolerance of the series, for 0 ≤ u ≤ largest. It has the same constant, and no power
    /// below or between those of the series.
    /// </summary>
    public static double[] Of(double[] series, double largest, double tolerance)
    {
        int first = Array.FindIndex(series, 1, c => c != 0);
        if (first < 0)
        {
            return series;
        }

        // The series less its constant is u^first times a polynomial in v = u^stride. The range is rounded up to a few
        // bits, so that the result does not depend on the platform's last bit of it.
        int stride = Stride(series, first);
        double range = Math.Ceiling(64 * largest) / 64;
        double length = Power(range, stride);
        var changes = new double[series.Length];
        int last = series.Length - 1;
        for (; last > first; last -= stride)
        {
            int degree = (last - first) / stride;
            double term = series[last] + changes[last];

            // The monic Chebyshev polynomial of [0, length] stays within 2 (length/4)^degree.
            tolerance -= Math.Abs(term) * Power(range, first) * 2 * Power(length / 4, degree);
            if (!(tolerance >= 0))
            {
                break;
            }

            for (int k = degree - 1; k >= 0; k--)
            {
                term *= -length * (k + 1) * ((2 * k) + 1) / (2.0 * (degree - k) * (degree + k));
                changes[first + (stride * k)] -= term;
            }
        }

        bool isWorthwhile = series.Length - 1 - last >= LeastSaving * stride;
        return isWorthwhile ? [.. series.Take(last + 1).Select((c, k) => c + changes[k])] : series;
    }

    private static double Power(double x, int power) => Enumerable.Repeat(x, power).Aggregate(1.0, (a, b) => a * b);
}
