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
internal sealed class Definition(DefinitionText text, BasisValues values)
    : Interpreter(
        text.Source,
        values.Equation.Names.Constants,
        new(values.Equation.Precision, values.Equation.Budget) { AllowsHugeFactors = true }
    )
{
    private readonly Equation equation = values.Equation;
    private readonly DefinitionSyntax syntax = new(text, values.Equation);

    public Number[] Weights()
    {
        var forms = syntax.Statements.Select(Evaluate).ToList();
        if (syntax.HasConditions)
        {
            return SolveConditions(forms);
        }

        if (forms is not [{ Rest.IsZero: true } combination])
        {
            throw Bad($"This is not a linear combination of the basis. {syntax.Advice}", syntax.Whole);
        }

        return Factors(combination);
    }

    protected override OdeException NotLinear(Syntax node) =>
        Bad(node, $"is not linear in the solutions. {syntax.Advice}");

    protected override LinearForm Derivative(DerivativeSyntax node) =>
        throw Bad(node, "is not a solution. A derivative needs a point, as in y'(1).");

    protected override LinearForm Symbol(SymbolSyntax symbol)
    {
        if (syntax.IsConstant(symbol.Name) || !syntax.Varies(symbol.Name))
        {
            return base.Symbol(symbol);
        }

        if (syntax.HasConditions || !syntax.BasisNames.TryGetValue(symbol.Name, out int solution))
        {
            throw Bad(symbol, $"cannot stand here. {syntax.Advice}");
        }

        return LinearForm.Unit(solution);
    }

    /// <summary>A value such as y2(1) is a constant. One of the unknown, such as y′(1), is Σ wᵢ yᵢ′(1).</summary>
    protected override LinearForm Value(ValueSyntax node)
    {
        var point = Known(node.Point, node).AsConstant!.Value;
        if (node.Order > equation.Order)
        {
            throw Bad(node, "is of a higher order than the equation. Use a lower derivative.");
        }

        if (syntax.BasisNames.TryGetValue(node.Solution, out int solution))
        {
            return new(BasisValue(node, point, solution));
        }

        if (!syntax.HasConditions)
        {
            throw Bad(node, $"needs a value. {syntax.Advice}");
        }

        if (equation.Classify(new(point)).IsSingular)
        {
            throw Bad(node, $"is at a singular point. Put the condition elsewhere, or combine {syntax.BasisList}.");
        }

        var factors = Enumerable.Range(0, equation.Order).Select(i => BasisValue(node, point, i));
        return new(Expression.Zero, [.. factors]);
    }

    private static OdeException Bad(string message, Site site) => new(Fault.BadSolution, message, site);

    private OdeException Bad(Syntax node, string predicate) => Bad($"'{Source(node)}' {predicate}", node.Site);

    private Number[] Factors(LinearForm form) =>
        [.. Enumerable.Range(0, equation.Order).Select(i => form[i].AsConstant!.Value)];

    private Number[] SolveConditions(List<LinearForm> conditions)
    {
        if (syntax.Statements.Find(statement => statement.Right is null) is { } incomplete)
        {
            throw Bad("This condition has no '='. Give it a right side.", incomplete.Site);
        }

        int n = equation.Order;
        if (conditions.Count != n)
        {
            FormattableString message = $"An equation of order {n} needs {n} conditions, not {conditions.Count}.";
            throw Bad(FormattableString.Invariant(message), syntax.Whole);
        }

        Number[] Row(LinearForm condition) => [.. Factors(condition), -condition.Rest.AsConstant!.Value];
        const string Dependent =
            "These conditions are dependent: no solution or many satisfy them. Change a point or a derivative.";
        return DenseAlgorithms.Solve(conditions.Select(Row), entry => entry.Estimate.Magnitude)
            ?? throw Bad(Dependent, syntax.Whole);
    }

    private Expression BasisValue(ValueSyntax node, Number point, int solution)
    {
        var derivatives = values.At(point, solution);
        if (derivatives.Shortfall is Blocked blocked)
        {
            string place = Classification.Describe(equation, blocked.SingularPoint.Point);
            throw Bad(node, $"cannot be reached from At: {place} is a singular point. Use a point before it.");
        }

        if (derivatives.Shortfall is StoppedAt stop)
        {
            string advice = $"Use a point nearer than {Decimals.Short(stop.X)}.";
            throw new OdeException(
                stop.Fault,
                $"'{Source(node)}' is too far from At: {stop.Reason}. {advice}",
                node.Site
            );
        }

        var value = derivatives.Value![node.Order] ?? throw Bad(node, "has no finite value. Use another point.");
        return Expression.Of(value);
    }
}
