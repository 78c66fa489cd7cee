using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Functions and powers of formulas. A constant stays a symbol unless it is an exact number.</summary>
internal static class FormulaFunctions
{
    /// <summary>Higher roots are kept as general powers.</summary>
    private const int HighestRoot = 1000;

    /// <summary>So are powers whose exponent is a fraction this long.</summary>
    private const int LongExponentBits = 16;

    /// <summary>A built-in function, reduced to the primitive ones by the numeric engine's own rules.</summary>
    public static Formula Call(this SymbolTable table, string function, Formula argument)
    {
        Expression Numeric(Expression u, ExpressionAlgebra algebra) => BuiltInFunctions.Call(function, u, algebra);

        if (PlainValue(table, argument, Numeric) is { } value)
        {
            return value;
        }

        if (function == "gamma" && !argument.HasVariable)
        {
            return table.Applied(SymbolKind.Gamma, Primitive.Identity, argument);
        }

        var inPrimitives = table.Numerically(budget => Numeric(Expression.Variable, new(table.Precision, budget)));
        return table.Compose(inPrimitives, argument);
    }

    public static Formula Apply(this SymbolTable table, Primitive function, Formula argument)
    {
        if (function == Primitive.Identity)
        {
            return argument;
        }

        var value = PlainValue(table, argument, (u, algebra) => algebra.Apply(function, u));
        return value ?? table.Applied(SymbolKind.Function, function, argument);
    }

    public static Formula Power(this SymbolTable table, Formula operand, Formula exponent)
    {
        if (PlainPower(table, operand, exponent) is { } value)
        {
            return value;
        }

        if (exponent.AsInteger is { } whole)
        {
            return operand.Pow(whole);
        }

        bool isPowerOfE = operand.AsSymbol is { Function: Primitive.Exp, Argument.AsInteger: 1 };
        if (exponent.HasVariable || isPowerOfE)
        {
            return table.Apply(Primitive.Exp, exponent * table.Apply(Primitive.Ln, operand));
        }

        if (operand.AsInteger == 1)
        {
            return operand;
        }

        if (operand.IsZero)
        {
            throw new OutOfReachException();
        }

        return PowerOfRoot(table, operand, exponent)
            ?? table.Applied(SymbolKind.Power, Primitive.Identity, operand, exponent);
    }

    /// <summary>One of the two square roots, with the square factors taken out.</summary>
    public static Formula SquareRoot(this SymbolTable table, Formula square)
    {
        static Formula RootOfEvenPart(Factor factor) =>
            Formula.Of(factor.Base).Pow((int)Math.Floor(factor.Power / 2.0));

        var factored = square.Factored();
        var outside = Formula.Product(factored.Factors.Select(RootOfEvenPart));
        var inside = factored / outside.Pow(2);
        if (inside.Factors.Count > 0 && inside.Scale.IsRational)
        {
            var root = Number.SquareRoot(inside.Scale.RationalPart * inside.Scale.Sign, table.Precision.Bits);
            Formula rationalFactor = root.IsRational ? root.RationalPart : root.SurdPart.Factor;
            outside *= rationalFactor;
            inside /= rationalFactor.Pow(2);
        }

        var half = new Fraction(1, 2);
        if (inside.Factors.Count > 0 && !inside.HasParameter && table.Value(inside) is { IsReal: true, Sign: < 0 })
        {
            var i = Number.SquareRoot(-1, table.Precision.Bits);
            return outside * i * table.Power(-inside, half);
        }

        return outside * table.Power(inside, half);
    }

    /// <summary>An expression of the numeric engine, with a formula for its variable.</summary>
    public static Formula Compose(this SymbolTable table, Expression expression, Formula u)
    {
        var terms = new List<Formula>();
        foreach (var term in expression.Terms)
        {
            var product = table.Compose(term.Factor.Numerator, u) / table.Compose(term.Factor.Denominator, u);
            foreach (var power in term.Powers)
            {
                var argument = table.Compose(power.Atom.Argument, u);
                var function = table.Apply(power.Atom.Function, argument);
                product *= table.Power(function, power.Exponent);
            }

            terms.Add(product);
        }

        return Formula.Sum(terms);
    }

    private static Formula Compose(this SymbolTable table, Polynomial polynomial, Formula u) =>
        Formula.Sum(polynomial.Coefficients.Select((c, power) => table.Recognized(c) * u.Pow(power)));

    /// <summary>
    /// A function's value at a constant, unless that would turn an exact argument into an approximation.
    /// </summary>
    private static Formula? PlainValue(
        SymbolTable table,
        Formula argument,
        Func<Expression, ExpressionAlgebra, Expression> function
    )
    {
        if (!argument.IsConstant)
        {
            return null;
        }

        var number = table.Compute(algebra => function(Expression.Of(table.Value(argument)), algebra));
        var value = table.Recognized(number);
        return value.IsExact || !argument.IsExact ? value : null;
    }

    /// <summary>A power of constants as a number, unless a formula says it better.</summary>
    private static Number? PlainPower(SymbolTable table, Formula operand, Formula exponent)
    {
        if (!operand.IsConstant || !exponent.IsConstant)
        {
            return null;
        }

        bool isWholePower = exponent.AsInteger is not null;
        if (isWholePower && operand.AsNumber is null)
        {
            return null;
        }

        var power = table.Compute(algebra => algebra.Power(Expression.Of(table.Value(operand)), table.Value(exponent)));
        var value = FormulaValues.Simplified(power);
        bool losesExactness = !value.IsExact && operand.IsExact && exponent.IsExact;
        if (losesExactness && !isWholePower)
        {
            return null;
        }

        return value;
    }

    /// <summary>u^(p/q) as the p-th power of the symbol u^(1/q), if the exponent is a short fraction.</summary>
    private static Formula? PowerOfRoot(SymbolTable table, Formula operand, Formula exponent)
    {
        if (exponent.AsNumber is not { IsRational: true, Bits: < LongExponentBits } number)
        {
            return null;
        }

        var fraction = number.RationalPart;
        if (fraction.Denominator > HighestRoot)
        {
            return null;
        }

        int q = (int)fraction.Denominator;
        Formula root = table.Applied(SymbolKind.Power, Primitive.Identity, operand, new Fraction(1, q), rootIndex: q);
        return root.Pow((int)fraction.Numerator);
    }
}
