using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Reads the texts that declare only names: <c>Parameters</c> and <c>Variable</c>.</summary>
internal static class Declarations
{
    /// <summary>The number of tokens in <c>a[1]</c>.</summary>
    private const int IndexedNameLength = 4;

    /// <summary>Reads <c>name, …</c>.</summary>
    public static List<Parameter> Parameters(string text)
    {
        const string HowToWrite =
            "Write the parameters as names with commas between them. A constant with a value goes in Where.";
        var parameters = new List<Parameter>();
        var declared = new HashSet<string>();
        var tokens = PlainTokens(text, Argument.Parameters);
        for (int i = 0; i < tokens.Count - 1; i += 2)
        {
            var name = tokens[i];
            var separator = tokens[i + 1];
            if (!CanBeDeclared(name))
            {
                throw name.Site.Unreadable(HowToWrite);
            }

            if (separator.Kind is not (TokenKind.Comma or TokenKind.End))
            {
                throw separator.Site.Unreadable(HowToWrite);
            }

            if (!declared.Add(name.Symbol))
            {
                throw name.Site.Unreadable($"'{name.Text}' is a parameter already. Keep one.");
            }

            bool isWrittenPlainly = name.Site.In(text) == name.Text;
            parameters.Add(new(name.Symbol, isWrittenPlainly ? name.Text : name.Symbol));
        }

        return parameters;
    }

    public static string Variable(string text, ICollection<string> declared)
    {
        if (OnlyToken(text) is { } name && CanBeDeclared(name) && !declared.Contains(name.Symbol))
        {
            return name.Symbol;
        }

        throw new OdeException(
            Fault.BadOption,
            "Variable must be one name, such as \"t\", that is no constant or parameter.",
            new(Argument.Variable)
        );
    }

    public static bool CanBeDeclared(Token token) => token.IsName && char.IsLetter(token.Text[0]);

    /// <summary>Where a name is declared, <c>a[1]</c> can only be a name with a subscript.</summary>
    public static List<Token> JoinIndices(List<Token> tokens)
    {
        var output = new List<Token>(tokens.Count);
        foreach (var token in tokens)
        {
            bool followsDeclaredName = token.Site.Argument != Argument.Where || token.Text is "=" or ":=" or "->";
            if (followsDeclaredName && IndexedNameAtEnd(output) is { } name)
            {
                output.RemoveRange(output.Count - IndexedNameLength, IndexedNameLength);
                output.Add(name);
            }

            output.Add(token);
        }

        return output;
    }

    private static Token? IndexedNameAtEnd(List<Token> tokens)
    {
        if (tokens is not [.., { IsName: true } name, { Text: "[" }, var index, { Text: "]" } close])
        {
            return null;
        }

        return Spelling.IsDigits(index.Text) ? ComputerAlgebra.Indexed(name, index, name.Site.With(close.Site)) : null;
    }

    private static Token? OnlyToken(string variable)
    {
        try
        {
            return PlainTokens(variable, Argument.Variable) is [var only, { Kind: TokenKind.End }] ? only : null;
        }
        catch (OdeException refusal) when (refusal.Fault != Fault.LimitExceeded)
        {
            return null;
        }
    }

    private static List<Token> PlainTokens(string text, Argument argument)
    {
        var tokens = JoinIndices(Lexer.Read(text, new(argument)));
        return PlainForm.Of(tokens, Vocabulary.Empty);
    }
}
