using Frobenius.Core.Faults;

namespace Frobenius.Core.Parsing;

/// <summary>Decides which symbol of an equation is the unknown, and which the independent variable.</summary>
internal static class Roles
{
    private static readonly string[] UsualVariables = ["x", "t", "z", "r", "s", "theta", "rho", "xi"];

    /// <summary>The vocabulary of an equation: one solution, which is the unknown, and one variable.</summary>
    public static Vocabulary Infer(IReadOnlyList<Token> tokens, IReadOnlyCollection<string> constants, string? variable, string parameterList)
    {
        string[] candidates = variable is null ? [.. UsualVariables.Except(constants)] : [variable];
        string unknown = Unknown(tokens, new(constants, candidates, []));
        if (constants.Contains(unknown) || unknown == variable)
        {
            throw new OdeException(
                Fault.NotLinear, $"'{unknown}' is differentiated, so it is the unknown. It cannot also be a constant or the variable: rename one of them.");
        }

        var open = new Vocabulary(constants, [.. candidates.Where(name => name != unknown)], [unknown]) { ParameterList = parameterList };
        return open with { Variables = [variable ?? ArgumentOfUnknown(tokens, open) ?? FreeSymbol(tokens, open)] };
    }

    private static string Unknown(IReadOnlyList<Token> tokens, Vocabulary factors)
    {
        List<Token> WordsBefore(params TokenKind[] kinds) =>
            [.. tokens.Where((token, i) => token.Kind == TokenKind.Name && tokens.Skip(i + 1).Take(kinds.Length).Select(t => t.Kind).SequenceEqual(kinds))];
        bool Stands(string word) => tokens.Any(token => token.Kind == TokenKind.Name && token.Text == word);

        var primed = WordsBefore(TokenKind.Prime);
        if (primed.Count == 0)
        {
            // As in u^(4) = x u.
            var raised = WordsBefore(TokenKind.Power, TokenKind.Open, TokenKind.Number, TokenKind.Close).Where(word => !factors.IsSymbol(word.Symbol));
            primed = Stands("y") ? [] : [.. raised.Take(1)];
        }

        if (primed.Count == 0)
        {
            return "y";
        }

        // Each primed word ends in the unknown, and may start with factors: xy'.
        string shortest = primed.Select(word => word.Symbol).OrderBy(word => word.Length).First();
        bool EndsAll(string tail) => primed.All(word => word.Symbol.EndsWith(tail, StringComparison.Ordinal) || Greek.Spelled(word.Text[^1..]) == tail);
        var tails = Enumerable.Range(Math.Max(0, shortest.Length - 32), Math.Min(32, shortest.Length))
            .Select(start => (Head: shortest[..start], Tail: Greek.Spelled(shortest[start..])))
            .Where(split => char.IsLetter(split.Tail[0]) && EndsAll(split.Tail)).ToList();
        bool IsSymbol((string Head, string Tail) split) => Greek.IsName(split.Tail) ||
            (split.Tail.Count(char.IsLetter) == 1 && (split.Head.Length == 0 || Stands(split.Tail) || factors.Split(split.Head, called: false) is not null));
        return tails.Where(IsSymbol).Concat(tails).Select(split => split.Tail).FirstOrDefault() ?? throw new OdeException(
            Fault.NotLinear,
            $"Both '{primed[0].Text}' and '{primed.Last(word => word.Text != primed[0].Text).Text}' are differentiated. Write one equation in one unknown.",
            primed.Last(word => word.Text != primed[0].Text).Site);
    }

    /// <summary>The v of y(v) or y'(v).</summary>
    private static string? ArgumentOfUnknown(IReadOnlyList<Token> tokens, Vocabulary open)
    {
        var rest = tokens.Where(token => token.Kind != TokenKind.Prime).ToList();
        return Enumerable.Range(0, Math.Max(0, rest.Count - 3))
            .Where(i => open.Solutions.Contains(rest[i].Symbol) && rest[i + 1] is { Kind: TokenKind.Open, Tight: true } && rest[i + 2].Kind == TokenKind.Name && rest[i + 3].Kind == TokenKind.Close)
            .Select(i => rest[i + 2].Symbol)
            .FirstOrDefault(name => !open.Constants.Contains(name) && !open.Solutions.Contains(name));
    }

    private static string FreeSymbol(IReadOnlyList<Token> tokens, Vocabulary open)
    {
        var free = open.Resolve(tokens, "Give it a value in Where, or name it in Variable if it is the independent variable.")
            .Where(token => token.Kind == TokenKind.Name && open.Variables.Contains(token.Symbol)).ToList();
        foreach (var other in free.Where(token => token.Symbol != free[0].Symbol))
        {
            throw new OdeException(
                Fault.UnknownSymbol,
                $"Either '{free[0].Text}' or '{other.Text}' could be the independent variable. Give the constant one a value in Where.",
                other.Site);
        }

        return free.Count > 0 ? free[0].Symbol : open.Variables.FirstOrDefault() ?? "w";
    }
}
