using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Takes a formula out of the sentence or the statement of a program that it stood in.</summary>
internal static class Framing
{
    private static readonly string[] Solvers =
    [
        "DSolve",
        "DSolveValue",
        "NDSolve",
        "NDSolveValue",
        "AsymptoticDSolveValue",
        "dsolve",
        "desolve",
    ];

    private static readonly string[] Labels = ["ode", "de", "eq", "eqn", "deq", "equation", "sol"];

    public static List<Token> Rewrite(List<Token> tokens, Argument argument, Vocabulary vocabulary)
    {
        tokens = WithoutStop(tokens);
        while (Content(tokens, argument, vocabulary) is { } content)
        {
            tokens = WithoutStop(content);
        }

        if (argument == Argument.Equation && EquationNumber(tokens) is { } number)
        {
            throw number.Site.Unreadable(
                "This can be the number of the equation or a factor. Remove it, or join it with a '*'."
            );
        }

        // A colon ends a statement of Maple, and stands between a key and its value in Python.
        var colon = tokens.Any(token => token.Text == ":=") ? TokenKind.Comma : TokenKind.Equals;
        bool IsListed(int i) =>
            (i == 0 || tokens[i - 1].Kind == TokenKind.Comma)
            && (i + 1 == tokens.Count || tokens[i + 1].Kind == TokenKind.Comma);
        var listed = tokens.SelectMany(
            (token, i) => IsEquation(token) && IsListed(i) ? ((Bracket)token).Inside : [token]
        );
        return
        [
            .. listed.Select(token =>
                token switch
                {
                    { Text: ":=" or "->" or ":" } when argument != Argument.Equation => token with
                    {
                        Kind = token.Text == ":" ? colon : TokenKind.Equals,
                    },
                    { Text: "and" } when !vocabulary.IsDeclared("and") => token with { Kind = TokenKind.Comma },
                    _ => token,
                }
            ),
        ];
    }

    private static bool IsEquation(Token token) =>
        token is Bracket { IsWritten: false } group && group.Inside.Any(inner => inner.Kind == TokenKind.Equals);

    private static List<Token> WithoutStop(List<Token> tokens) =>
        tokens.FindLastIndex(token => token.Kind != TokenKind.Comma && token.Text is not ("." or ":"))
            is >= 0
                and var last
            ? tokens.GetRange(0, last + 1)
            : tokens;

    private static List<Token>? Content(List<Token> tokens, Argument argument, Vocabulary vocabulary) =>
        tokens switch
        {
            // Brackets that hold only a sum are left, since they count as a level.
            [Bracket whole]
                when !whole.IsCall
                    || argument is Argument.Parameters
                    || whole.Inside.Any(token =>
                        token.Kind is TokenKind.Equals or TokenKind.Mark || IsEquation(token)
                    ) => whole.Inside,
            [{ Text: "ics" }, { Text: "=" or ":=" }, _, ..] when argument == Argument.SolutionDefinition =>
            [
                .. tokens.Skip(2),
            ],
            _ when argument != Argument.Equation => null,
            [{ Kind: TokenKind.Name } label, var sign, _, ..]
                when !vocabulary.IsDeclared(label.Symbol) && IsLabel(label, sign, tokens) => [.. tokens.Skip(2)],
            [var solver, Bracket { IsCall: true } call] when Solvers.Contains(solver.Text) => FirstArgument(
                solver,
                Bracket.Split(call.Inside)
            ),
            _ => null,
        };

    /// <summary>The other arguments may only name the unknown and the variable. Any more could change the problem.</summary>
    private static List<Token> FirstArgument(Token solver, List<List<Token>> arguments) =>
        arguments
            .Skip(1)
            .SelectMany(Bracket.Flatten)
            .All(token => token.Kind is TokenKind.Name or TokenKind.Open or TokenKind.Close)
            ? arguments[0]
            : throw solver.Site.Unreadable(
                $"The options of '{solver.Text}' cannot be read. Write only the equation, and put conditions in a [Solution] attribute."
            );

    /// <summary>A (2) before or after the equation, or a 2. before it. Mathematica, known by its ==, writes a factor so.</summary>
    private static Token? EquationNumber(List<Token> tokens) =>
        tokens switch
        {
            [
                ..,
                { Kind: TokenKind.Name or TokenKind.Number or TokenKind.Prime or TokenKind.Open } before,
                Bracket { Tight: false } last,
            ] when IsNumbering(last) && BuiltInNames.Function(before.Text) is null => last,
            [
                var first,
                { Kind: TokenKind.Name or TokenKind.Number or TokenKind.Open or TokenKind.Operator, Tight: false },
                ..,
            ]
                when (
                    IsNumbering(first)
                        ? !BracketsEveryTerm(tokens)
                        : first.Text is [_, .., '.'] && tokens.All(token => token.Text != "==")
                ) => first,
            _ => null,
        };

    /// <summary>A program may write each coefficient in brackets, as in <c>(2) y'' + (x) y</c>.</summary>
    private static bool BracketsEveryTerm(List<Token> tokens) =>
        tokens.Skip(1).Where((_, i) => tokens[i].Kind is TokenKind.Plus or TokenKind.Minus).ToList() is [_, ..] starts
        && starts.All(start => start is Bracket { IsCall: true });

    private static bool IsNumbering(Token token) =>
        token
            is Bracket
            {
                IsCall: true,
                Inside: [{ Kind: TokenKind.Number }]
                    or [{ Kind: TokenKind.Number }, { Text: "-", Tight: true }, { Kind: TokenKind.Number }],
            };

    /// <summary>As in <c>ode := …</c> or <c>de = … == 0</c>, where the name is not used again.</summary>
    private static bool IsLabel(Token label, Token sign, List<Token> tokens)
    {
        bool IsAssignment() =>
            Labels.Contains(label.Text.ToLowerInvariant().TrimEnd("0123456789_".ToCharArray()))
            || IsEquation(tokens[2])
            || tokens.Skip(2).Where(token => token.Kind == TokenKind.Equals).ToList() is [{ Text: "==" }];
        return (sign.Text is ":=" or ":" || (sign.Text == "=" && IsAssignment()))
            && tokens.Skip(2).All(token => token.Text is not (":=" or ":"))
            && Bracket.Flatten(tokens).Count(token => token.Text == label.Text) == 1;
    }
}
