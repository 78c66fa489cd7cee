using Frobenius.Core.Faults;

namespace Frobenius.Core.Parsing;

/// <summary>A constant that gets its value at run time.</summary>
/// <param name="Name">Its spelled name.</param>
/// <param name="Identifier">Its name in C#.</param>
internal sealed record Parameter(string Name, string Identifier);

/// <summary>Reads the texts that declare names: <c>Parameters</c>, <c>Where</c> and <c>Variable</c>.</summary>
internal static class Declarations
{
    /// <summary>Reads <c>name, …</c>.</summary>
    public static List<Parameter> Parameters(string text)
    {
        var parameters = new List<Parameter>();
        var tokens = Lexer.Read(text, new(Argument.Parameters));
        for (int i = 0; i < tokens.Count - 1; i += 2)
        {
            var name = tokens[i];
            if (name.Kind != TokenKind.Name || tokens[i + 1].Kind is not (TokenKind.Comma or TokenKind.End))
            {
                throw new OdeException(
                    Fault.Unreadable, "Write the parameters as names with commas between them. A constant with a value goes in Where.", (name.Kind != TokenKind.Name ? name : tokens[i + 1]).Site);
            }

            parameters.Add(parameters.All(other => other.Name != name.Symbol)
                ? new(name.Symbol, name.Text)
                : throw new OdeException(Fault.Unreadable, $"'{name.Text}' is a parameter already. Keep one.", name.Site));
        }

        return parameters;
    }

    /// <summary>Reads <c>name = value, …</c>.</summary>
    public static List<(string Name, Statement Value)> Constants(string text, IEnumerable<Parameter> parameters, string parameterList)
    {
        var constants = new List<(string, Statement)>();
        var declared = new HashSet<string>(parameters.Select(parameter => parameter.Name));
        var tokens = Lexer.Read(text, new(Argument.Where));
        for (int start = 0; tokens[start].Kind != TokenKind.End;)
        {
            var name = tokens[start];
            if (name.Kind != TokenKind.Name || tokens[start + 1].Kind != TokenKind.Equals || declared.Contains(name.Symbol))
            {
                throw new OdeException(
                    Fault.Unreadable,
                    declared.Contains(name.Symbol) ? $"'{name.Text}' has a value already, or is a parameter. Keep one." : "Write each constant as name = value, with commas between them.",
                    name.Site);
            }

            int end = tokens.FindIndex(start, token => token.Kind is TokenKind.Comma or TokenKind.End);
            if (end == start + 2)
            {
                throw new OdeException(Fault.Unreadable, $"'{name.Text}' has no value. Write one after the '='.", name.Site);
            }

            var vocabulary = new Vocabulary(declared, [], []) { ParameterList = parameterList };
            var value = vocabulary.Resolve([.. tokens.GetRange(start + 2, end - start - 2), tokens[end - 1] with { Kind = TokenKind.End, Text = "" }], "Define it earlier in Where.");
            var statement = new Parser(text, value, vocabulary).Statements()[0];
            constants.Add(statement.Right is null
                ? (name.Symbol, statement)
                : throw new OdeException(Fault.Unreadable, "This has a second '='. Put a comma between constants.", statement.Site));
            declared.Add(name.Symbol);
            start = Math.Min(end + 1, tokens.Count - 1);
        }

        return constants;
    }

    public static string? Variable(string? text, IEnumerable<string> declared) =>
        text is null ? null
        : text.Trim() is { Length: > 0 } name && char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_') && !declared.Contains(Greek.Spelled(name))
            ? Greek.Spelled(name)
        : throw new OdeException(Fault.BadOption, "Variable must be one name, such as \"t\", that is no constant or parameter.", new(Argument.Variable));
}
