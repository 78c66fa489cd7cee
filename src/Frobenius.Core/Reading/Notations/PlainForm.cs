using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Passes tokens through every notation, so that the grammar sees only the plain one. Notations may be mixed.
/// </summary>
internal sealed class PlainForm(Vocabulary vocabulary)
{
    private readonly ComputerAlgebra computerAlgebra = new(vocabulary);
    private readonly Leibniz leibniz = new(vocabulary);

    /// <param name="tokens">What the lexer read.</param>
    /// <param name="vocabulary">The declared names, which hide those of the notations.</param>
    public static List<Token> Of(IReadOnlyList<Token> tokens, Vocabulary vocabulary)
    {
        var end = tokens[^1];

        // Conditions are read as a definition, even in the text of the equation.
        var argument = vocabulary.Abscissa is null ? end.Site.Argument : Argument.SolutionDefinition;
        var nested = Bracket.Nest(tokens, new PlainForm(vocabulary).RewriteInside);
        var formula = new EnclosingStatement(argument, vocabulary).Remove(nested);
        var plain = Bracket.Flatten(formula);
        plain.Add(end);
        if (argument == Argument.SolutionDefinition)
        {
            plain = Behaviours.Rewrite(plain, vocabulary);
        }

        RefuseLeftovers(plain);
        return argument switch
        {
            Argument.Equation => DerivativeShorthand.Rewrite(plain, vocabulary),
            Argument.SolutionDefinition => DerivativeShorthand.RewriteInDefinition(plain, vocabulary),
            _ => plain,
        };
    }

    private List<Token> RewriteInside(List<Token> level, Token? opener) =>
        RewriteLevel(Layout.RewriteOver(level, opener, RewriteLevel));

    private List<Token> RewriteLevel(List<Token> level)
    {
        var withoutLayout = Layout.Rewrite(level);
        var withoutCalls = computerAlgebra.Rewrite(withoutLayout);
        return leibniz.Rewrite(withoutCalls);
    }

    /// <summary>Refuses what no notation gave a meaning.</summary>
    private static void RefuseLeftovers(List<Token> tokens)
    {
        for (int i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (StartsDecimalComma(tokens, i))
            {
                var decimals = tokens[i + 2];
                throw Ambiguity.DecimalComma(token.Text, decimals.Text, token.Site.With(decimals.Site));
            }

            if (token.Kind == TokenKind.Mark)
            {
                bool followsSlash = i > 0 && tokens[i - 1].Kind == TokenKind.Divide;
                throw token.Site.Unreadable(StrayMarkMessage(token.Text, followsSlash));
            }
        }
    }

    private static bool StartsDecimalComma(List<Token> tokens, int index) =>
        tokens[index].IsNumber
        && tokens[index + 1] is { Text: ",", Tight: true }
        && tokens[index + 2] is { IsNumber: true, Tight: true } decimals
        && Spelling.IsDigits(tokens[index].Text)
        && Spelling.IsDigit(decimals.Text[0]);

    private static string StrayMarkMessage(string mark, bool followsSlash) =>
        mark switch
        {
            "|" => "An absolute value has no series at its corner. "
                + "Write the formula with the sign that it has on your interval.",
            "." when followsSlash => "Rules cannot follow the equation. Put them in Where.",
            "." => "This '.' is no part of a number. For a product, write '*'.",
            [Glyph.Over] => "It is not clear how far this \\over reaches. Put the fraction in braces, or use \\frac.",
            ['_', ..] => "A subscript must follow a name, and hold only letters and digits, as in a_1 or k_{max}.",
            _ => $"'{mark}' cannot stand here. {Advice.WritePlainNotation}",
        };
}
