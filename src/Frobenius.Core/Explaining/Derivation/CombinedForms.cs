using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Prints a weighted solution with the series, or the closed forms, of its parts put in.</summary>
internal sealed class CombinedForms(DerivationContext context, WeightedSolution solution, FormulaPrinter printer)
{
    private readonly Notation notation = printer.Notation;
    private readonly List<(Formula Weight, SolutionFormulas Formulas)> parts =
    [
        .. solution
            .Weights.Zip(SolutionFormulas.OfBasis(context), (w, formulas) => (w, formulas))
            .Where(part => !part.w.IsZero),
    ];

    private ParticularFormulas? Particular => solution.HasParticular ? context.Particular : null;

    private ClosedFormPrinter ClosedForms => new(printer, context.Analysis.Centre);

    /// <summary>The sum of several series, for solutions whose powers and logarithms do not make one.</summary>
    public string? Series()
    {
        var series = parts.ConvertAll(part => RealSeries(part.Formulas));
        var particular = Particular is null ? [] : Particular.Summands();
        if (particular is null || particular.Count + parts.Count == 0 || series.Contains(null))
        {
            return null;
        }

        return printer.Sum([.. particular, .. parts.Zip(series, (part, text) => Multiple(part.Weight, text!))]);
    }

    /// <summary>Null if a solution has no closed form, or if all the series terminate and so are their own.</summary>
    public ClosedForm? ClosedForm()
    {
        if (parts.All(part => part.Formulas.WholeSeries() is not null) && Particular is null or { Terminates: true })
        {
            return null;
        }

        if (Particular is not { } particular)
        {
            return InExponentials([]) ?? TermByTerm(added: null);
        }

        if (particular.Analysis.Trial is { } trial)
        {
            return WithTrial(trial);
        }

        return particular.Terminates && particular.Series() is { } whole
            ? TermByTerm(new(whole, particular.Conditions))
            : null;
    }

    private static string? RealSeries(SolutionFormulas formulas) =>
        formulas.Part == ComplexPart.None ? formulas.Series() : formulas.RealSeries();

    /// <summary>yp is the trial solution, less the basis weighted by the first n Taylor coefficients of that.</summary>
    private ClosedForm? WithTrial(TrialSolution trial)
    {
        Formula Remaining(Formula weight, int i)
        {
            var rest = weight - trial.TaylorCoefficient(context.Analysis.Centre!, i);
            return rest.IsExact ? rest.Factored() : context.Problem.FormulaOf(printer.Table.Value(rest));
        }

        var homogeneous = new CombinedForms(
            context,
            new([.. solution.Weights.Select(Remaining)], HasParticular: false),
            printer
        );
        return homogeneous.InExponentials(trial.Terms)
            ?? homogeneous.TermByTerm(ClosedForms.Combination([.. trial.Terms]));
    }

    /// <summary>With constant coefficients the solutions share their functions, so like terms are collected.</summary>
    private ClosedForm? InExponentials(IEnumerable<(Formula Weight, Formula Function)> added)
    {
        if (context.Problem.Symbolic is not { } equation || context.Analysis.Centre is not { } centre)
        {
            return null;
        }

        var terms = new List<(Formula Weight, Formula Function)>();
        foreach (var (weight, formulas) in parts)
        {
            if (context.Try(() => Exponentials.Of(equation, centre, formulas.Solution)) is not { } own)
            {
                return null;
            }

            terms.AddRange(own.Select(term => (weight * term.Weight, term.Function)));
        }

        Formula WeightOf(Formula function) =>
            Formula.Sum(terms.Where(term => term.Function.IsEqualTo(function)).Select(term => term.Weight));

        var functions = ParameterConditions.Distinct(terms.Select(term => term.Function));
        var collected = functions.Select(function => (Weight: WeightOf(function), function));
        return ClosedForms.Combination([.. collected.Where(term => !term.Weight.IsZero), .. added]);
    }

    private ClosedForm? TermByTerm(ClosedForm? added)
    {
        var summands = new List<Summand>();
        var conditions = new List<string>();
        foreach (var (weight, formulas) in parts)
        {
            if (formulas.WholeSeries() is { } whole)
            {
                summands.Add(Multiple(weight, whole));
            }
            else if (formulas.ClosedForm(weight) is { } closed)
            {
                summands.Add(AsSummand(closed.Formula));
                conditions.AddRange(closed.Conditions);
            }
            else if (formulas.Part == ComplexPart.None && formulas.HypergeometricForm() is { } hypergeometric)
            {
                summands.Add(printer.Product(weight, [hypergeometric]));
            }
            else
            {
                return null;
            }
        }

        if (added is not null)
        {
            summands.Add(AsSummand(added.Formula));
            conditions.AddRange(added.Conditions);
        }

        return new(printer.Sum(summands), [.. conditions.Distinct()]);
    }

    /// <summary>A weight times a printed formula, which gets brackets unless it is a plain power.</summary>
    private Summand Multiple(Formula weight, string formula)
    {
        if (weight.AsInteger == 1)
        {
            return AsSummand(formula);
        }

        bool isPlain = !formula.Contains(' ') && !formula.Contains('/') && !formula.Contains(notation.Minus);
        string factor = isPlain ? formula : notation.LongBracket(formula);
        return printer.Product(weight, formula == "1" ? [] : [factor]);
    }

    /// <summary>A leading minus becomes the sign that joins a formula to the sum.</summary>
    private Summand AsSummand(string formula)
    {
        bool isNegative = formula.StartsWith(notation.Minus, StringComparison.Ordinal);
        return new(isNegative, isNegative ? formula[notation.Minus.Length..] : formula);
    }
}
