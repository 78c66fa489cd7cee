using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// A formal solution exp(E) uʳ Σ a[k, j] u^(k · Step) lnʲu in the variable of an <see cref="Approach"/>. Its first
/// coefficient is 1.
/// </summary>
/// <param name="Exponential">The terms of E, the largest first.</param>
/// <param name="Step">It is negative at infinity.</param>
/// <param name="InSteps">The series in the variable u^Step.</param>
/// <param name="Order">The number of solutions with this exponential part. It bounds the powers of ln u.</param>
/// <param name="Depth">How many earlier coefficients the recurrence reaches back, or null if it has no end.</param>
internal sealed record FormalSeries(
    IReadOnlyList<PowerTerm> Exponential,
    Fraction Step,
    SymbolicSolution InSteps,
    int Order,
    int? Depth
)
{
    /// <summary>r.</summary>
    public Formula Exponent => InSteps.Exponent * Step;

    /// <summary>It can rise only at a resonance.</summary>
    public int HighestLogPower =>
        Enumerable
            .Range(0, Order)
            .Last(j => j <= InSteps.LogPower || InSteps.Resonances.Any(k => !Coefficient(k, j).IsZero));

    public bool IsReal => Exponent.IsReal && Exponential.All(term => term.Coefficient.IsReal);

    /// <summary>The solutions of the numeric engine as they are.</summary>
    /// <param name="basis">The solutions.</param>
    /// <param name="coefficient">For a solution, k and j, a coefficient with more digits than the basis has.</param>
    public static List<FormalSeries> Of(FormalBasis basis, Func<int, int, int, Number>? coefficient = null)
    {
        coefficient ??= (i, k, j) => basis.Solutions[i].Series.Coefficient(k, j);
        var step = StepOf(basis.Variable);
        return [.. basis.Solutions.Select((solution, i) => Of(solution, step, (k, j) => coefficient(i, k, j)))];
    }

    /// <summary>The power of u that the numeric engine's variable is.</summary>
    public static Fraction StepOf(EndVariable variable) =>
        new(variable.Point.IsInfinite ? -1 : 1, variable.Ramification);

    /// <summary>
    /// What takes a coefficient from powers of ln u^step to those of ln u, and keeps the first one 1.
    /// </summary>
    public static Number LogScale(Fraction step, int logPower, int leadingLogPower) =>
        ((Number)step).Pow(logPower - leadingLogPower);

    /// <summary>The terms of E for a solution of the numeric engine, the largest first.</summary>
    public static List<PowerTerm> ExponentialPart(FormalSolution solution, Fraction step)
    {
        var terms = solution.Exponential.Coefficients.Select(
            (c, m) => new PowerTerm(FormulaValues.Simplified(c), -m * step)
        );
        return [.. terms.Where(term => !term.Coefficient.IsZero).Reverse()];
    }

    /// <summary>a[k, j].</summary>
    public Formula Coefficient(int k, int j) => InSteps.Coefficient(k, j) * LogScale(Step, j, InSteps.LogPower);

    /// <summary>The coefficient of u^(r + offset) lnʲu.</summary>
    public Formula CoefficientOfPower(Fraction offset, int j) =>
        offset / Step is { IsInteger: true } k ? Coefficient((int)k.Numerator, j) : 0;

    /// <summary>Whether every coefficient from some k above 0 on is sure to be zero.</summary>
    public bool EndsBefore(int k)
    {
        bool IsZeroColumn(int index) => Enumerable.Range(0, Order).All(j => Coefficient(index, j).IsZero);
        return Depth is { } depth && Enumerable.Range(k, depth).All(IsZeroColumn);
    }

    private static FormalSeries Of(FormalSolution solution, Fraction step, Func<int, int, Number> coefficient)
    {
        var series = solution.Series;
        var inSteps = new SymbolicSolution(
            FormulaValues.Simplified(series.Exponent),
            series.LogPower,
            Half: 0,
            series.Resonances,
            (k, j) => FormulaValues.Simplified(coefficient(k, j)),
            Degree: _ => null
        );
        return new(ExponentialPart(solution, step), step, inSteps, series.Form.Order, series.Form.Depth);
    }
}
