using System.Globalization;
using System.Numerics;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;

namespace Frobenius.Core.Parsing;

/// <summary>Cuts a text into tokens. A word is one token here; <see cref="Vocabulary"/> splits <c>xy</c> later.</summary>
internal static class Lexer
{
    public static List<Token> Read(string text, Site whole)
    {
        if (text.Length > Limits.TextLength)
        {
            throw Limits.Exceeded("The text is longer than 20,000 characters, the limit.", whole);
        }

        var tokens = new List<Token>();
        for (int start = 0; start < text.Length;)
        {
            if (char.IsWhiteSpace(text[start]))
            {
                start++;
                continue;
            }

            var (kind, end) = Next(text, start, whole);
            tokens.Add(new(kind, text[start..end], whole with { Start = start, Length = end - start }, start > 0 && !char.IsWhiteSpace(text[start - 1])));
            start = end;
        }

        tokens.Add(new(TokenKind.End, "", tokens.Count > 0 ? tokens[^1].Site : whole, false));
        return tokens;
    }

    /// <summary>The exact value of a number token.</summary>
    public static Fraction Value(Token number)
    {
        string[] parts = number.Text.Split('e', 'E'), digits = parts[0].Split('.');
        string fraction = digits.Length > 1 ? digits[1] : "";
        var power = (parts.Length > 1 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - fraction.Length;
        string mantissa = ("0" + digits[0] + fraction).TrimStart('0');
        if (mantissa.Length + BigInteger.Max(power, 0) > Limits.ConstantDigits || -power > Limits.ConstantDigits)
        {
            throw Limits.Exceeded("This number has more than 10,000 digits, the limit.", number.Site);
        }

        var (whole, scale) = (BigInteger.Parse("0" + mantissa, CultureInfo.InvariantCulture), BigInteger.Pow(10, Math.Abs((int)power)));
        return power >= 0 ? whole * scale : new Fraction(whole, scale);
    }

    private static (TokenKind Kind, int End) Next(string text, int start, Site whole)
    {
        char At(int index) => index < text.Length ? text[index] : '\0';
        bool IsDigit(int index) => At(index) is >= '0' and <= '9';
        int Skip(int index, Func<int, bool> test) => Enumerable.Range(index, text.Length - index + 1).First(i => !test(i));

        if (IsDigit(start) || (At(start) == '.' && IsDigit(start + 1)))
        {
            int end = Skip(start, IsDigit);
            if (At(end) == ',' && IsDigit(end + 1))
            {
                int last = Skip(end + 1, IsDigit);
                throw Ambiguity.DecimalComma(text[start..end], text[(end + 1)..last], whole with { Start = start, Length = last - start });
            }

            end = At(end) == '.' ? Skip(end + 1, IsDigit) : end;
            int power = At(end + 1) is '+' or '-' ? end + 2 : end + 1;
            return (TokenKind.Number, At(end) is 'e' or 'E' && IsDigit(power) ? Skip(power, IsDigit) : end);
        }

        if (char.IsLetter(At(start)))
        {
            return (TokenKind.Name, Skip(start, i => char.IsLetter(At(i)) || IsDigit(i) || At(i) == '_'));
        }

        return At(start) switch
        {
            '\'' or '′' or '’' => (TokenKind.Prime, start + 1),
            '+' => (TokenKind.Plus, start + 1),
            '-' or '−' => (TokenKind.Minus, start + 1),
            '*' when At(start + 1) == '*' => (TokenKind.Power, start + 2),
            '*' or '·' or '×' => (TokenKind.Times, start + 1),
            '/' or '÷' => (TokenKind.Divide, start + 1),
            '^' => (TokenKind.Power, start + 1),
            '(' or '[' => (TokenKind.Open, start + 1),
            ')' or ']' => (TokenKind.Close, start + 1),
            '=' => (TokenKind.Equals, At(start + 1) == '=' ? start + 2 : start + 1),
            ',' or ';' => (TokenKind.Comma, start + 1),
            var other => throw new OdeException(
                Fault.Unreadable,
                $"The character {Describe(other)} has no meaning here. Write the plain notation, as in x^2 y'' + x y' - y/4 = 0.",
                whole with { Start = start, Length = char.IsSurrogatePair(text, start) ? 2 : 1 }),
        };
    }

    private static string Describe(char c) =>
        char.IsSymbol(c) || char.IsPunctuation(c) || char.IsNumber(c) ? $"'{c}'" : "U+" + ((int)c).ToString("X4", CultureInfo.InvariantCulture);
}
