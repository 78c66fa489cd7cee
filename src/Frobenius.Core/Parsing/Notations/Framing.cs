using Frobenius.Core.Faults;

namespace Frobenius.Core.Parsing.Notations;

/// <summary>Takes a formula out of the sentence or the statement of a program that it stood in.</summary>
internal static class Framing
{
    private static readonly string[] Solvers = ["DSolve", "DSolveValue", "dsolve", "desolve"];

    public static List<Token> Rewrite(List<Token> tokens, Argument argument, Vocabulary vocabulary)
    {
        while (true)
        {
            int end = tokens.FindLastIndex(token => token.Kind != TokenKind.Comma && token.Text is not ("." or ":")) + 1;
            tokens = end == 0 ? tokens : tokens.GetRange(0, end);
            if (Content(tokens, argument, vocabulary) is not { } content)
            {
                return [.. tokens.Select(token => token switch
                {
                    { Text: ":=" or "->" or ":" } when argument != Argument.Equation => token with { Kind = TokenKind.Equals },
                    { Text: "and" } when !vocabulary.IsDeclared("and") => token with { Kind = TokenKind.Comma },
                    _ => token,
                })];
            }

            tokens = content;
        }
    }

    private static List<Token>? Content(List<Token> tokens, Argument argument, Vocabulary vocabulary) => tokens switch
    {
        // Brackets that hold only a sum are left, since they count as a level.
        [Bracket whole] when !whole.IsCall || argument is Argument.Parameters || whole.Inside.Any(token => token.Kind is TokenKind.Equals or TokenKind.Mark) => whole.Inside,
        _ when argument != Argument.Equation => null,
        [{ Kind: TokenKind.Name } label, var sign, _, ..] when !vocabulary.IsDeclared(label.Symbol) && IsLabel(label, sign, tokens) => [.. tokens.Skip(2)],
        [var solver, Bracket { IsCall: true } call] when Solvers.Contains(solver.Text) && Bracket.Split(call.Inside) is var parts &&
            parts.Skip(1).All(part => Bracket.Flatten(part).All(token => token.Kind is TokenKind.Name or TokenKind.Open or TokenKind.Close)) => parts[0],
        [.., { Kind: not TokenKind.Open and not TokenKind.Power and not TokenKind.Times and not TokenKind.Divide and not TokenKind.Plus and not TokenKind.Minus and not TokenKind.Equals } before,
            Bracket { Text: "(", Tight: false, Inside: [{ Kind: TokenKind.Number }] } number] when BuiltInNames.Function(before.Text) is null => throw Numbered(number),
        [.., Bracket, Bracket { Text: "(", Tight: false, Inside: [{ Kind: TokenKind.Number }] } number] => throw Numbered(number),
        _ => null,
    };

    private static OdeException Numbered(Token number) =>
        number.Site.Unreadable("This can be the number of the equation or a factor. Remove it, or put a '*' before it.");

    /// <summary>As in <c>ode := …</c> or <c>de = … == 0</c>, where the name is not used again.</summary>
    private static bool IsLabel(Token label, Token sign, List<Token> tokens) =>
        tokens.Skip(2).All(token => token.Text is not (":=" or ":")) && Bracket.Flatten(tokens).Count(token => token.Text == label.Text) == 1 &&
        (sign.Text is ":=" or ":" || (sign.Text == "=" && (label.Text.ToLowerInvariant().TrimEnd("0123456789_".ToCharArray()) is "ode" or "de" or "eq" or "eqn" or "deq" or "equation"
            || tokens.Skip(2).Where(token => token.Kind == TokenKind.Equals).ToList() is [{ Text: "==" }])));
}
