namespace Frobenius.Core.Reading.Parsing;

/// <summary>Refuses the ways to write one number that the grammar would take for arithmetic on two.</summary>
internal static class Numerals
{
    /// <summary>The most tokens in a pattern.</summary>
    private const int Reach = 6;

    public static void RefuseDoubtful(string text, List<Token> tokens)
    {
        for (int i = 0; i < tokens.Count; i++)
        {
            bool isExponent = i > 0 && tokens[i - 1].Kind == TokenKind.Power;
            if (
                tokens[i].Kind == TokenKind.Number
                && !isExponent
                && Doubt(text, tokens.GetRange(i, Math.Min(Reach, tokens.Count - i))) is { } refusal
            )
            {
                throw refusal;
            }
        }
    }

    /// <summary>What is doubtful about the tokens from a number on, if anything.</summary>
    private static OdeException? Doubt(string text, List<Token> run)
    {
        var number = run[0];
        bool isDecimal = number.Text.Contains('.');
        string Source(Token token) => token.Site.In(text);
        OdeException Between(Token first, Token last, string one, string other) =>
            Ambiguity.Between(first.Site.With(last.Site).In(text), first.Site.With(last.Site), one, other);

        return run switch
        {
            // A copy from a PDF flattens 6.6 × 10⁻³⁴ and 3 × 10⁸.
            [
                _,
                { Text: "*" } times,
                { Text: "10" } ten,
                { Text: "-", Tight: true },
                { Kind: TokenKind.Number, Tight: true } power,
                ..,
            ] when Source(times) != "*" => Between(ten, power, $"10^(-{power.Text})", $"10 - {power.Text}"),
            [
                _,
                { Text: "*" } times,
                { Text: ['1', '0', >= '1' and <= '9', ..] } flat,
                { Kind: not TokenKind.Power },
                ..,
            ] when Source(times) == "×" && Spelling.Count(flat.Text) is not null => Between(
                number,
                flat,
                $"{number.Text}*10^({flat.Text[2..]})",
                $"{number.Text}*{flat.Text}"
            ),

            // The raised decimal point of British print.
            [
                _,
                { Text: "*", Tight: true } dot,
                { Kind: TokenKind.Number, Tight: true } digits,
                { Kind: not TokenKind.Power },
                ..,
            ] when Source(dot) == "·" && Spelling.Count(number.Text + digits.Text) is not null => Between(
                number,
                digits,
                $"{number.Text}.{digits.Text}",
                $"{number.Text}*{digits.Text}"
            ),
            [
                _,
                { Text: "e" or "E" } e,
                { Text: "+" or "-", Tight: true } sign,
                { Kind: TokenKind.Number, Tight: true } power,
                ..,
            ] when isDecimal => Between(
                number,
                power,
                $"{number.Text}e{sign.Text}{power.Text}",
                $"{number.Text} {e.Text} {sign.Text} {power.Text}"
            ),
            [_, { Text: "(", Tight: true } open, { Kind: TokenKind.Number }, { Text: ")" } close, ..] when isDecimal =>
                open
                    .Site.With(close.Site)
                    .Unreadable(
                        "These digits can be an uncertainty, a repeating decimal or a factor. Remove them, or write a fraction or a '*'."
                    ),
            [_, { Text: ".", Tight: true }, { Text: ".", Tight: true } last, ..] => number
                .Site.With(last.Site)
                .Unreadable("The dots leave this number unfinished. Write it as a fraction, or in full."),
            _ => null,
        };
    }
}
