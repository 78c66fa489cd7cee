using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Notations;

/// <summary>Passes tokens through every notation, so that the grammar sees only the plain one. Notations may be mixed.</summary>
internal static class PlainForm
{
    /// <param name="tokens">What the lexer read.</param>
    /// <param name="vocabulary">The declared names, which hide those of the notations.</param>
    public static List<Token> Of(IReadOnlyList<Token> tokens, Vocabulary vocabulary)
    {
        var (systems, leibniz, argument) = (
            new ComputerAlgebra(vocabulary),
            new Leibniz(vocabulary),
            tokens[^1].Site.Argument
        );
        List<Token> Level(List<Token> level) => leibniz.Rewrite(systems.Rewrite(Typesetting.Rewrite(level)));
        var nested = Bracket.Nest(tokens, (level, opener) => Level(Typesetting.Over(level, opener, Level)));
        var plain = Bracket.Flatten(Framing.Rewrite(nested, argument, vocabulary));
        plain.Add(tokens[^1]);
        RefuseLeftovers(plain);
        return argument == Argument.Equation && !HasDerivative(plain)
            ? [.. plain.SelectMany(token => Shorthand(token, vocabulary))]
            : plain;
    }

    private static void RefuseLeftovers(List<Token> tokens)
    {
        for (int i = 0; i < tokens.Count; i++)
        {
            if (
                tokens[i].Kind == TokenKind.Number
                && tokens[i + 1] is { Text: ",", Tight: true }
                && tokens[i + 2] is { Kind: TokenKind.Number, Tight: true } after
                && Spelling.Count(tokens[i].Text) is not null
                && Spelling.IsDigit(after.Text[0])
            )
            {
                throw Ambiguity.DecimalComma(tokens[i].Text, after.Text, tokens[i].Site.With(after.Site));
            }

            if (tokens[i].Kind == TokenKind.Mark)
            {
                throw tokens[i]
                    .Site.Unreadable(
                        tokens[i].Text switch
                        {
                            "|" =>
                                "An absolute value has no series at its corner. Write the formula with the sign that it has on your interval.",
                            "." when i > 0 && tokens[i - 1].Kind == TokenKind.Divide =>
                                "Rules cannot follow the equation. Put them in Where.",
                            "." => "This '.' is no part of a number. For a product, write '*'.",
                            [Glyph.Over] =>
                                "It is not clear how far this \\over reaches. Put the fraction in braces, or use \\frac.",
                            ['_', ..] =>
                                "A subscript must follow a name, and hold only letters and digits, as in a_1 or k_{max}.",
                            var other =>
                                $"'{other}' cannot stand here. Write the plain notation, as in x^2 y'' + x y' - y/4 = 0.",
                        }
                    );
            }
        }
    }

    private static bool HasDerivative(List<Token> tokens) =>
        Enumerable
            .Range(0, tokens.Count)
            .Any(i =>
                tokens[i].Kind is TokenKind.Prime or TokenKind.Operator
                || (
                    tokens[i].Kind == TokenKind.Name
                    && tokens[i].Text != "D"
                    && Parser.RaisedOrder(tokens, i + 1) is not null
                )
            );

    /// <summary>
    /// The operator D and subscripts as in <c>u_xx</c>. Beside another derivative they are more likely undeclared constants.
    /// </summary>
    private static IEnumerable<Token> Shorthand(Token word, Vocabulary vocabulary)
    {
        if (word.Kind != TokenKind.Name || vocabulary.IsDeclared(word.Symbol) || Spelling.IsLetterName(word.Text))
        {
            return [word];
        }

        if (
            word.Text.IndexOf('_') is > 0 and var stem
            && stem + 1 < word.Text.Length
            && Leibniz.Repeated(word, stem + 1) is var (variable, order)
            && (Roles.IsUsualVariable(variable.Symbol) || vocabulary.IsVariable(variable.Symbol))
        )
        {
            return [word.Slice(0, stem), Derivatives.Prime("_", order, variable, word.Site, true)];
        }

        int d = word.Text.IndexOf('D');
        return
            d < 0
            || d > 1
            || (d + 1 < word.Text.Length && !Spelling.IsSingle(word.Text[(d + 1)..]))
            || word.Text.ElementAtOrDefault(d + 1) is '_' or (>= '0' and <= '9')
            ? [word]
            : new[] { (0, d), (d, d + 1), (d + 1, word.Text.Length) }
                .Where(part => part.Item1 < part.Item2)
                .Select(part =>
                    word.Slice(part.Item1, part.Item2) with
                    {
                        Kind = part.Item1 == d ? TokenKind.Operator : TokenKind.Name,
                    }
                );
    }
}
