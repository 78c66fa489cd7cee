using Frobenius.Core.Series;

namespace Frobenius.Core.Printing;

/// <summary>Prints the formulas of the method: the indicial equation, the recurrences and the first terms.</summary>
internal sealed class SeriesPrinter
{
    private const int ShownTerms = 5;
    private const int ShownLags = 4;

    private readonly FrobeniusBasis basis;
    private readonly Printer printer;
    private readonly Notation notation;
    private readonly string t;
    private readonly string absolute;

    public SeriesPrinter(FrobeniusBasis basis, Notation notation)
    {
        (this.basis, this.notation, printer) = (basis, notation, new(notation, basis.Equation.Names));
        var (point, x) = (basis.Point, printer.Variable);
        string shifted = point.IsInfinite ? notation.Quotient([], [x]) : printer.Sum([new(false, x), .. printer.Parts(-point.Location)]);
        bool named = point.IsInfinite || !point.Location.IsRational;
        t = named ? "tuv".Select(letter => letter.ToString()).First(name => name != x && name != printer.Unknown) : point.Location.IsZero ? x : notation.Bracket(shifted);
        absolute = $"|{(named ? t : shifted)}|";
        Substitution = named ? $"{t} = {shifted}" : null;
    }

    /// <summary>What the variable of the series stands for, if it has a name of its own.</summary>
    public string? Substitution { get; }

    public string IndicialEquation => (printer.Factored(basis.Form[0], "r").Factors is var factors && factors is [[.., ')']]
        ? printer.Sum(printer.Polynomial(basis.Form[0], "r"))
        : Notation.Product(factors)) + " = 0";

    /// <summary>The recurrence for any exponent r.</summary>
    public string Recurrence => printer.Sum(Lags().Select(m =>
    {
        var (constant, factors) = printer.Factored(basis.Form[m].Shifted(-m, basis.Equation.Budget), "n");
        return printer.Multiple(constant, [.. factors, Coefficient(m)]);
    }).Concat(Tail)) + " = 0";

    private IEnumerable<Summand> Tail => Lags().Last() == basis.Form.Depth ? [] : [printer.More];

    public string Name(int index) => notation.Indexed(printer.Unknown, printer.Number(index + 1));

    /// <summary>The recurrence of one solution, solved for a(k) if it has two terms. Null if there are logarithms or it is long.</summary>
    public string? RecurrenceOf(FrobeniusSolution solution)
    {
        var lags = Lags().ToList();
        if (solution.HighestLogPower > 0 || lags.Count < 2 || Tail.Any())
        {
            return null;
        }

        var terms = lags.Select(m => printer.Factored(basis.Form[m].Shifted(solution.Exponent - m, basis.Equation.Budget), "k")).ToList();
        string recurrence = terms is [var bottom, var top]
            ? $"{Coefficient(0)} = {printer.Sum([printer.Multiple(-top.Constant / bottom.Constant, [.. top.Factors, Coefficient(lags[1])], bottom.Factors)])}"
            : printer.Sum(terms.Select((term, i) => printer.Multiple(term.Constant / terms[0].Constant, [.. term.Factors, Coefficient(lags[i])]))) + " = 0";
        return string.Concat(solution.Resonances.Select(k => $"a({printer.Number(k)}) = 0, ")) + recurrence;
    }

    public string Series(int index)
    {
        var solution = basis.Solutions[index];
        var parts = new List<Summand>();
        for (int j = solution.HighestLogPower; j >= 0; j--)
        {
            string[] log = j == 0 ? [] : [notation.LogOf(absolute, j == 1 ? null : printer.Number(j))];

            // Textbooks write the logarithmic part as a multiple of y₁. Across an odd gap that needs a sign on the left.
            bool ofFirst = j == 1 && basis.Solutions.Count == 2 && (solution.LastResonance % 2 == 0 || solution.Exponent.AsInteger() is not null);
            parts.AddRange(ofFirst ? [printer.Multiple(solution.Coefficient(solution.LastResonance, 1), [Name(0), .. log])] : Part(solution, j, log));
        }

        return printer.Sum(parts);
    }

    private List<Summand> Part(FrobeniusSolution solution, int logPower, string[] log)
    {
        int horizon = solution.LastResonance + ((ShownTerms + 1) * (basis.Form.Depth is null ? ShownTerms : basis.Form.Window));
        var powers = Enumerable.Range(0, horizon).Where(k => !solution.Coefficient(k, logPower).IsZero).Take(ShownTerms + 1).ToList();
        bool whole = solution.Exponent.AsInteger() is { Sign: >= 0 };
        List<Summand> terms = [.. powers.Take(ShownTerms).Select(k => printer.Multiple(solution.Coefficient(k, logPower), printer.Powers(t, whole ? solution.Exponent + k : k)))];
        if (powers.Count > ShownTerms || solution.Degree(horizon - 1) is null)
        {
            terms.Add(printer.More with { Negative = powers.Count > ShownTerms && solution.Coefficient(powers[^1], logPower) is { IsReal: true, Sign: < 0 } });
        }

        string[] factors = [.. whole ? [] : printer.Powers(solution.Exponent.AsInteger() is null ? absolute : t, solution.Exponent), .. log];
        return factors.Length == 0 || terms.Count == 0 ? terms
            : [new(false, Notation.Product(terms is [{ Negative: false, Text: "1" }] ? factors : [.. factors, printer.Factor(terms)]))];
    }

    private IEnumerable<int> Lags() => Enumerable.Range(0, (basis.Form.Depth ?? basis.Form.Window) + 1).Where(m => !basis.Form[m].IsZero).Take(ShownLags);

    private string Coefficient(int lag) => $"a({printer.Sum([new(false, "k"), .. printer.Parts(-lag)])})";
}
