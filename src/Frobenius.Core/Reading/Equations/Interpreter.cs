using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>Gives a syntax tree its value as a linear form, and locates whatever stands in the way.</summary>
/// <param name="text">The text that the tree was read from.</param>
/// <param name="symbols">The values of the declared names.</param>
/// <param name="algebra">The arithmetic.</param>
internal class Interpreter(string text, IReadOnlyDictionary<string, LinearForm> symbols, ExpressionAlgebra algebra)
{
    /// <summary>How often the imaginary unit has been read. A part that holds it need not be real.</summary>
    private int imaginaryUnits;

    /// <summary>The calls of abs, arg, re and im around the current part, within which nothing need be real.</summary>
    private int complexParts;

    protected ExpressionAlgebra Algebra { get; } = algebra;

    private GammaPoles Poles => field ??= new(AsConstant, IsKnownAndNonzero);

    /// <summary>The left side minus the right side.</summary>
    public LinearForm Evaluate(Statement statement)
    {
        if (statement.Right is null)
        {
            return EvaluateReal(statement.Left);
        }

        return EvaluateReal(new SumSyntax([(statement.Left, false), (statement.Right, true)], statement.Site));
    }

    public LinearForm Evaluate(Syntax node)
    {
        node.Site.RequireStack();
        try
        {
            int unitsBefore = imaginaryUnits;
            var value = node switch
            {
                NumberSyntax number => new(Algebra.CheckedConstant(number.Value)),
                SymbolSyntax symbol => Symbol(symbol),
                CallSyntax call => Call(call),
                ValueSyntax solution => Value(solution),
                DerivativeSyntax derivative => Derivative(derivative),
                PowerSyntax power => Power(power),
                SumSyntax sum => Sum(sum),
                _ => Product((ProductSyntax)node),
            };
            bool mayBeComplex = imaginaryUnits > unitsBefore || complexParts > 0;
            if (!mayBeComplex && value.Rest.AsConstant is { IsReal: false })
            {
                throw NotReal(node);
            }

            return value;
        }
        catch (DivideByZeroException)
        {
            throw Infinite(node);
        }
        catch (OdeException fault) when (fault.Site == default)
        {
            throw fault.At(node.Site);
        }
    }

    public string Source(Syntax node) => node.Site.In(text).Shortened();

    /// <summary>The value of a whole, which must be real even if its parts are not.</summary>
    protected LinearForm EvaluateReal(Syntax node)
    {
        var value = Evaluate(node);
        if (value.Factors.Append(value.Rest).Any(part => part.AsConstant is { IsReal: false }))
        {
            throw node.Site.Unreadable($"'{Source(node)}' is not real. Take its re, im, abs or arg.");
        }

        return value;
    }

    protected virtual LinearForm Call(CallSyntax call)
    {
        if (!DefinitionNames.IsComplexPart(call.Function))
        {
            return new(BuiltInFunctions.Call(call.Function, Known(call.Argument, call), Algebra));
        }

        int unitsBefore = imaginaryUnits;
        complexParts++;
        var argument = Known(call.Argument, call).AsConstant!.Value;
        complexParts--;
        imaginaryUnits = unitsBefore;
        return new(Expression.Of(Algebra.ComplexPart(call.Function, argument)));
    }

    protected virtual OdeException NotLinear(Syntax node) =>
        new(
            Fault.NotLinear,
            $"'{Source(node)}' is not linear in the unknown. "
                + "Each term must be a known function times the unknown or one of its derivatives.",
            node.Site
        );

    /// <summary>Only the vocabulary of a definition makes the parser read values.</summary>
    protected virtual LinearForm Value(ValueSyntax node) => throw NotLinear(node);

    protected virtual LinearForm Derivative(DerivativeSyntax node)
    {
        var form = Evaluate(node.Operand);
        if (form.Factors.Count - 1 + node.Order > Limits.Order)
        {
            throw Limits.Exceeded("The order of this derivative is above 16, the limit.");
        }

        for (int i = 0; i < node.Order; i++)
        {
            // (c u)′ = c′ u + c u′: each factor is differentiated, and also moves on to the next derivative.
            var differentiated = form.Map(Algebra.Derivative);
            var raised = new LinearForm(Expression.Zero, [Expression.Zero, .. form.Factors]);
            form = differentiated.Zip(raised, Algebra.Add);
        }

        return form;
    }

    protected virtual LinearForm Symbol(SymbolSyntax symbol)
    {
        if (symbols.TryGetValue(symbol.Name, out var value))
        {
            return value;
        }

        if (symbol.Name == DefinitionNames.ImaginaryUnit)
        {
            imaginaryUnits++;
            return new(Expression.Of(Algebra.ImaginaryUnit));
        }

        // The parser lets no other undeclared name through than these three.
        var constant = symbol.Name switch
        {
            "pi" => Expression.Of(Algebra.Pi()),
            "e" => Algebra.Apply(Primitive.Exp, Expression.Of(1)),
            _ => Expression.Of(Algebra.EulerGamma()),
        };
        return new(constant);
    }

    /// <summary>The value of a part that must be free of the unknown for the whole to be linear.</summary>
    protected Expression Known(Syntax part, Syntax whole)
    {
        var value = Evaluate(part);
        if (value.HasUnknown)
        {
            throw NotLinear(whole);
        }

        return value.Rest;
    }

    private Number? AsConstant(Syntax node) =>
        Evaluate(node) is { HasUnknown: false } form ? form.Rest.AsConstant : null;

    private bool IsKnownAndNonzero(Syntax node) => Evaluate(node) is { HasUnknown: false, Rest.IsZero: false };

    private LinearForm Sum(SumSyntax node)
    {
        var sum = new LinearForm(Expression.Zero);
        foreach (var (term, subtracted) in node.Terms)
        {
            sum = sum.Zip(Evaluate(term), subtracted ? Algebra.Subtract : Algebra.Add);
        }

        return sum;
    }

    private LinearForm Power(PowerSyntax node)
    {
        if (Poles.IsReciprocalOfPole(node))
        {
            return new(Expression.Zero);
        }

        var operand = Evaluate(node.Base);
        var exponent = Known(node.Exponent, node);
        if (!operand.HasUnknown)
        {
            return new(PowerOfKnown(node.Base, operand.Rest, exponent));
        }

        if (exponent.AsConstant?.IsEqualTo(1) != true)
        {
            throw NotLinear(node);
        }

        return operand;
    }

    private Expression PowerOfKnown(Syntax baseSyntax, Expression operand, Expression exponent)
    {
        // By way of ln e, which is not exact, e^x would lose its rational series.
        if (baseSyntax is SymbolSyntax { Name: "e" } && !symbols.ContainsKey("e"))
        {
            return Algebra.Apply(Primitive.Exp, exponent);
        }

        if (exponent.AsConstant is { } constant)
        {
            return Algebra.Power(operand, constant);
        }

        var logarithm = Algebra.Apply(Primitive.Ln, operand);
        return Algebra.Apply(Primitive.Exp, Algebra.Multiply(exponent, logarithm));
    }

    private LinearForm Product(ProductSyntax node)
    {
        var product = new LinearForm(Expression.Of(1));
        foreach (var (syntax, divides) in node.Factors)
        {
            if (divides && Poles.IsPole(syntax))
            {
                product = new(Expression.Zero);
                continue;
            }

            var factor = Evaluate(syntax);
            if (factor.HasUnknown && (divides || product.HasUnknown))
            {
                throw NotLinear(node);
            }

            if (factor.HasUnknown)
            {
                product = Scaled(factor, product.Rest);
            }
            else
            {
                product = Scaled(product, divides ? Reciprocal(factor.Rest, syntax) : factor.Rest);
            }
        }

        return product;
    }

    private LinearForm Scaled(LinearForm form, Expression scale) => form.Map(part => Algebra.Multiply(part, scale));

    private Expression Reciprocal(Expression divisor, Syntax syntax)
    {
        if (divisor.IsZero)
        {
            throw new OdeException(
                Fault.Unreadable,
                $"The divisor '{Source(syntax)}' is zero. Correct the expression.",
                syntax.Site
            );
        }

        return Algebra.Power(divisor, -1);
    }

    private OdeException NotReal(Syntax node)
    {
        if (node is PowerSyntax)
        {
            return node.Site.Unreadable(
                $"'{Source(node)}' is not a real number as a principal value. "
                    + "For an odd root, put the minus sign in front."
            );
        }

        return node.Site.Unreadable($"'{Source(node)}' is not a real number. Use real constants.");
    }

    private OdeException Infinite(Syntax node) =>
        node.Site.Unreadable(
            $"'{Source(node)}' is infinite: it divides by zero, or meets a pole. Correct the expression."
        );
}
