using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>Gives a syntax tree its value as a linear form, and locates whatever stands in the way.</summary>
/// <param name="text">The text that the tree was read from.</param>
/// <param name="symbols">The values of the declared names.</param>
/// <param name="algebra">The arithmetic.</param>
internal class Interpreter(string text, IReadOnlyDictionary<string, LinearForm> symbols, ExpressionAlgebra algebra)
{
    protected ExpressionAlgebra Algebra { get; } = algebra;

    /// <summary>The left side minus the right side.</summary>
    public LinearForm Evaluate(Statement statement) =>
        Evaluate(
            statement.Right is null
                ? statement.Left
                : new SumSyntax([(statement.Left, false), (statement.Right, true)], statement.Site)
        );

    public LinearForm Evaluate(Syntax node)
    {
        node.Site.RequireStack();
        try
        {
            var value = node switch
            {
                NumberSyntax number => new(Algebra.Accommodated(number.Value)),
                SymbolSyntax symbol => Symbol(symbol),
                CallSyntax call => new(BuiltInFunctions.Call(call.Function, Known(call.Argument, call), Algebra)),
                ValueSyntax solution => Value(solution),
                DerivativeSyntax derivative => Derivative(derivative),
                PowerSyntax power => Power(power),
                SumSyntax sum => sum.Terms.Aggregate(new LinearForm(Expression.Zero), (total, term) =>
                    total.Zip(Evaluate(term.Term), term.Subtracted ? Algebra.Subtract : Algebra.Add)
                ),
                _ => Product((ProductSyntax)node),
            };
            return value.Rest.AsConstant is { IsReal: false }
                ? throw node.Site.Unreadable(
                    node is PowerSyntax
                        ? $"'{Source(node)}' is not a real number as a principal value. For an odd root, put the minus sign in front."
                        : $"'{Source(node)}' is not a real number. Use real constants."
                )
                : value;
        }
        catch (DivideByZeroException)
        {
            throw node.Site.Unreadable(
                $"'{Source(node)}' is infinite: it divides by zero, or meets a pole. Correct the expression."
            );
        }
        catch (OdeException fault) when (fault.Site == default)
        {
            throw fault.At(node.Site);
        }
    }

    public string Source(Syntax node) => node.Site.In(text).Shortened();

    protected virtual OdeException NotLinear(Syntax node) =>
        new(
            Fault.NotLinear,
            $"'{Source(node)}' is not linear in the unknown. Each term must be a known function times the unknown or one of its derivatives.",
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
            form = form.Map(Algebra.Derivative)
                .Zip(new(Expression.Zero, [Expression.Zero, .. form.Factors]), Algebra.Add);
        }

        return form;
    }

    protected virtual LinearForm Symbol(SymbolSyntax symbol) =>
        symbol.Name switch
        {
            var name when symbols.TryGetValue(name, out var value) => value,
            "pi" => new(Expression.Of(Elementary.Pi(Algebra.Paid()))),
            "e" => new(Algebra.Apply(Primitive.Exp, Expression.Of(1))),
            _ => new(Expression.Of(Elementary.EulerGamma(Algebra.Paid()))),
        };

    /// <summary>The value of a part that must be free of the unknown for the whole to be linear.</summary>
    protected Expression Known(Syntax part, Syntax whole) =>
        Evaluate(part) is { HasUnknown: false } value ? value.Rest : throw NotLinear(whole);

    private LinearForm Power(PowerSyntax node)
    {
        var (operand, exponent) = (Evaluate(node.Base), Known(node.Exponent, node));
        if (operand.HasUnknown)
        {
            return exponent.AsConstant?.IsEqualTo(1) == true ? operand : throw NotLinear(node);
        }

        // By way of ln e, which is not exact, e^x would lose its rational series.
        if (node.Base is SymbolSyntax { Name: "e" } && !symbols.ContainsKey("e"))
        {
            return new(Algebra.Apply(Primitive.Exp, exponent));
        }

        return new(
            exponent.AsConstant is { } constant
                ? Algebra.Power(operand.Rest, constant)
                : Algebra.Apply(Primitive.Exp, Algebra.Multiply(exponent, Algebra.Apply(Primitive.Ln, operand.Rest)))
        );
    }

    private LinearForm Product(ProductSyntax node)
    {
        var product = new LinearForm(Expression.Of(1));
        foreach (var (syntax, divides) in node.Factors)
        {
            var factor = Evaluate(syntax);
            if (factor.HasUnknown && (divides || product.HasUnknown))
            {
                throw NotLinear(node);
            }

            if (divides && factor.Rest.IsZero)
            {
                throw new OdeException(
                    Fault.Unreadable,
                    $"The divisor '{Source(syntax)}' is zero. Correct the expression.",
                    syntax.Site
                );
            }

            var (form, scale) = factor.HasUnknown
                ? (factor, product.Rest)
                : (product, divides ? Algebra.Power(factor.Rest, -1) : factor.Rest);
            product = form.Map(part => Algebra.Multiply(part, scale));
        }

        return product;
    }
}
