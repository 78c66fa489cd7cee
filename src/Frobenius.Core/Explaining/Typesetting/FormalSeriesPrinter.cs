using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints the first terms of formal solutions.</summary>
/// <param name="printer">The printer of formulas.</param>
/// <param name="u">The variable.</param>
/// <param name="count">The terms that are shown with each power of the logarithm.</param>
/// <param name="largest">The largest <see cref="Formula.Size"/> of a coefficient that is shown.</param>
internal sealed class FormalSeriesPrinter(FormulaPrinter printer, ApproachVariable u, int count, int largest)
{
    /// <summary>
    /// The search for terms allows for this many whole powers between two, where the equation does not tell.
    /// </summary>
    private const int UsualGap = 4;

    /// <summary>The terms with one power of the logarithm.</summary>
    public FirstTerms Terms(FormalSeries solution, int logPower)
    {
        int gap = solution.Depth ?? UsualGap * (int)solution.Step.Denominator;
        int horizon = solution.InSteps.LastResonance + 1 + (count * gap);
        return FirstTerms.Of(printer.Table, k => solution.Coefficient(k, logPower), count, horizon, largest);
    }

    /// <summary>exp(E) uʳ (… + ln(u) (…)), with the highest power of the logarithm first.</summary>
    public string Solution(FormalSeries solution)
    {
        var series = new List<Summand>();
        for (int logPower = solution.HighestLogPower; logPower >= 0; logPower--)
        {
            series.AddRange(Times(u.Logs(logPower), Summands(solution, logPower)));
        }

        string[] leading = [.. u.Exponential(solution.Exponential), .. u.Powers(solution.Exponent)];
        bool isProductWithLogarithm = series.Count == 1 && solution.InSteps.LogPower > 0;
        return isProductWithLogarithm
            ? printer.Notation.Product([.. leading, series[0].Text])
            : printer.Sum(Times(leading, series));
    }

    private List<Summand> Summands(FormalSeries solution, int logPower)
    {
        var first = Terms(solution, logPower);
        var summands = first.Terms.Select(term => u.Term(new(term.Value, term.Power * solution.Step))).ToList();
        bool isComplete =
            first is { Next: null, Searched: > 0 } && printer.Table.Try(() => solution.EndsBefore(first.Searched));
        return isComplete ? summands : [.. summands, printer.More];
    }

    /// <summary>Factors times a sum, which needs no brackets if it is 1 or stands alone.</summary>
    private List<Summand> Times(string[] factors, List<Summand> terms)
    {
        if (factors.Length == 0 || terms.Count == 0)
        {
            return terms;
        }

        string[] sum = terms is [{ Negative: false, Text: "1" }]
            ? []
            : [printer.Notation.LongBracket(printer.Sum(terms))];
        return [new(false, printer.Notation.Product([.. factors, .. sum]))];
    }
}
