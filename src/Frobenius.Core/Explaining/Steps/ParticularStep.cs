using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Steps;

/// <summary>Step 6 for an equation with a right side: its expansion, the recurrence that it drives, and the series.</summary>
internal sealed class ParticularStep(DerivationContext context, ParticularFormulas formulas)
{
    private readonly FormulaPrinter printer = context.Printer;
    private readonly Letters letters = context.Letters;
    private readonly IReadOnlyList<ForcedPart> parts = formulas.Analysis.Derivation;

    public Section Write()
    {
        var section = new Section("6. The particular solution");
        if (parts.Count > 0)
        {
            context.TryToAdd(() => AddDerivation(section));
        }
        else if (formulas.Analysis.Parts.Count > 0)
        {
            section.AddText(
                "The right side is expanded in powers and logarithms. "
                    + "The coefficient of each then stands on the right of the recurrence, in place of 0."
            );
        }

        new ParticularText(context, formulas).AddSeriesTo(section);
        return section;
    }

    private void AddDerivation(Section section)
    {
        AddRightSide(section);
        if (parts.Count > 1)
        {
            section.AddText(
                "Powers that are not a whole number apart are solved for separately, and the results are added."
            );
        }

        foreach (var part in parts)
        {
            AddRecurrence(section, part);
            section.AddText(part.Resonances.Select(k => Resonance(part, k)));
        }

        if (parts.Any(part => part.Solution.HasLogarithm))
        {
            section.AddText(
                "Each power of the logarithm has a series that obeys the recurrence, with terms from the higher powers added."
            );
        }
    }

    private void AddRightSide(Section section)
    {
        var leading = ForcedPart.LeadingCoefficient(context.Basis.Form).Factored();
        string highest = printer.Sum([printer.Coefficient(leading, context.Derivative(context.Basis.Form.Order))]);
        string written = printer.Formula(leading * context.Problem.Typed!.RightSide);
        var rightSide = leading * context.Problem.Symbolic!.RightSide;
        string? expansion = formulas.Expansion(rightSide, [.. parts.Select(part => part.RightSide)]);
        section.AddTextAndFormula(
            $"In the equation that starts with {context.Inline(highest)}, the right side{formulas.Restriction} is",
            expansion is null ? written : $"{written} = {expansion}"
        );
    }

    private void AddRecurrence(Section section, ForcedPart part)
    {
        string Sum(string letter)
        {
            var k = printer.Table.K;
            string term = context.Notation.Product([
                context.Recurrences.Coefficient(k, letter),
                .. context.T.Powers(k + part.Exponent),
            ]);
            return context.Inline(context.Notation.Series(term, $"{letters.Index} {context.Notation.AtLeast} 0"));
        }

        string logarithms = part.RightSide.HasLogarithm ? "Logarithms aside, the" : "The";
        section.AddTextAndFormula(
            $"{logarithms} terms {Sum(letters.RightSide)} on the right are met by {Sum(letters.Coefficient)}, where",
            context.Recurrences.Forced(part.Exponent)
        );
    }

    /// <summary>At a power that is an exponent, the recurrence cannot be solved for its coefficient.</summary>
    private string Resonance(ForcedPart part, int k)
    {
        string coefficient = context.Inline(context.Recurrences.Coefficient(k));
        string outcome =
            part.Solution.LogPowerAt(k) > 0
                ? "The term takes a power of the logarithm instead"
                : "The other terms cancel";
        return $"At {context.Inline($"{letters.Index} = {printer.Number(k)}")} the power {printer.Inline(part.Exponent + k)} is an exponent, "
            + $"so {coefficient} drops out. {outcome}, and {coefficient} is taken to be 0.";
    }
}
