using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>
/// Cuts the conditions out of the text of an equation. The equation is the statement that looks most like one, and
/// every other statement about its unknown is a condition. What a condition says is for the reader of definitions.
/// </summary>
/// <param name="text">The text as it was written.</param>
/// <param name="glyphs">Its glyphs.</param>
/// <param name="declared">The constants, and the variable if it is given.</param>
internal sealed class ConditionFinder(string text, List<Glyph> glyphs, Vocabulary declared)
{
    private static readonly Site Whole = new(Argument.Equation);
    private static readonly Regex Word = new(@"\w+", RegexOptions.CultureInvariant);

    /// <summary>The glyphs of the equation alone, and the conditions. Null if there are none.</summary>
    public (List<Glyph> Equation, DefinitionText Conditions)? Separate()
    {
        var whole = new ClauseSplitter(text, glyphs, declared, IsFormula).Split();
        var statements = whole.Statements().ToList();
        if (statements.Count < 2)
        {
            return null;
        }

        var equation = statements.OrderByDescending(Likeness).First();
        string unknown = UnknownOf(equation);
        var conditions = statements.FindAll(statement => statement != equation && IsAbout(unknown, statement));
        if (conditions.Count == 0)
        {
            return null;
        }

        return (whole.Without([.. conditions], glyphs), TextOf(conditions));
    }

    /// <summary>Whether a word is a name, perhaps after factors and before a variable, as in ky, dy and y_x.</summary>
    private static bool Holds(string word, string name)
    {
        int subscript = word.LastIndexOf('_');
        bool hasVariable = subscript > 0 && word.Length > subscript + 1 && char.IsLetter(word[subscript + 1]);
        return EndsIn(word, name) || (hasVariable && EndsIn(word[..subscript], name));
    }

    private static bool EndsIn(string word, string name)
    {
        var lengths = Enumerable.Range(1, Math.Min(word.Length, WordSplitter.LongestPart));
        return lengths.Any(length => Spelling.Symbol(word[^length..]) == name);
    }

    private DefinitionText TextOf(List<Clause> conditions)
    {
        Site SiteOf(Clause clause) => clause.In(glyphs).Select(glyph => glyph.Site).Aggregate(Sites.With);

        var sites = conditions.ConvertAll(SiteOf);
        return new(text, sites[0].With(sites[^1]))
        {
            Glyphs = Clause.Joined(conditions, condition => condition.In(glyphs), glyphs),
            Quoted = string.Join(", ", sites.Select(site => site.In(text))),
        };
    }

    private bool IsFormula(Clause line) => KindOf(line) is not (StatementKind.ValueAtPoint or StatementKind.Unreadable);

    /// <summary>Of two statements of one kind, that with more primes and then the longer is the equation.</summary>
    private (StatementKind Kind, int Order, int Length) Likeness(Clause statement)
    {
        int order = Readable(statement) is { } tokens ? ApparentOrder.HighestOrder(tokens) : 0;
        return (KindOf(statement), order, statement.End - statement.Start);
    }

    private StatementKind KindOf(Clause statement) =>
        Readable(statement) is { } tokens ? new StatementSurvey(tokens, declared).Kind() : StatementKind.Unreadable;

    private string UnknownOf(Clause equation) => Roles.Unknown(PlainTokens(equation), declared);

    /// <summary>A statement that differentiates another name is a second equation, and no condition.</summary>
    private bool IsAbout(string unknown, Clause statement)
    {
        var words = Word.Matches(Glyph.TextOf(statement.In(glyphs))).Cast<Match>();
        var primed = Readable(statement) is { } tokens ? new StatementSurvey(tokens, declared).PrimedWords() : [];
        bool isSecondEquation =
            KindOf(statement) == StatementKind.Differential && !primed.All(word => Holds(word, unknown));
        return words.Any(word => Holds(word.Value, unknown)) && !isSecondEquation;
    }

    private List<Token> PlainTokens(Clause statement) =>
        PlainForm.Of(Lexer.Read(text, statement.In(glyphs), Whole), declared);

    private List<Token>? Readable(Clause statement)
    {
        try
        {
            return PlainTokens(statement);
        }
        catch (OdeException)
        {
            return null;
        }
    }
}
