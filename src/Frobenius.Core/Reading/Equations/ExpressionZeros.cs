using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>Locates zeros of expressions, of any multiplicity.</summary>
internal static class ExpressionZeros
{
    private const int Iterations = 40;

    /// <summary>The zero within <paramref name="reach"/> of a good guess, to the working precision, or null.</summary>
    public static Number? Polish(Expression function, Number guess, double reach, int precision, WorkBudget budget)
    {
        // Twice the precision, since the value is rounded to zero once half of its bits cancel.
        int wide = 2 * precision;
        Laurent About(Number z, int order) =>
            new SeriesExpander(new(z), wide, exact: false, budget).Expand(function, order);

        // Far out, a function such as sin² + cos² can cancel to nothing in every term. That is no zero.
        Number? Confirmed(Number z) =>
            new SeriesExpander(new(z), precision, exact: false, budget).Leading(function, 1)
                is { Valuation: > 0, Terms.Count: > 0 }
                ? z
                : (Number?)null;
        try
        {
            var z = guess.Round(wide);
            var start = About(z, 3);
            if (start.Valuation != 0)
            {
                return Confirmed(guess);
            }

            // Next to a zero of multiplicity m, f′² / (f′² − f f″) is m, and the zero is a simple one of f^(m − 1).
            var (square, product) = (start[1] * start[1], start[0] * start[2] * 2);
            double estimate = square.IsEqualTo(product) ? 0 : (square / (square - product)).ToDouble();
            int multiplicity = estimate is > 0.5 and < 64 ? (int)Math.Round(estimate) : 1;
            for (int i = 0; i < Iterations; i++)
            {
                var series = About(z, multiplicity + 1);
                if (series[multiplicity].IsZero)
                {
                    return null;
                }

                var step = series[multiplicity - 1] / (series[multiplicity] * multiplicity);
                z -= step;
                if (!((z - guess).ToComplex().Magnitude <= reach))
                {
                    return null;
                }

                if (
                    step.IsZero
                    || z.Estimate.Log2 < Math.Log(reach, 2) - precision
                    || step.Estimate.Magnitude < z.Estimate.Magnitude - precision
                )
                {
                    return Confirmed(Simplified(z.Round(precision), reach, precision));
                }
            }
        }
        catch (Exception failure) when (failure is NotAnalyticException or DivideByZeroException)
        {
            // The function is itself singular here, which the guard of that singularity reports.
        }

        return null;
    }

    /// <summary>Schröder's iteration in doubles, which finds a zero of any multiplicity from far away, or null.</summary>
    public static Complex? Chase(IReadOnlyList<Func<Complex, Complex>> derivatives, Complex z, double reach)
    {
        var start = z;
        for (int i = 0; i < Iterations && (z - start).Magnitude <= reach; i++)
        {
            var (value, slope) = (derivatives[0](z), derivatives[1](z));
            var newton = value / slope;
            var step = value == 0 ? 0 : newton / (1 - (newton * derivatives[2](z) / slope));
            z -= step;

            // The step also vanishes where the slope does, and Newton's then does not.
            if (value == 0 || (step.Magnitude <= 1e-5 * reach && newton.Magnitude <= 1e-4 * reach))
            {
                return z;
            }
        }

        return null;
    }

    /// <summary>An expression as a function of complex doubles, on the principal branches.</summary>
    public static Func<Complex, Complex> Compile(Expression expression)
    {
        static Func<Complex, Complex> Horner(Polynomial polynomial)
        {
            double[] coefficients = [.. polynomial.Coefficients.Reverse().Select(c => c.ToDouble())];
            return z => coefficients.Aggregate(Complex.Zero, (sum, c) => (sum * z) + c);
        }

        // Each part is evaluated once, since nested quotients such as tan(tan(x)) share their arguments.
        var parts = expression.Parts().ToList();
        var sums = parts
            .Select(part =>
                part.Terms.Select(term =>
                        (
                            Top: Horner(term.Factor.Numerator),
                            Bottom: Horner(term.Factor.Denominator),
                            Powers: term.Powers.Select(p =>
                                    (
                                        p.Atom.Function,
                                        Argument: parts.IndexOf(p.Atom.Argument),
                                        Exponent: p.Exponent.ToDouble()
                                    )
                                )
                                .ToList()
                        )
                    )
                    .ToList()
            )
            .ToList();
        return z =>
        {
            var values = new Complex[sums.Count];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = sums[i]
                    .Aggregate(Complex.Zero, (sum, term) =>
                        sum + term.Powers.Aggregate(term.Top(z) / term.Bottom(z), (product, power) =>
                        {
                            var value = Apply(power.Function, values[power.Argument]);
                            return product * (power.Exponent == 1 ? value : Complex.Pow(value, power.Exponent));
                        })
                    );
            }

            return values[^1];
        };
    }

    private static Complex Apply(Primitive function, Complex z) =>
        function switch
        {
            Primitive.Exp => Complex.Exp(z),
            Primitive.Ln => Complex.Log(z),
            Primitive.Sin => Complex.Sin(z),
            Primitive.Cos => Complex.Cos(z),
            Primitive.Sinh => Complex.Sinh(z),
            Primitive.Cosh => Complex.Cosh(z),
            Primitive.Atan => Complex.Atan(z),
            Primitive.Asin => Complex.Asin(z),
            Primitive.Asinh => -Complex.ImaginaryOne * Complex.Asin(Complex.ImaginaryOne * z),
            _ => z,
        };

    /// <summary>Drops a part that is noise, and recognises a simple fraction.</summary>
    private static Number Simplified(Number z, double reach, int precision)
    {
        double noise = Math.Max(z.Estimate.Log2, Math.Log(reach, 2)) - (precision / 2);
        BigFloat Part(BigFloat part) => part.Magnitude < noise ? default : part;
        var clean = Number.Of(new(Part(z.Estimate.Re), Part(z.Estimate.Im)), precision);
        Number fraction = Fraction.Simplest(clean.ToDouble());
        return clean.IsEqualTo(fraction) ? fraction : clean;
    }
}
