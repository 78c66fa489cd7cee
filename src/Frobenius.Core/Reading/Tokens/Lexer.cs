using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Tokens;

/// <summary>Cuts a text into tokens. A word is one token here, and <c>xy</c> is split when names are known.</summary>
internal sealed class Lexer(string text, List<Glyph> glyphs, bool isDefinition)
{
    private readonly string plain = Glyph.TextOf(glyphs);

    public static List<Token> Read(string text, Site whole) => Read(text, Glyphs(text, whole), whole);

    /// <summary>A text in the characters of the plain notation.</summary>
    public static List<Glyph> Glyphs(string text, Site whole)
    {
        if (text.Length > Limits.TextLength)
        {
            throw Limits.Exceeded("The text is longer than 20,000 characters, the limit.", whole);
        }

        string formula = Surroundings.Blank(text, whole);
        return Latex.Rewrite(text, Unicode.Read(formula, whole));
    }

    /// <summary>The tokens of some or all of the glyphs of a text. Only a definition has ~, &lt; and ∞.</summary>
    public static List<Token> Read(string text, List<Glyph> glyphs, Site whole, bool isDefinition = false)
    {
        var tokens = new Lexer(text, glyphs, isDefinition).ReadAll();
        tokens.Add(Token.EndAt(tokens.Count > 0 ? tokens[^1].Site : whole));
        DoubtfulNumbers.Refuse(text, tokens);
        return tokens;
    }

    private static bool IsInWord(char c) => char.IsLetter(c) || Spelling.IsDigit(c) || c == '_';

    /// <summary>Mathematica puts the precision of a number after a backquote.</summary>
    private static bool IsInPrecision(char c) => Spelling.IsDigit(c) || c is '`' or '.';

    private static string WithoutPrecision(string number)
    {
        int mark = number.IndexOf('`');
        return mark < 0 ? number : number.Remove(mark, number.EndOfRun(mark, IsInPrecision) - mark);
    }

    private static void RefuseRepeatedMinus(List<Token> before, Token minus, bool startsLine)
    {
        bool endsLine = startsLine && before is [.., { Kind: TokenKind.Minus }];
        bool endsRow = before is [.., { Kind: TokenKind.Minus }, { Text: [Glyph.NewRow] }];
        if (endsLine || endsRow)
        {
            throw minus.Site.Unreadable(
                "This '-' may repeat the one that ends the line before, or cancel it. Keep one sign."
            );
        }
    }

    private List<Token> ReadAll()
    {
        var tokens = new List<Token>();
        string gap = GapAt(0);
        int start = gap.Length;
        while (start < plain.Length)
        {
            bool tight = tokens.Count > 0 && !gap.Any(char.IsWhiteSpace);
            var (kind, end) = Scan(start);
            var token = TokenOf(kind, start, end, tight);
            if (kind == TokenKind.Minus)
            {
                RefuseRepeatedMinus(tokens, token, startsLine: gap.Contains('\n'));
            }

            tokens.Add(token);
            gap = GapAt(end);
            start = end + gap.Length;
        }

        return tokens;
    }

    /// <summary>The spaces and breaks from an index up to the next token.</summary>
    private string GapAt(int start) =>
        plain[start..plain.EndOfRun(start, c => char.IsWhiteSpace(c) || c == Glyph.Break)];

    private Token TokenOf(TokenKind kind, int start, int end, bool tight)
    {
        var token = new Token(kind, plain[start..end], SiteOf(start, end), tight);
        if (kind is TokenKind.Name or TokenKind.Mark)
        {
            var letters = glyphs.GetRange(start, end - start).ConvertAll(glyph => glyph.Site);
            return token with { Letters = letters };
        }

        return kind == TokenKind.Number ? token.WithText(WithoutPrecision(token.Text)) : token;
    }

    /// <summary>The kind and the end of the token that starts at an index.</summary>
    private (TokenKind Kind, int End) Scan(int start) =>
        (At(start), At(start + 1)) switch
        {
            (>= '0' and <= '9', _) or ('.', >= '0' and <= '9') => (TokenKind.Number, NumberEnd(start)),
            ('_', _) => (TokenKind.Mark, WordEnd(start)),
            var (first, _) when char.IsLetter(first) || first == '∂' => (TokenKind.Name, WordEnd(start)),
            ('*', '*') => (TokenKind.Power, start + 2),

            // The elementwise operators of MATLAB.
            ('.', '*' or '/' or '^') => (Scan(start + 1).Kind, start + 2),
            ('=', '=') => (TokenKind.Equals, start + 2),
            ('&', '&') => (TokenKind.Comma, start + 2),
            (':', '=') or ('-', '>') or ('@', '@') => (TokenKind.Mark, start + 2),
            ('!', not '=') => (TokenKind.Factorial, start + 1),
            _ => (KindOfSign(glyphs[start]), start + 1),
        };

    private TokenKind KindOfSign(Glyph sign) =>
        sign.Char switch
        {
            '\'' or '`' or Glyph.Dot => TokenKind.Prime,
            '+' => TokenKind.Plus,
            '-' => TokenKind.Minus,
            '*' => TokenKind.Times,
            '/' => TokenKind.Divide,
            '^' => TokenKind.Power,
            '=' => TokenKind.Equals,
            ',' or ';' => TokenKind.Comma,
            '.' or ':' or '$' or '|' or Glyph.NewRow or Glyph.Over => TokenKind.Mark,
            '~' when isDefinition => TokenKind.Keyword,
            '<' when isDefinition => TokenKind.Mark,
            '∞' when isDefinition => TokenKind.Name,
            _ when Glyph.Openers.Contains(sign.Char) => TokenKind.Open,
            _ when Glyph.Closers.Contains(sign.Char) => TokenKind.Close,
            _ => throw Meaningless(sign),
        };

    private int WordEnd(int start) => plain.EndOfRun(start + 1, IsInWord);

    private int NumberEnd(int start)
    {
        int mantissaEnd = MantissaEnd(start);
        if (ExponentStart(mantissaEnd) is not { } exponentStart)
        {
            return mantissaEnd;
        }

        int firstDigit = At(exponentStart) is '+' or '-' ? exponentStart + 1 : exponentStart;
        if (!Spelling.IsDigit(At(firstDigit)))
        {
            return mantissaEnd;
        }

        // Only a typed e marks a power of ten. A typeset one may be Euler's number.
        int end = plain.EndOfRun(firstDigit, Spelling.IsDigit);
        bool isTyped = exponentStart == mantissaEnd + 1 && glyphs[mantissaEnd].Site.In(text) is "e" or "E";
        if (isTyped || At(mantissaEnd) == '*')
        {
            return end;
        }

        var site = SiteOf(start, end);
        string mantissa = plain[start..mantissaEnd];
        string exponent = plain[exponentStart..end];
        throw Ambiguity.Between(site.In(text), site, $"{mantissa}e{exponent}", $"{mantissa} e {exponent}");
    }

    private int MantissaEnd(int start)
    {
        int end = plain.EndOfRun(start, Spelling.IsDigit);
        if (At(end) == '.')
        {
            end = plain.EndOfRun(end + 1, Spelling.IsDigit);
        }

        return At(end) == '`' ? plain.EndOfRun(end, IsInPrecision) : end;
    }

    /// <summary>The index after the e, or after Mathematica's <c>*^</c>, if one follows a mantissa.</summary>
    private int? ExponentStart(int mantissaEnd)
    {
        int letter = AfterBreaks(mantissaEnd);
        if (At(letter) is 'e' or 'E' or 'ⅇ')
        {
            return AfterBreaks(letter + 1);
        }

        return At(mantissaEnd) == '*' && At(mantissaEnd + 1) == '^' ? mantissaEnd + 2 : null;
    }

    private int AfterBreaks(int start) => plain.EndOfRun(start, c => c == Glyph.Break);

    private OdeException Meaningless(Glyph glyph)
    {
        string shown = Shown(glyph.Site.In(text));
        string message = glyph.Char switch
        {
            '±' or '∓' => $"{shown} stands for two equations. Choose one sign.",
            '<' or '>' or '≤' or '≥' or '≠' or '∈' or '!' =>
                $"{shown} states a condition, which is no part of the equation. Give the interval with From and To.",
            '∫' or '∑' or '∇' or '…' => $"{shown} cannot be worked out here. Write out the terms that it stands for.",
            '∞' => $"{shown} is not a number. Use a finite value.",
            '≈' when isDefinition => $"{shown} is not a condition. For a behaviour write ~, and for a value '='.",
            '≈' or '≡' or '∼' => $"{shown} does not state an equation. Write '='.",
            _ => $"The character {shown} has no meaning here. {Advice.WritePlainNotation}",
        };
        return glyph.Site.Unreadable(message);
    }

    /// <summary>A character in quotes, or by its code if it may be invisible.</summary>
    private static string Shown(string written)
    {
        char first = written[0];
        bool isVisible =
            written.Length > 1 || char.IsSymbol(first) || char.IsPunctuation(first) || char.IsNumber(first);
        return isVisible ? $"'{written}'" : Advice.CodePoint(first);
    }

    private Site SiteOf(int start, int end) => glyphs[start].Site.With(glyphs[end - 1].Site);

    private char At(int index) => index < plain.Length ? plain[index] : '\0';
}
