using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Built-in functions. Without brackets, an argument is read only where all readers would end it in the same place.</summary>
internal sealed partial class Parser
{
    /// <summary>The call with the functions that are only abbreviations written out.</summary>
    private static Syntax Call(string function, Syntax argument, Site site) =>
        function switch
        {
            "cbrt" => new PowerSyntax(argument, Constant(new Fraction(1, 3), site), site),
            "factorial" => new CallSyntax(
                "gamma",
                new SumSyntax([(argument, false), (Constant(1, site), false)], site),
                site
            ),
            "log2" or "log10" => new ProductSyntax(
                [
                    (Call("ln", argument, site), false),
                    (Call("ln", Constant(function == "log2" ? 2 : 10, site), site), true),
                ],
                site
            ),
            _ => new CallSyntax(function, argument, site),
        };

    private Syntax Call()
    {
        var name = tokens[position++];
        var exponent = Take(TokenKind.Power) ? FunctionPower(name) : null;
        var head = name.Site.With(Previous.Site);
        string opener = Current.Text;
        var argument = Operators.Applied(opener is "(" or "[" or "{" ? Bracketed() : BareArgument(name, head));
        var site = name.Site.With(argument.Site);
        if (
            exponent is SumSyntax
            {
                Terms: [(NumberSyntax { Value: { IsInteger: true, Numerator.IsOne: true } }, true)]
            }
        )
        {
            string bracketed = opener == "(" ? Source(argument.Site) : $"({Source(argument.Site)})";
            string reciprocal = $"(1/{name.Text}{bracketed})";
            string inverse = BuiltInNames.IsTrigonometric(name.Text) ? "arc" + name.Text : "its inverse function at ";
            throw Ambiguity.Of(
                $"'{Source(site)}' can mean {inverse}{bracketed} or 1/{name.Text}{bracketed}. Write one of those.",
                site,
                BuiltInNames.IsTrigonometric(name.Text) ? [inverse + bracketed, reciprocal] : [reciprocal]
            );
        }

        var call = Call(name.Text, argument, site);
        return exponent is null ? call : new PowerSyntax(call, exponent, site);
    }

    /// <summary>The 2 of sin^2 x.</summary>
    private Syntax FunctionPower(Token name)
    {
        bool negative = Take(TokenKind.Minus);
        Syntax exponent = Current.Kind switch
        {
            TokenKind.Open => Operators.Applied(Bracketed()),
            TokenKind.Number => Number(tokens[position++]),
            TokenKind.Name when vocabulary.IsConstant(Current.Symbol) => new SymbolSyntax(
                Current.Symbol,
                tokens[position++].Site
            ),
            _ => throw NoArgument(name),
        };
        return negative ? new SumSyntax([(exponent, true)], exponent.Site) : exponent;
    }

    /// <summary>Constants and then the variable, as in cos 2ωt. The unknown, a function or a sign ends it.</summary>
    private Syntax BareArgument(Token name, Site head)
    {
        var (start, first, isTrigonometric) = (position, Current, BuiltInNames.IsTrigonometric(name.Text));
        if (!StartsFactor(first))
        {
            throw NoArgument(name);
        }

        // Braces are the author's own end of the argument, though the reader does not see them.
        bool isBraced = first.Text is [Glyph.OpenHidden];
        first.Site.RequireDepth(depth += isBraced ? 0 : 1);
        var factors = new List<(Syntax Factor, bool Divides)>
        {
            (Operators.Applied(isBraced ? Bracketed() : Power()), false),
        };
        Site Argument() => factors[0].Factor.Site.With(factors[^1].Factor.Site);
        OdeException Doubt(Site next, string sign = " ") =>
            Ambiguity.Between(
                Source(head.With(next)),
                head.With(next),
                $"{Source(head)}({Source(Argument())}){sign}{Source(next)}",
                $"{Source(head)}({Source(Argument().With(next))})"
            );

        bool spaced = false;
        while (
            StartsFactor(Current)
            && Current.Kind is not (TokenKind.Function or TokenKind.Operator)
            && !HasSolution(start)
        )
        {
            var (next, adjoins, varies) = (position, Adjoins, HasVariable(start));
            if (SolutionAhead())
            {
                // sin xy and sin 2 y may be functions of the unknown.
                bool isBare =
                    Current.Kind == TokenKind.Name
                    && tokens[position + 1].Kind != TokenKind.Prime
                    && RaisedOrder(tokens, position + 1) is null;
                if (
                    isBare
                    && !IsDefinition
                    && !isBraced
                    && name.Text is not ("sqrt" or "cbrt")
                    && (varies ? Current.Tight && text[Current.Site.Start] != '\\' : adjoins || isTrigonometric)
                )
                {
                    throw Doubt(Current.Site);
                }

                break;
            }

            if ((isBraced && varies) || (!adjoins && text[name.Site.Start] is '√' or '∛' or '∜'))
            {
                break;
            }

            RefuseStrayNumber(factors[^1].Factor);
            bool isBracket = Current.Text is "(" or "[" or "{";
            var factor = Operators.Applied(Power());
            if (
                varies
                || isBracket
                || isBraced
                || name.Text is "sqrt" or "cbrt"
                || !(adjoins || isTrigonometric)
                || (tokens[next].Kind == TokenKind.Open && !isTrigonometric)
            )
            {
                throw Doubt(factor.Site);
            }

            spaced |= !adjoins;
            factors.Add((factor, false));
        }

        if (spaced && !HasVariable(start))
        {
            var last = factors[^1].Factor;
            factors.RemoveAt(factors.Count - 1);
            throw Doubt(last.Site);
        }

        if (
            isBraced
                ? Current.Kind == TokenKind.Power
                : Current.Kind is TokenKind.Divide or TokenKind.Times
                    && !HasSolution(start)
                    && !EndsArgument(start, name)
        )
        {
            string sign = tokens[position++].Text;
            throw Doubt(Signed().Site, sign);
        }

        depth -= isBraced ? 0 : 1;
        return factors.Count == 1 ? factors[0].Factor : new ProductSyntax(factors, Argument());
    }

    /// <summary>
    /// Whether the * or / after a bare argument is clearly outside it: sin x/x and sin x/cos x, but not sin x/2 or sin 2*x.
    /// </summary>
    private bool EndsArgument(int start, Token name)
    {
        var next = tokens[position + 1];
        return next.Kind == TokenKind.Function
            || (text[name.Site.Start] is '√' or '∛' or '∜')
            || (
                Current.Kind == TokenKind.Times
                    ? HasVariable(start) || SolutionAhead(1)
                    : HasVariable(start) && next.Kind == TokenKind.Name && vocabulary.IsVariable(next.Symbol)
            );
    }

    /// <summary>Whether the name or the bracket that comes next has a solution in it.</summary>
    private bool SolutionAhead(int offset = 0)
    {
        int end = position + offset;
        for (int level = 0; tokens[end].Kind != TokenKind.End && (level += tokens[end].Nesting) > 0; )
        {
            end++;
        }

        return solutionsBefore[end + 1] > solutionsBefore[position + offset];
    }

    private OdeException NoArgument(Token name) =>
        name.Site.Unreadable(
            $"'{Source(name.Site)}' needs an argument right after it, as in {name.Text}(x) or {name.Text}(x)^2."
        );
}
