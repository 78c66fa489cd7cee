using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>
/// Reads a definition as <see cref="Definition"/> does, but with formulas for the weights. A value of the basis is
/// known at an ordinary expansion point, and anywhere beside a trial solution. Any other, such as y1(1), stays a symbol.
/// </summary>
internal sealed class SymbolicWeights(DefinitionSyntax definition, DerivationContext context)
    : SymbolicReader(context.Problem.Syntax, context.Problem.Table, context.Problem.Parameters)
{
    private int Order => context.Basis.Solutions.Count;

    private TrialSolution? Trial => context.Analysis.Particular?.Trial;

    /// <summary>Null if there are no formulas for the weights.</summary>
    public static WeightedSolution? Of(DefinitionText text, DerivationContext context)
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
        if (!definition.BasisNames.ContainsKey(node.Solution) && !IsOrdinary(point))
        {
            throw new OutOfReachException();
        }

        if (definition.BasisNames.TryGetValue(node.Solution, out int index))
        {
            return [index < Order ? BasisValue(index, node.Order, point) : ParticularValue(node.Order, point)];
        }

        return
        [
            ParticularValue(node.Order, point),
            .. Enumerable.Range(0, Order).Select(i => BasisValue(i, node.Order, point)),
        ];
    }

    private static Formula[] Unit(int index) => [.. Enumerable.Repeat((Formula)0, index + 1), 1];

    private bool IsOrdinary(Formula point) =>
        context.Problem.Symbolic is { } equation
        && !equation.HasPole(point, irregular: false)
        && equation.RightSidePole(point) <= 0;

    private WeightedSolution? Solve()
    {
        if (definition.Statements.Any(statement => statement is BehaviourStatement))
        {
            return null;
        }

        var forms = definition.Statements.ConvertAll(Read);
        if (!definition.HasConditions)
        {
            return forms is [[{ IsZero: true }, ..] combination] ? Combination(combination) : null;
        }

        if (forms.Count != Order || definition.Statements.Any(statement => statement.Right is null))
        {
            return null;
        }

        Formula[] Row(Formula[] condition) => [.. Factors(condition), -condition[0]];
        var weights = LinearSystem.Solve([.. forms.Select(Row)]);
        return new(Array.ConvertAll(weights, weight => weight.Factored()), context.Problem.IsForced);
    }

    /// <summary>The coefficient of yp follows those of the basis, and must be 0 or 1.</summary>
    private WeightedSolution? Combination(Formula[] form) =>
        (form.ElementAtOrDefault(Order + 1) ?? 0).AsInteger switch
        {
            0 => new(Factors(form), HasParticular: false),
            1 => new(Factors(form), context.Problem.IsForced),
            _ => null,
        };

    private Formula[] Factors(Formula[] form) =>
        [.. Enumerable.Range(1, Order).Select(i => i < form.Length ? form[i] : 0)];

    /// <summary>At an ordinary point the d-th derivative is d! times the coefficient of tᵈ.</summary>
    private Formula BasisValue(int solution, int order, Formula point)
    {
        if (IsOrdinaryCentre(point))
        {
            var coefficient = order < solution ? 0 : context.Basis.Solutions[solution].Coefficient(order - solution, 0);
            return coefficient * (Number)Integers.Factorial(order);
        }

        if (
            Trial is not null
            && Exponentials.Of(context.Problem.Symbolic!, context.Analysis.Centre!, context.Basis.Solutions[solution])
                is { } closed
        )
        {
            return TrialSolution.TaylorCoefficient(Table, closed, point, order) * (Number)Integers.Factorial(order);
        }

        return UnknownValue(context.Series.Name(solution), order, point);
    }

    private Formula ParticularValue(int order, Formula point)
    {
        if (!context.Problem.IsForced)
        {
            return 0;
        }

        if (IsOrdinaryCentre(point) && IsOrdinary(point))
        {
            // With all the lower derivatives 0, the equation gives the n-th.
            return order < Order
                ? 0
                : new SymbolicExpander(Table, point).Expand(context.Problem.Symbolic!.RightSide)[0];
        }

        if (Trial is not { } trial)
        {
            return UnknownValue(context.Letters.Particular, order, point);
        }

        // yp is the trial solution, less the basis weighted by the first n Taylor coefficients of that.
        var homogeneous = Enumerable
            .Range(0, Order)
            .Select(i => trial.TaylorCoefficient(context.Analysis.Centre!, i) * BasisValue(i, order, point));
        return (trial.TaylorCoefficient(point, order) * (Number)Integers.Factorial(order)) - Formula.Sum(homogeneous);
    }

    private bool IsOrdinaryCentre(Formula point) =>
        context.Basis.IsOrdinary && context.Analysis.Centre?.IsEqualTo(point) == true;

    private Formula UnknownValue(string solution, int order, Formula point)
    {
        string function = context.Notation.Derivative(solution, order);
        return Table.Named(function + context.Notation.Bracket(context.Printer.Formula(point)), SymbolKind.Value);
    }
}
