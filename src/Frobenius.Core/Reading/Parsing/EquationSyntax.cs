using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Notations;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>The texts of an equation as syntax trees. Every name is spelled, as <c>nu</c> for ν.</summary>
/// <param name="Text">The texts.</param>
/// <param name="Unknown">The function that is differentiated.</param>
/// <param name="Variable">The independent variable.</param>
/// <param name="Parameters">The constants that get their values at run time.</param>
/// <param name="Constants">The other constants. A value may use the parameters and the constants before it.</param>
/// <param name="Statement">The equation itself.</param>
internal sealed record EquationSyntax(
    EquationText Text,
    string Unknown,
    string Variable,
    IReadOnlyList<Parameter> Parameters,
    IReadOnlyList<(string Name, Statement Value)> Constants,
    Statement Statement
)
{
    /// <summary>The conditions that were typed with the equation, if any.</summary>
    public DefinitionText? Conditions { get; init; }

    /// <summary>The built-in functions that the equation calls, by their plain names.</summary>
    public IReadOnlyList<string> Functions { get; private init; } = [];

    private bool HasCapitalE { get; init; }

    public static EquationSyntax Parse(EquationText text)
    {
        var parameters = Declarations.Parameters(text.Parameters ?? "");
        string parameterList = string.Join(", ", parameters.Select(parameter => parameter.Identifier));
        var constants = WhereClause.Read(text.Where ?? "", parameters, parameterList);
        HashSet<string> names = [.. parameters.Select(parameter => parameter.Name)];
        names.UnionWith(constants.Select(constant => constant.Name));

        var glyphs = Lexer.Glyphs(text.Equation, new(Argument.Equation));
        string[] variables = text.Variable is null ? [] : [Declarations.Variable(text.Variable, names)];
        var declared = new Vocabulary(names, variables, Solutions: []) { ParameterList = parameterList };

        EquationSyntax Read(List<Glyph> ofEquation)
        {
            var tokens = Lexer.Read(text.Equation, ofEquation, new(Argument.Equation));
            var ofText = declared with { HasCapitalE = NamedConstants.HasCapitalE(tokens) };
            var plain = PlainForm.Of(tokens, ofText);
            var vocabulary = Roles.Infer(plain, ofText);
            var resolved = vocabulary.ResolvePlain(plain, "Give it a value in Where, or list it in Parameters.");
            var equation = OnlyStatement(new Parser(text.Equation, resolved, vocabulary).Statements());
            var functions = resolved.Where(token => token.Kind == TokenKind.Function).Select(token => token.Text);
            return new(
                text,
                vocabulary.Solutions.Single(),
                vocabulary.Variables.Single(),
                parameters,
                constants,
                equation
            )
            {
                Functions = [.. functions.Distinct()],
                HasCapitalE = ofText.HasCapitalE,
            };
        }

        // A text that can be read as one equation is one, over however many lines it runs.
        try
        {
            return Read(glyphs);
        }
        catch (OdeException refusal) when (refusal.Fault != Fault.LimitExceeded)
        {
            if (new ConditionFinder(text.Equation, glyphs, declared).Separate() is not var (equation, conditions))
            {
                throw;
            }

            var syntax = Read(equation);
            return syntax with { Conditions = conditions with { HasCapitalE = syntax.HasCapitalE } };
        }
    }

    private static Statement OnlyStatement(List<Statement> statements)
    {
        if (statements is [_, var second, ..])
        {
            throw second.Site.Unreadable(
                "This is neither the equation nor a condition on its unknown. Put constants in Where."
            );
        }

        return statements[0];
    }
}
