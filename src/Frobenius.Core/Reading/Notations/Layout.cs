using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Undoes the layout of one level of a typeset formula: spare braces, subscripts, raised primes, rows.
/// </summary>
internal static class Layout
{
    private static readonly string[] RomanNumerals = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii"];

    public static List<Token> Rewrite(List<Token> level)
    {
        var tokens = level.FindAll(token => token is not Bracket { Text: [Glyph.OpenHidden], Inside: [] });
        var output = new List<Token>(tokens.Count);
        bool followsSpareBraces = false;
        for (int i = 0; i < tokens.Count; i++)
        {
            var token = Unwrapped(tokens[i]);
            var after = tokens.ElementAtOrDefault(i + 1);

            // Braces that are dropped still set their content apart, as spaces would.
            if (followsSpareBraces && token.Kind != TokenKind.Open)
            {
                token = token with { Tight = false };
            }

            followsSpareBraces = TryDropBraces(output, token, after);
            if (!followsSpareBraces)
            {
                Append(output, token, after);
            }
        }

        return output;
    }

    /// <summary>Makes <c>a \over b</c> a quotient of two groups. Each is rewritten as a level of its own.</summary>
    public static List<Token> RewriteOver(List<Token> tokens, Token? opener, Func<List<Token>, List<Token>> rewrite)
    {
        // \left( makes a group, and is longer than a bare bracket.
        bool isGroup = opener is not (null or { IsCallBracket: true, Site.Length: 1 });
        int over = tokens.FindIndex(token => token.Is(Glyph.Over));
        if (!isGroup || over <= 0 || over == tokens.Count - 1)
        {
            return tokens;
        }

        Token Side(List<Token> side) => Unwrapped(Bracket.Group(rewrite(side), side[0].Site.With(side[^1].Site)));
        var numerator = Side([.. tokens.Take(over)]);
        var slash = tokens[over] with { Kind = TokenKind.Divide, Text = "/" };
        var denominator = Side([.. tokens.Skip(over + 1)]);
        return [numerator, slash, denominator];
    }

    private static void Append(List<Token> output, Token token, Token? after)
    {
        var before = output.LastOrDefault();
        if (before?.Kind == TokenKind.Power && RaisedPrimes(token, output) is { } primes)
        {
            output.RemoveAt(output.Count - 1);
            output.AddRange(primes);
        }
        else if (token.Is(Glyph.NewRow))
        {
            // A row that neither ends in a sign nor is followed by one is a statement of its own.
            if (!JoinsRows(before) && !JoinsRows(after))
            {
                output.Add(token with { Kind = TokenKind.Comma, Text = ";" });
            }
        }
        else if (token is { Kind: TokenKind.Mark, Text: ['_', _, ..] } && OwnerOfSubscript(output) is { } owner)
        {
            output[owner] = WithSubscript(output[owner], token);
        }
        else
        {
            output.Add(token);
        }
    }

    private static bool JoinsRows(Token? token) => token is null || token.EndsTerm || token.Kind == TokenKind.Times;

    /// <summary>Braces around a single bracket add nothing.</summary>
    private static Token Unwrapped(Token token)
    {
        if (token is not Bracket { IsWrittenBracket: false, Inside: [Bracket inner] })
        {
            return token;
        }

        // Hidden braces do not group for the reader, so they cannot take the place of a bracket that does.
        if (inner.Is(Glyph.OpenHidden) && !token.Is(Glyph.OpenHidden))
        {
            return token;
        }

        return inner with
        {
            Site = token.Site,
            Tight = token.Tight,
        };
    }

    private static bool TryDropBraces(List<Token> output, Token token, Token? after)
    {
        if (token is not Bracket { Text: [Glyph.OpenHidden] or "{" } braces)
        {
            return false;
        }

        if (!AreSpare(braces, output.LastOrDefault(), after))
        {
            return false;
        }

        output.Add(braces.Inside[0] with { Tight = false });
        output.AddRange(braces.Inside.Skip(1));
        return true;
    }

    /// <summary>As in <c>{y}''</c>, <c>{{d}^{2}}y</c> and <c>{\sin}</c>.</summary>
    private static bool AreSpare(Bracket braces, Token? before, Token? after)
    {
        bool isArgument = before is { IsName: true } && BuiltInNames.IsFunction(before.Text);
        if (isArgument || braces.Inside is not [{ IsName: true } name, ..])
        {
            return false;
        }

        if (!Spelling.IsSingle(name.Text) && !BuiltInNames.IsFunction(name.Text))
        {
            return false;
        }

        bool hasOnlyPrimes = braces.Inside.Skip(1).All(token => token.IsPrime);
        bool isPower = braces.Inside is [_, { Kind: TokenKind.Power }, _];
        bool meetsSuperscript = before?.Kind == TokenKind.Power || after?.Kind is TokenKind.Power or TokenKind.Prime;
        return hasOnlyPrimes || (isPower && !meetsSuperscript);
    }

    /// <summary>What an exponent means if it is made of primes. The output ends in its caret.</summary>
    private static List<Token>? RaisedPrimes(Token exponent, List<Token> output)
    {
        if (exponent is not Bracket { Inside: [var first, ..] inside })
        {
            return exponent.IsPrime ? [exponent] : null;
        }

        if (!first.IsPrime)
        {
            return RomanOrder(inside, output) is { } order ? [RomanPrime(order, exponent.Site)] : null;
        }

        var primes = inside.FindAll(token => token.IsPrime);
        if (primes.Count == inside.Count)
        {
            return primes.ConvertAll(prime => prime with { Site = exponent.Site });
        }

        // y^{\prime 2} is the square of y′.
        var caret = output[^1];
        bool endsInPower = primes.Count == inside.Count - 1 && inside[^1].IsNumber;
        return endsInPower ? [.. primes, caret, Bracket.Group([inside[^1]], exponent.Site)] : null;
    }

    /// <summary>The order in <c>y^(iv)</c>. A single letter is no numeral, and only y, u and w take one.</summary>
    private static int? RomanOrder(List<Token> exponent, List<Token> output)
    {
        bool raisesUnknown = output is [.., { Text: [.., 'y' or 'u' or 'w'] }, _];
        if (!raisesUnknown || exponent is not [{ IsName: true, Text.Length: > 1 } numeral])
        {
            return null;
        }

        int index = Array.IndexOf(RomanNumerals, numeral.Text.ToLowerInvariant());
        return index >= 0 ? index + 1 : null;
    }

    private static Token RomanPrime(int order, Site site) => Derivatives.Prime("'", order, null, site, tight: true);

    /// <summary>
    /// The index of the name that a subscript belongs to. Primes or an exponent may stand between, as in
    /// <c>\omega^2_0</c>.
    /// </summary>
    private static int? OwnerOfSubscript(List<Token> output)
    {
        int exponentLength = output is [.., { Kind: TokenKind.Power }, _] ? 2 : 0;
        int index = output.Count - 1 - exponentLength;
        int primes = 0;
        while (index >= 0 && output[index].IsPrime && primes <= Limits.Order)
        {
            index--;
            primes++;
        }

        var owner = output.ElementAtOrDefault(index);
        return owner is { IsName: true, Letters: not null, Text.Length: < WordSplitter.LongestPart } ? index : null;
    }

    private static Token WithSubscript(Token name, Token subscript) =>
        name with
        {
            Text = name.Text + subscript.Text,
            Site = name.Site.With(subscript.Site),
            Letters = [.. name.Letters!, .. subscript.Letters!],
        };
}
