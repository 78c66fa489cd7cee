using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>Step 7 where the coefficients are constant: a closed form by undetermined coefficients.</summary>
internal sealed class TrialStep(DerivationContext context, ParticularFormulas formulas, TrialSolution trial)
{
    private readonly FormulaPrinter printer = context.Printer;
    private readonly SymbolicEquation equation = context.Problem.Symbolic!;

    public Section Write()
    {
        var section = new Section("7. Undetermined coefficients");
        context.TryToAdd(() => AddTrial(section));
        new ParticularText(context, formulas).AddClosedFormTo(section, "This gives the solution");
        return section;
    }

    private void AddTrial(Section section)
    {
        Formula r = printer.Table.R;
        var characteristic = Formula.Sum(equation.Monic.Append(1).Select((p, i) => p * r.Pow(i)));
        section.AddTextAndFormula(
            "The coefficients are constant, with the characteristic equation",
            printer.Formula(characteristic) + " = 0"
        );

        var terms = trial.RightSide.SelectMany(wave => wave.Terms(printer.Table)).Where(term => !term.Weight.IsZero);
        section.AddTextAndFormula(
            "With leading coefficient 1, the right side is",
            new ClosedFormPrinter(printer, context.Analysis.Centre).Combination([.. terms]).Formula
        );
        section.AddText(trial.Families.Select(Resonance));

        var ansatz = trial.AllTerms.Select((term, i) => new Summand(false, Multiple(Unknown(i), term.Function)));
        section.AddTextAndFormula("So put", $"{context.Letters.Trial} = {printer.Sum(ansatz)}");
        var values = trial.AllTerms.Select((term, i) => $"{Unknown(i)} = {printer.Formula(term.Weight)}");
        section.AddText("into the equation, and compare the coefficients of like terms:");
        section.AddFormulas([.. values]);
    }

    private string Unknown(int index) => printer.Numbered(context.Letters.Undetermined, index);

    private string Multiple(string unknown, Formula function) =>
        function.HasVariable ? context.Notation.Product([unknown, printer.Formula(function)]) : unknown;

    /// <summary>Whether the α + iβ of some terms is a characteristic root.</summary>
    private string Resonance(TrialFamily family)
    {
        var wave = family.Waves[0];
        Summand[] real = wave.Rate.IsZero ? [] : [new(false, printer.Formula(wave.Rate))];
        Summand[] imaginary = wave.Frequency.IsZero ? [] : [printer.Product(wave.Frequency, ["i"])];
        string root = context.Inline($"{context.Letters.Exponent} = {printer.Sum([.. real, .. imaginary])}");

        var functions = (wave with { Power = 0 }).Terms(printer.Table).Select(term => printer.Inline(term.Function));
        string terms =
            wave.Rate.IsZero && wave.Frequency.IsZero
                ? "The polynomial terms"
                : $"The terms in {English.List(functions)}";
        if (family.Multiplicity == 0)
        {
            return $"{terms} belong to {root}, which is no root{(context.Problem.HasSymbols ? " for general values" : "")}.";
        }

        string factor = context.Inline(printer.Powers(context.Letters.Variable, family.Multiplicity)[0]);
        return $"{terms} belong to {root}, which is a root of multiplicity {printer.Number(family.Multiplicity)}, so they take the factor {factor}.";
    }
}
