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
        var syntax = source.Syntax;
        var names = new Names(syntax.Unknown, syntax.Variable, ReadConstants(source, algebra))
        {
            Functions = syntax.Functions,
        };
        var interpreter = new Interpreter(syntax.Text.Equation, Symbols(names), algebra);

        var form = interpreter.Evaluate(syntax.Statement);
        RequireDerivative(form, names);
        RequireHomogeneous(form, names, syntax.Statement, interpreter);

        var normalForm = NormalForm.Of(form, algebra);
        int extent = normalForm.LargestExtent();
        RationalFunction.RequireSize(degree: 0, extent);
        precision.Accommodate(extent);
        var centre = syntax.Text.Centre;
        if (normalForm.HasRationalCoefficients)
        {
            return new RationalEquation(normalForm, names, precision, budget) { Centre = centre?.Invoke(precision) };
        }

        return new AnalyticEquation(normalForm, names, precision, budget) { Centre = centre?.Invoke(precision) };
    }

    /// <summary>
    /// The parameters, and then the constants of <c>Where</c>, each of which may use those before it.
    /// </summary>
    private static Dictionary<string, LinearForm> ReadConstants(EquationSource source, ExpressionAlgebra algebra)
    {
        var syntax = source.Syntax;
        var constants = new Dictionary<string, LinearForm>();
        for (int i = 0; i < syntax.Parameters.Count; i++)
        {
            var argument = BigFloat.Of(source.Arguments[i]).ToFraction();
            constants.Add(syntax.Parameters[i].Name, new LinearForm(algebra.CheckedConstant(argument)));
        }

        foreach (var (name, value) in syntax.Constants)
        {
            constants[name] = new Interpreter(syntax.Text.Where!, constants, algebra).Evaluate(value);
        }

        return constants;
    }

    private static Dictionary<string, LinearForm> Symbols(Names names)
    {
        var symbols = names.Constants.ToDictionary(constant => constant.Key, constant => constant.Value);
        symbols[names.Variable] = new(Expression.Variable);
        symbols[names.Unknown] = LinearForm.Unit(0);
        return symbols;
    }

    private static void RequireDerivative(LinearForm form, Names names)
    {
        int order = form.Factors.Count - 1;
        if (order < 1)
        {
            throw new OdeException(
                Fault.NotLinear,
                $"No derivative of {names.Unknown} is left in the equation. "
                    + $"Write one with a prime, as in {names.Unknown}'."
            );
        }
    }

    /// <summary>
    /// Refuses a right side, which the later stages do not solve for, at the first term that has one.
    /// </summary>
    private static void RequireHomogeneous(LinearForm form, Names names, Statement statement, Interpreter interpreter)
    {
        if (form.Rest.IsZero)
        {
            return;
        }

        var term = Terms(statement).First(term => !interpreter.Evaluate(term).Rest.IsZero);
        throw new OdeException(
            Fault.NotLinear,
            $"'{interpreter.Source(term)}' has a part without {names.Unknown}, so the equation is not homogeneous. "
                + "Remove it to solve the homogeneous equation.",
            term.Site
        );
    }

    private static IEnumerable<Syntax> Terms(Statement statement) =>
        statement.Right is null ? Terms(statement.Left) : Terms(statement.Left).Concat(Terms(statement.Right));

    private static IEnumerable<Syntax> Terms(Syntax side) =>
        side is SumSyntax sum ? sum.Terms.Select(term => term.Term) : [side];
}
