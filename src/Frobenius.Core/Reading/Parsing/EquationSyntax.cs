using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Notations;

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
    public static EquationSyntax Parse(EquationText text)
    {
        var parameters = Declarations.Parameters(text.Parameters ?? "");
        string parameterList = string.Join(", ", parameters.Select(parameter => parameter.Identifier));
        var constants = Declarations.Constants(text.Where ?? "", parameters, parameterList);
        HashSet<string> names =
        [
            .. parameters.Select(parameter => parameter.Name),
            .. constants.Select(constant => constant.Name),
        ];
        var tokens = Lexer.Read(text.Equation, new(Argument.Equation));
        var declared = new Vocabulary(
            names,
            text.Variable is null ? [] : [Declarations.Variable(text.Variable, names)],
            []
        )
        {
            ParameterList = parameterList,
            HasCapitalE = NamedConstants.HasCapitalE(tokens),
        };
        var plain = PlainForm.Of(tokens, declared);
        var vocabulary = Roles.Infer(plain, declared);
        var resolved = vocabulary.ResolvePlain(plain, "Give it a value in Where, or list it in Parameters.");
        var statements = new Parser(text.Equation, resolved, vocabulary).Statements();
        return statements.Count == 1
            ? new(
                text,
                vocabulary.Solutions.Single(),
                vocabulary.Variables.Single(),
                parameters,
                constants,
                statements[0]
            )
            : throw statements[1]
                .Site.Unreadable(
                    "This follows the equation. Put constants in Where, and conditions in a [Solution] attribute."
                );
    }
}
