using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>The solution P(t) Σ a[k, j] t^k lnʲ|t| that starts with P(t) ln^LogPower|t|. Coefficients are found on demand.</summary>
internal sealed class FrobeniusSolution
{
    private readonly Equation equation;
    private readonly ThetaForm form;
    private readonly Number[] gaps;
    private readonly FrobeniusRecurrence<Number> exact;

    public FrobeniusSolution(
        Equation equation,
        ThetaForm form,
        Number exponent,
        int logPower,
        IEnumerable<Number> exponents
    )
    {
        (this.equation, this.form, Exponent, LogPower) = (equation, form, exponent, logPower);
        gaps = [.. exponents.Select(other => exponent - other)];
        Resonances = [.. gaps.Select(gap => (int)-(gap.AsInteger() ?? 0)).Where(k => k > 0).Distinct().OrderBy(k => k)];
        exact = new(
            form,
            exponent,
            gaps,
            [
                [.. new Number[logPower], Integers.Factorial(logPower)],
            ],
            number => number
        );
    }

    public Number Exponent { get; }

    public int LogPower { get; }

    /// <summary>Each k above 0 at which r + k is an exponent, so that the recurrence leaves a[k, 0] free.</summary>
    public IReadOnlyList<int> Resonances { get; }

    /// <summary>No new power of the logarithm appears after this k.</summary>
    public int LastResonance => Resonances.Count == 0 ? 0 : Resonances[^1];

    /// <summary>How far the largest exponent lies above this one, in the real part.</summary>
    public double Headroom => gaps.Max(gap => -gap.ToDouble());

    public int HighestLogPower => Enumerable.Range(0, LastResonance + 1).Max(k => Column(k).Length) - 1;

    public Number Coefficient(int k, int logPower) =>
        logPower < Column(k).Length ? Column(k)[logPower] / Integers.Factorial(logPower) : 0;

    /// <summary>The last k with a term, if the series terminates there or before <paramref name="limit"/>.</summary>
    public int? Degree(int limit)
    {
        // A last term t^(r + k) has nothing to cancel what the last Q makes of it, so Q(r + k) = 0.
        // Without a last Q, a run of zeros far longer than the equation's own gaps has to do.
        var (candidates, run) = form.Depth is { } depth
            ? (
                Roots
                    .Of(form[depth], equation.Precision.Bits, equation.Budget)
                    .Select(root => (root.Root - Exponent).AsInteger())
                    .Where(k => k >= 0 && k <= limit)
                    .Select(k => (int)k!),
                depth
            )
            : (Enumerable.Range(0, Math.Min(limit, LastResonance + (2 * form.Window))), 2 * form.Window);
        return candidates
            .OrderBy(k => k)
            .Select(k => (int?)k)
            .FirstOrDefault(k => Enumerable.Range(k!.Value + 1, run).All(next => Column(next).Length == 0));
    }

    /// <summary>The recurrence in floating point. It starts after the exact columns that decide on logarithms.</summary>
    public FrobeniusRecurrence<Complex<T>> Numeric<T>(ThetaForm rounded, int precision, int exactColumns)
        where T : struct, IReal<T>
    {
        Complex<T> Convert(Number number) => Real.Of<T>(number, precision);
        var head = Enumerable
            .Range(0, Math.Max(LastResonance + 1, exactColumns))
            .Select(k => Column(k).Select(Convert).ToArray());
        return new(rounded, Exponent, gaps, head, Convert);
    }

    private Number[] Column(int k)
    {
        while (exact.Columns.Count <= k)
        {
            exact.Extend(equation.Budget, number => number.Bits);
        }

        return exact.Columns[k];
    }
}
