using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// exp(−∫ pₙ₋₁ dx), of which the Wronskian is a multiple by Abel's formula. It is scaled to start with a power of t,
/// for t > 0.
/// </summary>
internal static class Abel
{
    /// <summary>
    /// The function, if the coefficient is Σ c f′/f plus the derivative of a rational function R. It is then
    /// Π f^(−c) · exp(−R). Otherwise null.
    /// </summary>
    public static Formula? Closed(SymbolicEquation equation, Formula? centre)
    {
        var table = equation.Table;
        var p = equation.Monic[^1];
        var expander = new SymbolicExpander(table, centre);
        Formula product = 1;
        Formula logarithmicPart = 0;
        Formula rationalPart = equation.IsRational(p) ? PolynomialIntegral(p, table) : 0;
        foreach (var factor in p.Denominator.Factors)
        {
            var f = Formula.Of(factor.Base);
            if (!f.HasVariable)
            {
                continue;
            }

            if (PartialFraction(equation, factor, f) is not { } fraction)
            {
                return null;
            }

            var (c, poleIntegral) = fraction;
            rationalPart += poleIntegral;
            var series = expander.Expand(f);
            var leadingCoefficient = series[series.Valuation()];
            product *= table.Power(f / leadingCoefficient, -c);
            logarithmicPart += c * f.Derivative(table.X) / f;
        }

        bool isAllOfP = (logarithmicPart + rationalPart.Derivative(table.X)).IsEqualTo(p);
        if (!isAllOfP || !product.IsReal)
        {
            return null;
        }

        var atCentre = expander.Expand(rationalPart)[0];
        return product * table.Apply(Primitive.Exp, atCentre - rationalPart);
    }

    /// <summary>
    /// The series that multiplies the leading power: exp(∓∫ (P − P(0))/t dt), with the lower sign at infinity.
    /// </summary>
    public static SymbolicSeries Series(LocalForm form)
    {
        var p = form.Normal(form.Order - 1);
        int sign = form.Centre is null ? 1 : -1;
        var integral = new SymbolicSeries(form.Table, 0, (_, m) => m == 0 ? 0 : p[m] / (sign * m));

        // The exponential is its own slope.
        return integral.Integral(1, exponential => exponential);
    }

    /// <summary>
    /// What a factor f of its denominator adds to pₙ₋₁: the c of c f′/f, and the integral of the higher poles.
    /// Null if that cannot be found.
    /// </summary>
    private static (Formula C, Formula PoleIntegral)? PartialFraction(
        SymbolicEquation equation,
        Factor factor,
        Formula f
    )
    {
        var p = equation.Monic[^1];
        var x = equation.Table.X;
        var c = p * f / f.Derivative(x);
        if (!c.HasVariable)
        {
            return (c, 0);
        }

        if (!equation.IsRational(p) || factor.Base.Degree(x) > 2 || FormulaRoots.Of(f, x)[0] is not { } root)
        {
            return null;
        }

        var laurent = new SymbolicExpander(equation.Table, root).Expand(p);
        var residue = laurent[-1];
        var integrals = Enumerable.Range(1, factor.Power - 1).Select(m => -laurent[-m - 1] / (m * (x - root).Pow(m)));
        return (residue, Formula.Sum(integrals));
    }

    /// <summary>The integral of the polynomial part of a rational function, from its series at infinity.</summary>
    private static Formula PolynomialIntegral(Formula p, SymbolTable table)
    {
        var series = new SymbolicExpander(table, null).Expand(p);
        int degree = -series.Start;
        var terms = new List<Formula>();
        for (int m = 0; m <= degree; m++)
        {
            terms.Add(series[-m] * ((Formula)table.X).Pow(m + 1) / (m + 1));
        }

        return Formula.Sum(terms);
    }
}
