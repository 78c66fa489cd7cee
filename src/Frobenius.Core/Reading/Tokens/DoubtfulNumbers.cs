using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Tokens;

/// <summary>Refuses the ways to write one number that the grammar would take for arithmetic on two.</summary>
/// <param name="text">The text as it was written.</param>
/// <param name="number">A number.</param>
/// <param name="after">The few tokens after it.</param>
internal sealed class DoubtfulNumbers(string text, Token number, List<Token> after)
{
    /// <summary>The most tokens after the number that a pattern looks at.</summary>
    private const int Lookahead = 4;

    private bool IsDecimal => number.Text.Contains('.');

    public static void Refuse(string text, List<Token> tokens)
    {
        for (int i = 0; i < tokens.Count; i++)
        {
            bool isExponent = i > 0 && tokens[i - 1].Kind == TokenKind.Power;
            if (tokens[i].IsNumber && !isExponent)
            {
                var after = tokens.GetRange(i + 1, Math.Min(Lookahead, tokens.Count - i - 1));
                new DoubtfulNumbers(text, tokens[i], after).Refuse();
            }
        }
    }

    private void Refuse()
    {
        RefuseFlatNegativePower();
        RefuseFlatPositivePower();
        RefuseRaisedPoint();
        RefuseDetachedExponent();
        RefuseDigitsInBrackets();
        RefuseEllipsis();
    }

    /// <summary>A copy from a PDF flattens 6.6 × 10⁻³⁴.</summary>
    private void RefuseFlatNegativePower()
    {
        if (after is not [{ Text: "*" } times, { Text: "10" } ten, { Text: "-", Tight: true }, var power, ..])
        {
            return;
        }

        if (power is { IsNumber: true, Tight: true } && Source(times) != "*")
        {
            throw Ambiguous(ten, power, $"10^(-{power.Text})", $"10 - {power.Text}");
        }
    }

    /// <summary>A copy from a PDF flattens 3 × 10⁸.</summary>
    private void RefuseFlatPositivePower()
    {
        if (after is not [{ Text: "*" } times, var flat, { Kind: not TokenKind.Power }, ..])
        {
            return;
        }

        if (flat.Text is ['1', '0', not '0', ..] && Spelling.IsDigits(flat.Text) && Source(times) == "×")
        {
            throw Ambiguous(number, flat, $"{number.Text}*10^({flat.Text[2..]})", $"{number.Text}*{flat.Text}");
        }
    }

    /// <summary>The raised decimal point of British print.</summary>
    private void RefuseRaisedPoint()
    {
        if (after is not [{ Text: "*", Tight: true } dot, var digits, { Kind: not TokenKind.Power }, ..])
        {
            return;
        }

        bool joinsDigits = digits is { IsNumber: true, Tight: true } && Spelling.IsDigits(number.Text + digits.Text);
        if (joinsDigits && Source(dot) == "·")
        {
            throw Ambiguous(number, digits, $"{number.Text}.{digits.Text}", $"{number.Text}*{digits.Text}");
        }
    }

    /// <summary>As in 1.5 e-3.</summary>
    private void RefuseDetachedExponent()
    {
        if (after is not [{ Text: "e" or "E" } e, { Text: "+" or "-", Tight: true } sign, var power, ..])
        {
            return;
        }

        if (IsDecimal && power is { IsNumber: true, Tight: true })
        {
            string scientific = $"{number.Text}e{sign.Text}{power.Text}";
            throw Ambiguous(number, power, scientific, $"{number.Text} {e.Text} {sign.Text} {power.Text}");
        }
    }

    /// <summary>As in 1.234(5).</summary>
    private void RefuseDigitsInBrackets()
    {
        if (IsDecimal && after is [{ Text: "(", Tight: true } open, { IsNumber: true }, { Text: ")" } close, ..])
        {
            var site = open.Site.With(close.Site);
            throw site.Unreadable(
                "These digits can be an uncertainty, a repeating decimal or a factor. "
                    + "Remove them, or write a fraction or a '*'."
            );
        }
    }

    private void RefuseEllipsis()
    {
        if (after is [{ Text: ".", Tight: true }, { Text: ".", Tight: true } last, ..])
        {
            var site = number.Site.With(last.Site);
            throw site.Unreadable("The dots leave this number unfinished. Write it as a fraction, or in full.");
        }
    }

    private string Source(Token token) => token.Site.In(text);

    private OdeException Ambiguous(Token first, Token last, string one, string other)
    {
        var site = first.Site.With(last.Site);
        return Ambiguity.Between(site.In(text), site, one, other);
    }
}
