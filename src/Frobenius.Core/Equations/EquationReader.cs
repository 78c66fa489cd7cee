using Frobenius.Core.Algebra;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Parsing;

namespace Frobenius.Core.Equations;

/// <summary>From text to an <see cref="Equation"/>.</summary>
internal static class EquationReader
{
    public static Equation Read(EquationText text, WorkingPrecision precision, WorkBudget budget)
    {
        var algebra = new ExpressionAlgebra(precision, budget);
        var constants = Constants(text.Where ?? "", algebra);
        var tokens = Lexer.Read(text.Equation, new(Argument.Equation));
        var vocabulary = Roles.Infer(tokens, constants.Keys, Variable(text.Variable, constants.Keys));
        var names = new Names(vocabulary.Solutions.Single(), vocabulary.Variables.Single(), constants);

        var statements = new Parser(text.Equation, vocabulary.Resolve(tokens, "Give it a value in Where."), vocabulary).Statements();
        if (statements.Count > 1)
        {
            throw new OdeException(
                Fault.Unreadable, "This follows the equation. Put constants in Where, and conditions in a [Solution] attribute.", statements[1].Site);
        }

        var symbols = new Dictionary<string, LinearForm>(constants) { [names.Variable] = new(Expression.Variable), [names.Unknown] = LinearForm.Unit(0) };
        var interpreter = new Interpreter(text.Equation, symbols, algebra);
        var form = interpreter.Evaluate(statements[0]);
        if (form.Factors.Count < 2)
        {
            throw new OdeException(Fault.NotLinear, $"No derivative of {names.Unknown} is left in the equation. Write one with a prime, as in {names.Unknown}'.");
        }

        if (!form.Rest.IsZero)
        {
            var term = Terms(statements[0]).First(term => !interpreter.Evaluate(term).Rest.IsZero);
            throw new OdeException(
                Fault.NotLinear,
                $"'{interpreter.Source(term)}' has a part without {names.Unknown}, so the equation is not homogeneous. Remove it to solve the homogeneous equation.",
                term.Site);
        }

        var inverse = algebra.Power(form.Factors[^1], -1);
        Expression[] monic = [.. form.Factors.Take(form.Factors.Count - 1).Select(factor => algebra.Multiply(factor, inverse))];
        precision.Accommodate(monic.SelectMany(p => p.Parts()).SelectMany(part => part.Terms)
            .SelectMany(term => term.Factor.Numerator.Coefficients.Concat(term.Factor.Denominator.Coefficients)).Select(c => c.Extent).Append(0).Max());
        return monic.All(p => p.AsRational is not null)
            ? new RationalEquation(monic, names, precision, budget)
            : new AnalyticEquation(monic, names, precision, budget);
    }

    private static IEnumerable<Syntax> Terms(Statement statement) =>
        new[] { statement.Left, statement.Right }.OfType<Syntax>().SelectMany(side => side is SumSyntax sum ? sum.Terms.Select(term => term.Term) : [side]);

    private static string? Variable(string? text, IEnumerable<string> constants) =>
        text is null ? null
        : text.Trim() is { Length: > 0 } name && char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_') && !constants.Contains(Greek.Spelled(name))
            ? Greek.Spelled(name)
        : throw new OdeException(Fault.BadOption, "Variable must be one name, such as \"t\", that Where does not define.", new(Argument.Variable));

    /// <summary>Reads <c>name = value, …</c>. A value may use the names before it.</summary>
    private static Dictionary<string, LinearForm> Constants(string text, ExpressionAlgebra algebra)
    {
        var constants = new Dictionary<string, LinearForm>();
        var tokens = Lexer.Read(text, new(Argument.Where));
        for (int start = 0; tokens[start].Kind != TokenKind.End;)
        {
            var name = tokens[start];
            if (name.Kind != TokenKind.Name || tokens[start + 1].Kind != TokenKind.Equals || constants.ContainsKey(name.Symbol))
            {
                throw new OdeException(
                    Fault.Unreadable,
                    constants.ContainsKey(name.Symbol) ? $"'{name.Text}' has a value already. Keep one." : "Write each constant as name = value, with commas between them.",
                    name.Site);
            }

            int end = tokens.FindIndex(start, token => token.Kind is TokenKind.Comma or TokenKind.End);
            if (end == start + 2)
            {
                throw new OdeException(Fault.Unreadable, $"'{name.Text}' has no value. Write one after the '='.", name.Site);
            }

            var vocabulary = new Vocabulary(constants.Keys, [], []);
            var value = vocabulary.Resolve([.. tokens.GetRange(start + 2, end - start - 2), tokens[end - 1] with { Kind = TokenKind.End, Text = "" }], "Define it earlier in Where.");
            var statement = new Parser(text, value, vocabulary).Statements()[0];
            constants[name.Symbol] = statement.Right is null
                ? new Interpreter(text, constants, algebra).Evaluate(statement)
                : throw new OdeException(Fault.Unreadable, "This has a second '='. Put a comma between constants.", statement.Site);
            start = Math.Min(end + 1, tokens.Count - 1);
        }

        return constants;
    }
}
