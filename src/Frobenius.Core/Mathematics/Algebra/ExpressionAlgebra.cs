using System.Numerics;
using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Arithmetic and differentiation of expressions. Constants are evaluated at once.</summary>
internal sealed class ExpressionAlgebra(WorkingPrecision precision, WorkBudget budget)
{
    private readonly Dictionary<Expression, Expression> derivatives = [];

    public static Expression Scale(Expression a, Number factor) =>
        factor.IsZero
            ? Expression.Zero
            : new([.. a.Terms.Select(term => term with { Factor = term.Factor.Times(factor) })]);

    /// <summary>A constant, once the precision is known to cope with its length and size.</summary>
    public Expression Accommodated(Number value)
    {
        var constant = Expression.Of(value);
        precision.Accommodate(value.Extent);
        return constant;
    }

    public Expression Add(Expression a, Expression b)
    {
        budget.Spend(8.0 * a.Terms.Count * b.Terms.Count);
        var terms = a.Terms.ToList();
        foreach (var term in b.Terms)
        {
            int like = terms.FindIndex(term.IsLike);
            if (like < 0)
            {
                terms.Add(term);
            }
            else
            {
                // A term far smaller than another must survive in their sum, since the larger may cancel later.
                var (mine, theirs) = (terms[like].Factor.Numerator.Coefficients, term.Factor.Numerator.Coefficients);
                precision.Accommodate(
                    mine.Zip(theirs, (p, q) =>
                            p.IsZero || q.IsZero ? 0 : Math.Abs(p.Estimate.Magnitude - q.Estimate.Magnitude)
                        )
                        .Max()
                );
                terms[like] = term with { Factor = terms[like].Factor.Plus(term.Factor, budget) };
            }
        }

        return new([.. terms.Where(term => !term.Factor.IsZero)]);
    }

    public Expression Subtract(Expression a, Expression b) => Add(a, Scale(b, -1));

    public Expression Multiply(Expression a, Expression b)
    {
        // Multiplying out two sums would double the size with each factor.
        if (a.Terms.Count > 1 && b.Terms.Count > 1)
        {
            (a, b) = (Wrapped(a, 1), Wrapped(b, 1));
        }

        return a
            .Terms.SelectMany(left =>
                b.Terms.Select(right =>
                    Product(left.Factor.Times(right.Factor, budget), left.Powers.Concat(right.Powers))
                )
            )
            .Aggregate(Expression.Zero, Add);
    }

    public Expression Divide(Expression a, Expression b) => Multiply(a, Power(b, -1));

    public Expression Power(Expression a, Number exponent)
    {
        if (a.AsConstant is { } constant)
        {
            if (constant.IsZero)
            {
                return exponent.Sign < 0 ? throw new DivideByZeroException() : Expression.Of(exponent.IsZero ? 1 : 0);
            }

            // Only ±1 stays small under any power. An exact base also grows by its length.
            double bits = constant.IsExact ? constant.Bits - 1 : 0;
            RationalFunction.RequireSize(
                0,
                Math.Max(Math.Abs(constant.Estimate.Log2), exponent.IsRational ? bits : 0)
                    * Math.Abs(exponent.ToDouble())
            );
            return Expression.Of(
                Elementary.Power(
                    constant,
                    exponent,
                    exponent.AsInteger() is { } count && BigInteger.Abs(count) <= int.MaxValue ? precision.Bits : Paid()
                )
            );
        }

        RationalFunction.RequireSize(Math.Abs(exponent.ToDouble()), 0);
        if (a.Terms is [var only] && exponent.AsInteger() is { } whole)
        {
            return Product(
                only.Factor.Pow((int)whole, budget),
                only.Powers.Select(p => p with { Exponent = p.Exponent * whole })
            );
        }

        return exponent.IsEqualTo(1) ? a : Product(RationalFunction.One, [new(new(Primitive.Identity, a), exponent)]);
    }

    public Expression Apply(Primitive function, Expression argument)
    {
        if (argument.AsConstant is not { } constant)
        {
            return Expression.Of(new Atom(function, argument), 1);
        }

        // cos(u) hides u² beside 1, and cosh(u) hides e^−u beside e^u.
        Accommodated(constant);
        var value =
            constant.IsZero && function == Primitive.Ln
                ? throw new DivideByZeroException()
                : Elementary.Apply(function, constant, Paid());
        return function is Primitive.Sinh or Primitive.Cosh ? Accommodated(value) : Expression.Of(value);
    }

    public Expression Derivative(Expression a)
    {
        if (!derivatives.TryGetValue(a, out var sum))
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            sum = Expression.Zero;
            foreach (var term in a.Terms)
            {
                sum = Add(sum, Product(term.Factor.Derivative(budget), term.Powers));
                foreach (var (atom, exponent) in term.Powers)
                {
                    var lowered = Product(term.Factor.Times(exponent), [.. term.Powers, new(atom, -1)]);
                    sum = Add(sum, Multiply(Multiply(lowered, Slope(atom)), Derivative(atom.Argument)));
                }
            }

            derivatives[a] = sum;
        }

        return sum;
    }

    /// <summary>f′(u) for the atom f(u).</summary>
    public Expression Slope(Atom atom)
    {
        var (one, u) = (Expression.Of(1), atom.Argument);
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

    /// <summary>The precision for one transcendental constant, after paying for its series.</summary>
    public int Paid(double functions = 1)
    {
        budget.Spend(functions * precision.Bits, precision.Bits, precision.Bits);
        return precision.Bits;
    }

    private static Expression Wrapped(Expression a, Number exponent) =>
        Expression.Of(new Atom(Primitive.Identity, a), exponent);

    /// <summary>Collects equal atoms, and moves the whole part of a power of a rational function into the factor.</summary>
    private Expression Product(RationalFunction factor, IEnumerable<AtomPower> powers)
    {
        var collected = new List<AtomPower>();
        foreach (var power in powers)
        {
            budget.Spend(8.0 * collected.Count);
            var same = collected.Find(other => other.Atom.IsEqualTo(power.Atom));
            collected.RemoveAll(other => ReferenceEquals(other, same));
            collected.Add(power with { Exponent = power.Exponent + (same?.Exponent ?? 0) });
        }

        for (int i = 0; i < collected.Count; i++)
        {
            var (atom, exponent) = collected[i];
            RationalFunction.RequireSize(Math.Abs(exponent.ToDouble()), 0);
            if (atom is { Function: Primitive.Identity, Argument.AsRational: { } rational })
            {
                BigInteger whole = exponent.AsInteger() ?? exponent.Estimate.Re.Floor();
                factor = factor.Times(rational.Pow((int)whole, budget), budget);
                collected[i] = new(atom, exponent - whole);
            }
        }

        return factor.IsZero
            ? Expression.Zero
            : new([new(factor, [.. collected.Where(power => !power.Exponent.IsZero)])]);
    }
}
