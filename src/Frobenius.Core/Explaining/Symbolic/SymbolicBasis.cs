using System.Globalization;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A solution P(t) Σ a[k, j] t^k lnʲ|t| with formulas for its exponent and coefficients.</summary>
/// <param name="Exponent">r.</param>
/// <param name="LogPower">The power of the logarithm in the leading term.</param>
/// <param name="Half">1 and −1 for the two of a complex pair, otherwise 0.</param>
/// <param name="Resonances">Each k above 0 at which r + k is an exponent, ascending.</param>
/// <param name="Coefficient">a[k, j].</param>
/// <param name="Degree">For a limit, the last k with a term, if the series terminates there or before.</param>
internal sealed record SymbolicSolution(
    Formula Exponent,
    int LogPower,
    int Half,
    IReadOnlyList<int> Resonances,
    Func<int, int, Formula> Coefficient,
    Func<int, int?> Degree
)
{
    public int LastResonance => Resonances.Count == 0 ? 0 : Resonances[^1];
}

/// <summary>The series solutions at a point as formulas. It is all that a derivation needs, with parameters or without.</summary>
internal sealed record SymbolicBasis(LocalForm Form, bool IsOrdinary, IReadOnlyList<SymbolicSolution> Solutions)
{
    /// <summary>The m of a recurrence that has two terms, a(k) and a(k − m).</summary>
    public int? Step => Form.Depth is > 0 and var depth && Lags(0).Take(3).Count() == 2 ? depth : null;

    /// <summary>
    /// Whether the recurrence is the same for every r, as it is when each Q_m(r − m) is a multiple of Q₀(r). A repeated exponent
    /// then only multiplies its series by powers of the logarithm.
    /// </summary>
    public bool IsEulerTimesSeries =>
        Form.Depth is not null
        && Lags(0).All(m => !(Form[m].With(Form.Table.R, (Formula)Form.Table.R - m) / Form[0]).HasVariable);

    /// <summary>The basis of the numeric engine as it is.</summary>
    /// <param name="basis">The basis.</param>
    /// <param name="form">Its equation.</param>
    /// <param name="coefficient">For a solution, k and j, the coefficient.</param>
    public static SymbolicBasis Of(FrobeniusBasis basis, LocalForm form, Func<int, int, int, Number> coefficient) =>
        new(
            form,
            basis.IsOrdinary,
            [
                .. basis.Solutions.Select(
                    (solution, i) =>
                        new SymbolicSolution(
                            Calculus.Simplified(solution.Exponent),
                            solution.LogPower,
                            solution.Exponent.Im.Sign,
                            solution.Resonances,
                            (k, j) => Calculus.Simplified(coefficient(i, k, j)),
                            solution.Degree
                        )
                ),
            ]
        );

    /// <summary>The basis for general values, in the order that it has where the parameters are large and positive.</summary>
    public static SymbolicBasis Of(LocalForm form)
    {
        var table = form.Table;
        bool ordinary = !form.Singularity.Any();
        var exponents = ordinary ? [.. Enumerable.Range(0, form.Order).Select(root => (Formula)root)] : Exponents(form);
        var heads = exponents
            .Select(
                (root, i) =>
                    (Root: root, LogPower: exponents.Take(i).Count(root.IsEqualTo), Value: Typical(table, root))
            )
            .ToList();
        if (!ordinary)
        {
            // A root of a formula that may be negative counts as real, so the sign before it decides.
            heads =
            [
                .. heads
                    .OrderByDescending(head => head.Value.Real)
                    .ThenBy(head => head.Root.IsReal ? 0 : Math.Abs(head.Value.Imaginary))
                    .ThenBy(head => head.LogPower)
                    .ThenByDescending(head => head.Value.Imaginary),
            ];
        }

        return new(
            form,
            ordinary,
            [
                .. heads.Select(head =>
                {
                    var recurrence = new SymbolicRecurrence(form, head.Root, head.LogPower, exponents);
                    int[] resonances =
                    [
                        .. exponents
                            .Select(other => (other - head.Root).AsInteger ?? 0)
                            .Where(gap => gap > 0)
                            .Distinct()
                            .OrderBy(gap => gap),
                    ];
                    return new SymbolicSolution(
                        head.Root,
                        head.LogPower,
                        head.Root.IsReal ? 0 : Math.Sign(head.Value.Imaginary),
                        resonances,
                        recurrence.Coefficient,
                        limit => Degree(form, head.Root, recurrence, limit)
                    );
                }),
            ]
        );
    }

    /// <summary>The roots of the indicial polynomial. One that has no formula gets a name.</summary>
    public static List<Formula> Exponents(LocalForm form)
    {
        var roots = FormulaRoots.Of(form[0], form.Table.R);
        bool isRepeated =
            roots.Contains(null)
            && form[0].Factored().Factors.Any(factor => factor.Power > 1 && factor.Base.Degree(form.Table.R) > 2);
        return isRepeated || roots.Count != form.Order
            ? throw new OutOfReachException()
            :
            [
                .. roots.Select(
                    (root, i) =>
                        root
                        ?? form.Table.Named(
                            (roots.Take(i).Count(other => other is null) + 1).ToString(CultureInfo.InvariantCulture),
                            SymbolKind.Unknown
                        )
                ),
            ];
    }

    /// <summary>The highest power of the logarithm in a solution. It can rise only at a resonance.</summary>
    public int HighestLogPower(SymbolicSolution solution) =>
        Enumerable
            .Range(0, Form.Order)
            .Last(j => j <= solution.LogPower || solution.Resonances.Any(k => !solution.Coefficient(k, j).IsZero));

    /// <summary>The m with a Q_m, as far as a limit if they never end.</summary>
    public IEnumerable<int> Lags(int limit) =>
        Enumerable.Range(0, (Form.Depth ?? limit) + 1).Where(m => !Form[m].IsZero);

    private static System.Numerics.Complex Typical(SymbolTable table, Formula root)
    {
        try
        {
            return table
                .Value(root, parameter => new Fraction(7301, 1000) + new Fraction(1, parameter.Id * parameter.Id))
                .ToComplex();
        }
        catch (Exception failure)
            when (failure is OutOfReachException or GenericFaultException or DivideByZeroException && root.IsReal)
        {
            return default;
        }
    }

    /// <summary>A last term t^(r + k) has nothing to cancel what the last Q makes of it, so Q(r + k) = 0.</summary>
    private static int? Degree(LocalForm form, Formula exponent, SymbolicRecurrence recurrence, int limit) =>
        form.Depth is not { } depth
            ? null
            : FormulaRoots
                .Of(form[depth], form.Table.R)
                .Select(root => root is null ? (depth == 0 ? 0 : null) : (root - exponent).AsInteger)
                .Where(k => k >= 0 && k <= limit)
                .OrderBy(k => k)
                .FirstOrDefault(k =>
                    Enumerable
                        .Range(k!.Value + 1, depth)
                        .All(next => Enumerable.Range(0, form.Order).All(j => recurrence.Coefficient(next, j).IsZero))
                );
}
