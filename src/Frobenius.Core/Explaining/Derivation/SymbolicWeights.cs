using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>
/// Reads a definition as <see cref="Definition"/> does, but with formulas for the weights. A value of the basis is
/// known at an ordinary expansion point. Any other, such as y1(1), stays a symbol.
/// </summary>
internal sealed class SymbolicWeights(DefinitionSyntax definition, DerivationContext context)
    : SymbolicReader(context.Problem.Syntax, context.Problem.Table, context.Problem.Parameters)
{
    private int Order => context.Basis.Solutions.Count;

    /// <summary>The weight of each basis solution, or null if there are no formulas for them.</summary>
    public static Formula[]? Of(DefinitionText text, DerivationContext context)
    {
        if (context.Problem.Numeric is not { } equation || context.Analysis.Basis is null)
        {
            return null;
        }

        var definition = new DefinitionSyntax(text, equation);
        return context.Try(() => new SymbolicWeights(definition, context).Solve());
    }

    protected override Formula[] Derivative(DerivativeSyntax node) => throw new OutOfReachException();

    protected override Formula[] Symbol(SymbolSyntax symbol)
    {
        if (definition.IsConstant(symbol.Name) || !definition.Varies(symbol.Name))
        {
            return base.Symbol(symbol);
        }

        if (definition.HasConditions || !definition.BasisNames.TryGetValue(symbol.Name, out int index))
        {
            throw new OutOfReachException();
        }

        return Unit(index);
    }

    protected override Formula[] Call(CallSyntax call)
    {
        if (call.Function != DefinitionNames.Frobenius || definition.HasConditions)
        {
            return base.Call(call);
        }

        var r = Known(call.Argument);
        int index = context.Basis.Solutions.ToList().FindIndex(y => y.LogPower == 0 && y.Exponent.IsEqualTo(r));
        return index >= 0 ? Unit(index) : throw new OutOfReachException();
    }

    protected override Formula[] Value(ValueSyntax node)
    {
        // The limits at a singular point depend on the signs of the exponents.
        var point = Known(node.Point);
        if (
            !definition.BasisNames.ContainsKey(node.Solution)
            && context.Problem.Symbolic?.HasPole(point, irregular: false) != false
        )
        {
            throw new OutOfReachException();
        }

        if (definition.BasisNames.TryGetValue(node.Solution, out int index))
        {
            return [BasisValue(index, node.Order, point)];
        }

        return [0, .. Enumerable.Range(0, Order).Select(i => BasisValue(i, node.Order, point))];
    }

    private static Formula[] Unit(int index) => [.. Enumerable.Repeat((Formula)0, index + 1), 1];

    private Formula[]? Solve()
    {
        if (definition.Statements.Any(statement => statement is BehaviourStatement))
        {
            return null;
        }

        var forms = definition.Statements.ConvertAll(Read);
        if (!definition.HasConditions)
        {
            return forms is [[{ IsZero: true }, ..] combination] ? Factors(combination) : null;
        }

        if (forms.Count != Order || definition.Statements.Any(statement => statement.Right is null))
        {
            return null;
        }

        Formula[] Row(Formula[] condition) => [.. Factors(condition), -condition[0]];
        return Array.ConvertAll(LinearSystem.Solve([.. forms.Select(Row)]), weight => weight.Factored());
    }

    private Formula[] Factors(Formula[] form) =>
        [.. Enumerable.Range(1, Order).Select(i => i < form.Length ? form[i] : 0)];

    /// <summary>At an ordinary point the d-th derivative is d! times the coefficient of tᵈ.</summary>
    private Formula BasisValue(int solution, int order, Formula point)
    {
        if (context.Basis.IsOrdinary && context.Analysis.Centre?.IsEqualTo(point) == true)
        {
            var coefficient = order < solution ? 0 : context.Basis.Solutions[solution].Coefficient(order - solution, 0);
            return coefficient * (Number)Integers.Factorial(order);
        }

        string function = context.Notation.Derivative(context.Series.Name(solution), order);
        return Table.Named(function + context.Notation.Bracket(context.Printer.Formula(point)), SymbolKind.Value);
    }
}
