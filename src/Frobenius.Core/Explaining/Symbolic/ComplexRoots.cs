using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// The roots of characteristic and indicial polynomials, whose coefficients may be complex formulas. A radical is
/// written so that it is real for typical values: ±i √a, not ±√(−a).
/// </summary>
/// <param name="table">The symbols.</param>
/// <param name="typicalValue">The value of a formula for some values of the parameters.</param>
internal sealed class ComplexRoots(SymbolTable table, Func<Formula, Number> typicalValue)
{
    /// <summary>The roots of c[0] + c[1] z + …, each as often as it counts.</summary>
    /// <exception cref="OutOfReachException">Some have no formula.</exception>
    public List<Formula> Of(IReadOnlyList<Formula> c)
    {
        if (c.All(coefficient => coefficient.AsNumber is not null))
        {
            return OfNumbers(c.Select(coefficient => coefficient.Scale));
        }

        var z = table.R;
        var polynomial = Formula.Sum(c.Select((coefficient, power) => coefficient * ((Formula)z).Pow(power)));
        var roots = new List<Formula>();
        foreach (var (factor, multiplicity) in polynomial.Factored().Factors.Where(one => one.Base.Degree(z) > 0))
        {
            roots.AddRange(
                OfFactor(Formula.Of(factor).In(z)).SelectMany(root => Enumerable.Repeat(root, multiplicity))
            );
        }

        return roots;
    }

    /// <summary>Some roots, by the descending real and then imaginary part of a multiple of each.</summary>
    public List<Formula> Descending(IEnumerable<Formula> roots, int sign) =>
        roots
            .Select(root => (Root: root, Value: (typicalValue(root) * sign).ToComplex()))
            .OrderByDescending(one => one.Value.Real)
            .ThenByDescending(one => one.Value.Imaginary)
            .Select(one => one.Root)
            .ToList();

    private List<Formula> OfFactor(Formula[] c)
    {
        int degree = c.Length - 1;
        if (degree == 1)
        {
            return [-c[0] / c[1]];
        }

        if (c.All(coefficient => coefficient.AsNumber is not null))
        {
            return Of(c);
        }

        if (degree == 2)
        {
            var middle = -c[1] / (2 * c[2]);
            return OfPower(middle.Pow(2) - (c[0] / c[2]), degree).ConvertAll(offset => middle + offset);
        }

        bool hasTwoTerms = c.Count(coefficient => !coefficient.IsZero) == 2;
        return hasTwoTerms ? OfPower(-c[0] / c[degree], degree) : throw new OutOfReachException();
    }

    /// <summary>The z with z^degree = power: one radical times the roots of 1 or of −1.</summary>
    private List<Formula> OfPower(Formula power, int degree)
    {
        int sign = typicalValue(power) is { IsReal: true, Sign: < 0 } ? -1 : 1;
        var radical = degree == 2 ? table.SquareRoot(power * sign) : table.Power(power * sign, new Fraction(1, degree));
        return OfNumbers([-sign, .. new Number[degree - 1], 1]).ConvertAll(unit => unit * radical);
    }

    private List<Formula> OfNumbers(IEnumerable<Number> coefficients)
    {
        var polynomial = new Polynomial(coefficients.Select(FormulaValues.Simplified));
        var roots = table.Numerically(budget => Roots.OfComplex(polynomial, table.Precision.Bits, budget));
        return
        [
            .. roots.SelectMany(root =>
                Enumerable.Repeat((Formula)FormulaValues.Simplified(root.Root), root.Multiplicity)
            ),
        ];
    }
}
