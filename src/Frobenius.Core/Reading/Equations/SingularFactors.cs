using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// The functions whose zeros are the only places where a set of expressions can be singular: the denominators, and the
/// arguments of roots and logarithms.
/// </summary>
internal sealed class SingularFactors
{
    /// <summary>The terms of a series that are looked at to judge its radius.</summary>
    public const int TermsForRadius = 16;

    /// <summary>
    /// A step is a sixth of the way to the nearest zero. Series of that length cost least for the distance covered.
    /// </summary>
    private const double Log2Margin = 2.585;

    /// <summary>Lower power sums show the growth of a factor as much as its zeros.</summary>
    private const int FirstPowerSum = 4;

    /// <summary>
    /// How much the argument of exp or sin may change in a step. It keeps a narrow peak from being stepped over.
    /// </summary>
    private const double ArgumentChange = 2;

    private readonly WorkBudget budget;
    private readonly List<Expression> factors = [];

    /// <summary>The arguments of the exponential, trigonometric and hyperbolic functions.</summary>
    private readonly List<Expression> entireArguments = [];

    public SingularFactors(IEnumerable<Expression> expressions, ExpressionAlgebra algebra, WorkBudget budget)
    {
        this.budget = budget;
        var parts = expressions.SelectMany(expression => expression.Parts());
        foreach (var term in parts.SelectMany(part => part.Terms))
        {
            AddFactorsOf(term.Factor.Denominator);
            foreach (var (atom, exponent) in term.Powers)
            {
                AddArgumentOf(atom, algebra);

                // A divisor or a root is singular where its base vanishes.
                bool isWholePositivePower = exponent.AsInteger() > 0;
                if (!isWholePositivePower)
                {
                    AddFactorsOf(atom);
                }
            }
        }
    }

    /// <summary>Inner factors come before those that contain them.</summary>
    public IReadOnlyList<Expression> All => factors;

    /// <summary>
    /// log₂ of a radius within which, its centre aside, the expressions are analytic and vary gently.
    /// </summary>
    public double Log2Radius(SeriesExpander expander)
    {
        double log2Clearance = Log2Clearance(expander);
        var series = entireArguments.Select(argument => expander.Expand(argument, TermsForRadius + argument.Sparsity));
        return series.Select(Log2RadiusOfGentleChange).Append(log2Clearance).Min();
    }

    /// <summary>The same for analyticity alone.</summary>
    public double Log2Clearance(SeriesExpander expander)
    {
        var series = factors.Select(factor => expander.Leading(factor, TermsForRadius + factor.Sparsity));
        return series.Select(g => Log2NearestZero(g.Terms) - Log2Margin).Append(double.PositiveInfinity).Min();
    }

    private static double Log2RadiusOfGentleChange(Laurent argument)
    {
        var majorant = new Majorant();
        for (int m = Math.Max(1, argument.Valuation); m < argument.Order; m++)
        {
            majorant.Add(m, argument[m].Estimate.Log2);
        }

        return majorant.Log2Radius(ArgumentChange);
    }

    private static void AddOnce(List<Expression> list, Expression expression)
    {
        if (!list.Any(expression.IsEqualTo))
        {
            list.Add(expression);
        }
    }

    /// <summary>ln u branches at u = 0, asin u at u² = 1, and atan u and asinh u at u² = −1.</summary>
    private void AddArgumentOf(Atom atom, ExpressionAlgebra algebra)
    {
        var u = atom.Argument;
        switch (atom.Function)
        {
            case Primitive.Identity:
                break;
            case Primitive.Ln:
                AddFactorsOf(u);
                break;
            case Primitive.Asin:
                AddFactorsOf(algebra.Add(algebra.Power(u, 2), Expression.Of(-1)));
                break;
            case Primitive.Atan or Primitive.Asinh:
                AddFactorsOf(algebra.Add(algebra.Power(u, 2), Expression.Of(1)));
                break;
            default:
                AddOnce(entireArguments, u);
                break;
        }
    }

    /// <summary>A sum is a factor as it stands. A product vanishes where a part of its numerator does.</summary>
    private void AddFactorsOf(Expression expression)
    {
        if (expression.Terms is not [var product])
        {
            AddOnce(factors, expression);
            return;
        }

        AddFactorsOf(product.Factor.Numerator);
        foreach (var power in product.Powers.Where(power => power.Exponent.Sign > 0))
        {
            AddFactorsOf(power.Atom);
        }
    }

    /// <summary>An exponential vanishes nowhere.</summary>
    private void AddFactorsOf(Atom atom)
    {
        if (atom.Function == Primitive.Identity)
        {
            AddFactorsOf(atom.Argument);
        }
        else if (atom.Function != Primitive.Exp)
        {
            AddOnce(factors, Expression.Of(atom, 1));
        }
    }

    private void AddFactorsOf(Polynomial polynomial)
    {
        foreach (var (factor, _) in polynomial.SquareFreeFactors(budget).ToList())
        {
            AddOnce(factors, Expression.Of(new RationalFunction(factor)));
        }
    }

    /// <summary>
    /// The coefficients of g′/g are the power sums −Σ z^(−k) over the zeros of g, whatever their weight in a
    /// coefficient of the equation. A run of them cannot all cancel, so the largest shows the nearest zero.
    /// </summary>
    private double Log2NearestZero(IReadOnlyList<Number> g)
    {
        double log2Distance = double.PositiveInfinity;
        if (g.Count == 0)
        {
            return log2Distance;
        }

        var derivative = new Laurent(0, g.Skip(1).Select((c, k) => c * (k + 1)));
        var powerSums = derivative.Over(new Laurent(0, g), budget);
        for (int k = FirstPowerSum; k <= powerSums.Order; k++)
        {
            log2Distance = Math.Min(log2Distance, -powerSums[k - 1].Estimate.Log2 / k);
        }

        return log2Distance;
    }
}
