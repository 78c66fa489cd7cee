using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Reduces each function that a text may call to the primitive ones.</summary>
internal static class BuiltInFunctions
{
    private static readonly Fraction Half = new(1, 2);

    public static Expression Call(string name, Expression u, ExpressionAlgebra algebra)
    {
        Expression Of(string function) => Call(function, u, algebra);
        Expression OfReciprocal(string function) => Call(function, algebra.Power(u, -1), algebra);
        Expression HalfPi() => Expression.Of(algebra.Pi() / 2);

        var one = Expression.Of(1);
        return ShortName(name) switch
        {
            "sqrt" => algebra.Power(u, Half),
            "exp" => algebra.Apply(Primitive.Exp, u),
            "ln" or "log" => algebra.Apply(Primitive.Ln, u),
            "sin" => algebra.Apply(Primitive.Sin, u),
            "cos" => algebra.Apply(Primitive.Cos, u),
            "tan" => algebra.Divide(Of("sin"), Of("cos")),
            "cot" => algebra.Divide(Of("cos"), Of("sin")),
            "sec" => algebra.Divide(one, Of("cos")),
            "csc" => algebra.Divide(one, Of("sin")),
            "sinh" => algebra.Apply(Primitive.Sinh, u),
            "cosh" => algebra.Apply(Primitive.Cosh, u),
            "tanh" => algebra.Divide(Of("sinh"), Of("cosh")),
            "coth" => algebra.Divide(Of("cosh"), Of("sinh")),
            "sech" => algebra.Divide(one, Of("cosh")),
            "csch" => algebra.Divide(one, Of("sinh")),
            "asin" => algebra.Apply(Primitive.Asin, u),
            "acos" => algebra.Subtract(HalfPi(), Of("asin")),
            "atan" => algebra.Apply(Primitive.Atan, u),
            "acot" => u.IsZero ? HalfPi() : OfReciprocal("atan"),
            "asec" => OfReciprocal("acos"),
            "acsc" => OfReciprocal("asin"),
            "asinh" => algebra.Apply(Primitive.Asinh, u),
            "acosh" => Acosh(u, algebra),
            "atanh" => HalfLnOfQuotient(algebra.Add(one, u), algebra.Subtract(one, u), algebra),
            "acoth" => HalfLnOfQuotient(algebra.Add(u, one), algebra.Subtract(u, one), algebra),
            "asech" => OfReciprocal("acosh"),
            "acsch" => OfReciprocal("asinh"),
            _ => Gamma(u, algebra),
        };
    }

    /// <summary>An inverse function with the prefix a: asin for arcsin, and asinh for arsinh or arcsinh.</summary>
    private static string ShortName(string name) =>
        name switch
        {
            // The c of these belongs to the function.
            "arcosh" or "arcoth" or "arcsch" => "a" + name[2..],
            ['a', 'r', 'c', .. var function] => "a" + function,
            ['a', 'r', .. var function] => "a" + function,
            _ => name,
        };

    /// <summary>ln(u + √(u² − 1)).</summary>
    private static Expression Acosh(Expression u, ExpressionAlgebra algebra)
    {
        var radicand = algebra.Subtract(algebra.Power(u, 2), Expression.Of(1));
        var root = algebra.Power(radicand, Half);
        return algebra.Apply(Primitive.Ln, algebra.Add(u, root));
    }

    private static Expression HalfLnOfQuotient(Expression top, Expression bottom, ExpressionAlgebra algebra)
    {
        var logarithm = algebra.Apply(Primitive.Ln, algebra.Divide(top, bottom));
        return ExpressionAlgebra.Scale(logarithm, Half);
    }

    private static Expression Gamma(Expression argument, ExpressionAlgebra algebra)
    {
        if (argument.AsConstant is not { } x)
        {
            throw new OdeException(
                Fault.UnknownSymbol,
                "gamma is known for constants only, not as a function of the variable."
            );
        }

        return Expression.Of(algebra.Gamma(x));
    }
}
