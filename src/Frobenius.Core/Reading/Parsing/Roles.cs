using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Decides which symbol of an equation is the unknown, and which the independent variable.</summary>
internal static class Roles
{
    private static readonly string[] UsualVariables = ["x", "t", "z", "r", "s", "theta", "rho", "xi"];

    public static bool IsUsualVariable(string name) => UsualVariables.Contains(name);

    /// <summary>The vocabulary of an equation: one solution, which is the unknown, and one variable.</summary>
    /// <param name="tokens">The equation in the plain notation.</param>
    /// <param name="declared">The constants, and the variable if it is given.</param>
    public static Vocabulary Infer(IReadOnlyList<Token> tokens, Vocabulary declared)
    {
        string? variable = declared.Variables.FirstOrDefault() ?? NamedByDerivatives(tokens, declared);
        string[] candidates = variable is null
            ? [.. UsualVariables.Where(name => !declared.IsConstant(name))]
            : [variable];
        var factors = declared with { Variables = candidates };
        string unknown = Primed(tokens, factors) ?? Undeclared(tokens, factors);
        if (declared.IsConstant(unknown) || unknown == variable)
        {
            throw new OdeException(
                Fault.NotLinear,
                $"'{unknown}' is differentiated, so it is the unknown. It cannot also be a constant or the variable: rename one of them."
            );
        }

        var open = factors with
        {
            Variables = [.. factors.Variables.Where(name => name != unknown)],
            Solutions = [unknown],
        };
        return open with { Variables = [variable ?? ArgumentOfUnknown(tokens, open) ?? FreeSymbol(tokens, open)] };
    }

    /// <summary>The v of dy/dv or diff(y, v).</summary>
    private static string? NamedByDerivatives(IReadOnlyList<Token> tokens, Vocabulary declared)
    {
        var named = tokens.Select(token => token.Respect).OfType<Token>().ToList();
        if (named.Find(other => other.Symbol != named[0].Symbol) is { } second)
        {
            throw Derivatives.TwoVariables(named[0], second);
        }

        return named.Count == 0 ? null
            : !declared.IsConstant(named[0].Symbol) ? named[0].Symbol
            : throw new OdeException(
                Fault.NotLinear,
                $"A derivative is taken in '{named[0].Text}', so that is the variable. It cannot also be a constant: rename one of them.",
                named[0].Site
            );
    }

    private static List<Token> Words(IReadOnlyList<Token> tokens, Func<int, bool> test) =>
        [.. tokens.Where((token, i) => token.Kind == TokenKind.Name && test(i))];

    private static string? Primed(IReadOnlyList<Token> tokens, Vocabulary factors)
    {
        bool Stands(string word) => tokens.Any(token => token.Kind == TokenKind.Name && token.Symbol == word);

        var primed = Words(tokens, i => tokens[i + 1].Kind == TokenKind.Prime);
        if (
            primed.Count == 0
            && !Stands("y")
            && tokens.All(token => token.Kind is not (TokenKind.Prime or TokenKind.Operator))
        )
        {
            // As in u^(4) = x u, or x^(4) = t x.
            var raised = Words(tokens, i => Parser.RaisedOrder(tokens, i + 1) is not null);
            primed =
            [
                .. raised
                    .Where(word => !factors.IsSymbol(word.Symbol))
                    .Concat(raised.Where(word => factors.IsVariable(word.Symbol) && factors.Variables.Count > 1))
                    .Take(1),
            ];
        }

        if (primed.Count == 0)
        {
            return null;
        }

        // Each primed word ends in the unknown, and may start with factors: xy'.
        static IEnumerable<(string Head, string Tail)> Endings(string word) =>
            Enumerable
                .Range(Math.Max(0, word.Length - Vocabulary.LongestPart), Math.Min(Vocabulary.LongestPart, word.Length))
                .Where(start => char.IsLetter(word[start]) && (start == 0 || word[start - 1] != '_'))
                .Select(start => (word[..start], Spelling.Symbol(word[start..])));
        string[] words = [.. primed.Select(word => word.Text).Distinct().OrderBy(word => Spelling.Symbol(word).Length)];
        var tails = Endings(words[0]).ToList();
        foreach (string word in words.Skip(1).TakeWhile(_ => tails.Count > 0))
        {
            tails.RemoveAll(split => !Endings(word).Any(ending => ending.Tail == split.Tail));
        }

        bool IsFactor(string head) => head.Length > 0 && factors.Split(head, called: false) is not null;
        bool IsSymbol((string Head, string Tail) split) =>
            Spelling.IsSingle(split.Tail) && (split.Head.Length == 0 || Stands(split.Tail) || IsFactor(split.Head));

        // mu'' + ku is m·u'' where m is declared.
        var product = tails.Where(split =>
            split.Head.Length == 1 && factors.IsConstant(split.Head) && IsSymbol(split) && split.Tail == "u"
        );
        var other = primed.LastOrDefault(word => word.Symbol != primed[0].Symbol) ?? primed[0];
        return product
            .Where(_ =>
                tokens.Any(token => token.Text is [.., 'u'] && token.Text != words[0] && !Greek.IsName(token.Text))
            )
            .Concat(tails.Where(IsSymbol))
            .Concat(tails)
            .Select(split => split.Tail)
            .FirstOrDefault()
            ?? throw new OdeException(
                Fault.NotLinear,
                $"Both '{primed[0].Text}' and '{other.Text}' are differentiated. Write one equation in one unknown.",
                other.Site
            );
    }

    /// <summary>Where only brackets are differentiated, as in (x u)'', the unknown is the name that has no other meaning.</summary>
    private static string Undeclared(IReadOnlyList<Token> tokens, Vocabulary factors)
    {
        if (tokens.All(token => token.Kind is not (TokenKind.Prime or TokenKind.Operator)))
        {
            return "y";
        }

        bool IsProduct(string word) =>
            !Spelling.IsSingle(word) && char.IsLetter(word[^1]) && factors.Split(word[..^1], called: false) is not null;
        string Ending(string word) => Spelling.Symbol(IsProduct(word) ? word[^1..] : word);
        bool IsApplied(int i) =>
            tokens[i + 1] is { Kind: TokenKind.Open, Tight: true }
            && tokens[i + 2].Kind == TokenKind.Name
            && tokens[i + 3].Kind == TokenKind.Close;
        var free = Enumerable
            .Range(0, tokens.Count)
            .Where(i => tokens[i].Kind == TokenKind.Name && factors.Parts(tokens, i) is null)
            .GroupBy(i => Ending(tokens[i].Text))
            .OrderBy(uses => uses.Key != "y")
            .ThenBy(uses => !uses.Any(IsApplied))
            .ThenByDescending(uses => uses.Count())
            .ThenByDescending(uses => uses.Last());

        // (D^2 + 1) x has no other symbol.
        return free.FirstOrDefault()?.Key
            ?? (factors.Variables.Count > 1 && Words(tokens, i => tokens[i].Text == "x").Count > 0 ? "x" : "y");
    }

    /// <summary>The v of y(v) or y'(v).</summary>
    private static string? ArgumentOfUnknown(IReadOnlyList<Token> tokens, Vocabulary open)
    {
        // The brackets of a group stand between y' and (v) in D(y)(v).
        var rest = tokens
            .Where(token => token.Kind != TokenKind.Prime && token.Text is not [Glyph.CloseGroup])
            .ToList();
        return Enumerable
            .Range(0, Math.Max(0, rest.Count - 3))
            .Where(i =>
                open.Solutions.Contains(rest[i].Symbol)
                && rest[i + 1] is { Text: "(" or "[", Tight: true }
                && rest[i + 2].Kind == TokenKind.Name
                && rest[i + 3].Kind == TokenKind.Close
            )
            .Select(i => rest[i + 2].Symbol)
            .FirstOrDefault(name =>
                !open.IsConstant(name) && !open.Solutions.Contains(name) && !BuiltInNames.IsConstant(name)
            );
    }

    private static string FreeSymbol(IReadOnlyList<Token> tokens, Vocabulary open)
    {
        var free = open.ResolvePlain(tokens, "Give it a value in Where, list it in Parameters, or name it in Variable.")
            .Where(token => token.Kind == TokenKind.Name && open.Variables.Contains(token.Symbol))
            .ToList();
        foreach (var other in free.Where(token => token.Symbol != free[0].Symbol))
        {
            string message =
                $"Either '{free[0].Text}' or '{other.Text}' could be the independent variable. "
                + "Give the constant one a value in Where, or list it in Parameters.";
            throw new OdeException(Fault.UnknownSymbol, message, other.Site)
            {
                Remedies =
                [
                    .. new[] { other, free[0] }.SelectMany(name => UnknownName.Declaration([name.Symbol], open)),
                ],
            };
        }

        bool isTime = open.Variables.Contains("t") && tokens.Any(token => token.Text is [Glyph.Dot]);
        return free.Count > 0 ? free[0].Symbol
            : isTime ? "t"
            : open.Variables.FirstOrDefault() ?? Unused(open);
    }

    private static string Unused(Vocabulary open)
    {
        string name = "w";
        while (open.IsDeclared(name))
        {
            name += "w";
        }

        return name;
    }
}
