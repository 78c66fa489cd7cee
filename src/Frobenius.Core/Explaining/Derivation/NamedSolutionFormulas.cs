using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>A named solution, or that of the equation's own conditions, in print.</summary>
/// <param name="Name">The name that the user gave it, or that of the unknown.</param>
/// <param name="Weights">The weight of each basis solution.</param>
/// <param name="IsExact">False if a weight is rounded.</param>
/// <param name="Combination">The sum of the basis with those weights, after any yp, or null if they could not be derived.</param>
internal sealed record NamedSolutionFormulas(
    string Name,
    IReadOnlyList<string> Weights,
    bool IsExact,
    string? Combination
)
{
    private const int Digits = 16;

    /// <summary>Whether the particular solution is added to the basis.</summary>
    public bool HasParticular { get; private init; }

    /// <summary>Its first terms.</summary>
    public string? Series { get; private init; }

    public ClosedForm? ClosedForm { get; private init; }

    /// <summary>A named solution has a series where that is one in whole powers.</summary>
    public static NamedSolutionFormulas Named(string name, WeightedSolution? solution, DerivationContext context)
    {
        var unknown = new NamedSolutionFormulas(name, Weights: [], IsExact: false, Combination: null);
        return solution is null ? unknown : context.Try(() => Printed(name, solution, context)) ?? unknown;
    }

    /// <summary>The solution of the conditions has a series of any kind, and a closed form.</summary>
    public static NamedSolutionFormulas OfConditions(WeightedSolution? solution, DerivationContext context)
    {
        var formulas = Named(context.Problem.Syntax.Unknown, solution, context);
        if (solution is null)
        {
            return formulas;
        }

        var forms = new CombinedForms(context, solution, Printer(context));
        return formulas with
        {
            Series = formulas.Series ?? context.Try(forms.Series),
            ClosedForm = context.Try(forms.ClosedForm),
        };
    }

    private static NamedSolutionFormulas Printed(string name, WeightedSolution solution, DerivationContext context)
    {
        var printer = Printer(context);
        var weights = solution.Weights;
        Summand[] particular = solution.HasParticular ? [new(false, context.Letters.Particular)] : [];
        var used = Enumerable.Range(0, weights.Count).Where(i => !weights[i].IsZero);
        string combination = printer.Sum([
            .. particular,
            .. used.Select(i => printer.Product(weights[i], [context.Series.Name(i)])),
        ]);
        return new(name, [.. weights.Select(printer.Formula)], weights.All(weight => weight.IsExact), combination)
        {
            HasParticular = solution.HasParticular,
            Series = context.Try(new CombinedSeries(context, solution, printer).Print),
        };
    }

    private static FormulaPrinter Printer(DerivationContext context) =>
        new(context.Notation, context.Letters, context.Analysis.Table, longest: int.MaxValue, Digits);
}
