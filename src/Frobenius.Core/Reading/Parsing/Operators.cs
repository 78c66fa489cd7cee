using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// Builds sums, products and powers in which operators may stand, as in (d²/dx² + k) y, and multiplies those out.
/// </summary>
internal static class Operators
{
    public static OperatorSyntax Derivative(Token token) =>
        new(operand => Leibniz(operand, token.Order, token.Site.With(operand.Site)), token.Order, token.Site);

    /// <summary>A derivative in the notation of Leibniz, in which dy(0)/dx is y′(0).</summary>
    public static Syntax Leibniz(Syntax operand, int order, Site site)
    {
        if (operand is ValueSyntax value)
        {
            return value with { Order = site.RequireOrder(value.Order + order), Site = site };
        }

        return order == 0 ? operand : new DerivativeSyntax(operand, site.RequireOrder(order), site);
    }

    public static Syntax Sum(List<(Syntax Term, bool Subtracted)> terms, Site site)
    {
        if (terms.All(term => term.Term is not OperatorSyntax))
        {
            return new SumSyntax(terms, site);
        }

        Syntax Apply(Syntax operand)
        {
            var applied = terms.ConvertAll(term => (Act(term.Term, operand), term.Subtracted));
            return new SumSyntax(applied, site.With(operand.Site));
        }

        return new OperatorSyntax(Apply, terms.Max(term => OrderOf(term.Term)), site);
    }

    public static Syntax Power(Syntax operand, Syntax exponent, Site site)
    {
        if (operand is not OperatorSyntax repeated)
        {
            return new PowerSyntax(operand, RequireFunction(exponent), site);
        }

        if (exponent is not NumberSyntax { Value: { IsInteger: true, Numerator: var whole } })
        {
            throw exponent.Site.Unreadable("The power of an operator must be written as a whole number.");
        }

        int count = site.RequireOrder(whole > Limits.Order ? int.MaxValue : (int)whole);
        int order = site.RequireOrder(count * Math.Max(1, repeated.Order));
        return new OperatorSyntax(function => ActRepeatedly(repeated, count, function), order, site);
    }

    /// <summary>An operator acts on the factors after it, up to the one with the unknown.</summary>
    public static Syntax Product(List<Factor> factors, string text)
    {
        if (!factors.Any(factor => factor.IsOperator))
        {
            return Multiplied(factors.ConvertAll(factor => (factor.Node, factor.Divides)));
        }

        var scope = new OperatorScope(factors, text);
        var acting = factors.GetRange(0, scope.Target ?? factors.Count);
        int order = scope.Site.RequireOrder(acting.Sum(factor => OrderOf(factor.Node)));
        scope.RequireOneReading();
        if (scope.Target is not { } target)
        {
            return new OperatorSyntax(operand => ActInTurn(acting, operand, divides: false), order, scope.Site);
        }

        var applied = ActInTurn(acting, factors[target].Node, factors[target].Divides);
        var rest = factors.Skip(target + 1).Select(factor => (RequireFunction(factor.Node), factor.Divides));
        return Multiplied([(applied, false), .. rest]);
    }

    /// <summary>Refuses an operator where a function must stand.</summary>
    public static Syntax RequireFunction(Syntax node)
    {
        if (node is OperatorSyntax)
        {
            throw node.Site.Unreadable(
                "This operator has nothing to act on. Put the unknown after it, as in d/dx (x y)."
            );
        }

        return node;
    }

    private static int OrderOf(Syntax node) => node is OperatorSyntax { Order: var order } ? order : 0;

    /// <summary>An operator acts by differentiating, and anything else by multiplying.</summary>
    private static Syntax Act(Syntax factor, Syntax operand)
    {
        factor.Site.RequireStack();
        if (factor is OperatorSyntax acting)
        {
            return acting.Apply(operand);
        }

        return Multiplied([(factor, false), (operand, false)]);
    }

    private static Syntax ActRepeatedly(OperatorSyntax repeated, int count, Syntax operand)
    {
        for (int i = 0; i < count; i++)
        {
            operand = Act(repeated, operand);
        }

        return operand;
    }

    /// <summary>Goes from right to left. Each operator acts on the product of all that stands after it.</summary>
    private static Syntax ActInTurn(List<Factor> factors, Syntax operand, bool divides)
    {
        var product = new Stack<(Syntax Factor, bool Divides)>();
        product.Push((operand, divides));
        foreach (var factor in Enumerable.Reverse(factors))
        {
            if (factor.IsOperator)
            {
                var applied = Act(factor.Node, Multiplied([.. product]));
                product.Clear();
                product.Push((applied, false));
            }
            else
            {
                product.Push((factor.Node, factor.Divides));
            }
        }

        return Multiplied([.. product]);
    }

    private static Syntax Multiplied(List<(Syntax Factor, bool Divides)> factors)
    {
        if (factors is [(var only, false)])
        {
            return only;
        }

        return new ProductSyntax(factors, factors[0].Factor.Site.With(factors[^1].Factor.Site));
    }
}
