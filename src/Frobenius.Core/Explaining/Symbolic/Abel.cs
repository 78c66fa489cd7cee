using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>exp(−∫ pₙ₋₁ dx), of which the Wronskian is a multiple by Abel's formula. It is scaled to start with a power of t, for t > 0.</summary>
internal static class Abel
{
    /// <summary>The function, if the coefficient is Σ c f′/f plus the derivative of a rational function. Otherwise null.</summary>
    public static Formula? Closed(SymbolicEquation equation, Formula? centre)
    {
        var (table, p) = (equation.Table, equation.Monic[^1]);
        var (x, expander) = (table.X, new SymbolicExpander(table, centre));
        Formula product = 1,
            slope = 0,
            integral = equation.IsRational(p) ? PolynomialIntegral(p, table) : 0;
        foreach (var (polynomial, power) in p.Denominator.Factors)
        {
            var f = Formula.Of(polynomial);
            if (!f.HasVariable)
            {
                continue;
            }

            var c = p * f / f.Derivative(x);
            if (c.HasVariable)
            {
                if (!equation.IsRational(p) || polynomial.Degree(x) > 2 || FormulaRoots.Of(f, x)[0] is not { } root)
                {
                    return null;
                }

                var laurent = new SymbolicExpander(table, root).Expand(p);
                c = laurent[-1];
                integral += Formula.Sum(
                    Enumerable.Range(1, power - 1).Select(m => -laurent[-m - 1] / (m * (x - root).Pow(m)))
                );
            }

            var series = expander.Expand(f);
            (product, slope) = (
                product * table.Power(f / series[series.Valuation()], -c),
                slope + (c * f.Derivative(x) / f)
            );
        }

        return (slope + integral.Derivative(x)).IsEqualTo(p) && product.IsReal
            ? product * table.Apply(Primitive.Exp, expander.Expand(integral)[0] - integral)
            : null;
    }

    /// <summary>The series that multiplies the leading power: exp(∓∫ (P − P(0))/t dt), with the lower sign at infinity.</summary>
    public static SymbolicSeries Series(LocalForm form)
    {
        var p = form.Normal(form.Order - 1);
        return new SymbolicSeries(form.Table, 0, (_, m) => m == 0 ? 0 : p[m] / (form.Centre is null ? m : -m)).Integral(
            1,
            itself => itself
        );
    }

    private static Formula PolynomialIntegral(Formula p, SymbolTable table)
    {
        var series = new SymbolicExpander(table, null).Expand(p);
        return Formula.Sum(
            Enumerable
                .Range(0, Math.Max(0, 1 - series.Start))
                .Select(m => series[-m] * ((Formula)table.X).Pow(m + 1) / (m + 1))
        );
    }
}
