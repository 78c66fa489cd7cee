using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The formulas for the particular solution. One that it lacks, or that takes too much work, is null.</summary>
internal sealed class ParticularFormulas(DerivationContext context, ParticularAnalysis analysis, FormulaPrinter printer)
{
    private readonly LogSeriesPrinter series = new(printer, analysis.Approach, analysis.IsTwoSided);
    private bool? terminates;

    public ParticularAnalysis Analysis => analysis;

    public string Name => printer.Letters.Particular;

    /// <summary>The side on which the series hold, unless they hold on both.</summary>
    public IReadOnlyList<string> Conditions
    {
        get
        {
            var (centre, side) = analysis.Approach;
            return analysis.IsTwoSided
                ? []
                : [$"{printer.Letters.Variable} {(side > 0 ? ">" : "<")} {printer.Formula(centre ?? 0)}"];
        }
    }

    /// <summary>The same as part of a sentence, after a space.</summary>
    public string Restriction => new ClosedForm(Name, Conditions).Restriction(context.Notation);

    /// <summary>Whether the terms that are shown solve the equation as they stand.</summary>
    public bool Terminates => terminates ??= context.Try(FirstTermsSolveEquation);

    /// <summary>The terms that are shown of each part.</summary>
    public IReadOnlyList<(List<LogTerm> Terms, Formula? Next)> FirstTerms =>
        field ??= [.. analysis.Parts.Select(First)];

    /// <summary>The first terms of all the parts.</summary>
    public string? Series() => Summands() is { } summands ? printer.Sum(summands) : null;

    public List<Summand>? Summands()
    {
        if (analysis.Parts.Count == 0)
        {
            return null;
        }

        bool isWhole = Terminates;
        return context.Try(() =>
            analysis.Parts.SelectMany((part, i) => series.Summands(part, FirstTerms[i].Terms, isWhole)).ToList()
        );
    }

    /// <summary>The first terms of a right side, or null if they are all of it.</summary>
    public string? Expansion(Formula rightSide, IReadOnlyList<LogSeries> parts)
    {
        var first = parts.Select(First).ToList();
        if (first.All(one => one.Next is null) && SumOf(parts, first).IsEqualTo(rightSide))
        {
            return null;
        }

        return printer.Sum(parts.SelectMany((part, i) => series.Summands(part, first[i].Terms, isWhole: false)));
    }

    /// <summary>The solution by undetermined coefficients.</summary>
    public ClosedForm? Trial() =>
        context.Try(() =>
            analysis.Trial is { } trial
                ? new ClosedFormPrinter(printer, analysis.Approach.Centre).Combination([.. trial.Terms])
                : null
        );

    /// <summary>yp as the trial solution less a sum of the basis.</summary>
    public string? InTermsOfTrial() =>
        context.Try(() =>
        {
            if (analysis.Trial is not { } trial)
            {
                return null;
            }

            var weights = context.Basis.Solutions.Select(
                (_, i) => -trial.TaylorCoefficient(analysis.Approach.Centre!, i).Factored()
            );
            var terms = weights.SelectMany(
                (weight, i) => weight.IsZero ? [] : new[] { printer.Product(weight, [context.Series.Name(i)]) }
            );
            return printer.Sum([new(false, printer.Letters.Trial), .. terms]);
        });

    /// <summary>Null if it has none, or if its series terminates and so is its own.</summary>
    public ClosedForm? ClosedForm()
    {
        var alone = new WeightedSolution([.. context.Basis.Solutions.Select(_ => (Formula)0)], HasParticular: true);
        return context.Try(() => new CombinedForms(context, alone, printer).ClosedForm());
    }

    private (List<LogTerm> Terms, Formula? Next) First(LogSeries part) =>
        part.First(printer.Table, context.Detail.Terms, context.Detail.CoefficientSize);

    private Formula SumOf(IReadOnlyList<LogSeries> parts, IReadOnlyList<(List<LogTerm> Terms, Formula? Next)> first)
    {
        var sums = new FiniteSum(context.Problem.Symbolic!, analysis.Approach);
        return Formula.Sum(parts.Select((part, i) => sums.Of(part, first[i].Terms)));
    }

    private bool FirstTermsSolveEquation()
    {
        if (
            context.Problem.Symbolic is not { } equation
            || FirstTerms.Count == 0
            || FirstTerms.Any(first => first.Next is not null)
        )
        {
            return false;
        }

        var y = SumOf(analysis.Parts, FirstTerms);
        return y.IsExact && equation.Residual(y).IsZero;
    }
}
