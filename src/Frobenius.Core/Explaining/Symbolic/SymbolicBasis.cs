using System.Globalization;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// The series solutions at a point as formulas. It is all that a derivation needs, with parameters or without.
/// </summary>
internal sealed record SymbolicBasis(LocalForm Form, bool IsOrdinary, IReadOnlyList<SymbolicSolution> Solutions)
{
    /// <summary>The m of a recurrence that has two terms, a(k) and a(k − m).</summary>
    public int? Step => Form.Depth > 0 && Lags(0).Take(3).Count() == 2 ? Form.Depth : null;

    /// <summary>
    /// Whether the recurrence is the same for every r, as it is when each Q_m(r − m) is a multiple of Q₀(r). A repeated
    /// exponent then only multiplies its series by powers of the logarithm.
    /// </summary>
    public bool IsEulerTimesSeries => Form.Depth is not null && Lags(0).All(IsShiftedIndicialPolynomial);

    /// <summary>The basis of the numeric engine as it is.</summary>
    /// <param name="basis">The basis.</param>
    /// <param name="form">Its equation.</param>
    /// <param name="coefficient">For a solution, k and j, the coefficient.</param>
    public static SymbolicBasis Of(FrobeniusBasis basis, LocalForm form, Func<int, int, int, Number> coefficient)
    {
        var solutions = basis.Solutions.Select((solution, i) => AsFormulas(solution, (k, j) => coefficient(i, k, j)));
        return new(form, basis.IsOrdinary, [.. solutions]);
    }

    /// <summary>
    /// The basis for general values, in the order that it has where the parameters are large and positive.
    /// </summary>
    public static SymbolicBasis Of(LocalForm form)
    {
        bool isOrdinary = !form.Singularity.Any();
        var exponents = isOrdinary ? [.. Enumerable.Range(0, form.Order).Select(r => (Formula)r)] : Exponents(form);
        var leadingTerms = LeadingTerms(exponents, form.Table);
        if (!isOrdinary)
        {
            leadingTerms = Sorted(leadingTerms);
        }

        var solutions = new List<SymbolicSolution>();
        foreach (var (exponent, logPower, sample) in leadingTerms)
        {
            int half = exponent.IsReal ? 0 : Math.Sign(sample.Imaginary);
            solutions.Add(SymbolicSolution.Of(form, exponent, logPower, half, exponents));
        }

        return new(form, isOrdinary, solutions);
    }

    /// <summary>The highest power of the logarithm in a solution. It can rise only at a resonance.</summary>
    public int HighestLogPower(SymbolicSolution solution)
    {
        bool Occurs(int j) =>
            j <= solution.LogPower || solution.Resonances.Any(k => !solution.Coefficient(k, j).IsZero);
        return Enumerable.Range(0, Form.Order).Last(Occurs);
    }

    /// <summary>The m with a Q_m, as far as a limit if they never end.</summary>
    public IEnumerable<int> Lags(int limit) =>
        Enumerable.Range(0, (Form.Depth ?? limit) + 1).Where(m => !Form[m].IsZero);

    private static SymbolicSolution AsFormulas(FrobeniusSolution solution, Func<int, int, Number> coefficient) =>
        new(
            FormulaValues.Simplified(solution.Exponent),
            solution.LogPower,
            solution.Exponent.Im.Sign,
            solution.Resonances,
            (k, j) => FormulaValues.Simplified(coefficient(k, j)),
            solution.Degree
        );

    /// <summary>The roots of the indicial polynomial. One that has no formula gets a number for its name.</summary>
    private static List<Formula> Exponents(LocalForm form)
    {
        var r = form.Table.R;
        var roots = FormulaRoots.Of(form[0], r);
        bool hasRepeatedUnknown =
            roots.Contains(null) && form[0].Factored().Factors.Any(f => f.Power > 1 && f.Base.Degree(r) > 2);
        if (hasRepeatedUnknown || roots.Count != form.Order)
        {
            throw new OutOfReachException();
        }

        var exponents = new List<Formula>();
        int unknowns = 0;
        foreach (var root in roots)
        {
            if (root is null)
            {
                unknowns++;
                exponents.Add(form.Table.Named(unknowns.ToString(CultureInfo.InvariantCulture), SymbolKind.Unknown));
            }
            else
            {
                exponents.Add(root);
            }
        }

        return exponents;
    }

    /// <summary>Each repetition of an exponent takes one more power of the logarithm.</summary>
    private static List<LeadingTerm> LeadingTerms(List<Formula> exponents, SymbolTable table)
    {
        var terms = new List<LeadingTerm>();
        foreach (var exponent in exponents)
        {
            int repeats = terms.Count(earlier => exponent.IsEqualTo(earlier.Exponent));
            terms.Add(new(exponent, repeats, SampleValue(table, exponent)));
        }

        return terms;
    }

    /// <summary>
    /// The order of the numeric basis. A root of a formula that may be negative counts as real, so the sign before it
    /// decides.
    /// </summary>
    private static List<LeadingTerm> Sorted(List<LeadingTerm> terms) =>
        terms
            .OrderByDescending(term => term.Sample.Real)
            .ThenBy(term => term.Exponent.IsReal ? 0 : Math.Abs(term.Sample.Imaginary))
            .ThenBy(term => term.LogPower)
            .ThenByDescending(term => term.Sample.Imaginary)
            .ToList();

    /// <summary>The value where the parameters are large and positive. A real exponent that has none gets 0.</summary>
    private static System.Numerics.Complex SampleValue(SymbolTable table, Formula exponent)
    {
        // Arbitrary values, which differ from each other and are unlikely to be special for any equation.
        static Number ValueOf(Symbol parameter) =>
            new Fraction(7301, 1000) + new Fraction(1, parameter.Id * parameter.Id);

        try
        {
            return table.Value(exponent, ValueOf).ToComplex();
        }
        catch (Exception failure) when (IsUndefined(failure) && exponent.IsReal)
        {
            return default;
        }
    }

    private static bool IsUndefined(Exception failure) =>
        failure is OutOfReachException or GenericFaultException or DivideByZeroException;

    /// <summary>Whether Q_m(r − m) is a constant multiple of Q₀(r).</summary>
    private bool IsShiftedIndicialPolynomial(int m)
    {
        var r = Form.Table.R;
        var shifted = Form[m].With(r, (Formula)r - m);
        return !(shifted / Form[0]).HasVariable;
    }

    /// <summary>t^Exponent ln^LogPower t, with a sample value of the exponent to order it by.</summary>
    private sealed record LeadingTerm(Formula Exponent, int LogPower, System.Numerics.Complex Sample);
}
