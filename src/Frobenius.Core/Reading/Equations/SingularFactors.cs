using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// The functions that guard a set of expressions: those are analytic wherever no guard vanishes. Guards are the
/// denominators, and the arguments of roots and logarithms.
/// </summary>
internal sealed class SingularFactors
{
    /// <summary>The terms of a series that are looked at to judge its radius.</summary>
    public const int SketchTerms = 16;

    /// <summary>A step is a sixth of the way to the nearest zero. Series of that length cost least for the distance covered.</summary>
    private const double Log2Margin = 2.585;

    /// <summary>Lower power sums show the growth of a guard as much as its zeros.</summary>
    private const int FirstPowerSum = 4;

    /// <summary>How much the argument of exp or sin may change in a step. It keeps a narrow peak from being stepped over.</summary>
    private const double ArgumentChange = 2;

    private readonly WorkBudget budget;
    private readonly List<Expression> all = [];
    private readonly List<Expression> arguments = [];

    public SingularFactors(IEnumerable<Expression> expressions, ExpressionAlgebra algebra, WorkBudget budget)
    {
        this.budget = budget;
        void Guard(Expression guard)
        {
            if (guard.Terms is [var term])
            {
                // A product vanishes where a factor does, and an exponential nowhere.
                GuardPolynomial(term.Factor.Numerator);
                term.Powers.Where(power => power.Exponent.Sign > 0).ToList().ForEach(power => GuardAtom(power.Atom));
                return;
            }

            AddOnce(all, guard);
        }

        void GuardAtom(Atom atom)
        {
            if (atom.Function == Primitive.Identity)
            {
                Guard(atom.Argument);
            }
            else if (atom.Function != Primitive.Exp)
            {
                AddOnce(all, Expression.Of(atom, 1));
            }
        }

        void GuardPolynomial(Polynomial polynomial) =>
            polynomial
                .SquareFreeFactors(budget)
                .ToList()
                .ForEach(part => AddOnce(all, Expression.Of(new RationalFunction(part.Factor))));

        foreach (var term in expressions.SelectMany(expression => expression.Parts()).SelectMany(part => part.Terms))
        {
            GuardPolynomial(term.Factor.Denominator);
            foreach (var (atom, exponent) in term.Powers)
            {
                if (atom.Function == Primitive.Ln)
                {
                    Guard(atom.Argument);
                }
                else if (atom.Function is Primitive.Atan or Primitive.Asin or Primitive.Asinh)
                {
                    Guard(
                        algebra.Add(
                            algebra.Power(atom.Argument, 2),
                            Expression.Of(atom.Function == Primitive.Asin ? -1 : 1)
                        )
                    );
                }
                else if (atom.Function != Primitive.Identity)
                {
                    AddOnce(arguments, atom.Argument);
                }

                if (!(exponent.AsInteger() > 0))
                {
                    GuardAtom(atom);
                }
            }
        }
    }

    /// <summary>Inner guards come before those that contain them.</summary>
    public IReadOnlyList<Expression> All => all;

    /// <summary>log₂ of a radius within which, its centre aside, the expressions are analytic and vary gently.</summary>
    public double Log2Radius(SeriesExpander expander) =>
        arguments
            .Select(argument => Variation(expander.Expand(argument, SketchTerms + argument.Sparsity)))
            .Append(Log2Clearance(expander))
            .Min();

    /// <summary>The same for analyticity alone.</summary>
    public double Log2Clearance(SeriesExpander expander) =>
        all.Select(guard => Log2NearestZero(expander.Leading(guard, SketchTerms + guard.Sparsity).Terms) - Log2Margin)
            .Append(double.PositiveInfinity)
            .Min();

    /// <summary>
    /// The coefficients of g′/g are the power sums −Σ z^(−k) over the zeros of g, whatever their weight in a coefficient
    /// of the equation. A run of them cannot all cancel, so the largest shows the nearest zero.
    /// </summary>
    private double Log2NearestZero(IReadOnlyList<Number> g)
    {
        var sums =
            g.Count == 0 ? null : new Laurent(0, g.Skip(1).Select((c, k) => c * (k + 1))).Over(new(0, g), budget);
        return Enumerable
            .Range(FirstPowerSum, Math.Max(0, (sums?.Order ?? 0) - FirstPowerSum + 1))
            .Select(k => -sums![k - 1].Estimate.Log2 / k)
            .Append(double.PositiveInfinity)
            .Min();
    }

    private static double Variation(Laurent argument)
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
}
