using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Pi, E and EulerGamma. They are read last, when it is known which names are declared and which is the unknown.</summary>
internal static class NamedConstants
{
    /// <summary>How far an exponent is searched for a name.</summary>
    private const int Reach = 16;

    /// <summary>Whether a text is from Mathematica or SymPy, which write E for e. Elsewhere E is an energy that was not declared.</summary>
    public static bool HasCapitalE(IReadOnlyList<Token> tokens) =>
        Enumerable
            .Range(0, Math.Max(0, tokens.Count - 3))
            .Any(i =>
                (tokens[i], tokens[i + 1], tokens[i + 2], tokens[i + 3])
                    is
                        (
                            { Text: "Eq" or "Derivative" or "Rational" or "Sqrt" or "Log" or "Exp" },
                            { Kind: TokenKind.Open },
                            _,
                            _
                        )
                        or
                        (
                            { Kind: TokenKind.Name or TokenKind.Prime },
                            { Text: "[", Tight: true },
                            { Kind: TokenKind.Name },
                            { Text: "]" }
                        )
                        or
                        ({ Text: ")" }, { Text: "." }, { Text: "diff" }, _)
                        or
                        (_, { Text: "." }, { Text: "E" }, _)
            );

    /// <summary>The plain tokens for the name at an index, or null if it is none of these constants.</summary>
    public static IEnumerable<Token>? Plain(IReadOnlyList<Token> tokens, int index, Vocabulary vocabulary) =>
        tokens[index] switch
        {
            { Text: "ⅇ" } e when IsExponential(tokens, index) => Euler(e, vocabulary),
            var declared when vocabulary.IsDeclared(declared.Symbol) => null,
            { Text: "E" } e when vocabulary.HasCapitalE || IsExponential(tokens, index) => Euler(e, vocabulary),
            { Text: "Pi" or "PI" } pi when !vocabulary.IsDeclared("pi") => [pi with { Text = "pi" }],
            { Text: "EulerGamma" } gamma when !vocabulary.IsDeclared("euler_gamma") =>
            [
                gamma with
                {
                    Text = "euler_gamma",
                },
            ],
            _ => null,
        };

    /// <summary>Whether it has an exponent with a name in it: E^x and E^(2 x), but not E^2.</summary>
    private static bool IsExponential(IReadOnlyList<Token> tokens, int index)
    {
        int level = 0;
        for (
            int i = index + 2;
            tokens[index + 1].Kind == TokenKind.Power && i < Math.Min(tokens.Count, index + Reach);
            i++
        )
        {
            level += tokens[i].Nesting;
            if (tokens[i].Kind == TokenKind.Name || (level <= 0 && tokens[i].Kind != TokenKind.Minus))
            {
                return tokens[i].Kind == TokenKind.Name;
            }
        }

        return false;
    }

    /// <summary>Where the name e is taken, the number is exp(1).</summary>
    private static List<Token> Euler(Token e, Vocabulary vocabulary)
    {
        var one = new Bracket('(', [new(TokenKind.Number, "1", e.Site, true)], e.Site, true);
        return vocabulary.IsDeclared("e")
            ? Bracket.Flatten([Bracket.Group([new(TokenKind.Function, "exp", e.Site, false), one], e.Site, e.Tight)])
            : [e with { Text = "e" }];
    }
}
