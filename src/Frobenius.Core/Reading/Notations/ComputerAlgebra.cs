using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Rewrites the syntax of Mathematica, Maple, Sage and SymPy. After each token it looks for a pattern that ends there.
/// What fits none is left for the grammar to refuse.
/// </summary>
internal sealed class ComputerAlgebra(Vocabulary vocabulary)
{
    /// <summary>A method call ends in three tokens: the dot, the name and the arguments.</summary>
    private const int MethodLength = 3;

    private static readonly string[] Modules = "sympy sp sym smp numpy np math Math mpmath mp".Split(' ');

    public List<Token> Rewrite(List<Token> tokens)
    {
        var output = new List<Token>(tokens.Count);
        foreach (var token in tokens)
        {
            output.Add(token);
            if (Reduce(output) is var (count, replacement))
            {
                int start = output.Count - count;
                bool tight = output[start].Tight;
                output.RemoveRange(start, count);
                output.AddRange(replacement);
                output[start] = output[start] with { Tight = tight };
            }
        }

        return output;
    }

    /// <summary>The name <c>a_1</c> for <c>a[1]</c>.</summary>
    public static Token Indexed(Token name, Token index, Site site) =>
        new(TokenKind.Name, $"{name.Text}_{index.Text}", site, name.Tight);

    private Reduction? Reduce(List<Token> tokens)
    {
        if (tokens is [.., _, { Text: "." }, { IsName: true } method, Bracket { Text: "(" } arguments])
        {
            return MethodCall(tokens, method, arguments);
        }

        return QualifiedName(tokens)
            ?? QuotedOperator(tokens)
            ?? RepeatedD(tokens)
            ?? BracketedFunction(tokens)
            ?? AppliedD(tokens)
            ?? IndexedD(tokens)
            ?? IndexedDerivative(tokens)
            ?? IndexedConstant(tokens)
            ?? IndexedCall(tokens)
            ?? Call(tokens);
    }

    /// <summary><c>sympy.sin</c> and <c>S.Half</c>.</summary>
    private Reduction? QualifiedName(List<Token> tokens)
    {
        if (tokens is not [.., var owner, { Text: "." }, var member] || !IsFree(owner))
        {
            return null;
        }

        var meaning = (owner.Text, member.Text) switch
        {
            _ when Modules.Contains(owner.Text) && member.IsName => member,
            ("S", "Pi") => member,
            ("S", "One") => new Token(TokenKind.Number, "1", tokens.SiteOfLast(3), Tight: false),
            ("S", "Half") => new Token(TokenKind.Number, "0.5", tokens.SiteOfLast(3), Tight: false),
            _ => null,
        };
        return meaning is null ? null : new(3, [meaning]);
    }

    /// <summary>Maple's <c>`$`(x, 2)</c> for <c>x$2</c>.</summary>
    private Reduction? QuotedOperator(List<Token> tokens)
    {
        if (tokens is not [.., { Text: "`" }, { Text: "$" or "@@" } sign, { Text: "`" }, Bracket operands])
        {
            return null;
        }

        if (operands.Inside is not [var left, { Kind: TokenKind.Comma }, var right])
        {
            return null;
        }

        var infix = Rewrite([left, sign, right]);
        return new(4, [Bracket.Group(infix, tokens.SiteOfLast(4))]);
    }

    /// <summary>Maple's <c>D@@2</c>.</summary>
    private Reduction? RepeatedD(List<Token> tokens)
    {
        if (tokens is not [.., { Text: "D" } d, { Text: "@@" }, var count] || !IsFree(d))
        {
            return null;
        }

        if (Spelling.Count(count.Text) is not { } order)
        {
            return null;
        }

        var site = tokens.SiteOfLast(3);
        return new(3, [Derivatives.Operator(Derivatives.FunctionalNotation, order, null, site, tight: false)]);
    }

    /// <summary>The outer brackets of <c>(D(y))(x)</c> add nothing.</summary>
    private static Reduction? BracketedFunction(List<Token> tokens)
    {
        if (tokens is not [.., Bracket { Text: "(", Inside: [Bracket function] } outer])
        {
            return null;
        }

        bool isFunction = function.Inside is [_, { IsPrime: true, Text: Derivatives.FunctionalNotation }, ..];
        bool isArgument = tokens is [.., { IsName: true } or Bracket, { Tight: true }];
        if (!isFunction || isArgument)
        {
            return null;
        }

        var widened = function with { Site = outer.Site };
        return new(1, [widened]);
    }

    /// <summary>Maple's <c>(D@@2)(y)</c>.</summary>
    private Reduction? AppliedD(List<Token> tokens)
    {
        if (tokens is not [.., Bracket { Inside: [var d] }, Bracket { IsCallBracket: true } operand])
        {
            return null;
        }

        bool isD = d is { Kind: TokenKind.Operator, Text: Derivatives.FunctionalNotation };
        return isD ? DerivedFunction(tokens, 2, d.Order, operand) : null;
    }

    /// <summary>Maple's <c>D[1, 1](y)</c> and Sage's <c>D[0, 0](y)</c>.</summary>
    private Reduction? IndexedD(List<Token> tokens)
    {
        if (tokens is not [.., { Text: "D" } d, Bracket { Text: "[" } slots, Bracket { Text: "(" } operand])
        {
            return null;
        }

        var indices = slots.Inside.SplitAtCommas();
        bool isFirstSlot =
            indices.All(index => index is [{ Text: "0" }]) || indices.All(index => index is [{ Text: "1" }]);
        return IsFree(d) && isFirstSlot ? DerivedFunction(tokens, 3, indices.Count, operand) : null;
    }

    /// <summary>Mathematica's <c>Derivative[2][y]</c>.</summary>
    private Reduction? IndexedDerivative(List<Token> tokens)
    {
        if (tokens is not [.., var name, Bracket { Inside: [var count] }, Bracket { Text: "[" } operand])
        {
            return null;
        }

        if (name.Text != "Derivative" || !IsFree(name) || Spelling.Count(count.Text) is not { } order)
        {
            return null;
        }

        return DerivedFunction(tokens, 3, order, operand);
    }

    private Reduction? DerivedFunction(List<Token> tokens, int count, int order, Bracket operand)
    {
        if (operand.Inside.Count == 0)
        {
            return null;
        }

        var site = tokens.SiteOfLast(count);
        var prime = Derivatives.Prime(Derivatives.FunctionalNotation, order, null, site, tight: false);
        return new(count, [Derivatives.Of(operand.Inside, prime, vocabulary)]);
    }

    /// <summary><c>a[1]</c>, where a₁ is declared.</summary>
    private Reduction? IndexedConstant(List<Token> tokens)
    {
        if (tokens is not [.., { IsName: true } name, Bracket { Text: "[", Tight: true, Inside: [var index] }])
        {
            return null;
        }

        var constant = Indexed(name, index, tokens.SiteOfLast(2));
        return index.IsNumber && vocabulary.IsConstant(constant.Symbol) ? new(2, [constant]) : null;
    }

    /// <summary>Maple's <c>log[2](x)</c> and <c>root[3](x)</c>.</summary>
    private Reduction? IndexedCall(List<Token> tokens)
    {
        if (tokens is not [.., { Text: "log" or "root" } name, Bracket subscript, Bracket operand] || !IsFree(name))
        {
            return null;
        }

        if (subscript is not { Text: "[", Tight: true, Inside: [var index] })
        {
            return null;
        }

        bool isConstant = index.IsNumber || vocabulary.IsConstant(index.Symbol);
        if (!isConstant || operand is not { Text: "(", Tight: true, Inside: [_, ..] })
        {
            return null;
        }

        var spacedIndex = index with { Tight = false };
        var call = new AlgebraCall(name.Text, [operand.Inside, [spacedIndex]], operand, tokens.SiteOfLast(3));
        return call.Meaning(vocabulary) is { } meaning ? new(3, meaning) : null;
    }

    private Reduction? Call(List<Token> tokens)
    {
        if (tokens is not [.., { IsName: true } name, Bracket { IsCallBracket: true } bracket] || !IsFree(name))
        {
            return null;
        }

        var arguments = bracket.Inside.SplitAtCommas();
        if (arguments.Any(argument => argument.Count == 0))
        {
            return null;
        }

        var call = new AlgebraCall(name.Text, arguments, bracket, tokens.SiteOfLast(2));
        return call.Meaning(vocabulary) is { } meaning ? new(2, meaning) : null;
    }

    /// <summary><c>f(x).diff(x)</c> and its like.</summary>
    private Reduction? MethodCall(List<Token> tokens, Token method, Bracket bracket)
    {
        bool isOnCall = tokens is [.., { IsName: true }, Bracket { IsCallBracket: true, Tight: true }, _, _, _];
        int receiverLength = isOnCall ? 2 : 1;
        int length = receiverLength + MethodLength;
        var receiver = tokens.GetRange(tokens.Count - length, receiverLength);
        if (receiver[^1].Kind is not (TokenKind.Name or TokenKind.Open))
        {
            return null;
        }

        var arguments = bracket.Inside.Count == 0 ? [] : bracket.Inside.SplitAtCommas();
        switch (method.Text, arguments)
        {
            case ("diff" or "derivative" or "differentiate", _):
                return new(length, [DiffCall.Derivative(receiver, arguments, tokens.SiteOfLast(length), vocabulary)]);
            case ("doit", []):
                return new(length, receiver);
            case ("subs", [[{ IsName: true } variable], [_, ..] point]):
                return new(MethodLength, [Derivatives.At(variable, point, bracket.Site)]);
            case ("subs", [var equation]) when Derivatives.At(equation, bracket.Site) is { } point:
                return new(MethodLength, [point]);
            default:
                throw method.Site.Unreadable(
                    $"'.{method.Text}' cannot be read here. "
                        + "Of the methods there are .diff(x), .diff(x, 2) and .subs(x, 0)."
                );
        }
    }

    /// <summary>A declared name hides that of a system.</summary>
    private bool IsFree(Token name) => !vocabulary.IsDeclared(name.Symbol);

    /// <summary>How many tokens at the end make up a pattern, and the plain tokens that they mean.</summary>
    private sealed record Reduction(int Count, List<Token> Replacement);
}
