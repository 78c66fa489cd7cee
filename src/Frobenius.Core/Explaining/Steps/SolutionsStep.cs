using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>Step 5: each solution of the basis, and their Wronskian.</summary>
internal sealed class SolutionsStep(DerivationContext context, IReadOnlyList<SolutionFormulas> solutions)
{
    private readonly FormulaPrinter printer = context.Printer;
    private readonly Letters letters = context.Letters;
    private readonly RecurrencePrinter recurrences = context.Recurrences;

    public Section Write()
    {
        var section = new Section("5. The solutions");
        if (solutions.Count > 2 && solutions.Any(one => one.HasLogarithm == true))
        {
            section.AddText(
                "A solution with logarithms has a series for each power of the logarithm. "
                    + "Each obeys the recurrence, with terms from the higher powers added."
            );
        }

        foreach (var formulas in solutions)
        {
            if (solutions.Count == 2 && formulas.HasLogarithm == true)
            {
                context.TryToAdd(() => AddLogarithmicCase(section));
            }

            new SolutionText(context, formulas).AddTo(section, withRecurrence: false);
        }

        if (solutions.Count > 1)
        {
            new Wronskian(context).AddTo(section);
        }

        return section;
    }

    /// <summary>How the second of two solutions is found, when it has a logarithm.</summary>
    private void AddLogarithmicCase(Section section)
    {
        var second = context.Basis.Solutions[1];
        int gap = second.LastResonance;
        var c = second.Coefficient(gap, 1).Factored();
        string ansatz = LogarithmicAnsatz(second.Exponent, gap);
        string recurrence = recurrences.WithLogarithm(second.Exponent, gap, c);

        string positiveSide = context.Inline(context.T.Bare + " > 0");
        section.AddTextAndFormula($"For the second solution, with {positiveSide}, put", ansatz);

        string choices = FreeCoefficients(gap, c);
        string a = context.Inline(recurrences.Coefficient(printer.Table.K));
        string first = context.Inline(solutions[0].Name);
        section.AddTextAndFormula(
            $"into the equation. The logarithm drops out. {choices}, and {a} for the coefficients of {first},",
            recurrence
        );
    }

    /// <summary>y₂ = C y₁ ln t + Σ b(k) t^(k + r). For a repeated exponent C is 1.</summary>
    private string LogarithmicAnsatz(Formula exponent, int gap)
    {
        var notation = context.Notation;
        var k = printer.Table.K;
        string b = recurrences.Coefficient(k, letters.SecondCoefficient);
        string term = notation.Product([b, .. context.T.Powers(k + exponent)]);
        string series = notation.Series(term, $"{letters.Index} {notation.AtLeast} 0");

        string[] constant = gap == 0 ? [] : [letters.Constant];
        string logarithm = notation.Product([.. constant, solutions[0].Name, .. context.T.Logs(1)]);
        return $"{solutions[1].Name} = {logarithm} + {series}";
    }

    /// <summary>
    /// The values that are chosen for the b(k) which the recurrence leaves free, and the C they give.
    /// </summary>
    private string FreeCoefficients(int gap, Formula c)
    {
        if (gap == 0)
        {
            return $"With {Choice(0, 0)}";
        }

        string constant = context.Inline($"{letters.Constant} = {printer.Formula(c)}");
        return $"With {Choice(0, 1)}, the index {printer.Inline(gap)} gives {constant}. With {Choice(gap, 0)}";
    }

    private string Choice(int k, int value) =>
        context.Inline($"{recurrences.Coefficient(k, letters.SecondCoefficient)} = {printer.Number(value)}");
}
