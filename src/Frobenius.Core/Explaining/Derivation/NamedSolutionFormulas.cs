using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>A named solution, or that of the equation's own conditions, in print.</summary>
/// <param name="Name">The name that the user gave it, or that of the unknown.</param>
/// <param name="Weights">The weight of each basis solution.</param>
/// <param name="IsExact">False if a weight is rounded.</param>
/// <param name="Combination">The sum of the basis with those weights, or null if they could not be derived.</param>
internal sealed record NamedSolutionFormulas(
    string Name,
    IReadOnlyList<string> Weights,
    bool IsExact,
    string? Combination
)
{
    private const int Digits = 16;

    /// <summary>Its first terms.</summary>
    public string? Series { get; private init; }

    public ClosedForm? ClosedForm { get; private init; }

    /// <summary>A named solution has a series where that is one in whole powers.</summary>
    public static NamedSolutionFormulas Named(string name, IReadOnlyList<Formula>? weights, DerivationContext context)
    {
        var unknown = new NamedSolutionFormulas(name, Weights: [], IsExact: false, Combination: null);
        return weights is null ? unknown : context.Try(() => Printed(name, weights, context)) ?? unknown;
    }

    /// <summary>The solution of the conditions has a series of any kind, and a closed form.</summary>
    public static NamedSolutionFormulas OfConditions(IReadOnlyList<Formula>? weights, DerivationContext context)
    {
        var formulas = Named(context.Problem.Syntax.Unknown, weights, context);
        if (weights is null)
        {
            return formulas;
        }

        var forms = new CombinedForms(context, weights, Printer(context));
        return formulas with
        {
            Series = formulas.Series ?? context.Try(forms.Series),
            ClosedForm = context.Try(forms.ClosedForm),
        };
    }

    private static NamedSolutionFormulas Printed(string name, IReadOnlyList<Formula> weights, DerivationContext context)
    {
        var printer = Printer(context);
        var used = Enumerable.Range(0, weights.Count).Where(i => !weights[i].IsZero);
        string combination = printer.Sum(used.Select(i => printer.Product(weights[i], [context.Series.Name(i)])));
        return new(name, [.. weights.Select(printer.Formula)], weights.All(weight => weight.IsExact), combination)
        {
            Series = context.Try(new CombinedSeries(context, weights, printer).Print),
        };
    }

    private static FormulaPrinter Printer(DerivationContext context) =>
        new(context.Notation, context.Letters, context.Analysis.Table, longest: int.MaxValue, Digits);
}
