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
        var (form, names) = ReadForm(source, precision, algebra);
        RequireDerivative(form, names);
        var centre = source.Syntax.Text.Centre?.Invoke(precision);
        return Of(NormalForm.Of(form, algebra), names, precision, budget, other => Read(source, other, budget), centre);
    }

    /// <summary>The left side less the right side, with the factors as they were typed.</summary>
    public static (LinearForm Form, Names Names) ReadForm(
        EquationSource source,
        WorkingPrecision precision,
        ExpressionAlgebra algebra
    )
    {
        var syntax = source.Syntax;
        var names = new Names(syntax.Unknown, syntax.Variable, ReadConstants(source, precision, algebra))
        {
            Functions = syntax.Functions,
            HasParameters = syntax.Parameters.Count > 0,
        };
        return (new Interpreter(syntax.Text.Equation, Symbols(names), algebra).Evaluate(syntax.Statement), names);
    }

    /// <summary>An equation that was derived from another. At another precision its constants stay as they are.</summary>
    public static Equation Of(NormalForm normalForm, Names names, WorkingPrecision precision, WorkBudget budget) =>
        Of(normalForm, names, precision, budget, other => Of(normalForm, names, other, budget), centre: null);

    private static Equation Of(
        NormalForm normalForm,
        Names names,
        WorkingPrecision precision,
        WorkBudget budget,
        Func<WorkingPrecision, Equation> readAt,
        Number? centre
    )
    {
        int extent = normalForm.LargestExtent();
        RationalFunction.RequireSize(degree: 0, extent);
        precision.Accommodate(extent);
        if (normalForm.HasRationalCoefficients)
        {
            return new RationalEquation(normalForm, names, precision, budget) { Centre = centre, ReadAt = readAt };
        }

        return new AnalyticEquation(normalForm, names, precision, budget) { Centre = centre, ReadAt = readAt };
    }

    /// <summary>
    /// The parameters, and then the constants of <c>Where</c>, each of which may use those before it.
    /// </summary>
    private static Dictionary<string, LinearForm> ReadConstants(
        EquationSource source,
        WorkingPrecision precision,
        ExpressionAlgebra algebra
    )
    {
        var syntax = source.Syntax;
        var constants = new Dictionary<string, LinearForm>();
        for (int i = 0; i < syntax.Parameters.Count; i++)
        {
            var precise = i == 0 ? source.PreciseArgument?.Invoke(precision) : null;
            var argument = precise ?? BigFloat.Of(source.Arguments[i]).ToFraction();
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
