using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>A differential operator that has not met its operand yet. It never leaves the parser.</summary>
/// <param name="Apply">Gives the tree for the operator acting on a function.</param>
/// <param name="Order">Its order.</param>
/// <param name="Site">Where it is.</param>
internal sealed record OperatorSyntax(Func<Syntax, Syntax> Apply, int Order, Site Site) : Syntax(Site);

/// <summary>A factor of a product, with what decides how far an operator reaches.</summary>
/// <param name="Node">Its tree.</param>
/// <param name="Sign">The * or / before it, if any.</param>
/// <param name="HasSolution">Whether the unknown is in it.</param>
/// <param name="HasVariable">Whether the variable is in it.</param>
/// <param name="IsBracket">Whether it starts with a bracket that a reader sees.</param>
internal readonly record struct Factor(Syntax Node, TokenKind? Sign, bool HasSolution, bool HasVariable, bool IsBracket)
{
    public bool Divides => Sign == TokenKind.Divide;
}

/// <summary>Builds sums, products and powers in which operators may stand, as in (d²/dx² + k) y, and multiplies those out.</summary>
internal static class Operators
{
    /// <summary>No text within the limit on length has more nodes, unless operators repeat their operand.</summary>
    private const int MostNodes = 2 * Limits.TextLength;

    public static OperatorSyntax Derivative(Token token) =>
        new(operand => Leibniz(operand, token.Order, token.Site.With(operand.Site)), token.Order, token.Site);

    /// <summary>A derivative in the notation of Leibniz, in which dy(0)/dx is y′(0).</summary>
    public static Syntax Leibniz(Syntax operand, int order, Site site) =>
        operand is ValueSyntax value ? value with { Order = site.RequireOrder(value.Order + order), Site = site }
        : order == 0 ? operand
        : new DerivativeSyntax(operand, site.RequireOrder(order), site);

    public static Syntax Sum(List<(Syntax Term, bool Subtracted)> terms, Site site) =>
        terms.All(term => term.Term is not OperatorSyntax)
            ? new SumSyntax(terms, site)
            : new OperatorSyntax(
                operand => new SumSyntax(
                    [.. terms.Select(term => (Act(term.Term, operand), term.Subtracted))],
                    site.With(operand.Site)
                ),
                terms.Max(term => (term.Term as OperatorSyntax)?.Order ?? 0),
                site
            );

    public static Syntax Power(Syntax operand, Syntax exponent, Site site)
    {
        if (operand is not OperatorSyntax repeated)
        {
            return new PowerSyntax(operand, Applied(exponent), site);
        }

        int count = exponent is NumberSyntax { Value: { IsInteger: true, Numerator: var whole } }
            ? site.RequireOrder(whole > Limits.Order ? int.MaxValue : (int)whole)
            : throw exponent.Site.Unreadable("The power of an operator must be written as a whole number.");
        Syntax Apply(Syntax inner) =>
            Enumerable.Repeat(repeated, count).Aggregate(inner, (result, next) => Act(next, result));
        return new OperatorSyntax(Apply, site.RequireOrder(count * Math.Max(1, repeated.Order)), site);
    }

    /// <summary>An operator acts on the factors after it, up to the one with the unknown.</summary>
    public static Syntax Product(List<Factor> factors, string text)
    {
        int first = factors.FindIndex(factor => factor.Node is OperatorSyntax);
        if (first < 0)
        {
            return Multiplied([.. factors.Select(factor => (factor.Node, factor.Divides))]);
        }

        int target = factors.FindIndex(first, factor => factor.HasSolution && factor.Node is not OperatorSyntax);
        int end = target < 0 ? factors.Count : target;
        int last = factors.FindLastIndex(end - 1, factor => factor.Node is OperatorSyntax);
        var (site, acting) = (factors[0].Node.Site.With(factors[^1].Node.Site), factors.GetRange(0, end));
        int order = site.RequireOrder(acting.Sum(factor => (factor.Node as OperatorSyntax)?.Order ?? 0));
        if (factors.FindIndex(factor => factor.Node is OperatorSyntax && factor.Divides) is >= 0 and var divisor)
        {
            throw factors[divisor]
                .Node.Site.Unreadable("An operator cannot be a divisor. Write the equation without its inverse.");
        }

        if (target < 0)
        {
            return factors.Skip(last + 1).Any(factor => factor.HasVariable)
                ? throw site.Unreadable(
                    $"It is not clear whether '{site.In(text).Shortened()}' acts on the unknown. "
                        + "Put the unknown in its bracket, or differentiate a known function with a prime: (x^2)'."
                )
                : new OperatorSyntax(operand => Fold(acting, (operand, false)), order, site);
        }

        RequireOneReach(factors, first, last, target, text);
        var applied = Fold(acting, (factors[target].Node, factors[target].Divides));
        return Multiplied([
            (applied, false),
            .. factors.Skip(target + 1).Select(factor => (Applied(factor.Node), factor.Divides)),
        ]);
    }

    /// <summary>Refuses an operator where a function must stand.</summary>
    public static Syntax Applied(Syntax node) =>
        node is OperatorSyntax
            ? throw node.Site.Unreadable(
                "This operator has nothing to act on. Put the unknown after it, as in d/dx (x y)."
            )
            : node;

    /// <summary>Each term of an operator repeats the operand, so a short text can give a huge tree.</summary>
    public static void RequireSize(Syntax root)
    {
        var pending = new Stack<(Syntax Node, int Depth)>([(root, 0)]);
        for (int count = 0; pending.Count > 0; count++)
        {
            var (node, depth) = pending.Pop();
            root.Site.RequireDepth(depth, 4 * Limits.Nesting);
            IEnumerable<Syntax> children =
                count > MostNodes
                    ? throw Limits.Exceeded(
                        "With its operators multiplied out, this is longer than 20,000 characters, the limit. "
                            + "Write it as a sum of derivatives.",
                        root.Site
                    )
                    : node switch
                    {
                        SumSyntax sum => sum.Terms.Select(term => term.Term),
                        ProductSyntax product => product.Factors.Select(factor => factor.Factor),
                        PowerSyntax power => [power.Base, power.Exponent],
                        DerivativeSyntax derivative => [derivative.Operand],
                        CallSyntax call => [call.Argument],
                        ValueSyntax value => [value.Point],
                        _ => [],
                    };
            children.ToList().ForEach(child => pending.Push((child, depth + 1)));
        }
    }

    /// <summary>In d/dx (1 − x²) y′ and in d/dx y x, some readers let the operator reach further than others.</summary>
    private static void RequireOneReach(List<Factor> factors, int first, int last, int target, string text)
    {
        string Source(int from, int to) =>
            from > to ? "" : factors[from].Node.Site.With(factors[to].Node.Site).In(text);
        string Rest(int from) =>
            (
                factors[from].Sign switch
                {
                    TokenKind.Divide => "/",
                    TokenKind.Times => "*",
                    _ => " ",
                }
            ) + Source(from, factors.Count - 1);
        OdeException Refusal(int at, int cut)
        {
            var site = factors[at].Node.Site.With(factors[^1].Node.Site);
            return Ambiguity.Between(
                site.In(text),
                site,
                $"{Source(at, at)} ({Source(at + 1, factors.Count - 1)})",
                $"({Source(at + 1, cut)})'{new string('\'', Math.Max(0, ((OperatorSyntax)factors[at].Node).Order - 1))}{Rest(cut + 1)}"
            );
        }

        for (int i = first; i <= last; i++)
        {
            if (
                factors[i].Node is OperatorSyntax
                && !factors[i].IsBracket
                && i + 1 < target
                && factors[i + 1] is { HasVariable: true, Node: not OperatorSyntax } next
                && (next.IsBracket || next.Sign is not null || factors[i + 2].Sign == TokenKind.Times)
            )
            {
                throw Refusal(i, i + 1);
            }
        }

        if (
            factors.Skip(target + 1).Any(factor => factor.HasVariable && !factor.HasSolution)
            && !(factors[target].IsBracket && target == last + 1)
        )
        {
            var site = factors[last].Node.Site.With(factors[^1].Node.Site);
            throw Ambiguity.Between(
                site.In(text),
                site,
                $"{Source(last, last)} ({Source(last + 1, factors.Count - 1)})",
                $"({Source(last, target)}){Rest(target + 1)}"
            );
        }
    }

    private static Syntax Act(Syntax factor, Syntax operand)
    {
        factor.Site.RequireStack();
        return factor is OperatorSyntax acting
            ? acting.Apply(operand)
            : Multiplied([(factor, false), (operand, false)]);
    }

    private static Syntax Fold(List<Factor> factors, (Syntax Node, bool Divides) operand)
    {
        var reversed = new List<(Syntax, bool)> { operand };
        foreach (var factor in Enumerable.Reverse(factors))
        {
            if (factor.Node is OperatorSyntax)
            {
                reversed = [(Act(factor.Node, Multiplied([.. Enumerable.Reverse(reversed)])), false)];
            }
            else
            {
                reversed.Add((factor.Node, factor.Divides));
            }
        }

        return Multiplied([.. Enumerable.Reverse(reversed)]);
    }

    private static Syntax Multiplied(List<(Syntax Factor, bool Divides)> factors) =>
        factors is [(var only, false)]
            ? only
            : new ProductSyntax(factors, factors[0].Factor.Site.With(factors[^1].Factor.Site));
}
