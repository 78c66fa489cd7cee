using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>
/// Says for which values of the parameters the general formulas hold, and what happens at the others.
/// </summary>
internal sealed class SpecialValues(DerivationContext context)
{
    private readonly LocalAnalysis analysis = context.Analysis;
    private readonly ConditionPrinter conditions = new(context.Printer);

    private SymbolicBasis Basis => context.Basis;

    /// <summary>The values for which the formulas hold, or null if they hold for all.</summary>
    public string? Validity()
    {
        if (!context.Problem.HasSymbols || analysis.Kind is null)
        {
            return null;
        }

        return context.Try(() => analysis.Basis is null ? ValidityOfIrregularity() : ValidityOfBasis());
    }

    /// <summary>What changes at the other values, and which values end a series.</summary>
    public List<string> Sentences()
    {
        var sentences = new List<string>();
        if (!context.Problem.HasSymbols || analysis.Basis is null)
        {
            return sentences;
        }

        if (context.Try(WhereOrdinary) is { } condition)
        {
            sentences.Add($"The point is ordinary where {condition}.");
        }

        sentences.AddRange(context.Try(new ExponentDifferences(context).SpecialCases) ?? []);
        if (Basis.Solutions.Any(solution => solution.Part() == ComplexPart.None && solution.Exponent.HasParameter))
        {
            sentences.Add(IntegerExponent());
        }

        var ofSolutions = Enumerable.Range(0, Basis.Form.Order).Select(SpecialCaseOfSolution);
        sentences.AddRange(ofSolutions.OfType<string>());
        return sentences;
    }

    /// <summary>
    /// Each list of factors stands for the condition that one of them is zero. A list that contains another follows
    /// from it, and is dropped.
    /// </summary>
    private static List<List<Formula>> WithoutImplied(IEnumerable<List<Formula>> all)
    {
        var needed = new List<List<Formula>>();
        foreach (var next in all.OrderBy(factors => factors.Count))
        {
            bool isImplied = needed.Any(earlier => earlier.All(factor => next.Any(factor.IsEqualTo)));
            if (!isImplied)
            {
                needed.Add(next);
            }
        }

        return needed;
    }

    private string ValidityOfIrregularity()
    {
        var assumptions = analysis.AssumedNonzero.Select(conditions.NotZero).ToList();
        string restriction = assumptions.Count == 0 ? "" : ", with " + English.List(assumptions);
        return $"That is for general values{restriction}.";
    }

    private string? ValidityOfBasis()
    {
        var assumptions = analysis.AssumedNonzero.Select(conditions.NotZero).ToList();
        if (WhereOrdinary() is not null)
        {
            assumptions.Add("the point is singular");
        }

        string? ofFormulas = assumptions.Count == 0 ? null : $"The formulas hold where {English.List(assumptions)}.";
        string? ofSolutions = new ExponentDifferences(context).Validity();
        return ofSolutions is null ? ofFormulas : English.Paragraph(ofFormulas, ofSolutions);
    }

    /// <summary>The condition under which a singular point is ordinary, or null if there is none.</summary>
    private string? WhereOrdinary()
    {
        var needed = WithoutImplied(Basis.Form.Singularity.Select(value => ParameterConditions.Vanishing([value])));
        if (needed.Count == 0 || needed[0].Count == 0)
        {
            return null;
        }

        // Several conditions on a single parameter are taken to contradict each other.
        var symbols = needed.SelectMany(factors => factors).SelectMany(factor => factor.Closure).Distinct();
        if (needed.Count > 1 && symbols.Count() == 1)
        {
            return null;
        }

        var products = needed.Select(factors => factors.Aggregate((product, factor) => product * factor));
        return English.List(products.Select(conditions.Zero));
    }

    private string IntegerExponent()
    {
        var r = analysis.Table.R;
        string exponent = context.Printer.Inline(r);
        string signedPower = context.Inline(context.T.Powers(r)[0]);
        string absolutePower = context.Inline(context.T.Leading(r)[0]);
        return $"Where an exponent {exponent} is an integer, {signedPower} takes the place of {absolutePower}.";
    }

    private string? SpecialCaseOfSolution(int index) =>
        context.Try(() => WithoutLogarithm(index) ?? new Termination(context, index).Sentence());

    /// <summary>The values that remove a logarithm which an integer gap forces in general.</summary>
    private string? WithoutLogarithm(int index)
    {
        var solution = Basis.Solutions[index];
        if (solution is not { LogPower: 0, Resonances: [var gap] } || Basis.HighestLogPower(solution) != 1)
        {
            return null;
        }

        var factors = ParameterConditions.Vanishing([solution.Coefficient(gap, 1)]);
        if (factors.Count == 0 || factors.Sum(factor => factor.Size) > context.Detail.CoefficientSize)
        {
            return null;
        }

        return $"{context.InlineName(index)} has no logarithm where {conditions.AnyZero(factors)}.";
    }
}
