using System.Globalization;
using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Cuts a text into tokens. A word is one token here; <see cref="Vocabulary"/> splits <c>xy</c> later.</summary>
internal sealed class Lexer(string text, List<Glyph> glyphs)
{
    private readonly string plain = new([.. glyphs.Select(glyph => glyph.Char)]);

    public static List<Token> Read(string text, Site whole)
    {
        if (text.Length > Limits.TextLength)
        {
            throw Limits.Exceeded("The text is longer than 20,000 characters, the limit.", whole);
        }

        var tokens = new Lexer(
            text,
            Latex.Rewrite(text, Unicode.Read(Surroundings.Blank(text, whole), whole))
        ).Tokens();
        tokens.Add(new(TokenKind.End, "", tokens.Count > 0 ? tokens[^1].Site : whole, false));
        Numerals.RefuseDoubtful(text, tokens);
        return tokens;
    }

    /// <summary>The exact value of a number token.</summary>
    public static Fraction Value(Token number)
    {
        string[] parts = number.Text.Replace("*^", "e").Split('e', 'E'),
            digits = parts[0].Split('.');
        string fraction = digits.Length > 1 ? digits[1] : "";
        var power = (parts.Length > 1 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - fraction.Length;
        string mantissa = ("0" + digits[0] + fraction).TrimStart('0');
        if (mantissa.Length + BigInteger.Max(power, 0) > Limits.ConstantDigits || -power > Limits.ConstantDigits)
        {
            throw Limits.Exceeded("This number has more than 10,000 digits, the limit.", number.Site);
        }

        var (whole, scale) = (
            BigInteger.Parse("0" + mantissa, CultureInfo.InvariantCulture),
            BigInteger.Pow(10, Math.Abs((int)power))
        );
        return power >= 0 ? whole * scale : new Fraction(whole, scale);
    }

    private static bool IsInWord(char c) => char.IsLetter(c) || Spelling.IsDigit(c) || c == '_';

    private List<Token> Tokens()
    {
        var tokens = new List<Token>();
        var (tight, newLine) = (false, false);
        for (int start = 0; start < plain.Length; )
        {
            if (char.IsWhiteSpace(plain[start]) || plain[start] == Glyph.Break)
            {
                tight &= plain[start] == Glyph.Break;
                newLine |= plain[start++] == '\n';
                continue;
            }

            var (kind, end) = Next(start);
            var token = new Token(
                kind,
                kind == TokenKind.Number ? Digits(start, end) : plain[start..end],
                Place(start, end),
                tight
            );
            bool followsMinus =
                tokens is [.., { Kind: TokenKind.Minus }, { Text: [Glyph.NewRow] }]
                || (newLine && tokens is [.., { Kind: TokenKind.Minus }]);
            if (kind == TokenKind.Minus && followsMinus)
            {
                throw token.Site.Unreadable(
                    "This '-' may repeat the one that ends the line before, or cancel it. Keep one sign."
                );
            }

            tokens.Add(
                kind is TokenKind.Name or TokenKind.Mark
                    ? token with
                    {
                        Letters = [.. glyphs.GetRange(start, end - start).Select(glyph => glyph.Site)],
                    }
                    : token
            );
            (start, tight, newLine) = (end, true, false);
        }

        return tokens;
    }

    private (TokenKind Kind, int End) Next(int start) =>
        (At(start), At(start + 1)) switch
        {
            (>= '0' and <= '9', _) or ('.', >= '0' and <= '9') => (TokenKind.Number, NumberEnd(start)),
            ('∂' or '_', _) => (plain[start] == '_' ? TokenKind.Mark : TokenKind.Name, Skip(start + 1, IsInWord)),
            var (first, _) when char.IsLetter(first) => (TokenKind.Name, Skip(start, IsInWord)),
            ('*', '*') => (TokenKind.Power, start + 2),
            ('.', '*' or '/' or '^') => (Next(start + 1).Kind, start + 2),
            ('=', '=') => (TokenKind.Equals, start + 2),
            ('&', '&') => (TokenKind.Comma, start + 2),
            (':', '=') or ('-', '>') or ('@', '@') => (TokenKind.Mark, start + 2),
            ('!', not '=') => (TokenKind.Factorial, start + 1),
            ('\'' or '`' or Glyph.Dot, _) => (TokenKind.Prime, start + 1),
            ('+', _) => (TokenKind.Plus, start + 1),
            ('-', _) => (TokenKind.Minus, start + 1),
            ('*', _) => (TokenKind.Times, start + 1),
            ('/', _) => (TokenKind.Divide, start + 1),
            ('^', _) => (TokenKind.Power, start + 1),
            ('=', _) => (TokenKind.Equals, start + 1),
            (',' or ';', _) => (TokenKind.Comma, start + 1),
            ('.' or ':' or '$' or '|' or Glyph.NewRow or Glyph.Over, _) => (TokenKind.Mark, start + 1),
            var (first, _) when Glyph.Openers.Contains(first) => (TokenKind.Open, start + 1),
            var (first, _) when Glyph.Closers.Contains(first) => (TokenKind.Close, start + 1),
            _ => throw Meaningless(glyphs[start]),
        };

    private int NumberEnd(int start)
    {
        int end = Skip(start, Spelling.IsDigit);
        end = At(end) == '.' ? Skip(end + 1, Spelling.IsDigit) : end;
        end = At(end) == '`' ? Skip(end, c => Spelling.IsDigit(c) || c is '`' or '.') : end;
        int sign = Skip(end, c => c == Glyph.Break);
        sign =
            At(sign) is 'e' or 'E' or 'ⅇ' ? Skip(sign + 1, c => c == Glyph.Break)
            : At(end) == '*' && At(end + 1) == '^' ? end + 2
            : -1;
        int power = At(sign) is '+' or '-' ? sign + 1 : sign;
        if (!Spelling.IsDigit(At(power)))
        {
            return end;
        }

        // Only a typed e marks a power of ten. A typeset one may be Euler's number.
        int last = Skip(power, Spelling.IsDigit);
        var (site, digits, exponent) = (Place(start, last), plain[start..end], plain[sign..last]);
        return At(end) == '*' || (sign == end + 1 && glyphs[end].Site.In(text) is "e" or "E")
            ? last
            : throw Ambiguity.Between(site.In(text), site, $"{digits}e{exponent}", $"{digits} e {exponent}");
    }

    /// <summary>A number without the precision that Mathematica puts after a backquote.</summary>
    private string Digits(int start, int end) =>
        plain[start..end] is var number && number.IndexOf('`') is >= 0 and var mark
            ? number.Remove(mark, Skip(start + mark, c => Spelling.IsDigit(c) || c is '`' or '.') - start - mark)
            : number;

    private OdeException Meaningless(Glyph glyph)
    {
        string written = glyph.Site.In(text);
        string shown =
            written.Length > 1
            || char.IsSymbol(written[0])
            || char.IsPunctuation(written[0])
            || char.IsNumber(written[0])
                ? $"'{written}'"
                : "U+" + ((int)written[0]).ToString("X4", CultureInfo.InvariantCulture);
        return glyph.Site.Unreadable(
            glyph.Char switch
            {
                '±' or '∓' => $"{shown} stands for two equations. Choose one sign.",
                '<' or '>' or '≤' or '≥' or '≠' or '∈' or '!' =>
                    $"{shown} states a condition, which is no part of the equation. Give the interval with From and To.",
                '∫' or '∑' or '∇' or '…' =>
                    $"{shown} cannot be worked out here. Write out the terms that it stands for.",
                '∞' => $"{shown} is not a number. Use a finite value.",
                '≈' or '≡' => $"{shown} does not state an equation. Write '='.",
                _ =>
                    $"The character {shown} has no meaning here. Write the plain notation, as in x^2 y'' + x y' - y/4 = 0.",
            }
        );
    }

    private Site Place(int start, int end) => glyphs[start].Site.With(glyphs[end - 1].Site);

    private char At(int index) => index >= 0 && index < plain.Length ? plain[index] : '\0';

    private int Skip(int index, Func<char, bool> test)
    {
        while (index < plain.Length && test(plain[index]))
        {
            index++;
        }

        return index;
    }
}
