using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>From the edges of a Newton polygon to the next terms of the exponential parts.</summary>
internal sealed class BalanceStep(AsymptoticContext context, ExponentialBranch branch, OperatorPrinter equation)
{
    private readonly FormulaPrinter printer = context.Printer;

    public void AddTo(Section section)
    {
        var corners = branch.Balances.Select(balance => balance.Edge.Points[^1]).Prepend(branch.Corner);
        string list = English.List(corners.Select(corner => Inline(equation.Coordinates(corner))));
        section.AddText(
            branch.Exponential.Count == 0
                ? $"The Newton polygon has a point for each term: the order of its derivative, and its power of "
                    + $"{Inline(context.U.Bare)}. The edges that give exponential parts join {list}."
                : $"The edges of its Newton polygon that give a further, smaller term join {list}."
        );
        foreach (var balance in branch.Balances)
        {
            Add(balance, section);
        }
    }

    private void Add(Balance balance, Section section)
    {
        var power = -balance.Edge.Slope * branch.Operator.Step;
        string terms = English.List(balance.Edge.Points.Reverse().Select(point => Inline(equation.Term(point))));
        string ratio = context.Notation.Quotient([equation.Derivative(1)], [equation.Derivative(0)]);
        string[] powers = context.U.Powers(power - 1);
        string rate =
            $"{ratio} {context.Notation.AsymptoticTo} {context.Notation.Product([printer.Letters.Root, .. powers])}";
        section.AddTextAndFormula(
            $"With {Inline(rate)}, the largest terms are {terms}. Their balance is the characteristic equation",
            CharacteristicEquation(balance.Edge)
        );

        var roots = ParameterConditions.Distinct(balance.Roots);
        string factors = English.List(roots.Select(z => Inline(context.U.Exponential([new(z / power, power)])[0])));
        string values = English.List(
            roots.Select(z => printer.Inline(z) + Multiplicity(balance.Roots.Count(z.IsEqualTo)))
        );
        section.AddText(
            roots.Count == 1
                ? $"Its root is {values}. Integration gives the factor {factors}."
                : $"Its roots are {values}. Integration gives the factors {factors}."
        );
    }

    private string CharacteristicEquation(PolygonEdge edge)
    {
        var terms = edge.Characteristic().Select((c, power) => (Coefficient: c, Power: power)).Reverse();
        var summands = terms
            .Where(term => !term.Coefficient.IsZero)
            .Select(term => printer.Product(term.Coefficient, printer.Powers(printer.Letters.Root, term.Power)));
        return printer.Sum(summands) + " = 0";
    }

    private string Multiplicity(int count) => count == 1 ? "" : $" (of multiplicity {printer.Number(count)})";

    private string Inline(string formula) => context.Notation.Inline(formula);
}
