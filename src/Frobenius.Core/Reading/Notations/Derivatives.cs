using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>The plain form of a derivative, to which every notation is reduced: its operand with a prime.</summary>
internal static class Derivatives
{
    /// <param name="operand">What is differentiated. It is not empty.</param>
    /// <param name="prime">The prime, with the order and the variable, at the site of the whole derivative.</param>
    /// <param name="vocabulary">The declared names.</param>
    public static Bracket Of(List<Token> operand, Token prime, Vocabulary vocabulary)
    {
        while (operand is [Bracket { Inside.Count: > 0 } only])
        {
            operand = only.Inside;
        }

        // A prime right after a name makes that the unknown, which is so for y and y(x), but not for xy or a constant.
        var rest = operand.Skip(1).SkipWhile(token => token.Kind == TokenKind.Prime).ToList();
        bool isUnknown =
            rest is [] or [Bracket { IsCall: true, Inside: [{ Kind: TokenKind.Name }] }]
            && operand[0] is { Kind: TokenKind.Name } name
            && Spelling.IsSingle(name.Text)
            && name.Symbol != prime.Respect?.Symbol
            && !vocabulary.IsConstant(name.Symbol)
            && !BuiltInNames.IsConstant(name.Symbol)
            && BuiltInNames.Function(name.Symbol) is null;
        List<Token> inside = isUnknown
            ? [operand[0], prime, .. operand.Skip(1).Select(token => token with { Tight = true })]
            : [Bracket.Group(operand), prime];
        return Bracket.Group(inside, prime.Site, prime.Tight);
    }

    public static Token Prime(string notation, int order, Token? variable, Site site, bool tight) =>
        new(TokenKind.Prime, notation, site, tight) { Order = site.RequireOrder(order), Respect = variable };

    /// <summary>The bracket that takes the function before it at a point.</summary>
    public static Bracket At(Token variable, List<Token> point, Site site) =>
        new(Glyph.OpenPoint, point, site, true) { Respect = variable };

    public static OdeException TwoVariables(Token first, Token second) =>
        new(
            Fault.NotLinear,
            $"Derivatives are taken in both '{first.Text}' and '{second.Text}'. Write an ordinary differential equation, in one variable.",
            second.Site
        );
}
