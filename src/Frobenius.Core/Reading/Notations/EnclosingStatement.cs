using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Takes a formula out of the sentence or the statement of a program that it stood in.</summary>
/// <param name="argument">Which text is read.</param>
/// <param name="vocabulary">The declared names.</param>
internal sealed class EnclosingStatement(Argument argument, Vocabulary vocabulary)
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

    public static bool IsSolver(string name) => Solvers.Contains(name);

    public List<Token> Remove(List<Token> tokens)
    {
        tokens = WithoutFinalPunctuation(tokens);
        while (Content(tokens) is { } content)
        {
            tokens = WithoutFinalPunctuation(content);
        }

        if (EquationNumber(tokens) is { } number)
        {
            throw number.Site.Unreadable(
                "This can be the number of the equation or a factor. Remove it, or join it with a '*'."
            );
        }

        // A colon ends a statement of Maple, and stands between a key and its value in Python.
        bool isMaple = tokens.Any(token => token.Text == ":=");
        var colon = isMaple ? TokenKind.Comma : TokenKind.Equals;
        return UngroupEquations(tokens).ConvertAll(token => PlainSeparator(token, colon));
    }

    private static List<Token> WithoutFinalPunctuation(List<Token> tokens)
    {
        int last = tokens.FindLastIndex(token => token.Kind != TokenKind.Comma && token.Text is not ("." or ":"));
        return last >= 0 ? tokens.GetRange(0, last + 1) : tokens;
    }

    /// <summary>What is inside one pair of brackets, one label or one call of a solver, or else null.</summary>
    private List<Token>? Content(List<Token> tokens)
    {
        if (tokens is [Bracket whole] && EnclosesStatement(whole))
        {
            return whole.Inside;
        }

        if (HasLabel(tokens))
        {
            return [.. tokens.Skip(2)];
        }

        if (argument == Argument.Equation && tokens is [var solver, Bracket { IsCallBracket: true } call])
        {
            return IsSolver(solver.Text) ? FirstArgument(solver, call) : null;
        }

        return null;
    }

    /// <summary>Brackets that hold only a sum are left, since they count as a level.</summary>
    private bool EnclosesStatement(Bracket whole) =>
        !whole.IsCallBracket
        || argument == Argument.Parameters
        || whole.Inside.Any(token => token.Kind is TokenKind.Equals or TokenKind.Mark || IsGroupedEquation(token));

    /// <summary>As in <c>ics = …</c>, <c>ode := …</c> or <c>de = … == 0</c>, where the name has no other use.</summary>
    private bool HasLabel(List<Token> tokens)
    {
        if (argument == Argument.SolutionDefinition)
        {
            return tokens is [{ Text: "ics" }, { Text: "=" or ":=" }, _, ..];
        }

        if (argument != Argument.Equation || tokens is not [{ IsName: true } label, var sign, _, ..])
        {
            return false;
        }

        List<Token> value = [.. tokens.Skip(2)];
        bool assigns = sign.Text is ":=" or ":" || (sign.Text == "=" && IsAssignment(label, value));
        return assigns
            && !vocabulary.IsDeclared(label.Symbol)
            && value.All(token => token.Text is not (":=" or ":"))
            && Bracket.Flatten(value).All(token => token.Text != label.Text);
    }

    /// <summary>Whether a plain '=' gives a name to an equation.</summary>
    private static bool IsAssignment(Token label, List<Token> value)
    {
        string stem = label.Text.ToLowerInvariant().TrimEnd("0123456789_".ToCharArray());
        var equalsSigns = value.FindAll(token => token.Kind == TokenKind.Equals);
        return Labels.Contains(stem) || IsGroupedEquation(value[0]) || equalsSigns is [{ Text: "==" }];
    }

    /// <summary>The other arguments may only name the unknown and the variable. More may change the problem.</summary>
    private static List<Token> FirstArgument(Token solver, Bracket call)
    {
        var arguments = call.Inside.SplitAtCommas();
        var others = arguments.Skip(1).SelectMany(Bracket.Flatten);
        if (others.Any(token => token.Kind is not (TokenKind.Name or TokenKind.Open or TokenKind.Close)))
        {
            throw solver.Site.Unreadable(
                $"The options of '{solver.Text}' cannot be read. "
                    + "Write only the equation and its conditions, as in y'' = y, y(0) = 1, y'(0) = 0."
            );
        }

        return arguments[0];
    }

    /// <summary>What may number the equation, or a condition that is typed with it.</summary>
    private static Token? EquationNumber(List<Token> tokens)
    {
        if (tokens is not [{ Site.Argument: Argument.Equation }, ..])
        {
            return null;
        }

        var numbers = tokens.SplitAtCommas().Select(statement => NumberAfter(statement) ?? NumberBefore(statement));
        return numbers.FirstOrDefault(number => number is not null);
    }

    /// <summary>A (2) after the equation.</summary>
    private static Token? NumberAfter(List<Token> tokens)
    {
        if (tokens is not [.., var before, { Tight: false } last] || !IsNumbering(last))
        {
            return null;
        }

        bool followsFactor = before.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Prime or TokenKind.Open;
        return followsFactor && !BuiltInNames.IsFunction(before.Text) ? last : null;
    }

    /// <summary>A (2) or a 2. before the equation. Mathematica, known by its ==, writes a factor so.</summary>
    private static Token? NumberBefore(List<Token> tokens)
    {
        if (tokens is not [var first, { Tight: false } next, ..])
        {
            return null;
        }

        if (next.Kind is not (TokenKind.Name or TokenKind.Number or TokenKind.Open or TokenKind.Operator))
        {
            return null;
        }

        if (IsNumbering(first))
        {
            return BracketsEveryTerm(tokens) ? null : first;
        }

        return first.Text is [_, .., '.'] && tokens.All(token => token.Text != "==") ? first : null;
    }

    /// <summary>As in (2), (2.1) or [2-1].</summary>
    private static bool IsNumbering(Token token) =>
        token is Bracket { IsCallBracket: true, Inside: var inside }
        && inside is [{ IsNumber: true }] or [{ IsNumber: true }, { Text: "-", Tight: true }, { IsNumber: true }];

    /// <summary>A program may write each coefficient in brackets, as in <c>(2) y'' + (x) y</c>.</summary>
    private static bool BracketsEveryTerm(List<Token> tokens)
    {
        bool FollowsSign(int i) => i > 0 && tokens[i - 1].Kind is TokenKind.Plus or TokenKind.Minus;
        var termStarts = tokens.Where((_, i) => FollowsSign(i)).ToList();
        return termStarts.Count > 0 && termStarts.All(start => start is Bracket { IsCallBracket: true });
    }

    /// <summary>What <c>Eq(a, b)</c> has become.</summary>
    private static bool IsGroupedEquation(Token token) =>
        token is Bracket { IsWrittenBracket: false } group && group.Inside.Any(inner => inner.Kind == TokenKind.Equals);

    /// <summary>An equation that stands alone between commas needs no group.</summary>
    private static List<Token> UngroupEquations(List<Token> tokens)
    {
        var output = new List<Token>(tokens.Count);
        for (int i = 0; i < tokens.Count; i++)
        {
            bool startsItem = i == 0 || tokens[i - 1].Kind == TokenKind.Comma;
            bool endsItem = i + 1 == tokens.Count || tokens[i + 1].Kind == TokenKind.Comma;
            if (startsItem && endsItem && tokens[i] is Bracket group && IsGroupedEquation(group))
            {
                output.AddRange(group.Inside);
            }
            else
            {
                output.Add(tokens[i]);
            }
        }

        return output;
    }

    private Token PlainSeparator(Token token, TokenKind colon) =>
        token.Text switch
        {
            ":=" or "->" when argument != Argument.Equation => token.WithKind(TokenKind.Equals),
            ":" when argument != Argument.Equation => token.WithKind(colon),
            "and" when !vocabulary.IsDeclared("and") => token.WithKind(TokenKind.Comma),
            _ => token,
        };
}
