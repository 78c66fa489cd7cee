using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>What a definition comes to.</summary>
/// <param name="Weights">The weights of the basis.</param>
/// <param name="Vanishing">The modes that they are certain to keep out.</param>
/// <param name="IsForced">Whether the particular solution is added.</param>
internal sealed record DefinedSolution(
    IReadOnlyList<Number> Weights,
    IReadOnlyList<VanishingModes> Vanishing,
    bool IsForced
);

/// <summary>
/// Reads the definition of a named solution as weights of the basis. In a combination the unknowns of a linear form
/// are those weights. In a condition they are the values of the solution that it speaks of.
/// </summary>
internal sealed class Definition(DefinitionText text, BasisValues values)
    : Interpreter(
        text.Source,
        values.Equation.Names.Constants,
        new(values.Equation.Precision, values.Equation.Budget) { AllowsHugeFactors = true }
    )
{
    private readonly Equation equation = values.Equation;
    private readonly DefinitionSyntax syntax = new(text, values.Equation);
    private readonly PointValues points = new(text, values);
    private readonly List<UnknownValue> unknowns = [];

    public DefinedSolution Solve()
    {
        if (!syntax.HasConditions)
        {
            return Combination();
        }

        var conditions = syntax.Statements.ConvertAll(Read);
        ConditionSystem SystemOf(IReadOnlyList<Condition> some) => new(some, values, points.Connect);
        var system = SystemOf(conditions);
        var refusals = new ConditionRefusals(text, equation, SystemOf);
        if (!system.HasSolution)
        {
            throw refusals.NoSolution(conditions);
        }

        if (system.Freedom > 0)
        {
            bool hasComparison = syntax.Statements.Any(statement => statement is AsymptoticStatement);
            throw refusals.ManySolutions(system, points.ModesAt(values.Start, syntax.Whole), hasComparison);
        }

        return new(system.Weights(), system.Vanishing(), values.IsForced);
    }

    /// <summary>
    /// Whether the definition is one asymptotic form at an infinite end of an interval, which one solution has. That can be told
    /// without the connection, which is the costly part.
    /// </summary>
    public bool IsSettledAtAnEndOf(Interval interval)
    {
        if (syntax.Statements is not [AsymptoticStatement only] || Read(only).Local is not [var (modes, rows)])
        {
            return false;
        }

        double end = modes.Approach.Side > 0 ? interval.To : interval.From;
        bool isAtEnd = modes is { AreFormal: true, Approach.Point.IsInfinite: true } && double.IsInfinity(end);
        return isAtEnd
            && new Elimination(values.PrecisionOfValues, rows) is { IsConsistent: true } local
            && local.Rank == equation.Order;
    }

    protected override OdeException NotLinear(Syntax node) =>
        Bad(node, $"is not linear in the solutions. {syntax.Advice}");

    protected override LinearForm Derivative(DerivativeSyntax node) =>
        throw Bad(node, "is not a solution. A derivative needs a point, as in y'(1).");

    protected override LinearForm Symbol(SymbolSyntax symbol)
    {
        if (symbol.Name == DefinitionNames.Infinity)
        {
            throw Bad(symbol, "is not a number. It can only be a whole point, as in y(inf) or y(-inf).");
        }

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

    protected override LinearForm Call(CallSyntax call)
    {
        if (DefinitionSyntax.WithoutSide(call).Side != 0)
        {
            throw Bad(call, "has a side, but is not the point of a limit. Remove the sign.");
        }

        if (call.Function != DefinitionNames.Frobenius)
        {
            return base.Call(call);
        }

        if (syntax.HasConditions)
        {
            throw Bad(call, $"cannot stand here. {syntax.Advice}");
        }

        return LinearForm.Unit(SolutionWithExponent(RealConstant(call.Argument, call), call));
    }

    /// <summary>A value such as y2(1) is a constant. One of the unknown, such as y′(1), is an unknown of its own.</summary>
    protected override LinearForm Value(ValueSyntax node)
    {
        var approach = ApproachTo(node.Point, node);
        if (node.Order > equation.Order)
        {
            throw Bad(node, "is of a higher order than the equation. Use a lower derivative.");
        }

        if (syntax.BasisNames.TryGetValue(node.Solution, out int solution))
        {
            return new(Expression.Of(BasisValue(node, approach, solution)));
        }

        if (!syntax.HasConditions)
        {
            throw Bad(node, $"needs a value. {syntax.Advice}");
        }

        if (!unknowns.Any(IsThisValue))
        {
            unknowns.Add(new(approach, node.Order, node.Site));
        }

        return LinearForm.Unit(unknowns.FindIndex(IsThisValue));

        bool IsThisValue(UnknownValue other) => other.Order == node.Order && other.Approach.IsSameAs(approach);
    }

    private static OdeException Bad(string message, Site site) => new(Fault.BadSolution, message, site);

    private OdeException Bad(Syntax node, string predicate) => Bad($"'{Source(node)}' {predicate}", node.Site);

    private DefinedSolution Combination()
    {
        if (syntax.Statements.ConvertAll(Evaluate) is not [{ Rest.IsZero: true } combination])
        {
            throw Bad($"This is not a linear combination of the basis. {syntax.Advice}", syntax.Whole);
        }

        var ofParticular = combination[equation.Order].AsConstant!.Value;
        if (!ofParticular.IsZero && !ofParticular.IsEqualTo(1))
        {
            throw Bad(
                "The particular solution must have the coefficient 1, or the sum solves another equation. Scale the right side instead.",
                syntax.Whole
            );
        }

        Number[] weights = [.. Enumerable.Range(0, equation.Order).Select(i => combination[i].AsConstant!.Value)];
        return new(weights, [], IsForced: values.IsForced && !ofParticular.IsZero);
    }

    private Condition Read(Statement statement)
    {
        if (statement is AsymptoticStatement asymptotic)
        {
            return Asymptotic(asymptotic);
        }

        unknowns.Clear();
        var form = Evaluate(statement);
        if (!statement.IsCondition)
        {
            throw Bad("This condition has no '='. Give it a right side.", statement.Site);
        }

        var terms = unknowns.Select((value, i) => (Value: value, Factor: form[i].AsConstant!.Value));
        var sum = new SumOfValues([.. terms.Where(term => !term.Factor.IsZero)], equation, points);
        return statement is BoundedStatement
            ? sum.IsBounded(statement)
            : sum.Is(-form.Rest.AsConstant!.Value, statement);
    }

    private Condition Asymptotic(AsymptoticStatement statement)
    {
        if (statement.Left is not SymbolSyntax subject || !syntax.IsUnknown(subject.Name))
        {
            throw Bad(statement.Left, $"cannot stand before a '~'. Write {equation.Names.Unknown} alone there.");
        }

        var approach = ApproachTo(statement.Point, statement.Point);
        var functions = new AsymptoticFunctions(Algebra, equation.Precision, equation.Budget);
        var reader = new ComparisonReader(text.Source, equation, approach, functions, part =>
            Known(part, part).AsConstant!.Value
        );
        var g = reader.LeadingTerms(statement.Comparison);
        var modes = points.ModesAt(approach, statement.Point.Site);
        return new(statement, [new(modes, modes.Matching(g))]);
    }

    /// <summary>A limit is taken from the side of At, unless the point says otherwise.</summary>
    private Approach ApproachTo(Syntax written, Syntax whole)
    {
        var (point, side) = DefinitionSyntax.WithoutSide(written);
        if (DefinitionSyntax.SignOfInfinity(written) is not 0 and var sign)
        {
            return new(Point.Infinity, sign);
        }

        var location = RealConstant(point, whole);
        return side == 0 ? values.ApproachTo(location) : new(new(location), side);
    }

    private Number RealConstant(Syntax part, Syntax whole) =>
        EvaluateReal(part) is { HasUnknown: false } form ? form.Rest.AsConstant!.Value : throw NotLinear(whole);

    private Number BasisValue(ValueSyntax node, Approach approach, int solution)
    {
        if (solution == equation.Order && !values.IsForced)
        {
            return 0;
        }

        bool hasSide = DefinitionSyntax.WithoutSide(node.Point).Side != 0;
        var own = solution < equation.Order ? equation.Homogeneous : equation;
        bool hasSeries =
            !approach.Point.IsInfinite
            && !hasSide
            && own.Classify(approach.Point) is { Kind: not PointKind.IrregularSingular, RightSideLacksSeries: false };
        var value = hasSeries
            ? points.Derivative(solution, node.Order, approach.Point.Location, node.Site)
            : points.Limit(solution, node.Order, approach, node.Site);

        // As a constant it enters sums that do not follow their cancellation.
        equation.Precision.Accommodate(value.IsExact ? 0 : value.Extent);
        return value;
    }

    /// <summary>The index of the basis solution whose leading term is tʳ.</summary>
    private int SolutionWithExponent(Number r, Syntax call)
    {
        var solutions = values.Basis.Solutions.ToList();
        int index = solutions.FindIndex(solution => solution.LogPower == 0 && solution.Exponent.IsEqualTo(r));
        if (index >= 0)
        {
            return index;
        }

        var printer = new NumberPrinter(Notation.Plain, digits: 17, longest: 100);
        var exponents = solutions
            .Where(solution => solution.LogPower == 0)
            .Select(solution => solution.Exponent)
            .ToList();
        string those = exponents.Count == 1 ? "The only exponent at At is" : "The exponents at At are";
        string advice = exponents.Any(exponent => exponent.IsReal) ? "Use a real one exactly, or combine" : "Combine";
        throw Bad(
            call,
            $"names no basis solution. {those} {string.Join(", ", exponents.Select(printer.Number))}. {advice} {syntax.BasisList}."
        );
    }
}
