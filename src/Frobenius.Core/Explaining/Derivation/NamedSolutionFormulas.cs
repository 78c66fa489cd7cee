using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>A named solution in print.</summary>
/// <param name="Name">The name that the user gave it.</param>
/// <param name="Weights">The weight of each basis solution.</param>
/// <param name="IsExact">False if a weight is rounded.</param>
/// <param name="Combination">The sum of the basis with those weights.</param>
/// <param name="Series">Its first terms, where it is one series in whole powers with exact coefficients.</param>
internal sealed record NamedSolutionFormulas(
    string Name,
    IReadOnlyList<string> Weights,
    bool IsExact,
    string Combination,
    string? Series
)
{
    private const int Digits = 16;

    /// <summary>The formulas for each named solution. They follow the basis, in the order of their names.</summary>
    public static List<NamedSolutionFormulas> Of(
        LocalSolutions local,
        IReadOnlyList<string> names,
        Notation notation,
        int terms
    )
    {
        var basis = local.Basis.Exact;
        var printer = new NumberPrinter(notation, Digits, longest: int.MaxValue);
        var named = local.Solutions.Skip(basis.Solutions.Count);
        var weights = named.Select(solution => solution.At(WorkingPrecision.Initial.Trusted));
        return [.. names.Zip(weights, (name, itsWeights) => Of(name, itsWeights, basis, printer, terms))];
    }

    private static NamedSolutionFormulas Of(
        string name,
        IReadOnlyList<Number> weights,
        FrobeniusBasis basis,
        NumberPrinter printer,
        int terms
    )
    {
        string y = printer.Notation.Symbol(basis.Equation.Names.Unknown);
        string BasisName(int i) => printer.Notation.Indexed(y, printer.Number(i + 1));

        var used = Enumerable.Range(0, weights.Count).Where(i => !weights[i].IsZero).ToList();
        string combination = printer.Sum(used.Select(i => printer.Multiple(weights[i], [BasisName(i)])));
        var series = new CombinedSeries(basis, [.. used.Select(i => (weights[i], basis.Solutions[i]))], printer);
        bool isExact = weights.All(weight => weight.IsExact);
        return new(name, [.. weights.Select(printer.Number)], isExact, combination, series.FirstTerms(terms));
    }
}
