using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Steps;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Reports;

/// <summary>The solutions at a point, as a summary or derived step by step.</summary>
/// <param name="context">The analysis, in the notation of the format.</param>
/// <param name="ordinaryPoint">An ordinary point to suggest in place of an irregular one.</param>
/// <param name="named">The solutions that the user defined.</param>
/// <param name="withSteps">Whether to give the steps of the derivation.</param>
internal sealed class SolveReport(
    DerivationContext context,
    string? ordinaryPoint,
    NamedSolutionsReport named,
    bool withSteps
) : IReport
{
    private readonly LocalAnalysis analysis = context.Analysis;
    private readonly EquationFormulas equation = new(context);
    private readonly SpecialValues specialValues = new(context);
    private readonly List<SolutionFormulas> solutions = SolutionFormulas.OfBasis(context);

    private ParticularText? Particular => context.Particular is { } formulas ? new(context, formulas) : null;

    public IReadOnlyList<Section> Sections()
    {
        var opening = new Section();
        opening.AddTextAndFormula("The equation is", equation.AsWritten());
        opening.AddText(
            equation.OfHomogeneous(
                withSteps && analysis.Basis is not null ? "Steps 1 to 5" : "The kind of point and the basis"
            )
        );
        var body = withSteps ? Steps() : Summary();
        return [opening, named.OfConditions(), .. body, named.Named()];
    }

    public JsonObject Data()
    {
        var syntax = context.Problem.Syntax;
        var basis = analysis.Basis;
        var data = new JsonObject
        {
            ["equation"] = equation.AsWrittenOrTyped(),
            ["variable"] = syntax.Variable,
            ["parameters"] = context.Problem.HasSymbols ? syntax.Parameters.Select(parameter => parameter.Name) : [],
            ["at"] = context.Printer.Location(analysis.Centre),
            ["kind"] = analysis.Kind,
            ["localVariable"] = context.T.Substitution ?? context.T.Bare,
            ["radius"] = basis is null ? null : new Convergence(context).Radius(),
            ["indicialEquation"] = basis is null ? null : context.Try(() => context.Recurrences.IndicialEquation()),
            ["exponents"] = basis?.Solutions.Select(solution => context.TryPrint(solution.Exponent)) ?? [],
            ["recurrence"] = basis is null ? null : equation.Recurrence(),
            ["solutions"] = solutions.Select(formulas => new SolutionData(context, formulas).ToJson()),
            ["namedSolutions"] = named.DataOfNamed(),
            ["notes"] = Notes(),
        };
        if (context.Particular is { } particular)
        {
            data["particular"] = new ParticularData(context, particular).ToJson();
            data["generalSolution"] = equation.GeneralSolution();
        }

        if (named.DataOfConditions() is { } solution)
        {
            data["solution"] = solution;
        }

        if (withSteps)
        {
            data["steps"] = Steps().Select(section => section.Data());
        }

        return data;
    }

    private List<Section> Summary()
    {
        var point = new Section();
        point.AddText(PointSentences());
        if (analysis.Basis is not { } basis)
        {
            return [point];
        }

        point.AddText(new Convergence(context).Sentence());
        point.AddTextAndFormula(equation.RecurrenceIntroduction(), equation.Recurrence());

        List<Section> sections = [point];
        foreach (var formulas in solutions)
        {
            var section = new Section();
            new SolutionText(context, formulas).AddTo(section, withRecurrence: !basis.IsOrdinary);
            sections.Add(section);
        }

        return [.. sections, ParticularSection(), SpecialValuesSection()];
    }

    private Section ParticularSection()
    {
        var section = new Section();
        if (Particular is { } text)
        {
            text.AddSeriesTo(section);
            text.AddClosedFormTo(section, "Undetermined coefficients give the solution");
            section.AddTextAndFormula(
                "The general solution is",
                analysis.Particular!.Obstacle is null ? equation.GeneralSolution() : null
            );
        }

        return section;
    }

    private List<Section> Steps()
    {
        var normalForm = new NormalFormStep(context).Write();
        if (analysis.Basis is null)
        {
            normalForm.AddText(PointSentences());
            return [normalForm];
        }

        List<Section> steps =
        [
            normalForm,
            new ExponentsStep(context).Write(),
            new RecurrenceStep(context).Write(),
            new CaseStep(context, solutions).Write(),
            new SolutionsStep(context, solutions).Write(),
            .. ParticularSteps(),
        ];
        steps.Add(new GeneralSolutionStep(context).Write(steps.Count + 1));
        if (SpecialValuesSection() is { IsEmpty: false } special)
        {
            steps.Add(special);
        }

        return steps;
    }

    private List<Section> ParticularSteps()
    {
        if (context.Particular is not { } formulas)
        {
            return [];
        }

        var series = new ParticularStep(context, formulas).Write();
        return formulas.Analysis.Trial is { } trial
            ? [series, new TrialStep(context, formulas, trial).Write()]
            : [series];
    }

    private Section SpecialValuesSection()
    {
        var section = new Section("Special values");
        section.AddText(specialValues.Sentences());
        return section;
    }

    private string?[] PointSentences() => [PointDescription.Sentence(context), specialValues.Validity(), Advice()];

    /// <summary>What the other members of the data do not say.</summary>
    private IEnumerable<string> Notes()
    {
        string?[] onPoint = analysis.Basis is null ? PointSentences() : [specialValues.Validity()];
        string?[] notes =
        [
            equation.OfHomogeneous("The kind of point and the basis"),
            .. onPoint,
            .. specialValues.Sentences(),
            Particular?.Note(),
        ];
        return notes.OfType<string>();
    }

    /// <summary>What to do instead, at an irregular point.</summary>
    private string? Advice()
    {
        if (analysis.IrregularPoint is null)
        {
            return null;
        }

        if (ordinaryPoint is null)
        {
            return Irregularity.Advice(example: null);
        }

        string example = $"{context.Letters.Variable} = {context.Notation.Decimal(ordinaryPoint)}";
        return Irregularity.Advice(context.Inline(example));
    }
}
