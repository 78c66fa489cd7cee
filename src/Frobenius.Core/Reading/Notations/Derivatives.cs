using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>The plain form of a derivative, to which every notation is reduced: its operand with a prime.</summary>
internal static class Derivatives
{
    /// <summary>The text of a prime that comes from dy/dx.</summary>
    public const string LeibnizNotation = "d";

    /// <summary>The text of a prime that comes from <c>diff(y, x)</c> or a call like it.</summary>
    public const string DiffNotation = "diff";

    /// <summary>The text of a prime that comes from Maple's D, whose result is a function with an argument.</summary>
    public const string FunctionalNotation = "D";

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
        if (!MayBeUnknown(operand, prime.WithRespectTo, vocabulary))
        {
            return Bracket.Group([Bracket.Group(operand), prime], prime.Site, prime.Tight);
        }

        var rest = operand.Skip(1).Select(token => token with { Tight = true });
        return Bracket.Group([operand[0], prime, .. rest], prime.Site, prime.Tight);
    }

    public static Token Prime(string notation, int order, Token? variable, Site site, bool tight) =>
        new(TokenKind.Prime, notation, site, tight) { Order = site.RequireOrder(order), WithRespectTo = variable };

    public static Token Operator(string notation, int order, Token? variable, Site site, bool tight) =>
        Prime(notation, order, variable, site, tight).WithKind(TokenKind.Operator);

    /// <summary>The bracket that takes the function before it at a point.</summary>
    public static Bracket At(Token variable, List<Token> point, Site site) =>
        new(Glyph.OpenPoint, point, site, tight: true) { WithRespectTo = variable };

    /// <summary>The same for tokens of the form <c>x = point</c>, or null if they have another.</summary>
    public static Bracket? At(List<Token> equation, Site site)
    {
        if (equation is not [{ IsName: true } variable, { Kind: TokenKind.Equals }, _, ..])
        {
            return null;
        }

        return At(variable, [.. equation.Skip(2)], site);
    }

    /// <summary>The variable and the order in a subscript such as the xx of <c>u_xx</c>.</summary>
    public static (Token Variable, int Order)? InSubscript(Token word, int start)
    {
        string subscript = word.Text[start..];
        if (Greek.IsName(subscript))
        {
            return (word.SliceFrom(start), 1);
        }

        bool repeatsLetter = char.IsLetter(subscript[0]) && subscript.All(c => c == subscript[0]);
        return repeatsLetter ? (word.Slice(start, start + 1), subscript.Length) : null;
    }

    public static OdeException TwoVariables(Token first, Token second) =>
        new(
            Fault.NotLinear,
            $"Derivatives are taken in both '{first.Text}' and '{second.Text}'. "
                + "Write an ordinary differential equation, in one variable.",
            second.Site
        );

    /// <summary>Whether an operand is one name with no other meaning, perhaps with primes and an argument.</summary>
    private static bool MayBeUnknown(List<Token> operand, Token? variable, Vocabulary vocabulary)
    {
        var afterPrimes = operand.Skip(1).SkipWhile(token => token.IsPrime).ToList();
        if (afterPrimes is not ([] or [Bracket { IsCallBracket: true, Inside: [{ IsName: true }] }]))
        {
            return false;
        }

        var name = operand[0];
        return name.IsName
            && Spelling.IsSingle(name.Text)
            && name.Symbol != variable?.Symbol
            && !vocabulary.IsConstant(name.Symbol)
            && !BuiltInNames.IsConstant(name.Symbol)
            && !BuiltInNames.IsFunction(name.Symbol);
    }
}
