using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Solving.Series;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>A named solution in print.</summary>
/// <param name="Weights">The weight of each basis solution.</param>
/// <param name="IsExact">False if a weight is rounded.</param>
/// <param name="Combination">The sum of the basis with those weights.</param>
/// <param name="Series">Its first terms, where it is one series in whole powers with exact coefficients.</param>
internal sealed record NamedSeries(IReadOnlyList<string> Weights, bool IsExact, string Combination, string? Series)
{
    private const int Digits = 16;

    /// <summary>How many powers are searched for each term that is not zero, at least.</summary>
    private const int PowersPerTerm = 5;

    public static List<NamedSeries> Of(LocalSolutions local, Notation notation, int terms)
    {
        var basis = local.Basis.Exact;
        var printer = new NumberPrinter(notation, Digits, longest: int.MaxValue);
        string Name(int i) => notation.Indexed(notation.Symbol(basis.Equation.Names.Unknown), printer.Number(i + 1));
        return
        [
            .. from named in local.Solutions.Skip(basis.Solutions.Count)
            let weights = named.At(WorkingPrecision.Initial.Trusted)
            let used = Enumerable.Range(0, weights.Count).Where(i => !weights[i].IsZero).ToList()
            select new NamedSeries(
                [.. weights.Select(printer.Number)],
                weights.All(weight => weight.IsExact),
                printer.Sum(used.Select(i => printer.Multiple(weights[i], [Name(i)]))),
                FirstTerms(basis, [.. used.Select(i => (weights[i], basis.Solutions[i]))], printer, terms)
            ),
        ];
    }

    private static string? FirstTerms(
        FrobeniusBasis basis,
        List<(Number Weight, FrobeniusSolution Solution)> parts,
        NumberPrinter printer,
        int terms
    )
    {
        static bool HasWholePowers(FrobeniusSolution solution) =>
            solution.Exponent.AsInteger() is { } r
            && r >= -Limits.Terms
            && r <= Limits.Terms
            && solution.HighestLogPower == 0;
        if (
            parts.Count == 0
            || basis.Point.IsInfinite
            || !basis.Point.Location.IsRational
            || !parts.All(part => part.Weight.IsExact && HasWholePowers(part.Solution))
        )
        {
            return null;
        }

        static int Start(FrobeniusSolution solution) => (int)solution.Exponent.AsInteger()!.Value;
        Number Coefficient(int power) =>
            parts
                .Where(part => power >= Start(part.Solution))
                .Aggregate((Number)0, (sum, part) =>
                    sum + (part.Weight * part.Solution.Coefficient(power - Start(part.Solution), 0))
                );

        int first = parts.Min(part => Start(part.Solution)),
            end = parts.Max(part => Start(part.Solution)) + ((terms + 1) * PowersPerTerm);
        var found = Enumerable
            .Range(first, end - first)
            .Select(power => (Power: power, Value: Coefficient(power)))
            .Where(term => !term.Value.IsZero)
            .Take(terms + 1)
            .ToList();
        if (!found.All(term => term.Value.IsExact))
        {
            return null;
        }

        var (notation, x) = (printer.Notation, printer.Notation.Symbol(basis.Equation.Names.Variable));
        string t = basis.Point.Location.IsZero
            ? x
            : notation.Bracket(printer.Sum([new(false, x), .. printer.Parts(-basis.Point.Location)]));
        string[] Powers(int power) => power <= 0 ? [] : [power == 1 ? t : notation.Power(t, printer.Number(power))];
        string Term(int power) => notation.Quotient(Powers(power), Powers(-power));

        // The parts may cancel for ever after, so the rest is given as a bound.
        bool isWhole =
            found.Count <= terms
            && parts.All(part => part.Solution.Degree(end - Start(part.Solution) - 1) < end - Start(part.Solution));
        return printer.Sum([
            .. found.Take(terms).Select(term => printer.Multiple(term.Value, Powers(term.Power), Powers(-term.Power))),
            .. isWhole
                ? []
                : new Summand[]
                {
                    new(false, "O" + notation.Bracket(Term(found.Count > terms ? found[terms].Power : end))),
                },
        ]);
    }
}
