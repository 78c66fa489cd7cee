using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>Step 3: the recurrence for any exponent, and then for each one.</summary>
internal sealed class RecurrenceStep(DerivationContext context)
{
    private readonly SymbolicBasis basis = context.Basis;
    private readonly FormulaPrinter printer = context.Printer;
    private readonly RecurrencePrinter recurrences = context.Recurrences;
    private readonly string k = context.Letters.Index;
    private readonly string r = context.Letters.Exponent;

    public Section Write()
    {
        var section = new Section("3. The recurrence");
        AddGeneral(section);
        if (basis.IsOrdinary)
        {
            AddOrdinary(section);
            return section;
        }

        foreach (var solution in basis.Solutions)
        {
            if (solution.LogPower == 0 && solution.Part() != ComplexPart.Imaginary)
            {
                AddForExponent(section, solution);
            }
        }

        if (basis.Solutions.Any(solution => solution.Part() == ComplexPart.Imaginary))
        {
            section.AddText("The conjugate exponent gives the conjugate coefficients.");
        }

        return section;
    }

    private void AddGeneral(Section section)
    {
        string vanishing = context.Inline(recurrences.Coefficient(printer.Table.K) + " = 0");
        string ansatz = new EquationFormulas(context).Ansatz(withExponent: true);
        section.AddTextAndFormula($"With {vanishing} for {context.Inline(k + " < 0")}, put", ansatz);

        string equation = basis.Form.Depth is null ? "normal form" : "equation, cleared of fractions";
        string? recurrence = context.Try(recurrences.General);
        section.AddTextAndFormula($"into the {equation}. The coefficient of each power must vanish:", recurrence);
    }

    private void AddOrdinary(Section section) =>
        section.AddTextAndFormula(
            $"At an ordinary point {context.Inline(r + " = 0")} serves for every solution. For {IndicesFrom("0")},",
            context.Try(recurrences.Ordinary)
        );

    private void AddForExponent(Section section, SymbolicSolution solution)
    {
        string indices = IndicesFrom("1");
        if (solution.Resonances.Count > 0)
        {
            var resonances = solution.Resonances.Select(gap => context.Inline($"{k} = {printer.Number(gap)}"));
            indices += ", except " + English.List(resonances);
        }

        string exponent = context.Inline($"{r} = {printer.Formula(solution.Exponent)}");
        string? recurrence = context.Try(() => recurrences.For(solution.Exponent));
        section.AddTextAndFormula($"For {exponent} and {indices},", recurrence);
    }

    private string IndicesFrom(string first) => context.Inline($"{k} {context.Notation.AtLeast} {first}");
}
