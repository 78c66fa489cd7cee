using System.Runtime.CompilerServices;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// The polynomial of a piece that lies within one Taylor step, without a sample: the series of the step is expanded again
/// about the centre of the piece, and economized. An instance is scratch space.
/// </summary>
internal sealed class TaylorShift
{
    /// <summary>The terms about the centre that are worked out. The rest is bounded.</summary>
    private const int Terms = 17;

    /// <summary>So many first terms need two doubles.</summary>
    private const int WideTerms = 5;

    /// <summary>The shift is given up where its own errors pass this share of the function: a quarter of a unit.</summary>
    private const double LargestOwnError = Doubles.Roundoff / 2;

    /// <summary>Beyond 2 to this power, the function may be out of the range of a double.</summary>
    private const int LargestExponent = 700;

    /// <summary>The last terms of a step are left out while they add up to less than this share of its scale: 2^-66.</summary>
    private const double Negligible = Doubles.Roundoff / (1 << 13);

    /// <summary>A longer series is sampled instead.</summary>
    private const int LongestSeries = 256;

    private static readonly double[] OverWideTerms = Binomials(WideTerms);
    private static readonly double[] OverTerms = Binomials(Terms);

    private readonly double[] terms = new double[Terms];
    private readonly DoubleDouble[] wide = new DoubleDouble[WideTerms];

    /// <summary>The polynomial in the v of the frame and a bound on its error, or null if samples would do better.</summary>
    [MethodImpl(Jit.Hot)]
    public (Interpolant Fit, double Error)? Economized(StepPolynomial step, Frame frame)
    {
        var centre = step.Position(frame.Centre);
        var slope = step.InverseLength.Scaled(frame.Log2Width - step.Log2Length);
        double reach = Math.Max(-frame.V(frame.Low), frame.V(frame.High));
        double radius = reach * Math.Abs(slope.High);
        double farEnd = Math.Abs(centre.High) + radius;
        var series = step.Coefficients;
        if (series.Length > LongestSeries)
        {
            return null;
        }

        Shift(series, CountThatMatters(series, farEnd, Negligible * step.LocalScale), centre);

        var coefficients = new DoubleDouble[PieceTable.Degree + 1];
        DoubleDouble power = 1;
        for (int k = 0; k < Terms; k++, power *= slope)
        {
            terms[k] *= power.High;
            if (k < coefficients.Length)
            {
                coefficients[k] = k < WideTerms ? wide[k].Normalized() * power : terms[k];
            }
        }

        // A term in plain doubles has a few roundings of each part.
        const int Roundings = 16;
        double ofRounding = Roundings * Doubles.Roundoff * Remainder(series, OverWideTerms, WideTerms, farEnd, radius);
        double ofRemainder = Remainder(series, OverTerms, Terms, farEnd, radius);
        double ofSeries =
            (4 * Sample.Uncertainty * (Size(series, farEnd) + step.LocalScale)) + (Negligible * step.LocalScale);
        double size = Math.Abs(coefficients[0].High) + Math.Abs(coefficients[1].High);
        double ofEconomy = Economize(coefficients, reach);
        double ownError = ofRounding + ofSeries + ofRemainder;
        bool isSharp = ownError <= LargestOwnError * size || ownError <= ofEconomy / 2;
        int exponent = Doubles.Exponent(size);
        if (!isSharp || Math.Abs(step.Exponent + exponent) > LargestExponent)
        {
            return null;
        }

        for (int k = 0; k < coefficients.Length; k++)
        {
            coefficients[k] = coefficients[k].Scaled(-exponent);
        }

        var fit = new Interpolant(Pinned: 0, step.Exponent + exponent, Start: 0, coefficients);
        return (fit, Doubles.Scale(ownError + ofEconomy, -exponent));
    }

    /// <summary>For each j, the binomial coefficient of j over k.</summary>
    private static double[] Binomials(int k)
    {
        var binomials = new double[LongestSeries];
        binomials[k] = 1;
        for (int j = k + 1; j < binomials.Length; j++)
        {
            binomials[j] = binomials[j - 1] * j / (j - k);
        }

        return binomials;
    }

    private static double Power(double x, int power)
    {
        double result = 1;
        for (; power > 0; power >>= 1, x *= x)
        {
            result *= power % 2 == 1 ? x : 1;
        }

        return result;
    }

    private static double Size(DoubleDouble[] series, double u)
    {
        double size = 0;
        for (int j = series.Length - 1; j >= 0; j--)
        {
            size = (size * u) + Math.Abs(series[j].High);
        }

        return size;
    }

    /// <summary>A bound on the terms about the centre from term k on, by Taylor's remainder at the far end of the piece.</summary>
    private static double Remainder(DoubleDouble[] series, double[] binomials, int k, double farEnd, double radius)
    {
        double term = 0;
        for (int j = series.Length - 1; j >= k; j--)
        {
            term = (term * farEnd) + (binomials[j] * Math.Abs(series[j].High));
        }

        return term * Power(radius, k);
    }

    /// <summary>How many first terms leave out no more than a size, up to a u.</summary>
    private static int CountThatMatters(DoubleDouble[] series, double u, double negligible)
    {
        const double Underflow = 1e-300;
        int count = series.Length;
        double power = Power(u, count - 1);
        for (double rest = 0; count > 1 && power > Underflow; count--, power /= u)
        {
            rest += Math.Abs(series[count - 1].High) * power;
            if (rest > negligible)
            {
                break;
            }
        }

        return count;
    }

    /// <summary>Horner's rule with derivatives: the terms about a centre, from so many of those of the step.</summary>
    [MethodImpl(Jit.Hot)]
    private void Shift(DoubleDouble[] series, int count, DoubleDouble centre)
    {
        var (plain, u) = (terms, centre.High);
        Array.Clear(plain, 0, plain.Length);
        DoubleDouble c0 = 0,
            c1 = 0,
            c2 = 0,
            c3 = 0,
            c4 = 0;
        for (int j = count - 1; j >= 0; j--)
        {
            plain[WideTerms - 1] = c4.High + c4.Low;
            for (int k = Math.Min(Terms - 1, count - 1 - j); k >= WideTerms; k--)
            {
                plain[k] = Doubles.MultiplyAdd(plain[k], u, plain[k - 1]);
            }

            c4 = DoubleDouble.MultiplyAdd(c4, centre, c3);
            c3 = DoubleDouble.MultiplyAdd(c3, centre, c2);
            c2 = DoubleDouble.MultiplyAdd(c2, centre, c1);
            c1 = DoubleDouble.MultiplyAdd(c1, centre, c0);
            c0 = DoubleDouble.MultiplyAdd(c0, centre, series[j]);
        }

        (wide[0], wide[1], wide[2], wide[3], wide[4]) = (c0, c1, c2, c3, c4);
    }

    /// <summary>
    /// Trades each term above the degree of a piece for a multiple of the Chebyshev polynomial of [−reach, reach], and
    /// returns the sum of the errors.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private double Economize(DoubleDouble[] coefficients, double reach)
    {
        double error = 0;
        for (int n = Terms - 1; n >= coefficients.Length; n--)
        {
            // The monic one stays within 2 (reach/2)ⁿ.
            double term = terms[n];
            error += Math.Abs(term) * 2 * Power(reach / 2, n);
            for (int k = n - 2; k >= 0; k -= 2)
            {
                term *= -reach * reach * (k + 1) * (k + 2) / ((n - k) * (n + k));
                if (k < coefficients.Length)
                {
                    coefficients[k] -= term;
                }
                else
                {
                    terms[k] -= term;
                }
            }
        }

        return error;
    }
}
