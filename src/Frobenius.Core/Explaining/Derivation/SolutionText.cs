using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>
/// Puts the formulas for one solution into sentences: briefly for a doc comment, or fully for a report.
/// </summary>
internal sealed class SolutionText(DerivationContext context, SolutionFormulas formulas)
{
    private readonly string name = context.Inline(formulas.Name);

    private string TooLong => $"The series of {name} is too long to show.";

    /// <summary>The first terms with their recurrence, and one closed form.</summary>
    public string Brief()
    {
        if (formulas.Series() is not { } series)
        {
            return TooLong;
        }

        string? closedForm = ClosedFormSentence();
        string? recurrence = formulas.Part == ComplexPart.None ? formulas.Recurrence() : null;
        string firstTerms = Clause(series);
        if (recurrence is not null)
        {
            return English.Paragraph($"{firstTerms}, where {context.Inline(recurrence)}.", closedForm);
        }

        return closedForm is null ? firstTerms : $"{firstTerms}. {closedForm}";
    }

    /// <summary>Adds the series and all the closed forms to a section.</summary>
    public void AddTo(Section section, bool withRecurrence)
    {
        if (formulas.Series() is not { } series)
        {
            section.AddText(TooLong);
            return;
        }

        string? realSeries = formulas.RealSeries() is { } real ? $"{formulas.Name} = {real}" : null;
        if (formulas.Part == ComplexPart.Imaginary)
        {
            string punctuation = realSeries is null ? "." : ":";
            section.AddText($"{name} is the imaginary part of the same series{punctuation}");
            section.AddFormulas(realSeries);
            return;
        }

        section.AddTextAndFormula(SeriesIntroduction(), Displayed(series));
        section.AddTextAndFormula("Its recurrence is", withRecurrence ? formulas.Recurrence() : null);
        section.AddText(TerminationSentence());
        AddGeneralCoefficient(section);
        AddClosedForms(section);
        section.AddTextAndFormula("In real terms,", realSeries);
    }

    /// <summary>"y₁ = formula", or that the solution is a part of the formula.</summary>
    private string Clause(string formula) =>
        formulas.Part switch
        {
            ComplexPart.Real => $"{name} is the real part of {context.Inline(formula)}",
            ComplexPart.Imaginary => $"{name} is the imaginary part of {context.Inline(formula)}",
            _ => context.Inline($"{formulas.Name} = {formula}"),
        };

    /// <summary>A complex formula is not equal to the solution, so it stands without the name.</summary>
    private string Displayed(string formula) =>
        formulas.Part == ComplexPart.None ? $"{formulas.Name} = {formula}" : formula;

    private string? ClosedFormSentence()
    {
        if (!formulas.IsSingleTerm() && formulas.ClosedForm() is { } closed)
        {
            return $"In closed form, {Clause(closed.Formula)}{closed.Restriction(context.Notation)}.";
        }

        if (TerminationSentence() is { } termination)
        {
            return termination;
        }

        return formulas.HypergeometricForm() is { } sum ? $"In closed form, {Clause(sum)}." : null;
    }

    private string? TerminationSentence()
    {
        if (formulas.Degree() is not { } degree)
        {
            return null;
        }

        if (context.Basis.Form.Depth == 0 && !context.Basis.IsOrdinary)
        {
            return $"{name} is an Euler solution: its first term is all of it.";
        }

        bool isSeriesInX = formulas.HasLogarithm == false && context.Analysis.Centre is not null;
        if (isSeriesInX && formulas.Solution.Exponent.AsInteger is int start and >= 0)
        {
            return $"{name} is a polynomial of degree {context.Printer.Number(start + degree)}.";
        }

        return $"The series of {name} terminates.";
    }

    private string SeriesIntroduction()
    {
        var solution = formulas.Solution;
        string which = "for the exponent " + context.Printer.Inline(solution.Exponent);
        if (solution.LogPower > 0)
        {
            which += " with the factor " + context.Inline(context.T.Logs(solution.LogPower)[0]);
        }

        if (formulas.Part == ComplexPart.Real)
        {
            return $"{name} is the real part of the solution {which},";
        }

        return $"The solution {which} is";
    }

    /// <summary>A section defines the rising factorial where it first uses one.</summary>
    private void AddGeneralCoefficient(Section section)
    {
        if (formulas.IsSingleTerm() || formulas.GeneralCoefficient() is not { } coefficient)
        {
            return;
        }

        string definition = new GeneralTermPrinter(context.Printer).RisingFactorialDefinition;
        bool isDefined = section.Lines.Any(line => line.Text.Contains(definition));
        bool needsDefinition = GeneralTermPrinter.HasRisingFactorial(coefficient) && !isDefined;
        string aside = needsDefinition ? $", with the rising factorial {context.Inline(definition)}," : "";
        section.AddTextAndFormula($"The general coefficient{aside} is", coefficient);
    }

    private void AddClosedForms(Section section)
    {
        var closed = formulas.IsSingleTerm() ? null : formulas.ClosedForm();
        if (!formulas.IsSingleTerm() && formulas.HypergeometricForm() is { } sum)
        {
            section.AddTextAndFormula("As a hypergeometric series,", Displayed(sum));
        }

        if (closed is not null)
        {
            string restriction = closed.Restriction(context.Notation);
            section.AddTextAndFormula($"In closed form{restriction},", Displayed(closed.Formula));
        }
    }
}
