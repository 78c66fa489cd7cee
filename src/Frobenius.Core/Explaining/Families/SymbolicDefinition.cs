using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Families;

/// <summary>Reads a definition as <see cref="Definition"/> does, but for general parameters, and only to find its faults.</summary>
internal sealed class SymbolicDefinition(DefinitionSyntax definition, EquationSyntax syntax, SymbolicEquation equation)
    : SymbolicReader(syntax, equation.Table, equation.Parameters)
{
    /// <summary>The derivatives and points that conditions are about. Each counts as an unknown of its own.</summary>
    private readonly List<(int Order, Formula Point)> values = [];

    private int basisValues;

    /// <summary>Whether the definition is refused for the values that keep the assumptions of the table.</summary>
    public bool IsFaulty()
    {
        try
        {
            var forms = definition.Statements.Select(Read).ToList();
            Table.Assumptions.Clear();
            if (!definition.HasConditions)
            {
                Table.Assumptions.AddRange(forms.Count == 1 ? [forms[0][0]] : []);
                return forms is not [[{ IsZero: true }, ..]];
            }

            return definition.Statements.Any(statement => statement.Right is null)
                || forms.Count != equation.Order
                || Rank(forms) < equation.Order;
        }
        catch (GenericFaultException)
        {
            return true;
        }
    }

    protected override Formula[] Derivative(DerivativeSyntax node) => throw Refusal(Fault.BadSolution);

    protected override Formula[] Symbol(SymbolSyntax symbol) =>
        definition.IsConstant(symbol.Name) || !definition.Varies(symbol.Name) ? base.Symbol(symbol)
        : definition.BasisNames.TryGetValue(symbol.Name, out int index) && !definition.HasConditions ? Unit(index)
        : throw Refusal(Fault.BadSolution);

    protected override Formula[] Value(ValueSyntax node)
    {
        var point = Known(node.Point);
        bool isBasis = definition.BasisNames.ContainsKey(node.Solution);
        if (node.Order > equation.Order || !(isBasis || definition.HasConditions))
        {
            throw Refusal(Fault.BadSolution);
        }

        if (isBasis)
        {
            // Nothing is known of such a value, so no fault can be proved that needs it to be other than zero.
            return [Table.Named(FormattableString.Invariant($"value {basisValues++}"), SymbolKind.Unknown)];
        }

        if (equation.HasPole(point, irregular: false))
        {
            throw new GenericFaultException(Fault.BadSolution);
        }

        int known = values.FindIndex(value => value.Order == node.Order && value.Point.IsEqualTo(point));
        values.AddRange(known < 0 ? [(node.Order, point)] : []);
        return Unit(known < 0 ? values.Count - 1 : known);
    }

    private static Formula[] Unit(int index) => [.. Enumerable.Repeat((Formula)0, index + 1), 1];

    /// <summary>The rank for general values, which no special ones exceed.</summary>
    private int Rank(List<Formula[]> forms)
    {
        List<Formula[]> rows =
        [
            .. forms.Select(form =>
                Enumerable.Range(1, values.Count).Select(i => i < form.Length ? form[i] : 0).ToArray()
            ),
        ];
        for (int column = 0; column < values.Count; column++)
        {
            if (rows.Find(row => !row[column].IsZero) is { } pivot)
            {
                rows =
                [
                    .. rows.Where(row => row != pivot)
                        .Select(row => row.Zip(pivot, (a, b) => a - (b * row[column] / pivot[column])).ToArray()),
                ];
            }
        }

        return forms.Count - rows.Count;
    }
}
