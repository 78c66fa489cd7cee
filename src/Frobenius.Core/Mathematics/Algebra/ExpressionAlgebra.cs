using System.Numerics;
using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Arithmetic and differentiation of expressions. Constants are evaluated at once.</summary>
internal sealed partial class ExpressionAlgebra(WorkingPrecision precision, WorkBudget budget)
{
    /// <summary>The work of comparing two terms, or two atoms.</summary>
    private const double ComparisonCost = 8;

    private readonly Dictionary<Expression, Expression> derivatives = [];

    public static Expression Scale(Expression a, Number factor)
    {
        if (factor.IsZero)
        {
            return Expression.Zero;
        }

        return new([.. a.Terms.Select(term => term with { Factor = term.Factor.Times(factor) })]);
    }

    public Expression Add(Expression a, Expression b)
    {
        budget.Spend(ComparisonCost * a.Terms.Count * b.Terms.Count);
        var terms = a.Terms.ToList();
        foreach (var term in b.Terms)
        {
            int like = terms.FindIndex(term.IsLike);
            if (like < 0)
            {
                terms.Add(term);
                continue;
            }

            // A term far smaller than another must survive in their sum, since the larger may cancel later.
            var factor = terms[like].Factor;
            precision.Accommodate(LargestGapInMagnitude(factor.Numerator, term.Factor.Numerator));
            terms[like] = term with { Factor = factor.Plus(term.Factor, budget) };
        }

        return new([.. terms.Where(term => !term.Factor.IsZero)]);
    }

    public Expression Subtract(Expression a, Expression b) => Add(a, Scale(b, -1));

    public Expression Multiply(Expression a, Expression b)
    {
        // Multiplying out two sums would double the size with each factor.
        if (a.Terms.Count > 1 && b.Terms.Count > 1)
        {
            a = Bracketed(a);
            b = Bracketed(b);
        }

        var sum = Expression.Zero;
        foreach (var left in a.Terms)
        {
            foreach (var right in b.Terms)
            {
                var factor = left.Factor.Times(right.Factor, budget);
                sum = Add(sum, Product(factor, left.Powers.Concat(right.Powers)));
            }
        }

        return sum;
    }

    public Expression Divide(Expression a, Expression b) => Multiply(a, Power(b, -1));

    public Expression Power(Expression a, Number exponent)
    {
        if (a.AsConstant is { } constant)
        {
            return Expression.Of(PowerOfConstant(constant, exponent));
        }

        RequireExponent(exponent);
        if (a.Terms is [var only] && exponent.AsInteger() is { } whole)
        {
            var factor = only.Factor.Pow((int)whole, budget);
            return Product(factor, only.Powers.Select(power => power with { Exponent = power.Exponent * whole }));
        }

        if (exponent.IsEqualTo(1))
        {
            return a;
        }

        return Product(RationalFunction.One, [new AtomPower(new Atom(Primitive.Identity, a), exponent)]);
    }

    public Expression Apply(Primitive function, Expression argument)
    {
        if (argument.AsConstant is not { } constant)
        {
            return Expression.Of(new Atom(function, argument), 1);
        }

        // cos(u) hides u² beside 1, and cosh(u) hides e^−u beside e^u.
        CheckedConstant(constant);
        if (constant.IsZero && function == Primitive.Ln)
        {
            throw new DivideByZeroException();
        }

        SpendOnFunctions(1);
        var value = Elementary.Apply(function, constant, precision.Bits);
        return function is Primitive.Sinh or Primitive.Cosh ? CheckedConstant(value) : Expression.Of(value);
    }

    public Expression Derivative(Expression a)
    {
        if (derivatives.TryGetValue(a, out var known))
        {
            return known;
        }

        // By the product rule, each factor f(u)^p adds the whole term times p f′(u) u′ / f(u).
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var sum = Expression.Zero;
        foreach (var term in a.Terms)
        {
            sum = Add(sum, Product(term.Factor.Derivative(budget), term.Powers));
            foreach (var (atom, exponent) in term.Powers)
            {
                var lowered = Product(term.Factor.Times(exponent), [.. term.Powers, new AtomPower(atom, -1)]);
                var outerDerivative = Multiply(lowered, Slope(atom));
                sum = Add(sum, Multiply(outerDerivative, Derivative(atom.Argument)));
            }
        }

        derivatives[a] = sum;
        return sum;
    }

    /// <summary>f′(u) for the atom f(u).</summary>
    public Expression Slope(Atom atom)
    {
        var one = Expression.Of(1);
        var u = atom.Argument;
        return atom.Function switch
        {
            Primitive.Exp => Apply(Primitive.Exp, u),
            Primitive.Ln => Power(u, -1),
            Primitive.Sin => Apply(Primitive.Cos, u),
            Primitive.Cos => Scale(Apply(Primitive.Sin, u), -1),
            Primitive.Sinh => Apply(Primitive.Cosh, u),
            Primitive.Cosh => Apply(Primitive.Sinh, u),
            Primitive.Atan => Power(Add(one, Power(u, 2)), -1),
            Primitive.Asin => Power(Subtract(one, Power(u, 2)), new Fraction(-1, 2)),
            Primitive.Asinh => Power(Add(one, Power(u, 2)), new Fraction(-1, 2)),
            _ => one,
        };
    }

    private static Expression Bracketed(Expression a) => Expression.Of(new Atom(Primitive.Identity, a), 1);

    private static void RequireExponent(Number exponent) =>
        RationalFunction.RequireSize(degree: Math.Abs(exponent.ToDouble()), bits: 0);

    /// <summary>The most bits by which two coefficients of the same power differ in size.</summary>
    private static int LargestGapInMagnitude(Polynomial a, Polynomial b)
    {
        static int Gap(Number p, Number q) =>
            p.IsZero || q.IsZero ? 0 : Math.Abs(p.Estimate.Magnitude - q.Estimate.Magnitude);
        return a.Coefficients.Zip(b.Coefficients, Gap).Max();
    }

    /// <summary>One term, with the whole part of each power of a rational function moved into its factor.</summary>
    private Expression Product(RationalFunction factor, IEnumerable<AtomPower> powers)
    {
        var remaining = new List<AtomPower>();
        foreach (var power in CollectEqualAtoms(powers))
        {
            var exponent = power.Exponent;
            RequireExponent(exponent);
            if (power.Atom is { Function: Primitive.Identity, Argument.AsRational: { } rational })
            {
                BigInteger whole = exponent.AsInteger() ?? exponent.Estimate.Re.Floor();
                factor = factor.Times(rational.Pow((int)whole, budget), budget);
                exponent -= whole;
            }

            if (!exponent.IsZero)
            {
                remaining.Add(power with { Exponent = exponent });
            }
        }

        return factor.IsZero ? Expression.Zero : new([new Monomial(factor, remaining)]);
    }

    /// <summary>Adds the exponents of equal atoms. Each atom takes the place where it occurs last.</summary>
    private List<AtomPower> CollectEqualAtoms(IEnumerable<AtomPower> powers)
    {
        var collected = new List<AtomPower>();
        foreach (var power in powers)
        {
            budget.Spend(ComparisonCost * collected.Count);
            var exponent = power.Exponent;
            int same = collected.FindIndex(other => other.Atom.IsEqualTo(power.Atom));
            if (same >= 0)
            {
                exponent += collected[same].Exponent;
                collected.RemoveAt(same);
            }

            collected.Add(power with { Exponent = exponent });
        }

        return collected;
    }
}
