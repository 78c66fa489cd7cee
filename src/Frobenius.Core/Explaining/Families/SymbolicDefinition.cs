using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Families;

/// <summary>
/// Reads a definition as <see cref="Definition"/> does, but for general parameters, and only to find its faults. Each
/// statement becomes a linear form: its constant term, and then the weight of each unknown.
/// </summary>
internal sealed class SymbolicDefinition(DefinitionSyntax definition, EquationSyntax syntax, SymbolicEquation equation)
    : SymbolicReader(syntax, equation.Table, equation.Parameters)
{
    /// <summary>The derivatives and points that conditions are about. Each counts as an unknown of its own.</summary>
    private readonly List<(int Order, Formula Point)> unknowns = [];

    private int basisValueCount;

    /// <summary>Whether a condition may be about a limit, which can stand for any number of equations.</summary>
    private bool mayHaveLimit;

    /// <summary>Whether the definition is refused for the values that keep the assumptions of the table.</summary>
    public bool IsFaulty()
    {
        try
        {
            var forms = definition
                .Statements.Where(statement => statement is not AsymptoticStatement)
                .Select(Read)
                .ToList();
            Table.Assumptions.Clear();
            return definition.HasConditions ? AreFaultyConditions(forms) : IsFaultyCombination(forms);
        }
        catch (GenericFaultException)
        {
            return true;
        }
    }

    protected override Formula[] Derivative(DerivativeSyntax node) => throw Refusal(Fault.BadSolution);

    protected override Formula[] Symbol(SymbolSyntax symbol)
    {
        if (definition.IsConstant(symbol.Name) || !definition.Varies(symbol.Name))
        {
            return base.Symbol(symbol);
        }

        if (!definition.HasConditions && definition.BasisNames.TryGetValue(symbol.Name, out int index))
        {
            return Unknown(index);
        }

        throw Refusal(Fault.BadSolution);
    }

    protected override Formula[] Call(CallSyntax call)
    {
        if (call.Function != DefinitionNames.Frobenius)
        {
            return base.Call(call);
        }

        // Which solution it is depends on the values, so it is an unknown of its own, after y1 … yn and yp.
        var exponent = Known(call.Argument);
        return definition.HasConditions
            ? throw Refusal(Fault.BadSolution)
            : Unknown(equation.Order + 1 + IndexOfUnknown(0, exponent));
    }

    protected override Formula[] Value(ValueSyntax node)
    {
        var point = PointOf(node);
        bool isBasis = definition.BasisNames.ContainsKey(node.Solution);
        if (node.Order > equation.Order || !(isBasis || definition.HasConditions))
        {
            throw Refusal(Fault.BadSolution);
        }

        if (isBasis)
        {
            return [NewBasisValue()];
        }

        mayHaveLimit = mayHaveLimit || !IsAlwaysOrdinary(point);
        return Unknown(IndexOfUnknown(node.Order, point));
    }

    /// <summary>The linear form that is one unknown and nothing else.</summary>
    private static Formula[] Unknown(int index) => [.. Enumerable.Repeat((Formula)0, index + 1), 1];

    /// <summary>The row less the multiple of the pivot that makes one column zero.</summary>
    private static Formula[] Eliminated(Formula[] row, Formula[] pivot, int column) =>
        [.. row.Zip(pivot, (a, b) => a - (b * row[column] / pivot[column]))];

    /// <summary>The point of a value. Infinity is a symbol of its own.</summary>
    private Formula PointOf(ValueSyntax node)
    {
        int sign = DefinitionSyntax.SignOfInfinity(node.Point);
        mayHaveLimit |= sign != 0 && !definition.BasisNames.ContainsKey(node.Solution);
        return sign == 0
            ? Known(node.Point)
            : sign * (Formula)Table.Named(DefinitionNames.Infinity, SymbolKind.Unknown);
    }

    private bool IsAlwaysOrdinary(Formula point)
    {
        var (candidates, unsolved) = equation.CandidatesWithRightSide();
        bool IsAway(Formula factor) =>
            equation.IsRational(factor)
                ? Signs.IsNeverZero(factor.With(Table.X, point))
                : !factor.HasParameter && !point.HasParameter;

        return candidates.All(x => Signs.IsNeverZero(x - point))
            && unsolved.All(IsAway)
            && !equation.HasPole(point, irregular: false)
            && equation.RightSidePole(point) <= 0;
    }

    /// <summary>
    /// Nothing is known of such a value, so no fault can be proved that needs it to be other than zero.
    /// </summary>
    private Symbol NewBasisValue()
    {
        string name = FormattableString.Invariant($"value {basisValueCount}");
        basisValueCount++;
        return Table.Named(name, SymbolKind.Unknown);
    }

    /// <summary>A derivative at a point is added to the unknowns when it is first met.</summary>
    private int IndexOfUnknown(int order, Formula point)
    {
        int index = unknowns.FindIndex(unknown => unknown.Order == order && unknown.Point.IsEqualTo(point));
        if (index >= 0)
        {
            return index;
        }

        unknowns.Add((order, point));
        return unknowns.Count - 1;
    }

    /// <summary>A combination of the basis must be one form, without a constant term, and with yp once or not at all.</summary>
    private bool IsFaultyCombination(List<Formula[]> forms)
    {
        if (forms.Count != 1)
        {
            return true;
        }

        var constantTerm = forms[0][0];
        var ofParticular = forms[0].ElementAtOrDefault(equation.Order + 1) ?? 0;
        var mustVanish = constantTerm.IsZero ? ofParticular * (ofParticular - 1) : constantTerm;
        Table.Assumptions.Add(mustVanish);
        return !mustVanish.IsZero;
    }

    /// <summary>Values at ordinary points must make n independent equations. More may agree for some parameters.</summary>
    private bool AreFaultyConditions(List<Formula[]> forms)
    {
        if (definition.Statements.Any(statement => !statement.IsCondition))
        {
            return true;
        }

        bool areValues = !mayHaveLimit && !definition.Statements.Any(statement => statement is BehaviourStatement);
        return areValues && Rank(forms) < equation.Order;
    }

    /// <summary>The rank for general values, which no special ones exceed, by Gaussian elimination.</summary>
    private int Rank(List<Formula[]> forms)
    {
        var rows = forms.Select(WeightsOfUnknowns).ToList();
        int rank = 0;
        for (int column = 0; column < unknowns.Count; column++)
        {
            if (rows.Find(row => !row[column].IsZero) is { } pivot)
            {
                rows.Remove(pivot);
                rows = [.. rows.Select(row => Eliminated(row, pivot, column))];
                rank++;
            }
        }

        return rank;
    }

    private Formula[] WeightsOfUnknowns(Formula[] form) =>
        [.. Enumerable.Range(1, unknowns.Count).Select(i => i < form.Length ? form[i] : 0)];
}
