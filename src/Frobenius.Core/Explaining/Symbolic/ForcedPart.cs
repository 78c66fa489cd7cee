using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>One series of the right side for t &gt; 0, and the part of the particular solution that it gives.</summary>
/// <param name="Exponent">The power of t with which both start.</param>
/// <param name="RightSide">The series, in the equation whose leading coefficient is <see cref="LeadingCoefficient"/>.</param>
/// <param name="Solution">The part. Each coefficient that the recurrence leaves free is 0.</param>
/// <param name="Resonances">Each k from 0 on at which the power of t is an exponent, ascending.</param>
internal sealed record ForcedPart(
    Formula Exponent,
    LogSeries RightSide,
    LogSeries Solution,
    IReadOnlyList<int> Resonances
)
{
    /// <summary>Aₙ(t) (x − x₀)ⁿ, the coefficient of y⁽ⁿ⁾ in a local form.</summary>
    public static Formula LeadingCoefficient(LocalForm form)
    {
        var offset = form.Table.X - (form.Centre ?? 0);
        var t = offset.Pow(Direction(form));
        var terms = Enumerable.Range(0, (form.Depth ?? 0) + 1).Select(m => form.Coefficient(form.Order, m) * t.Pow(m));
        return Formula.Sum(terms) * offset.Pow(form.Order);
    }

    /// <summary>A part for each class of powers that differ by whole numbers, for general values.</summary>
    /// <exception cref="OutOfReachException">The right side is not of a form that can be expanded.</exception>
    public static List<ForcedPart> AllOf(SymbolicEquation equation, SymbolicBasis basis)
    {
        var form = basis.Form;
        var expander = new SymbolicExpander(form.Table, form.Centre);
        var products = Split(LeadingCoefficient(form) * equation.RightSide, form.Table.X - (form.Centre ?? 0));
        var classes = new List<List<Expanded>>();
        foreach (var (power, logPower, factor) in products)
        {
            var series = expander.Expand(factor);
            int valuation = series.Valuation();
            var term = new Expanded((power * Direction(form)) + valuation, logPower, k =>
                k < 0 ? 0 : series[valuation + k]
            );
            if (classes.Find(known => (known[0].Exponent - term.Exponent).AsInteger is not null) is { } same)
            {
                same.Add(term);
            }
            else
            {
                classes.Add([term]);
            }
        }

        return classes.ConvertAll(terms => Of(terms, basis));
    }

    /// <summary>The power of x − x₀ that t is.</summary>
    private static int Direction(LocalForm form) => form.Centre is null ? -1 : 1;

    private static ForcedPart Of(List<Expanded> terms, SymbolicBasis basis)
    {
        var form = basis.Form;
        var exponent = terms[0].Exponent + terms.Min(term => (term.Exponent - terms[0].Exponent).AsInteger!.Value);
        int Offset(Expanded term) => (term.Exponent - exponent).AsInteger!.Value;
        int highest = terms.Max(term => term.LogPower);
        Formula Given(int k, int j) =>
            Formula.Sum(terms.Where(term => term.LogPower == j).Select(term => term.Coefficient(k - Offset(term))));

        // At infinity ln t is −ln u, and the Q_m have the factor (−1)ⁿ.
        int direction = Direction(form);
        Number Sign(int power) => power % 2 == 0 ? 1 : direction;
        Formula[] Column(int k) =>
            [
                .. Enumerable
                    .Range(0, highest + 1)
                    .Select(j => Given(k, j) * (Sign(j + form.Order) * Integers.Factorial(j))),
            ];

        List<Formula> exponents = [.. basis.Solutions.Select(solution => solution.Exponent)];
        var recurrence = new SymbolicRecurrence(form, exponent, Column, exponents);
        var gaps = exponents.Select(other => (other - exponent).AsInteger ?? -1);
        List<int> resonances = [.. gaps.Where(k => k >= 0).Distinct().OrderBy(k => k)];
        int settled = resonances.Concat(terms.Where(term => term.LogPower > 0).Select(Offset)).DefaultIfEmpty().Max();

        var rightSide = new LogSeries(exponent * direction, direction, _ => highest, Given, settled);
        var solution = rightSide with
        {
            LogPowerAt = k => recurrence.Column(k).Length - 1,
            Coefficient = (k, j) => recurrence.Coefficient(k, j) * Sign(j),
        };
        return new(exponent, rightSide, solution, resonances);
    }

    /// <summary>A formula as a sum of products u^Power · ln^LogPower u · Factor, where Factor has no root or logarithm of u.</summary>
    private static List<(Formula Power, int LogPower, Formula Factor)> Split(Formula formula, Formula u)
    {
        bool BranchesWithU(Symbol symbol) =>
            symbol is { Kind: SymbolKind.Power } or { Function: Primitive.Ln } && symbol.Argument!.IsEqualTo(u);

        if (formula.Symbols.FirstOrDefault(BranchesWithU) is not { } branch)
        {
            return formula.IsZero ? [] : [(0, 0, formula)];
        }

        bool isPower = branch.Kind == SymbolKind.Power;
        bool IsOwnFactor(Factor factor) => isPower && factor.Base.AsSymbol == branch;
        int lowest = formula.Factors.Where(IsOwnFactor).Sum(factor => factor.Power);
        var coefficients = formula.Part(factor => !IsOwnFactor(factor)).In(branch);
        return
        [
            .. from i in Enumerable.Range(0, coefficients.Length)
            from inner in Split(coefficients[i], u)
            select isPower
                ? (inner.Power + (branch.Exponent! * (lowest + i)), inner.LogPower, inner.Factor)
                : (inner.Power, inner.LogPower + i, inner.Factor),
        ];
    }

    /// <summary>t^Exponent ln^LogPower u Σ Coefficient(k) tᵏ.</summary>
    private sealed record Expanded(Formula Exponent, int LogPower, Func<int, Formula> Coefficient);
}
