using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Reports;

/// <summary>The particular solution as named values.</summary>
internal sealed class ParticularData(DerivationContext context, ParticularFormulas formulas)
{
    /// <summary>What a formal particular solution has too.</summary>
    public JsonObject OfSeries() =>
        new()
        {
            ["name"] = formulas.Name,
            ["series"] = formulas.Series(),
            ["parts"] = formulas.Analysis.Parts.Select(OfPart),
        };

    /// <summary>For the particular solution at an expansion point.</summary>
    public JsonObject ToJson()
    {
        bool hasSeries = formulas.Analysis.Parts.Count > 0;
        var closed = formulas.ClosedForm() ?? WholeSeries();
        var data = OfSeries();
        data["seriesConditions"] = hasSeries ? formulas.Conditions : [];
        data["radius"] = hasSeries ? Convergence.OfParticular(context).Radius() : null;
        data["trialSolution"] = formulas.Trial()?.Formula;
        data["closedForm"] = closed?.Formula;
        data["closedFormConditions"] = closed?.Conditions ?? [];
        return data;
    }

    private ClosedForm? WholeSeries() =>
        formulas.Terminates && formulas.Series() is { } whole ? new(whole, formulas.Conditions) : null;

    private JsonObject OfPart(LogSeries part, int index)
    {
        var u = ApproachVariable.InX(context.Printer, formulas.Analysis.Approach);
        JsonObject Coefficient(LogTerm term) =>
            SolutionData.Coefficient(term.K, term.LogPower, context.Printer.Formula(term.Value));
        return new()
        {
            ["localVariable"] = u.Bare,
            ["exponentialPart"] = context.Try(() => u.Sum(part.Exponential)),
            ["exponent"] = context.TryPrint(part.Exponent),
            ["step"] = context.TryPrint(part.Step),
            ["hasLogarithm"] = context.Try<bool?>(() => part.HasLogarithm),
            ["coefficients"] = context.Try(() => formulas.FirstTerms[index].Terms.ConvertAll(Coefficient)) ?? [],
        };
    }
}
