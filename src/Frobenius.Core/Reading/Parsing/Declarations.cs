using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Notations;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>A constant that gets its value at run time.</summary>
/// <param name="Name">Its spelled name.</param>
/// <param name="Identifier">Its name in C#: as it was written if that is an identifier, or else the spelled name.</param>
internal sealed record Parameter(string Name, string Identifier);

/// <summary>Reads the texts that declare names: <c>Parameters</c>, <c>Where</c> and <c>Variable</c>.</summary>
internal static class Declarations
{
    private static readonly Vocabulary Nothing = new([], [], []);

    /// <summary>Reads <c>name, …</c>.</summary>
    public static List<Parameter> Parameters(string text)
    {
        var (parameters, declared) = (new List<Parameter>(), new HashSet<string>());
        var tokens = Plain(Lexer.Read(text, new(Argument.Parameters)));
        for (int i = 0; i < tokens.Count - 1; i += 2)
        {
            var name = tokens[i];
            if (!IsName(name) || tokens[i + 1].Kind is not (TokenKind.Comma or TokenKind.End))
            {
                throw (!IsName(name) ? name : tokens[i + 1]).Site.Unreadable(
                    "Write the parameters as names with commas between them. A constant with a value goes in Where."
                );
            }

            parameters.Add(
                declared.Add(name.Symbol)
                    ? new(name.Symbol, name.Site.In(text) == name.Text ? name.Text : name.Symbol)
                    : throw name.Site.Unreadable($"'{name.Text}' is a parameter already. Keep one.")
            );
        }

        return parameters;
    }

    /// <summary>Reads <c>name = value, …</c>.</summary>
    public static List<(string Name, Statement Value)> Constants(
        string text,
        IEnumerable<Parameter> parameters,
        string parameterList
    )
    {
        var constants = new List<(string, Statement)>();
        var declared = new HashSet<string>(parameters.Select(parameter => parameter.Name));
        var written = Indexed(Lexer.Read(text, new(Argument.Where)));
        bool isMaple = written.Any(token => token.Text == ":=");

        // The notations must know every name before any value is read, since S or D may be a constant.
        bool IsDefined(Token token, int i) =>
            token.Kind == TokenKind.Name
            && written[i + 1].Text is var sign
            && (sign is "=" or "==" or ":=" or "->" || (sign == ":" && !isMaple));
        HashSet<string> names = [.. written.Where(IsDefined).Select(token => token.Symbol)];
        var tokens = PlainForm.Of(written, new([.. declared, .. names], [], []));
        var vocabulary = new Vocabulary(declared, [], [])
        {
            ParameterList = parameterList,
            HasCapitalE = NamedConstants.HasCapitalE(written),
        };
        for (
            int start = 0, end;
            tokens[start].Kind != TokenKind.End;
            start = tokens.FindIndex(end, token => token.Kind != TokenKind.Comma)
        )
        {
            var name = tokens[start];
            if (!IsName(name) || tokens[start + 1].Kind != TokenKind.Equals || declared.Contains(name.Symbol))
            {
                throw name.Site.Unreadable(
                    declared.Contains(name.Symbol)
                        ? $"'{name.Text}' has a value already, or is a parameter. Keep one."
                        : "Write each constant as name = value, with commas between them."
                );
            }

            end = ValueEnd(text, tokens, start + 2);
            if (end == start + 2)
            {
                throw name.Site.Unreadable($"'{name.Text}' has no value. Write one after the '='.");
            }

            constants.Add((name.Symbol, Value(text, tokens.GetRange(start + 2, end - start - 2), vocabulary, names)));
            declared.Add(name.Symbol);
        }

        return constants;
    }

    public static string Variable(string text, ICollection<string> declared)
    {
        List<Token> tokens;
        try
        {
            tokens = Plain(Lexer.Read(text, new(Argument.Variable)));
        }
        catch (OdeException refusal) when (refusal.Fault != Fault.LimitExceeded)
        {
            tokens = [];
        }

        return tokens is [var name, _] && IsName(name) && !declared.Contains(name.Symbol)
            ? name.Symbol
            : throw new OdeException(
                Fault.BadOption,
                "Variable must be one name, such as \"t\", that is no constant or parameter.",
                new(Argument.Variable)
            );
    }

    private static Statement Value(string text, List<Token> tokens, Vocabulary vocabulary, HashSet<string> allNames)
    {
        if (tokens.Find(token => token.Kind == TokenKind.Equals) is { } second)
        {
            throw second.Site.Unreadable(
                "This is a second '='. Write each constant as name = value, with commas between them."
            );
        }

        var value = vocabulary.ResolvePlain(
            [.. tokens, new(TokenKind.End, "", tokens[^1].Site, false)],
            "Define it earlier in Where, or list it in Parameters."
        );
        bool IsEarly(Token name) =>
            name.Kind == TokenKind.Name && allNames.Contains(name.Symbol) && !vocabulary.IsDeclared(name.Symbol);
        return value.Find(IsEarly) is { } early
            ? throw early.Site.Unreadable(
                $"'{early.Text}' can be the built-in constant or the one that Where defines later. Define it earlier, or rename it."
            )
            : new Parser(text, value, vocabulary).Statements()[0];
    }

    private static bool IsName(Token token) => token.Kind == TokenKind.Name && char.IsLetter(token.Text[0]);

    private static List<Token> Plain(List<Token> tokens) => PlainForm.Of(Indexed(tokens), Nothing);

    /// <summary>Where a name is declared, <c>a[1]</c> can only be a name with a subscript.</summary>
    private static List<Token> Indexed(List<Token> tokens)
    {
        var output = new List<Token>(tokens.Count);
        foreach (var token in tokens)
        {
            if (
                output is [.., { Kind: TokenKind.Name } name, { Text: "[" }, var index, { Text: "]" } close]
                && Spelling.Count(index.Text) is not null
                && (token.Site.Argument != Argument.Where || token.Text is "=" or ":=" or "->")
            )
            {
                output.RemoveRange(output.Count - 4, 4);
                output.Add(ComputerAlgebra.Indexed(name, index, name.Site.With(close.Site)));
            }

            output.Add(token);
        }

        return output;
    }

    /// <summary>A value ends at a comma outside brackets, or before a line that starts with <c>name =</c>.</summary>
    private static int ValueEnd(string text, List<Token> tokens, int start)
    {
        bool StartsConstant(int i) =>
            tokens[i].Kind == TokenKind.Name
            && tokens[i + 1].Kind == TokenKind.Equals
            && text.BreaksLine(tokens[i - 1].Site, tokens[i].Site);
        int end = start;
        for (int level = 0; tokens[end].Kind != TokenKind.End; end++)
        {
            level += tokens[end].Nesting;
            if (level == 0 && (tokens[end].Kind == TokenKind.Comma || StartsConstant(end)))
            {
                break;
            }
        }

        return end;
    }
}
