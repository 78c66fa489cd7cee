using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>Locates a zero of an expression, of any multiplicity, to the working precision.</summary>
internal static class ExpressionZeros
{
    private const int MostIterations = 40;

    /// <summary>A higher estimate of a multiplicity is not believed.</summary>
    private const int HighestMultiplicity = 64;

    /// <summary>The zero within <paramref name="reach"/> of a good guess, or null.</summary>
    public static Number? Refine(Expression function, Number guess, double reach, int precision, WorkBudget budget)
    {
        try
        {
            if (Newton(function, guess, reach, precision, budget) is not { } zero)
            {
                return null;
            }

            // Far out, a function such as sin² + cos² can cancel to nothing in every term. That is no zero.
            var series = new SeriesExpander(new Point(zero), precision, exact: false, budget).Leading(function, 1);
            return series is { Valuation: > 0, Terms.Count: > 0 } ? zero : null;
        }
        catch (Exception failure) when (failure is NotAnalyticException or DivideByZeroException)
        {
            // The function is itself singular here, which another of the singular factors reports.
            return null;
        }
    }

    /// <summary>Newton's method for f^(m − 1), of which a zero of multiplicity m is a simple one.</summary>
    private static Number? Newton(Expression function, Number guess, double reach, int precision, WorkBudget budget)
    {
        // Twice the precision, since the value is rounded to zero once half of its bits cancel.
        int wide = 2 * precision;
        Laurent About(Number centre, int order) =>
            new SeriesExpander(new Point(centre), wide, exact: false, budget).Expand(function, order);

        var z = guess.Round(wide);
        var start = About(z, 3);
        if (start.Valuation != 0)
        {
            return guess;
        }

        // The derivative has other zeros nearby, so Schröder's step comes first.
        int multiplicity = EstimateMultiplicity(start);
        z -= multiplicity > 1 ? start[0] * multiplicity / start[1] : 0;
        for (int i = 0; i < MostIterations; i++)
        {
            var series = About(z, multiplicity + 1);
            if (series[multiplicity].IsZero)
            {
                return null;
            }

            var step = series[multiplicity - 1] / (series[multiplicity] * multiplicity);
            z -= step;
            bool isWithinReach = (z - guess).ToComplex().Magnitude <= reach;
            if (!isWithinReach)
            {
                return null;
            }

            if (HasConverged(z, step, reach, precision))
            {
                return Simplified(z.Round(precision), reach, precision);
            }
        }

        return null;
    }

    /// <summary>Next to a zero of multiplicity m, f′² / (f′² − f f″) is m.</summary>
    private static int EstimateMultiplicity(Laurent f)
    {
        var square = f[1] * f[1];
        var product = f[0] * f[2] * 2;
        if (square.IsEqualTo(product))
        {
            return 1;
        }

        double estimate = (square / (square - product)).ToDouble();
        return estimate is > 0.5 and < HighestMultiplicity ? (int)Math.Round(estimate) : 1;
    }

    /// <summary>The step is negligible beside z, or else z is beside the reach, as it ends up at the zero 0.</summary>
    private static bool HasConverged(Number z, Number step, double reach, int precision) =>
        step.IsZero
        || z.Estimate.Log2 < Math.Log(reach, 2) - precision
        || step.Estimate.Magnitude < z.Estimate.Magnitude - precision;

    /// <summary>Drops a part that is noise, and recognises a simple fraction.</summary>
    private static Number Simplified(Number z, double reach, int precision)
    {
        double noise = Math.Max(z.Estimate.Log2, Math.Log(reach, 2)) - (precision / 2);
        BigFloat Significant(BigFloat part) => part.Magnitude < noise ? default : part;

        var clean = Number.Of(new BigComplex(Significant(z.Estimate.Re), Significant(z.Estimate.Im)), precision);
        Number fraction = Fraction.Simplest(clean.ToDouble());
        return clean.IsEqualTo(fraction) ? fraction : clean;
    }
}
