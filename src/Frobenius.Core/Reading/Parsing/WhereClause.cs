using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Reads the <c>name = value, …</c> of <c>Where</c>.</summary>
internal sealed class WhereClause
{
    private const string HowToWrite = "Write each constant as name = value, with commas between them.";

    private readonly string text;
    private readonly List<Token> tokens;

    /// <summary>Every name that the text gives a value.</summary>
    private readonly HashSet<string> allNames;

    /// <summary>The parameters and the constants read so far. The vocabulary shares this set.</summary>
    private readonly HashSet<string> declared;
    private readonly Vocabulary vocabulary;

    private WhereClause(string text, IEnumerable<Parameter> parameters, string parameterList)
    {
        this.text = text;
        declared = [.. parameters.Select(parameter => parameter.Name)];
        var written = Declarations.JoinIndices(Lexer.Read(text, new(Argument.Where)));

        // The notations must know every name before any value is read, since S or D may be a constant.
        allNames = DefinedNames(written);
        tokens = PlainForm.Of(written, new Vocabulary([.. declared, .. allNames], Variables: [], Solutions: []));
        vocabulary = new Vocabulary(declared, Variables: [], Solutions: [])
        {
            ParameterList = parameterList,
            HasComplexConstants = true,
            HasCapitalE = NamedConstants.HasCapitalE(written),
        };
    }

    public static List<(string Name, Statement Value)> Read(
        string text,
        IEnumerable<Parameter> parameters,
        string parameterList
    ) => new WhereClause(text, parameters, parameterList).ReadConstants();

    private static HashSet<string> DefinedNames(List<Token> written)
    {
        // In Maple a colon ends a statement.
        bool isMaple = written.Any(token => token.Text == ":=");
        bool Assigns(Token sign) => sign.Text is "=" or "==" or ":=" or "->" || (sign.Text == ":" && !isMaple);
        return [.. written.NameIndices().Where(i => Assigns(written[i + 1])).Select(i => written[i].Symbol)];
    }

    private List<(string Name, Statement Value)> ReadConstants()
    {
        var constants = new List<(string, Statement)>();
        int position = 0;
        while (tokens[position].Kind != TokenKind.End)
        {
            var name = NewName(position);
            int start = position + 2;
            int end = ValueEnd(start);
            if (end == start)
            {
                throw name.Site.Unreadable($"'{name.Text}' has no value. Write one after the '='.");
            }

            constants.Add((name.Symbol, ParseValue(tokens.GetRange(start, end - start))));
            declared.Add(name.Symbol);
            position = tokens.FindIndex(end, token => token.Kind != TokenKind.Comma);
        }

        return constants;
    }

    /// <summary>The name of the <c>name =</c> that must stand at an index.</summary>
    private Token NewName(int index)
    {
        var name = tokens[index];
        if (declared.Contains(name.Symbol))
        {
            throw name.Site.Unreadable($"'{name.Text}' has a value already, or is a parameter. Keep one.");
        }

        if (!Declarations.CanBeDeclared(name) || tokens[index + 1].Kind != TokenKind.Equals)
        {
            throw name.Site.Unreadable(HowToWrite);
        }

        return name;
    }

    /// <summary>A value ends at a comma outside brackets, or before a line that starts with <c>name =</c>.</summary>
    private int ValueEnd(int start)
    {
        int end = start;
        int level = 0;
        while (tokens[end].Kind != TokenKind.End)
        {
            level += tokens[end].Nesting;
            if (level == 0 && (tokens[end].Kind == TokenKind.Comma || StartsLineWithConstant(end)))
            {
                break;
            }

            end++;
        }

        return end;
    }

    private bool StartsLineWithConstant(int index) =>
        tokens[index].IsName
        && tokens[index + 1].Kind == TokenKind.Equals
        && text.BreaksLine(tokens[index - 1].Site, tokens[index].Site);

    private Statement ParseValue(List<Token> value)
    {
        if (value.Find(token => token.Kind == TokenKind.Equals) is { } second)
        {
            throw second.Site.Unreadable($"This is a second '='. {HowToWrite}");
        }

        List<Token> ended = [.. value, Token.EndAt(value[^1].Site)];
        var resolved = vocabulary.ResolvePlain(ended, "Define it earlier in Where, or list it in Parameters.");
        if (resolved.Find(IsDefinedLater) is { } early)
        {
            throw early.Site.Unreadable(
                $"'{early.Text}' can be the built-in constant or the one that Where defines later. "
                    + "Define it earlier, or rename it."
            );
        }

        return new Parser(text, resolved, vocabulary).Statements()[0];
    }

    private bool IsDefinedLater(Token name) =>
        name.IsName && allNames.Contains(name.Symbol) && !vocabulary.IsDeclared(name.Symbol);
}
