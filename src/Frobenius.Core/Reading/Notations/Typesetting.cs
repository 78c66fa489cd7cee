using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Undoes the layout of one level of a typeset formula: spare braces, subscripts, raised primes, rows.</summary>
internal static class Typesetting
{
    private static readonly string[] Roman = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii"];

    public static List<Token> Rewrite(List<Token> tokens)
    {
        var output = new List<Token>(tokens.Count);
        bool setApart = false;
        tokens.RemoveAll(token => token is Bracket { Text: [Glyph.OpenHidden], Inside: [] });
        for (int i = 0; i < tokens.Count; i++)
        {
            var (token, before, after) = (
                Unwrapped(tokens[i]),
                output.LastOrDefault(),
                tokens.ElementAtOrDefault(i + 1)
            );
            token = setApart && token.Kind != TokenKind.Open ? token with { Tight = false } : token;
            setApart = token is Bracket { Text: [Glyph.OpenHidden] or "{" } braces && AreSpare(braces, before, after);
            if (setApart)
            {
                output.AddRange(
                    ((Bracket)token).Inside.Select((inner, k) => k == 0 ? inner with { Tight = false } : inner)
                );
            }
            else if (before?.Kind == TokenKind.Power && Raised(token, output) is { } primes)
            {
                output.RemoveAt(output.Count - 1);
                output.AddRange(primes);
            }
            else if (token.Text is [Glyph.NewRow])
            {
                // A row that neither ends nor is followed by a sign is a statement of its own.
                output.AddRange(
                    before is null || after is null || Continues(before) || Continues(after)
                        ? []
                        : [token with { Kind = TokenKind.Comma, Text = ";" }]
                );
            }
            else if (token is { Kind: TokenKind.Mark, Text: ['_', _, ..] } && Subscripted(output) is >= 0 and var index)
            {
                var name = output[index];
                output[index] = name with
                {
                    Text = name.Text + token.Text,
                    Site = name.Site.With(token.Site),
                    Letters = [.. name.Letters!, .. token.Letters!],
                };
            }
            else
            {
                output.Add(token);
            }
        }

        return output;
    }

    private static bool Continues(Token token) =>
        token.Kind is TokenKind.Plus or TokenKind.Minus or TokenKind.Times or TokenKind.Equals or TokenKind.Comma;

    /// <summary>Braces around a single bracket add nothing.</summary>
    private static Token Unwrapped(Token token) =>
        token is Bracket { IsWritten: false, Inside: [Bracket inner] }
        && (inner.Text is not [Glyph.OpenHidden] || token.Text is [Glyph.OpenHidden])
            ? inner with
            {
                Site = token.Site,
                Tight = token.Tight,
            }
            : token;

    /// <summary>As in <c>{y}''</c>, <c>{{d}^{2}}y</c> and <c>{\sin}</c>.</summary>
    private static bool AreSpare(Bracket braces, Token? before, Token? after) =>
        braces.Inside is [{ Kind: TokenKind.Name } name, ..]
        && (before?.Kind != TokenKind.Name || BuiltInNames.Function(before.Text) is null)
        && (Spelling.IsSingle(name.Text) || BuiltInNames.Function(name.Text) is not null)
        && (
            braces.Inside.Skip(1).All(token => token.Kind == TokenKind.Prime)
            || (
                braces.Inside is [_, { Kind: TokenKind.Power }, _]
                && before?.Kind != TokenKind.Power
                && after?.Kind is not (TokenKind.Power or TokenKind.Prime)
            )
        );

    /// <summary>What an exponent means if it is made of primes, or is a Roman numeral as in <c>y^(iv)</c>.</summary>
    private static List<Token>? Raised(Token exponent, List<Token> output) =>
        exponent switch
        {
            { Kind: TokenKind.Prime } => [exponent],
            Bracket { Inside: [{ Kind: TokenKind.Prime }, ..] inside }
                when inside.All(token => token.Kind == TokenKind.Prime) =>
            [
                .. inside.Select(prime => prime with { Site = exponent.Site }),
            ],
            Bracket { Inside: [{ Kind: TokenKind.Prime }, .., { Kind: TokenKind.Number } power] inside }
                when inside.Count(token => token.Kind != TokenKind.Prime) == 1 =>
            [
                .. inside.Take(inside.Count - 1),
                output[^1],
                Bracket.Group([power], exponent.Site),
            ],
            Bracket { Inside: [{ Kind: TokenKind.Name, Text.Length: > 1 } numeral] }
                when output is [.., { Text: [.., 'y' or 'u' or 'w'] }, _]
                    && Array.IndexOf(Roman, numeral.Text.ToLowerInvariant()) is > 0 and var index =>
            [
                new(TokenKind.Prime, "'", exponent.Site, true) { Order = index + 1 },
            ],
            _ => null,
        };

    /// <summary>
    /// The index of the name that a subscript belongs to. Primes or an exponent may stand between, as in <c>\omega^2_0</c>.
    /// </summary>
    private static int Subscripted(List<Token> output)
    {
        int index = output.Count - (output is [.., { Kind: TokenKind.Power }, _] ? 3 : 1);
        for (int primes = 0; index >= 0 && output[index].Kind == TokenKind.Prime && primes <= Limits.Order; primes++)
        {
            index--;
        }

        return
            index >= 0
            && output[index] is { Kind: TokenKind.Name, Letters: not null, Text.Length: < Vocabulary.LongestPart }
            ? index
            : -1;
    }

    /// <summary>Makes <c>a \over b</c> a quotient of two groups. Each is a level of its own, and is rewritten as one.</summary>
    public static List<Token> Over(List<Token> tokens, Token? opener, Func<List<Token>, List<Token>> rewrite)
    {
        int over = tokens.FindIndex(token => token.Text is [Glyph.Over]);

        // \left( makes a group, and is longer than a bare bracket.
        if (over <= 0 || over == tokens.Count - 1 || opener is null or { Text: "(" or "[", Site.Length: 1 })
        {
            return tokens;
        }

        Token Side(List<Token> side) => Unwrapped(Bracket.Group(rewrite([.. side]), side[0].Site.With(side[^1].Site)));
        return
        [
            Side(tokens.GetRange(0, over)),
            tokens[over] with
            {
                Kind = TokenKind.Divide,
                Text = "/",
            },
            Side([.. tokens.Skip(over + 1)]),
        ];
    }
}
