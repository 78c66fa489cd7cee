using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>Reduces each function that a text may call to the primitive ones.</summary>
internal static class BuiltInFunctions
{
    public static Expression Call(string name, Expression u, ExpressionAlgebra algebra)
    {
        Expression Of(string function) => Call(function, u, algebra);
        Expression OfInverse(string function) => Call(function, algebra.Power(u, -1), algebra);
        Expression Ln(Expression argument) => algebra.Apply(Primitive.Ln, argument);
        Expression HalfPi() => Expression.Of(Elementary.Pi(algebra.Paid()) / 2);

        var (one, half) = (Expression.Of(1), new Fraction(1, 2));
        bool hasArc =
            name.StartsWith("arc", StringComparison.Ordinal) && name is not ("arcosh" or "arcoth" or "arcsch");
        return (
            hasArc ? "a" + name[3..]
            : name.StartsWith("ar", StringComparison.Ordinal) ? "a" + name[2..]
            : name
        ) switch
        {
            "sqrt" => algebra.Power(u, half),
            "exp" => algebra.Apply(Primitive.Exp, u),
            "ln" or "log" => Ln(u),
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
            "acot" => u.IsZero ? HalfPi() : OfInverse("atan"),
            "asec" => OfInverse("acos"),
            "acsc" => OfInverse("asin"),
            "asinh" => algebra.Apply(Primitive.Asinh, u),
            "acosh" => Ln(algebra.Add(u, algebra.Power(algebra.Subtract(algebra.Power(u, 2), one), half))),
            "atanh" => ExpressionAlgebra.Scale(Ln(algebra.Divide(algebra.Add(one, u), algebra.Subtract(one, u))), half),
            "acoth" => ExpressionAlgebra.Scale(Ln(algebra.Divide(algebra.Add(u, one), algebra.Subtract(u, one))), half),
            "asech" => OfInverse("acosh"),
            "acsch" => OfInverse("asinh"),
            _ => Gamma(u, algebra),
        };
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

        double size = Math.Abs(x.ToDouble());
        RationalFunction.RequireSize(0, size * Math.Log(1 + (size / Math.E), 2));

        // Γ costs about six elementary functions, and one more for every 64 steps down to [1, 2].
        return Expression.Of(
            x.AsInteger() switch
            {
                null => Elementary.Gamma(x, algebra.Paid(6 + (size / 64))),
                { Sign: > 0 } whole => Integers.Factorial((int)whole - 1),
                _ => throw new DivideByZeroException(),
            }
        );
    }
}
