using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>
/// The indicial equation and the recurrences of the formal solutions with one exponential part, in print.
/// </summary>
internal sealed class FamilyFormulas(AsymptoticContext context, SeriesFamily family)
{
    private readonly FormulaPrinter printer = context.Printer;

    public string IndicialEquation() => printer.Formula(family.Indicial.Factored()) + " = 0";

    /// <summary>unknown = Σ a(k) u^(exponent + k · step).</summary>
    public string Ansatz(string unknown, Formula exponent)
    {
        var notation = context.Notation;
        string k = printer.Letters.Index;
        var powers = context.U.Powers((Formula)printer.Table.K * family.Step);
        string term = notation.Product([$"{printer.Letters.Coefficient}({k})", .. powers]);
        string sum = notation.Series(term, $"{k} {notation.AtLeast} 0");
        return $"{unknown} = {notation.Product([.. context.U.Powers(exponent), sum])}";
    }

    /// <summary>
    /// a(k) in terms of the earlier coefficients. Null for a solution with a logarithm, where there are no earlier
    /// terms to show, or where it is out of reach.
    /// </summary>
    public string? Recurrence(FormalSeries solution) =>
        context.Common.Try(() =>
        {
            bool hasEarlierTerms = family.InSteps.Lags(RecurrencePrinter.Horizon).Skip(1).Any();
            return solution.HighestLogPower == 0 && hasEarlierTerms
                ? new RecurrencePrinter(printer, family.InSteps, context.Common.Detail.RecurrenceTerms).For(
                    solution.InSteps.Exponent
                )
                : null;
        });
}
