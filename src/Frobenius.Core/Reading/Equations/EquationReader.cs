using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>From syntax to an <see cref="Equation"/>.</summary>
internal static class EquationReader
{
    public static Equation Read(EquationSource source, WorkingPrecision precision, WorkBudget budget)
    {
        var algebra = new ExpressionAlgebra(precision, budget);
        var (syntax, text) = (source.Syntax, source.Syntax.Text);
        var constants = syntax
            .Parameters.Select((parameter, i) => (parameter.Name, Value: BigFloat.Of(source.Arguments[i]).ToFraction()))
            .ToDictionary(argument => argument.Name, argument => new LinearForm(algebra.Accommodated(argument.Value)));
        foreach (var (name, value) in syntax.Constants)
        {
            constants[name] = new Interpreter(text.Where!, constants, algebra).Evaluate(value);
        }

        var names = new Names(syntax.Unknown, syntax.Variable, constants);
        var symbols = new Dictionary<string, LinearForm>(constants)
        {
            [names.Variable] = new(Expression.Variable),
            [names.Unknown] = LinearForm.Unit(0),
        };
        var interpreter = new Interpreter(text.Equation, symbols, algebra);
        var form = interpreter.Evaluate(syntax.Statement);
        if (form.Factors.Count < 2)
        {
            throw new OdeException(
                Fault.NotLinear,
                $"No derivative of {names.Unknown} is left in the equation. Write one with a prime, as in {names.Unknown}'."
            );
        }

        if (!form.Rest.IsZero)
        {
            var term = Terms(syntax.Statement).First(term => !interpreter.Evaluate(term).Rest.IsZero);
            throw new OdeException(
                Fault.NotLinear,
                $"'{interpreter.Source(term)}' has a part without {names.Unknown}, so the equation is not homogeneous. "
                    + "Remove it to solve the homogeneous equation.",
                term.Site
            );
        }

        var inverse = algebra.Power(form.Factors[^1], -1);
        Expression[] monic =
        [
            .. form.Factors.Take(form.Factors.Count - 1).Select(factor => algebra.Multiply(factor, inverse)),
        ];
        precision.Accommodate(
            monic
                .SelectMany(p => p.Parts())
                .SelectMany(part => part.Terms)
                .SelectMany(term => term.Factor.Numerator.Coefficients.Concat(term.Factor.Denominator.Coefficients))
                .Select(c => c.Extent)
                .Append(0)
                .Max()
        );
        return monic.All(p => p.AsRational is not null)
            ? new RationalEquation(monic, names, precision, budget) { Centre = text.Centre?.Invoke(precision) }
            : new AnalyticEquation(monic, names, precision, budget) { Centre = text.Centre?.Invoke(precision) };
    }

    private static IEnumerable<Syntax> Terms(Statement statement) =>
        new[] { statement.Left, statement.Right }
            .OfType<Syntax>()
            .SelectMany(side => side is SumSyntax sum ? sum.Terms.Select(term => term.Term) : [side]);
}
