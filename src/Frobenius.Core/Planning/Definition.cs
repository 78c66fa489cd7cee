using System.Globalization;
using Frobenius.Core.Algebra;
using Frobenius.Core.Continuation;
using Frobenius.Core.Equations;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Parsing;
using Frobenius.Core.Printing;

namespace Frobenius.Core.Planning;

/// <summary>Reads the definition of a named solution, a combination or n conditions, as weights of the basis.</summary>
internal sealed class Definition : Interpreter
{
    private readonly Equation equation;
    private readonly BasisValues values;
    private readonly Dictionary<string, int> basisNames = [];
    private readonly List<Statement> statements;
    private readonly Site whole;

    public Definition(string text, int index, Equation equation, BasisValues values)
        : base(text, equation.Names.Constants, new(equation.Precision, equation.Budget))
    {
        (this.equation, this.values, whole) = (equation, values, new(Argument.SolutionDefinition, Solution: index));
        string[] unknowns = [.. new[] { "y", equation.Names.Unknown }.Distinct().Where(name => name != equation.Names.Variable)];
        foreach (var (name, i) in unknowns.SelectMany(unknown => Enumerable.Range(0, equation.Order).Select(i => (unknown + (i + 1).ToString(CultureInfo.InvariantCulture), i))))
        {
            basisNames[name] = i;
        }

        var vocabulary = new Vocabulary([.. equation.Names.Constants.Keys, equation.Names.Variable], [], [.. basisNames.Keys.Concat(unknowns).Except(equation.Names.Constants.Keys)])
        {
            Abscissa = equation.Names.Variable,
        };
        var tokens = Lexer.Read(text, whole);
        statements = tokens.Count > 1
            ? new Parser(text, vocabulary.Resolve(tokens, $"A definition may use {BasisList}, constants, and the names in Where."), vocabulary).Statements()
            : throw Bad($"The definition is empty. {Advice}", whole);
    }

    private bool HasConditions => statements.Any(statement => statement.Right is not null);

    private string BasisList => equation.Order switch { 1 => "y1", 2 => "y1 and y2", var order => FormattableString.Invariant($"y1 to y{order}") };

    private string Advice => $"Write a sum of constant multiples of {BasisList}, or conditions such as {equation.Names.Unknown}(1) = 0.";

    public Number[] Weights()
    {
        var forms = statements.Select(Evaluate).ToList();
        Number[] Row(LinearForm form) => [.. Enumerable.Range(0, equation.Order).Select(i => form[i].AsConstant!.Value)];
        if (!HasConditions)
        {
            return forms is [{ Rest.IsZero: true } combination] ? Row(combination) : throw Bad($"This is not a linear combination of the basis. {Advice}", whole);
        }

        if (statements.Find(statement => statement.Right is null) is { } incomplete)
        {
            throw Bad("This condition has no '='. Give it a right side.", incomplete.Site);
        }

        if (statements.Count != equation.Order)
        {
            throw Bad(FormattableString.Invariant($"An equation of order {equation.Order} needs {equation.Order} conditions, not {statements.Count}."), whole);
        }

        return Dense.Solve(forms.Select(form => (Number[])[.. Row(form), -form.Rest.AsConstant!.Value]), entry => entry.Estimate.Magnitude)
            ?? throw Bad("These conditions are dependent: no solution or many satisfy them. Change a point or a derivative.", whole);
    }

    protected override OdeException NotLinear(Syntax node) => Bad($"'{Source(node)}' is not linear in the solutions. {Advice}", node.Site);

    protected override LinearForm Derivative(DerivativeSyntax node) => throw Bad($"'{Source(node)}' is not a solution. A derivative needs a point, as in y'(1).", node.Site);

    protected override LinearForm Symbol(SymbolSyntax symbol) =>
        equation.Names.Constants.ContainsKey(symbol.Name) ? base.Symbol(symbol)
        : basisNames.TryGetValue(symbol.Name, out int index) && !HasConditions ? LinearForm.Unit(index)
        : symbol.Name == equation.Names.Variable || symbol.Name == equation.Names.Unknown || symbol.Name == "y" || basisNames.ContainsKey(symbol.Name)
            ? throw Bad($"'{Source(symbol)}' cannot stand here. {Advice}", symbol.Site)
        : base.Symbol(symbol);

    protected override LinearForm Value(ValueSyntax node)
    {
        var point = Known(node.Point, node).AsConstant!.Value;
        bool isBasis = basisNames.TryGetValue(node.Solution, out int index);
        if (node.Order > equation.Order || !(isBasis || HasConditions))
        {
            throw Bad(node.Order > equation.Order ? $"'{Source(node)}' is of a higher order than the equation. Use a lower derivative." : $"'{Source(node)}' needs a value. {Advice}", node.Site);
        }

        if (!isBasis && equation.Classify(new(point)).IsSingular)
        {
            throw Bad($"'{Source(node)}' is at a singular point. Put the condition elsewhere, or combine {BasisList}.", node.Site);
        }

        Expression Of(int solution) => Expression.Of(
            values.At(point, solution, node.Order) ?? throw Bad($"'{Source(node)}' has no finite value. Use another point.", node.Site));
        try
        {
            return isBasis ? new(Of(index)) : new(Expression.Zero, [.. Enumerable.Range(0, equation.Order).Select(Of)]);
        }
        catch (BlockedException blocked)
        {
            throw Bad($"'{Source(node)}' cannot be reached from At: {ExpansionPoint.Describe(equation, blocked.Obstacle.Point)} is a singular point. Use a point before it.", node.Site);
        }
        catch (TooFarException far)
        {
            throw new OdeException(far.Fault, $"'{Source(node)}' is too far from At: {far.Message}. Use a point nearer than {Decimals.Short(far.Reach)}.", node.Site);
        }
    }

    private static OdeException Bad(string message, Site site) => new(Fault.BadSolution, message, site);
}
