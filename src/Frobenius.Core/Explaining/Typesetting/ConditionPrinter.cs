using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>
/// Prints conditions on the parameters as parts of a sentence, solved for a parameter if that leaves no quotient.
/// </summary>
internal sealed class ConditionPrinter(FormulaPrinter printer)
{
    public string Zero(Formula factor) => ComparedWithZero(factor, "=");

    public string NotZero(Formula factor) => ComparedWithZero(factor, printer.Notation.NotEqual);

    public string AnyZero(IEnumerable<Formula> factors) => English.List(factors.Select(Zero), "or");

    public string Negative(Formula formula)
    {
        var solved = formula.Denominator.HasParameter ? null : ParameterConditions.Solve(formula);
        if (solved is not { Divisor.AsNumber: { IsReal: true } slope } root)
        {
            return printer.Notation.Inline(printer.Formula(formula) + " < 0");
        }

        return Relation(root.Parameter, slope.Sign > 0 ? "<" : ">", root.Value);
    }

    private string ComparedWithZero(Formula factor, string relation)
    {
        if (ParameterConditions.Solve(factor) is { Divisor.AsNumber: not null } root)
        {
            return Relation(root.Parameter, relation, root.Value.Factored());
        }

        return Relation(factor, relation, 0);
    }

    private string Relation(Formula left, string relation, Formula right) =>
        printer.Notation.Inline($"{printer.Formula(left)} {relation} {printer.Formula(right)}");
}
