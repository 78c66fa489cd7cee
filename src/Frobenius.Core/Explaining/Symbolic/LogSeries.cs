using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The term Value · u^(r + K · step) ln^LogPower u of a <see cref="LogSeries"/>.</summary>
internal sealed record LogTerm(int K, int LogPower, Formula Value);

/// <summary>
/// The real part of exp(E) uʳ Σ a[k, j] u^(k · Step) lnʲu, in the variable of an <see cref="Approach"/>. A right side is a
/// sum of these, and so is its particular solution. The first coefficient and the powers of ln u may be any.
/// </summary>
/// <param name="Exponent">r.</param>
/// <param name="Step">It is negative at infinity.</param>
/// <param name="LogPowerAt">For a k, the highest j with a term, or −1.</param>
/// <param name="Coefficient">a[k, j].</param>
/// <param name="Settled">If there are logarithms, one has appeared by this k.</param>
internal sealed record LogSeries(
    Formula Exponent,
    Fraction Step,
    Func<int, int> LogPowerAt,
    Func<int, int, Formula> Coefficient,
    int Settled
)
{
    /// <summary>The search for terms allows for this many whole powers between two.</summary>
    private const int UsualGap = 5;

    /// <summary>The terms of E, the largest first.</summary>
    public IReadOnlyList<PowerTerm> Exponential { get; init; } = [];

    public bool IsReal => Exponent.IsReal && Exponential.All(term => term.Coefficient.IsReal);

    public bool HasLogarithm => Enumerable.Range(0, Settled + 1).Any(k => LogPowerAt(k) > 0);

    /// <summary>A part of the numeric engine's particular solution.</summary>
    /// <param name="part">The part.</param>
    /// <param name="variable">Its τ.</param>
    /// <param name="coefficient">For k and j, a coefficient with more digits than the part has.</param>
    public static LogSeries Of(FormalSolution part, EndVariable variable, Func<int, int, Number>? coefficient = null)
    {
        var series = part.Series;
        var inTau = coefficient ?? series.Coefficient;
        var step = FormalSeries.StepOf(variable);

        // ln τ = step · ln u.
        Formula InU(int k, int j) => FormulaValues.Simplified(inTau(k, j) * ((Number)step).Pow(j));

        var exponent = FormulaValues.Simplified(series.Exponent * step);
        return new(exponent, step, series.LogPowerAt, InU, series.LastResonance + series.Form.Window)
        {
            Exponential = FormalSeries.ExponentialPart(part, step),
        };
    }

    /// <summary>The first terms that are not zero, with the highest power of the logarithm first at each k.</summary>
    /// <returns>The terms, and the coefficient after them if one was found.</returns>
    public (List<LogTerm> Terms, Formula? Next) First(SymbolTable table, int count, int largest)
    {
        var places = new List<(int K, int LogPower)>();
        Formula At(int index)
        {
            if (index == places.Count)
            {
                int k = index == 0 ? 0 : places[^1].K + 1;
                places.AddRange(Enumerable.Range(0, Math.Max(LogPowerAt(k), 0) + 1).Reverse().Select(j => (k, j)));
            }

            return Coefficient(places[index].K, places[index].LogPower);
        }

        int horizon = (count + 1) * UsualGap * (int)Step.Denominator;
        var first = FirstTerms.Of(table, At, count, horizon, largest);
        var terms = first.Terms.Select(term => new LogTerm(
            places[term.Power].K,
            places[term.Power].LogPower,
            term.Value
        ));
        return ([.. terms], first.Next);
    }
}
