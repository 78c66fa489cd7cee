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

    /// <summary>2^-53.</summary>
    private const double Roundoff = 1.1102230246251565e-16;

    /// <summary>The shift is given up where its own errors pass this share of the function: a quarter of a unit.</summary>
    private const double LargestOwnError = Roundoff / 2;

    /// <summary>Beyond 2 to this power, the function may be out of the range of a double.</summary>
    private const int LargestExponent = 700;

    private readonly double[] terms = new double[Terms];

    /// <summary>The same for the sizes of the terms of the step, which bound what is rounded or left out.</summary>
    private readonly double[] sizes = new double[Terms + 1];
    private readonly DoubleDouble[] wide = new DoubleDouble[WideTerms];

    /// <summary>The polynomial in the v of the frame and a bound on its error, or null if samples would do better.</summary>
    [MethodImpl(Jit.Hot)]
    public (Interpolant Fit, double Error)? Economized(StepPolynomial step, Frame frame)
    {
        var centre = step.Position(frame.Centre);
        var slope = step.InverseLength.Scaled(frame.Log2Width - step.Log2Length);
        double reach = Math.Max(-frame.V(frame.Low), frame.V(frame.High));
        double radius = reach * Math.Abs(slope.High);
        Shift(step.Coefficients, centre, Math.Abs(centre.High) + radius);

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

        // Taylor's remainder bounds all the terms from any one on. A term in plain doubles has a few roundings of each part.
        const int Roundings = 16;
        double ofRounding = Roundings * Roundoff * sizes[WideTerms] * Power(radius, WideTerms);
        double ofSeries = 4 * Sample.Uncertainty * (sizes[0] + step.LocalScale);
        double ofRemainder = sizes[Terms] * Power(radius, Terms);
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

    private static double Power(double x, int power) => power == 0 ? 1 : x * Power(x, power - 1);

    /// <summary>Horner's rule with derivatives: the terms about a centre, and the sizes about the far end of the piece.</summary>
    [MethodImpl(Jit.Hot)]
    private void Shift(DoubleDouble[] series, DoubleDouble centre, double farEnd)
    {
        var (plain, bounds, u) = (terms, sizes, centre.High);
        Array.Clear(plain, 0, plain.Length);
        Array.Clear(bounds, 0, bounds.Length);
        Array.Clear(wide, 0, wide.Length);
        for (int j = series.Length - 1; j >= 0; j--)
        {
            int highest = Math.Min(Terms - 1, series.Length - 1 - j);
            plain[WideTerms - 1] = wide[WideTerms - 1].High + wide[WideTerms - 1].Low;
            for (int k = highest; k >= WideTerms; k--)
            {
                plain[k] = Doubles.MultiplyAdd(plain[k], u, plain[k - 1]);
            }

            for (int k = highest + 1; k > 0; k--)
            {
                bounds[k] = Doubles.MultiplyAdd(bounds[k], farEnd, bounds[k - 1]);
            }

            bounds[0] = Doubles.MultiplyAdd(bounds[0], farEnd, Math.Abs(series[j].High));
            for (int k = WideTerms - 1; k >= 0; k--)
            {
                wide[k] = DoubleDouble.MultiplyAdd(wide[k], centre, k == 0 ? series[j] : wide[k - 1]);
            }
        }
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
