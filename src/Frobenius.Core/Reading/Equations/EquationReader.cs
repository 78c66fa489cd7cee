using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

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
            HasParameters = syntax.Parameters.Count > 0,
        };
        var interpreter = new Interpreter(syntax.Text.Equation, Symbols(names), algebra);

        var form = interpreter.Evaluate(syntax.Statement);
        RequireDerivative(form, names);

        var normalForm = NormalForm.Of(form, algebra);
        int extent = normalForm.LargestExtent();
        RationalFunction.RequireSize(degree: 0, extent);
        precision.Accommodate(extent);
        var centre = syntax.Text.Centre?.Invoke(precision);
        Equation ReadAt(WorkingPrecision other) => Read(source, other, budget);
        if (normalForm.HasRationalCoefficients)
        {
            return new RationalEquation(normalForm, names, precision, budget) { Centre = centre, ReadAt = ReadAt };
        }

        return new AnalyticEquation(normalForm, names, precision, budget) { Centre = centre, ReadAt = ReadAt };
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
}
