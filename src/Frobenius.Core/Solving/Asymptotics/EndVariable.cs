using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// The variable τ &gt; 0 on one side of a point. With s = τ^Ramification, x is point + Side · s, or Side / s at infinity.
/// </summary>
internal sealed record EndVariable(Point Point, int Side, int Ramification)
{
    /// <summary>A polynomial in x as τ^Valuation times a polynomial in τ.</summary>
    public (int Valuation, Polynomial Terms) Of(Polynomial polynomial, WorkBudget budget)
    {
        if (polynomial.IsZero)
        {
            return (0, polynomial);
        }

        var inT = Point.IsInfinite ? polynomial : polynomial.Shifted(Point.Location, budget);
        var signed = inT.Coefficients.Select((c, k) => Side < 0 && k % 2 == 1 ? -c : c).ToList();
        if (Point.IsInfinite)
        {
            signed.Reverse();
        }

        var spread = new Number[(inT.Degree * Ramification) + 1];
        for (int k = 0; k < signed.Count; k++)
        {
            spread[k * Ramification] = signed[k];
        }

        return (Point.IsInfinite ? -inT.Degree * Ramification : 0, new(spread));
    }

    /// <summary>The s of an x.</summary>
    public BigFloat Distance(BigFloat x, int precision)
    {
        if (Point.IsInfinite)
        {
            return 1 / x.Round(precision) * Side;
        }

        return ((Number)x.ToFraction() - Point.Location).Approximate(precision).Re * Side;
    }

    public double Log2Tau(BigFloat x) => Distance(x, 64).Log2 / Ramification;

    /// <summary>About the x with this τ.</summary>
    public double XAt(double log2Tau) =>
        Point.IsInfinite
            ? Side * Math.Pow(2, -log2Tau * Ramification)
            : X + (Side * Math.Pow(2, log2Tau * Ramification));

    /// <summary>Values of log₂ τ from a first one to that of the last double. They thin out on the way.</summary>
    public IEnumerable<double> SamplesBelow(double log2Tau)
    {
        const double FirstStride = 0.093;
        const double Thinning = 0.25;
        double nearest = (Log2NearestS + 0.01) / Ramification;
        for (
            double next = log2Tau;
            next > nearest;
            next -= (FirstStride / Ramification) + (Thinning * (log2Tau - next))
        )
        {
            yield return next;
        }

        yield return Math.Min(log2Tau, nearest);
    }

    /// <summary>log₂ of the smallest s that a double other than the point can have. 1/|x| is above 2^-1024 for every double.</summary>
    public int Log2NearestS
    {
        get
        {
            if (Point.IsInfinite)
            {
                return -1024;
            }

            return X == 0 ? Doubles.MinExponent : Doubles.UlpExponent(X) - 2;
        }
    }

    /// <summary>The double next to the point, or the infinity on this side.</summary>
    public double X => Point.IsInfinite ? Side * double.PositiveInfinity : Point.Location.ToDouble();

    /// <summary>Three doubles whose sum is the point.</summary>
    public double[] ThreeDoubles()
    {
        double[] parts = [X, 0, 0];
        if (Point.IsInfinite)
        {
            return parts;
        }

        var rest = Point.Location.Round(256).Estimate.Re;
        for (int i = 1; i < parts.Length; i++)
        {
            rest -= BigFloat.Of(parts[i - 1]);
            parts[i] = rest.ToDouble();
        }

        return parts;
    }

    /// <summary>A short binary number whose s is just below 2^log2S, or equal to it.</summary>
    public BigFloat NodeWithin(double log2S, WorkingPrecision precision)
    {
        const int MantissaBits = 4;
        double log2Length = Point.IsInfinite ? -log2S : log2S;
        int unit = (int)Math.Floor(log2Length) - MantissaBits;
        double mantissa = Math.Pow(2, log2Length - unit);
        if (Point.IsInfinite)
        {
            return new(Side * (int)Math.Ceiling(mantissa), unit);
        }

        int bits = precision.Bits + Math.Abs(unit + MantissaBits);
        var edge = Point.Location.Round(bits).Estimate.Re + new BigFloat(Side * (int)mantissa, unit);
        return edge.ToMultiple(unit, -Side);
    }
}
