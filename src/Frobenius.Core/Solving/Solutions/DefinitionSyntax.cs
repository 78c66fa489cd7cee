using System.Globalization;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>
/// The definition of a named solution as syntax trees. Of the equation it needs only the names and the order.
/// </summary>
internal sealed class DefinitionSyntax
{
    private readonly Equation equation;

    public DefinitionSyntax(DefinitionText text, Equation equation)
    {
        this.equation = equation.Whole;
        Whole = text.Whole;

        var names = equation.Names;
        var unknowns = new[] { "y", names.Unknown }.Distinct().Where(name => name != names.Variable).ToList();

        // Without a right side the particular solution is 0, which only a family has a use for.
        bool hasParticular = equation.Forced is not null || (names.HasParameters && !names.Constants.ContainsKey("p"));
        BasisNames = Numbered(unknowns, equation.Order, hasParticular);
        var solutions = BasisNames.Keys.Concat(unknowns).Except(names.Constants.Keys);
        var vocabulary = new Vocabulary([.. names.Constants.Keys, names.Variable], [], [.. solutions])
        {
            Abscissa = names.Variable,
            HasCapitalE = text.HasCapitalE,
            HasComplexConstants = true,
        };

        var tokens = text.Tokens();
        if (tokens.Count <= 1)
        {
            throw new OdeException(Fault.BadSolution, $"The definition is empty. {Advice}", Whole);
        }

        string knownNames =
            $"A definition may use {(equation.Forced is null ? "" : "yp, ")}{BasisList}, constants, and the names in Where.";
        Statements = new Parser(text.Source, vocabulary.Resolve(tokens, knownNames), vocabulary).Statements();
    }

    public Site Whole { get; }

    /// <summary>y1 … yn and then yp, and the same with the name of the unknown.</summary>
    public IReadOnlyDictionary<string, int> BasisNames { get; }

    public List<Statement> Statements { get; }

    public bool HasConditions => Statements.Any(statement => statement.IsCondition);

    public string BasisList =>
        equation.Order switch
        {
            1 => "y1",
            2 => "y1 and y2",
            var order => FormattableString.Invariant($"y1 to y{order}"),
        };

    public string Advice =>
        $"Write {(equation is ForcedEquation ? "yp plus" : "a sum of")} constant multiples of {BasisList}, or conditions such as {equation.Names.Unknown}(1) = 0.";

    /// <summary>A point without its side, and that side or else 0.</summary>
    public static (Syntax Point, int Side) WithoutSide(Syntax point) =>
        point switch
        {
            CallSyntax { Function: Keywords.FromRight } right => (right.Argument, 1),
            CallSyntax { Function: Keywords.FromLeft } left => (left.Argument, -1),
            _ => (point, 0),
        };

    /// <summary>1 for +∞, −1 for −∞, and otherwise 0.</summary>
    public static int SignOfInfinity(Syntax point) =>
        point switch
        {
            SymbolSyntax { Name: DefinitionNames.Infinity } => 1,
            SumSyntax { Terms: [var (term, subtracted)] } => SignOfInfinity(term) * (subtracted ? -1 : 1),
            _ => 0,
        };

    public bool IsConstant(string name) => equation.Names.Constants.ContainsKey(name);

    public bool IsUnknown(string name) =>
        name != equation.Names.Variable && !IsConstant(name) && (name == "y" || name == equation.Names.Unknown);

    /// <summary>Whether a name that is no constant stands for the variable or for a function of it.</summary>
    public bool Varies(string name) =>
        name == equation.Names.Variable
        || name == equation.Names.Unknown
        || name == "y"
        || BasisNames.ContainsKey(name);

    private static Dictionary<string, int> Numbered(List<string> unknowns, int order, bool hasParticular)
    {
        var indices = new Dictionary<string, int>();
        foreach (string unknown in unknowns)
        {
            for (int i = 0; i < order; i++)
            {
                indices[unknown + (i + 1).ToString(CultureInfo.InvariantCulture)] = i;
            }

            if (hasParticular)
            {
                indices[unknown + "p"] = order;
            }
        }

        return indices;
    }
}
