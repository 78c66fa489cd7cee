using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Pi, E and EulerGamma. They are read last, when it is known which names are declared and which is the unknown.
/// </summary>
internal static class NamedConstants
{
    /// <summary>How far an exponent is searched for a name.</summary>
    private const int Lookahead = 16;

    /// <summary>
    /// Whether a text is from Mathematica or SymPy, which write E for e. Elsewhere E is an undeclared energy.
    /// </summary>
    public static bool HasCapitalE(IReadOnlyList<Token> tokens)
    {
        for (int i = 0; i + 3 < tokens.Count; i++)
        {
            if (IsOfMathematicaOrSymPy(tokens[i], tokens[i + 1], tokens[i + 2], tokens[i + 3]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The plain tokens for the name at an index, or null if it is none of these constants.</summary>
    public static List<Token>? Plain(IReadOnlyList<Token> tokens, int index, Vocabulary vocabulary)
    {
        var name = tokens[index];
        return name.Text switch
        {
            "ⅇ" when IsExponential(tokens, index) => EulersNumber(name, vocabulary),
            _ when vocabulary.IsDeclared(name.Symbol) => null,
            "E" when vocabulary.HasCapitalE || IsExponential(tokens, index) => EulersNumber(name, vocabulary),
            "Pi" or "PI" when !vocabulary.IsDeclared("pi") => [name.WithText("pi")],
            "EulerGamma" when !vocabulary.IsDeclared("euler_gamma") => [name.WithText("euler_gamma")],
            _ => null,
        };
    }

    /// <summary>As in <c>Sqrt[</c>, <c>y[x]</c>, <c>).diff</c> and <c>sympy.E</c>.</summary>
    private static bool IsOfMathematicaOrSymPy(Token first, Token second, Token third, Token fourth)
    {
        bool isSystemName = first.Text is "Eq" or "Derivative" or "Rational" or "Sqrt" or "Log" or "Exp";
        bool isSystemCall = isSystemName && second.Kind == TokenKind.Open;
        bool hasSquareArgument = second is { Text: "[", Tight: true } && third.IsName && fourth.Text == "]";
        bool isSquareCall = (first.IsName || first.IsPrime) && hasSquareArgument;
        bool isMember = second.Text == "." && (third.Text == "E" || (first.Text == ")" && third.Text == "diff"));
        return isSystemCall || isSquareCall || isMember;
    }

    /// <summary>Whether it has an exponent with a name in it: E^x and E^(2 x), but not E^2.</summary>
    private static bool IsExponential(IReadOnlyList<Token> tokens, int index)
    {
        if (tokens[index + 1].Kind != TokenKind.Power)
        {
            return false;
        }

        int level = 0;
        int end = Math.Min(tokens.Count, index + Lookahead);
        for (int i = index + 2; i < end; i++)
        {
            if (tokens[i].IsName)
            {
                return true;
            }

            level += tokens[i].Nesting;
            if (level <= 0 && tokens[i].Kind != TokenKind.Minus)
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>Where the name e is taken, the number is exp(1).</summary>
    private static List<Token> EulersNumber(Token e, Vocabulary vocabulary)
    {
        if (!vocabulary.IsDeclared("e"))
        {
            return [e.WithText("e")];
        }

        var exp = new Token(TokenKind.Function, "exp", e.Site, Tight: false);
        var one = new Token(TokenKind.Number, "1", e.Site, Tight: true);
        var argument = new Bracket('(', [one], e.Site, tight: true);
        return Bracket.Flatten([Bracket.Group([exp, argument], e.Site, e.Tight)]);
    }
}
