using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Steps;
using Frobenius.Core.Explaining.Symbolic;

namespace Frobenius.Core.Explaining.Reports;

/// <summary>The formal solutions on one side of a point, alone or after the steps that lead to them.</summary>
internal sealed class AsymptoticsReport(AsymptoticContext context, AsymptoticAnalysis analysis, bool withSteps)
    : IReport
{
    private readonly EquationFormulas equation = new(context.Common);

    private ParticularFormulas? Particular =>
        field ??= analysis.Particular is { Parts.Count: > 0 } particular
            ? new(context.Common, particular, context.Printer)
            : null;

    public IReadOnlyList<Section> Sections()
    {
        var opening = new Section();
        opening.AddTextAndFormula("The equation is", equation.AsWritten());
        opening.AddText(OfHomogeneous());

        var notes = new Section();
        notes.AddText(Notes());
        return [opening, .. withSteps ? Steps() : [Solutions(title: null)], notes];
    }

    public JsonObject Data()
    {
        var syntax = analysis.Problem.Syntax;
        var data = new JsonObject
        {
            ["equation"] = equation.AsWrittenOrTyped(),
            ["variable"] = syntax.Variable,
            ["parameters"] = analysis.Problem.HasSymbols ? syntax.Parameters.Select(parameter => parameter.Name) : [],
            ["at"] = context.Location(),
            ["localVariable"] = context.InX.Bare,
            ["solutions"] = analysis.Solutions.Select(Data),
            ["assumedNonzero"] = analysis.AssumedNonzero.Select(TryPrint),
            ["notes"] = OfHomogeneous() is { } homogeneous ? [homogeneous, .. Notes()] : Notes(),
        };
        if (analysis.Problem.IsForced)
        {
            data["particular"] = Particular is null ? null : new ParticularData(context.Common, Particular).OfSeries();
        }

        if (withSteps)
        {
            data["steps"] = Steps().Where(section => !section.IsEmpty).Select(section => section.Data());
        }

        return data;
    }

    private string? OfHomogeneous() =>
        equation.OfHomogeneous(withSteps ? "The steps and the numbered solutions" : "The numbered solutions");

    private List<Section> Steps()
    {
        var steps = new AsymptoticSteps(context, analysis).Write();
        return [.. steps, Solutions($"{context.Printer.Number(steps.Count + 1)}. The formal solutions")];
    }

    private Section Solutions(string? title)
    {
        var section = new Section(title);
        if (analysis.Solutions.Count > 0)
        {
            string subject = analysis.Solutions.Count == 1 ? "solution is" : "solutions are";
            section.AddText($"As {context.Limit()}, the formal {subject}");
            section.AddFormulas(analysis.Solutions.Select((solution, i) => context.Statement(i, solution)));
        }

        if (Particular?.Series() is { } series)
        {
            section.AddTextAndFormula(
                "The formal particular solution is",
                $"{Particular.Name} {context.Notation.AsymptoticTo} {series}"
            );
        }

        return section;
    }

    private List<string> Notes()
    {
        var notes = new AsymptoticNotes(context, analysis).Sentences();
        bool lacksSteps = withSteps && analysis is { Solutions.Count: > 0, Branches.Count: 0 };
        return lacksSteps ? [.. notes, "The steps take more algebra than can be shown."] : notes;
    }

    private JsonObject Data(FormalSeries solution, int index)
    {
        var families = analysis.Branches.Select(branch => branch.Family).OfType<SeriesFamily>();
        var family = families.FirstOrDefault(one => analysis.IndicesOf(one).Contains(index));
        return new()
        {
            ["name"] = context.Name(index),
            ["exponentialPart"] = context.Common.Try(() => context.InX.Sum(solution.Exponential)),
            ["exponent"] = TryPrint(solution.Exponent),
            ["step"] = TryPrint(solution.Step),
            ["hasLogarithm"] = context.Common.Try<bool?>(() => solution.HighestLogPower > 0),
            ["series"] = context.FirstTerms(solution),
            ["recurrence"] = family is null ? null : new FamilyFormulas(context, family).Recurrence(solution),
            ["coefficients"] = context.Common.Try(() => Coefficients(solution).ToList()),
        };
    }

    private IEnumerable<JsonObject> Coefficients(FormalSeries solution) =>
        from logPower in Enumerable.Range(0, solution.HighestLogPower + 1)
        from term in context.Series.Terms(solution, logPower).Terms
        select SolutionData.Coefficient(term.Power, logPower, context.Printer.Formula(term.Value));

    private string? TryPrint(Formula formula) => context.Common.Try(() => context.Printer.Formula(formula));
}
