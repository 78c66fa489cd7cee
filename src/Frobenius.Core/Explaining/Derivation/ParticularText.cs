using Frobenius.Core.Explaining.Formats;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Puts the formulas for the particular solution into sentences: briefly for a doc comment, or fully for a report.</summary>
internal sealed class ParticularText(DerivationContext context, ParticularFormulas formulas)
{
    private readonly string name = context.Inline(formulas.Name);

    /// <summary>What singles it out among the solutions.</summary>
    private string Meaning =>
        context.Basis.IsOrdinary && context.Analysis.Centre is not null && IsAnalytic
            ? $"whose initial values at {context.InlinePoint()} are all 0"
            : "in which the leading term of each basis solution has the coefficient 0";

    private bool IsAnalytic =>
        context.Try(() =>
            formulas.Analysis.Laurent is not null && formulas.Analysis.LaurentStart >= context.Basis.Solutions.Count
        );

    /// <summary>The first terms and any closed form, and then the general solution.</summary>
    public List<string> Brief()
    {
        string general = $"The general solution is {context.Inline(new EquationFormulas(context).GeneralSolution())}.";
        if (formulas.Series() is not { } series)
        {
            return formulas.Analysis.Obstacle is null ? [WhyThereIsNoSeries(), general] : [WhyThereIsNoSeries()];
        }

        string firstTerms =
            $"The particular solution{formulas.Restriction} is {context.Inline($"{formulas.Name} = {series}")}";
        if (formulas.ClosedForm() is not { } closed)
        {
            return [firstTerms, general];
        }

        return
        [
            firstTerms,
            $"In closed form, {context.Inline($"{formulas.Name} = {closed.Formula}")}{closed.Restriction(context.Notation)}.",
            general,
        ];
    }

    /// <summary>Adds the series, and where it holds.</summary>
    public void AddSeriesTo(Section section)
    {
        if (formulas.Series() is not { } series)
        {
            section.AddText(WhyThereIsNoSeries());
            return;
        }

        section.AddTextAndFormula(
            $"The particular solution {Meaning} is{Aside(formulas.Restriction)}",
            $"{formulas.Name} = {series}"
        );
        section.AddText(formulas.Terminates ? null : Convergence.OfParticular(context).Sentence(), Validity());
    }

    /// <summary>Adds the trial solution, and how the particular one differs from it.</summary>
    public void AddClosedFormTo(Section section, string introduction)
    {
        if (formulas.Trial() is not { } trial || formulas.InTermsOfTrial() is not { } difference)
        {
            return;
        }

        string letter = context.Letters.Trial;
        section.AddTextAndFormula(
            $"{introduction}{Aside(trial.Restriction(context.Notation))}",
            $"{letter} = {trial.Formula}"
        );
        if (difference == letter)
        {
            section.AddText($"Its initial values are all 0, so it is {name}.");
            return;
        }

        var closed = formulas.ClosedForm();
        string restriction =
            closed is null || closed.Conditions.SequenceEqual(trial.Conditions)
                ? ""
                : closed.Restriction(context.Notation);
        section.AddTextAndFormula(
            $"Taking away the solution of the homogeneous equation with the same initial values leaves{Aside(restriction)}",
            $"{formulas.Name} = {difference}{(closed is null ? "" : " = " + closed.Formula)}"
        );
    }

    /// <summary>What the data of the solution do not say.</summary>
    public string? Note() => formulas.Series() is null ? WhyThereIsNoSeries() : Validity();

    private static string Aside(string restriction) => restriction.Length == 0 ? "" : $",{restriction},";

    private string WhyThereIsNoSeries()
    {
        if (formulas.Analysis.Obstacle is { } obstacle)
        {
            return $"At {context.InlinePoint()} {obstacle}, so the particular solution has no series there. Expand at another point.";
        }

        if (formulas.Analysis.Parts.Count > 0)
        {
            return $"The series of {name} is too long to show.";
        }

        return context.Problem.HasSymbols
            ? $"The series of {name} could not be derived for general values of the parameters. Give them values."
            : $"The terms of the right side cancel, so {name} is 0.";
    }

    /// <summary>A resonance may depend on the values.</summary>
    private string? Validity()
    {
        var exponents = context.Basis.Solutions.Select(solution => solution.Exponent);
        var gaps = formulas.Analysis.Derivation.SelectMany(part =>
            exponents.Select(exponent => exponent - part.Exponent)
        );
        return context.Try(() => gaps.Any(gap => gap.HasParameter))
            ? $"The series of {name} is for general values. Where one of its powers is an exponent, a divisor vanishes and a logarithm may appear."
            : null;
    }
}
