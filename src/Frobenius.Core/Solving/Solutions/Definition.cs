using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>Reads the definition of a named solution, a combination or n conditions, as weights of the basis.</summary>
internal sealed class Definition(string text, int index, Equation equation, BasisValues values)
    : Interpreter(text, equation.Names.Constants, new(equation.Precision, equation.Budget))
{
    private readonly DefinitionSyntax syntax = new(text, index, equation);

    private string Advice => syntax.Advice;

    public Number[] Weights()
    {
        var (statements, whole) = (syntax.Statements, syntax.Whole);
        var forms = statements.Select(Evaluate).ToList();
        Number[] Row(LinearForm form) =>
            [.. Enumerable.Range(0, equation.Order).Select(i => form[i].AsConstant!.Value)];
        if (!syntax.HasConditions)
        {
            return forms is [{ Rest.IsZero: true } combination]
                ? Row(combination)
                : throw Bad($"This is not a linear combination of the basis. {Advice}", whole);
        }

        if (statements.Find(statement => statement.Right is null) is { } incomplete)
        {
            throw Bad("This condition has no '='. Give it a right side.", incomplete.Site);
        }

        if (statements.Count != equation.Order)
        {
            throw Bad(
                FormattableString.Invariant(
                    $"An equation of order {equation.Order} needs {equation.Order} conditions, not {statements.Count}."
                ),
                whole
            );
        }

        return Dense.Solve(forms.Select(form => (Number[])[.. Row(form), -form.Rest.AsConstant!.Value]), entry =>
            entry.Estimate.Magnitude
        )
            ?? throw Bad(
                "These conditions are dependent: no solution or many satisfy them. Change a point or a derivative.",
                whole
            );
    }

    protected override OdeException NotLinear(Syntax node) =>
        Bad($"'{Source(node)}' is not linear in the solutions. {Advice}", node.Site);

    protected override LinearForm Derivative(DerivativeSyntax node) =>
        throw Bad($"'{Source(node)}' is not a solution. A derivative needs a point, as in y'(1).", node.Site);

    protected override LinearForm Symbol(SymbolSyntax symbol) =>
        syntax.IsConstant(symbol.Name) || !syntax.Varies(symbol.Name) ? base.Symbol(symbol)
        : syntax.BasisNames.TryGetValue(symbol.Name, out int basis) && !syntax.HasConditions ? LinearForm.Unit(basis)
        : throw Bad($"'{Source(symbol)}' cannot stand here. {Advice}", symbol.Site);

    protected override LinearForm Value(ValueSyntax node)
    {
        var point = Known(node.Point, node).AsConstant!.Value;
        bool isBasis = syntax.BasisNames.TryGetValue(node.Solution, out int basis);
        if (node.Order > equation.Order || !(isBasis || syntax.HasConditions))
        {
            throw Bad(
                node.Order > equation.Order
                    ? $"'{Source(node)}' is of a higher order than the equation. Use a lower derivative."
                    : $"'{Source(node)}' needs a value. {Advice}",
                node.Site
            );
        }

        if (!isBasis && equation.Classify(new(point)).IsSingular)
        {
            throw Bad(
                $"'{Source(node)}' is at a singular point. Put the condition elsewhere, or combine {syntax.BasisList}.",
                node.Site
            );
        }

        Expression Of(int solution) =>
            Expression.Of(
                values.At(point, solution, node.Order)
                    ?? throw Bad($"'{Source(node)}' has no finite value. Use another point.", node.Site)
            );
        try
        {
            return isBasis ? new(Of(basis)) : new(Expression.Zero, [.. Enumerable.Range(0, equation.Order).Select(Of)]);
        }
        catch (BlockedException blocked)
        {
            throw Bad(
                $"'{Source(node)}' cannot be reached from At: {Classification.Describe(equation, blocked.Obstacle.Point)} is a singular point. Use a point before it.",
                node.Site
            );
        }
        catch (TooFarException far)
        {
            throw new OdeException(
                far.Fault,
                $"'{Source(node)}' is too far from At: {far.Message}. Use a point nearer than {Decimals.Short(far.Reach)}.",
                node.Site
            );
        }
    }

    private static OdeException Bad(string message, Site site) => new(Fault.BadSolution, message, site);
}
