using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>
/// The solution P(t) Σ a[k, j] t^k lnʲ|t| that starts with P(t) ln^LogPower|t|, where P(t) is the leading power tʳ.
/// Coefficients are found on demand.
/// </summary>
internal sealed class FrobeniusSolution
{
    private const int WideGap = 256;

    private readonly Equation equation;
    private readonly ThetaForm form;

    /// <summary>r − rᵢ for all the exponents, with multiplicity.</summary>
    private readonly Number[] gaps;

    private readonly NumericRecurrence<Number> exact;
    private bool? hasPlainLogarithm;

    public FrobeniusSolution(
        Equation equation,
        ThetaForm form,
        Number exponent,
        int logPower,
        IEnumerable<Number> exponents
    )
        : this(equation, form, exponent, exponents, [FirstColumn(logPower)], rightSide: null) { }

    /// <summary>The particular solution for a right side tʳ Σ rightSide(k)[j] tᵏ lnʲt / j!, whose first column is not zero.</summary>
    public FrobeniusSolution(
        Equation equation,
        ThetaForm form,
        Number exponent,
        Func<int, Number[]> rightSide,
        IEnumerable<Number> exponents
    )
        : this(equation, form, exponent, exponents, firstColumns: [], rightSide) { }

    private FrobeniusSolution(
        Equation equation,
        ThetaForm form,
        Number exponent,
        IEnumerable<Number> exponents,
        Number[][] firstColumns,
        Func<int, Number[]>? rightSide
    )
    {
        this.equation = equation;
        this.form = form;
        Exponent = exponent;
        gaps = [.. exponents.Select(other => exponent - other)];
        var stepsToExponents = gaps.Select(gap => (int)-(gap.AsInteger() ?? 0));
        Resonances = [.. stepsToExponents.Where(k => k > 0).Distinct().OrderBy(k => k)];
        exact = new(form, exponent, gaps, firstColumns, number => number, number => number.Bits, equation.Budget)
        {
            RightSide = rightSide,
        };
    }

    /// <summary>The equation that it solves.</summary>
    public ThetaForm Form => form;

    public Number Exponent { get; }

    public int LogPower => LogPowerAt(0);

    /// <summary>Each k above 0 at which r + k is an exponent, so that the recurrence leaves a[k, 0] free.</summary>
    public IReadOnlyList<int> Resonances { get; }

    /// <summary>No new power of the logarithm appears after this k, unless a right side brings it.</summary>
    public int LastResonance => Resonances.Count == 0 ? 0 : Resonances[^1];

    /// <summary>How far the largest exponent lies above this one, in the real part.</summary>
    public double GapToLargestExponent => gaps.Select(gap => -gap.ToDouble()).DefaultIfEmpty().Max();

    public int HighestLogPower => HasPlainLogarithm ? 1 : Enumerable.Range(0, LastResonance + 1).Max(LogPowerAt);

    /// <summary>Bounds on the terms, for an equation with a last Q.</summary>
    public SeriesMajorant Majorant => field ??= new(form, Exponent, gaps);

    /// <summary>Across a wide gap exact columns are very long, and needed only to prove that there is no logarithm.</summary>
    private bool HasPlainLogarithm =>
        hasPlainLogarithm ??=
            exact.RightSide is null
            && form is { Order: 2, Depth: not null }
            && LastResonance > WideGap
            && ShowsLogarithmWhenRounded();

    /// <summary>The highest power of the logarithm beside tᵏ, or −1 if there is no such term.</summary>
    public int LogPowerAt(int k) => exact.Column(k).Length - 1;

    public Number Coefficient(int k, int logPower)
    {
        var column = exact.Column(k);
        return logPower < column.Length ? column[logPower] / Integers.Factorial(logPower) : 0;
    }

    /// <summary>The last k with a term, if the series terminates there or before <paramref name="limit"/>.</summary>
    public int? Degree(int limit)
    {
        if (form.Depth is { } depth)
        {
            return FirstFollowedByZeros(PossibleDegrees(depth, limit), zeros: depth);
        }

        // Without a last Q, a run of zeros far longer than the equation's own gaps has to do.
        int longRun = 2 * form.Window;
        return FirstFollowedByZeros(Enumerable.Range(0, Math.Min(limit, LastResonance + longRun)), longRun);
    }

    /// <summary>
    /// The recurrence in floating point. It starts after the exact columns that decide on logarithms.
    /// </summary>
    public NumericRecurrence<Complex<T>> RoundedRecurrence<T>(ThetaForm rounded, int precision, int exactColumns)
        where T : struct, IReal<T> =>
        RoundedAfter<T>(Math.Max(HasPlainLogarithm ? 1 : LastResonance + 1, exactColumns), rounded, precision);

    /// <summary>
    /// The columns in floating point. Those of a particular solution are all rounded from exact ones, since its terms can
    /// cancel against the right side at any k.
    /// </summary>
    public Func<int, Complex<T>[]> RoundedColumns<T>(int precision)
        where T : struct, IReal<T>
    {
        if (exact.RightSide is null)
        {
            return RoundedRecurrence<T>(form, precision, exactColumns: 0).Column;
        }

        return k => Array.ConvertAll(exact.Column(k), number => Real.Of<T>(number, precision));
    }

    /// <summary>A column holds the coefficients of lnʲt / j!.</summary>
    private static Number[] FirstColumn(int logPower) => [.. new Number[logPower], Integers.Factorial(logPower)];

    /// <summary>Whether the one resonance gives a logarithm with the same coefficient at two precisions.</summary>
    private bool ShowsLogarithmWhenRounded()
    {
        const int CoarseBits = 64;
        Complex<BigFloat> Coefficient(int bits) =>
            RoundedAfter<BigFloat>(exactColumns: 1, form, bits).Column(LastResonance).ElementAtOrDefault(1);
        var fine = Coefficient(2 * CoarseBits);
        return (fine - Coefficient(CoarseBits)).Magnitude < fine.Magnitude - (CoarseBits / 4);
    }

    private NumericRecurrence<Complex<T>> RoundedAfter<T>(int exactColumns, ThetaForm rounded, int precision)
        where T : struct, IReal<T>
    {
        Complex<T> Convert(Number number) => Real.Of<T>(number, precision);

        var firstColumns = new Complex<T>[exactColumns][];
        for (int k = 0; k < firstColumns.Length; k++)
        {
            firstColumns[k] = Array.ConvertAll(exact.Column(k), Convert);
        }

        return new(rounded, Exponent, gaps, firstColumns, Convert, number => number.Re.Length, equation.Budget)
        {
            IsRounded = true,
        };
    }

    /// <summary>A last term t^(r + k) has nothing to cancel what the last Q makes of it, so Q(r + k) = 0.</summary>
    private List<int> PossibleDegrees(int depth, int limit)
    {
        var degrees = new List<int>();
        foreach (var (root, _) in Roots.Of(form[depth], equation.Precision.Bits, equation.Budget))
        {
            if ((root - Exponent).AsInteger() is { } k && k >= 0 && k <= limit)
            {
                degrees.Add((int)k);
            }
        }

        degrees.Sort();
        return degrees;
    }

    /// <summary>The first of some k after which this many columns are zero.</summary>
    private int? FirstFollowedByZeros(IEnumerable<int> candidates, int zeros)
    {
        foreach (int k in candidates)
        {
            if (Enumerable.Range(k + 1, zeros).All(next => exact.Column(next).Length == 0))
            {
                return k;
            }
        }

        return null;
    }
}
