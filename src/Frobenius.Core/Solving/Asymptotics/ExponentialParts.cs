using Frobenius.Core.Mathematics.Algebra;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>An exponential part E is a polynomial in 1/τ without a constant term. The solution has the factor exp E.</summary>
internal static class ExponentialParts
{
    /// <summary>log₂ of a value beyond which only the sign matters.</summary>
    private const int Log2Largest = 900;

    public static Polynomial Re(this Polynomial exponential) => new(exponential.Coefficients.Select(c => c.Re));

    public static Polynomial Im(this Polynomial exponential) => new(exponential.Coefficients.Select(c => c.Im));

    public static Polynomial Conjugate(this Polynomial exponential) =>
        new(exponential.Coefficients.Select(c => c.Conjugate));

    /// <summary>1 if |exp E| grows exponentially as τ goes to 0, −1 if it falls so, and otherwise 0.</summary>
    public static int Trend(this Polynomial exponential) =>
        exponential.Re() is { IsZero: false } re ? re.Leading.Sign : 0;

    /// <summary>Re E at τ = 2^log2Tau, in doubles. It stays finite.</summary>
    public static double RealValue(Polynomial exponential, double log2Tau) => RealValues(exponential)(log2Tau);

    /// <summary>The same as a function of log₂ τ, for many values.</summary>
    public static Func<double, double> RealValues(Polynomial exponential)
    {
        var terms = exponential
            .Coefficients.Select((c, m) => (Value: c.Estimate.Re, Power: m))
            .Where(term => !term.Value.IsZero)
            .Select(term => (term.Value.Sign, term.Value.Log2, term.Power))
            .ToList();
        return log2Tau =>
        {
            double largest = terms.Select(term => term.Log2 - (term.Power * log2Tau)).DefaultIfEmpty().Max();
            double excess = Math.Max(0, largest - Log2Largest);
            return terms.Sum(term => term.Sign * Math.Pow(2, term.Log2 - (term.Power * log2Tau) - excess));
        };
    }
}
